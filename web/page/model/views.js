// Which view is on show, in which language, and the address that it has.
import { FIRST_LESSONS } from "step68:courses";
import { goToAddress, markHistory } from "./address-bar.js";
import { isEmbedded } from "./embedding.js";
import { rememberLanguage } from "./language.js";
import { rememberOpen } from "./last-open.js";
import { renderAfter, renderAll } from "./render.js";

/**
 * @import { Cpu } from "../../lib/binding/wasm.js"
 * @import { Course, Documents, Notices, Runner, Source } from "./types.js"
 * @typedef {"home" | "lessons" | "drills" | "playground" | "reference" | "teach"} View
 * @typedef {{ source: Source, runner: Runner, notices: Notices, documents: Documents }} Model
 */

/** @type {View[]} those of the top bar */
export const VIEWS = ["lessons", "drills", "playground", "reference", "teach"];
/** @type {View[]} those with the editor and the machine */
const DESKS = ["lessons", "playground"];

export class Views {
  #model;
  #createCourse;
  /** @type {Course | undefined} once `fetchCourse` is done, as it is whenever a lesson is on show */
  course;
  /** @type {Promise<Course> | null} */
  #comingCourse = null;
  /** @type {Record<string, any>} the student's place in the course, until that has come */
  #bookmark = {};
  /** @type {View} */
  view = "home";
  /** @type {Cpu | null} of the drills and the reference, once it is not that of the program */
  browsingCpu = null;
  /** What the address names within the view: a tab of Teach, or an entry of the reference. */
  topic = "";
  /** @type {View | null} where the student last worked */
  lastDesk = null;
  onLanguage = () => {};
  /** Counts changes of address and of view, so that a slow link cannot open over a later one. */
  visits = 0;

  /**
   * @param {Model} model
   * @param {() => Promise<Course>} createCourse
   */
  constructor(model, createCourse) {
    this.#model = model;
    this.#createCourse = createCourse;
    model.documents.onSaved = () => {
      if (this.showsDesk) this.leaveLink(this.view);
      this.#markHistory();
    };
  }

  /** @param {Record<string, any>} place what was noted of an earlier visit */
  resume({ lesson, page, guest, chip, cpu, desk, view }) {
    this.#bookmark = { lesson, page, guest, chip };
    this.browsingCpu = this.#model.source.step68.cpus.find((each) => each === cpu) ?? null;
    // An earlier release has noted only the view.
    this.lastDesk = DESKS.find((each) => each === (desk ?? view)) ?? null;
  }

  get showsDesk() {
    return DESKS.includes(this.view);
  }

  /** Where the student is in the course. */
  get #place() {
    return this.course?.place ?? this.#bookmark;
  }

  /** @returns {import("./outline.js").Chip} */
  get chip() {
    return this.#place.chip === "hc11" ? "hc11" : "6809";
  }

  /** @param {string} [wanted] the lesson to start with, in place of the one that was open last */
  fetchCourse(wanted) {
    const start = async () => {
      const course = await this.#createCourse();
      await course.start(this.#bookmark, wanted);
      this.course = course;
      return course;
    };
    this.#comingCourse ??= start().catch((error) => {
      this.#comingCourse = null;
      throw error;
    });
    return this.#comingCourse;
  }

  get cpu() {
    const usual = this.view === "drills" ? this.chip : this.#model.source.cpu;
    return (!this.showsDesk && this.browsingCpu) || usual;
  }

  /** @param {Cpu} cpu for the drills and the reference, which leave the program alone */
  browse(cpu) {
    this.browsingCpu = cpu;
    rememberOpen({ cpu });
    renderAll();
  }

  #markHistory() {
    markHistory({ view: this.view, ...this.#place, draft: this.#model.documents.playgroundId });
  }

  /** @param {View} view */
  fragmentOf(view, topic = "") {
    if (view === "lessons") {
      const { lesson = FIRST_LESSONS[this.chip], page = 0 } = this.#place;
      return `#lesson=${lesson}&page=${Number(page) + 1}`;
    }
    return view === "home" ? "" : `#${view}${topic && `=${encodeURIComponent(topic)}`}`;
  }

  /**
   * Gives the view its own address and its own entry in the history. Once the page shows something
   * other than a link, a reload must not bring that back.
   * @param {View} view
   */
  leaveLink(view, topic = "") {
    this.topic = topic;
    if (!isEmbedded) goToAddress(this.fragmentOf(view, topic));
    rememberOpen({ hasLeftLink: true });
  }

  /**
   * Changes the language, and nothing else. One that there is no catalog for is ignored.
   * @param {string} language
   */
  async speak(language) {
    const { step68 } = this.#model.source;
    if (language === step68.messages.language || !step68.languages.includes(language)) return;
    await (await this.fetchCourse()).translate(language);
    await step68.messages.use(language);
    this.#model.source.reassemble();
    this.switchTo(this.view);
    this.onLanguage();
  }

  /** @param {string} language the user's own choice, which is kept and wins over the link's */
  async chooseLanguage(language) {
    await this.speak(language);
    rememberLanguage(language);
    history.replaceState(history.state, "", location.href.replace(/(?<=[#&]lang=)[^&]*/, language));
  }

  /**
   * Leaves the address as it is.
   * @param {View} view
   */
  switchTo(view) {
    renderAfter(() => this.#enter(view));
  }

  /** @param {View} view */
  #enter(view) {
    this.view = view;
    if (this.showsDesk) this.lastDesk = view;
    rememberOpen({ view, desk: this.lastDesk ?? "" });
    if (view === "lessons") this.course?.enter();
    // A lesson on the other chip ends the browsing, so that the drills follow the student.
    if (view === "lessons" && (this.browsingCpu === "hc11") !== (this.chip === "hc11")) {
      this.browsingCpu = null;
      rememberOpen({ cpu: null });
    }
    if (view === "playground") {
      this.course?.leave();
      this.#model.documents.showPlayground();
    }
    if (!this.showsDesk) this.#model.runner.pause();
    this.#markHistory();
  }

  /** @param {View} view */
  show(view, topic = "") {
    const visit = ++this.visits;
    if (view === "lessons" && !this.course) {
      this.fetchCourse().then(
        () => visit === this.visits && this.show(view),
        (error) => this.#model.notices.failedToFetch(error),
      );
      return;
    }
    this.leaveLink(view, topic);
    this.switchTo(view);
  }

  /**
   * @param {string} id
   * @param {number} page its number; 0 for the first, and -1 for the last
   */
  async showLesson(id, page) {
    try {
      await (await this.fetchCourse(id)).go(id, page);
      this.show("lessons");
    } catch (error) {
      this.#model.notices.failedToFetch(error);
    }
  }
}
