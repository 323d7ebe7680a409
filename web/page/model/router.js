// The ways in: addresses, links, files, drafts and examples.
import { isLesson } from "../../lib/lesson/blocks.js";
import { decoded, fieldsOf } from "../../lib/links/fields.js";
import { isError } from "../../lib/program/diagnostics.js";
import { hasLink } from "./address-bar.js";
import { addDraft, newDraft } from "./drafts.js";
import { isEmbedded } from "./embedding.js";
import { hashOf } from "./hash.js";
import { recallOpen, rememberOpen } from "./last-open.js";
import { VIEWS, Views } from "./views.js";

/**
 * @import { Cpu } from "../../lib/binding/wasm.js"
 * @import { Link } from "../../lib/links/contents.js"
 */

export class Router extends Views {
  #source;
  #notices;
  #documents;
  #follow;
  /** @type {Map<string, string> | null} the fields of a link that the drills have yet to see */
  drillsLink = null;
  /** @type {unknown} the alert about a bad link, which goes when the address changes */
  #linkAlert;

  /**
   * @param {import("./views.js").Model} model
   * @param {(link: Link) => void} follow sets up all that a link holds besides its source
   * @param {() => Promise<import("./course.js").Course>} createCourse
   */
  constructor(model, follow, createCourse) {
    super(model, createCourse);
    this.#source = model.source;
    this.#notices = model.notices;
    this.#documents = model.documents;
    this.#follow = follow;
  }

  /** @param {string} key @param {import("../../lib/messages.js").Values} [values] */
  #say(key, values) {
    return this.#source.step68.messages.say(`page.${key}`, values);
  }

  async start() {
    const place = { ...recallOpen(), ...history.state };
    this.resume(place);
    // A reload straight after an edit can still carry the link that the draft came from.
    const [load] = /** @type {PerformanceNavigationTiming[]} */ (
      performance.getEntriesByType("navigation")
    );
    const view = VIEWS.find((each) => each === place.view) ?? "lessons";
    const isStale = load?.type === "reload" && place.hasLeftLink && hasLink();
    if (isStale && view === "lessons") await this.fetchCourse();
    if (isStale) this.leaveLink(view);
    else this.#documents.returnTo(place.draft);
    window.addEventListener("popstate", ({ state }) => this.#visit(state));
    await this.#visit(null);
    // The home screen names the lesson to go on with, and a frame has no home screen.
    if (this.view !== "home" || !(isEmbedded || this.lastDesk === "lessons")) return;
    await this.fetchCourse();
    if (isEmbedded) this.switchTo("lessons");
  }

  /**
   * Shows what the address names.
   * @param {Record<string, any> | null} before what was marked in this entry of the history
   */
  async #visit(before) {
    const visit = ++this.visits;
    const { hash } = location;
    const fields = fieldsOf(hash);
    const isLink = hasLink();
    try {
      rememberOpen({ hasLeftLink: !isLink });
      if (this.#notices.alert === this.#linkAlert) this.#notices.showAlert(null);
      await this.speak(fields.get("lang") ?? "");
      const named = VIEWS.find((view) => fields.has(view));
      if (fields.has("lesson")) {
        const id = decoded(String(fields.get("lesson")));
        const course = await this.fetchCourse(id);
        if (before?.guest) await course.start(before);
        await course.follow(id, Number(fields.get("page") ?? 0));
        if (visit !== this.visits) return;
        this.switchTo("lessons");
      } else if (named && !isLink) {
        this.topic = decoded(String(fields.get(named)));
        this.#documents.returnTo(before?.draft);
        this.switchTo(named);
      } else if (named === "drills") {
        const unnamed = fields.get("drills") ? "6809" : this.chip; // a set is the same for all
        this.browsingCpu =
          this.#source.step68.cpus.find((cpu) => cpu === fields.get("cpu")) ?? unnamed;
        this.drillsLink = fields;
        this.switchTo("drills");
      } else if (isLink) {
        const link = await this.#source.step68.readLink(hash);
        if (visit !== this.visits) return;
        // Not awaited: the way to a distant step is made while the page is in use.
        if (await this.openText(link.source, link.cpu, this.#say("link.name"), true))
          this.#follow(link);
      } else if (!isEmbedded) {
        this.switchTo("home");
      }
    } catch (error) {
      // That is what a failed import() throws.
      if (error instanceof TypeError) this.#notices.failedToFetch(error);
      else this.#notices.showAlert({ text: /** @type {Error} */ (error).message });
      this.#linkAlert = this.#notices.alert;
    }
  }

  /** @param {import("./drafts.js").Draft} draft */
  async openDraft(draft) {
    const page = this.course?.pageOf(draft.id);
    if (page) {
      this.#documents.useForLessonPage(draft);
      const { pages } = (await page.entry.load()).default;
      await this.showLesson(page.entry.id, pages[page.number - 1].number);
      return;
    }
    if (
      isLesson(draft.source) &&
      (await this.#openLesson(draft.source, draft.name || this.#say("draft.untitled")))
    ) {
      this.show("lessons");
      return;
    }
    this.course?.leave();
    this.#documents.openDraft(draft);
    this.show("playground");
  }

  /**
   * @param {string} text
   * @param {string} name for a message
   * @param {Cpu} [cpu] that the sender of a link had chosen
   */
  async #openLesson(text, name, cpu) {
    const fault = await (await this.fetchCourse()).openGuest(text, cpu);
    if (fault) this.#notices.showAlert({ text: this.#say("file.damaged", { name, ...fault }) });
    return !fault;
  }

  /**
   * Shows somebody else's program. It becomes a draft only if it is edited.
   * @param {string} text
   * @param {Cpu} cpu
   * @param {string} name
   */
  lookAt(text, cpu, name) {
    this.course?.leave();
    this.#documents.openNew({ source: text, cpu, name });
    this.show("playground");
  }

  /**
   * Opens the contents of a file, a link or an example. Returns whether it is a program, and open.
   * @param {string | Uint8Array} contents
   * @param {Cpu | null} chosenCpu null to work it out from the text
   * @param {string} name for a message, and for the draft
   * @param {boolean} [isLink] a link keeps its own program, which becomes a draft once it is edited
   */
  async openText(contents, chosenCpu, name, isLink = false) {
    const cpu = chosenCpu ?? this.cpu;
    const { text, problem } = this.#source.step68.readText(contents);
    this.#notices.showAlert(
      problem ? { text: this.#say("file.refused", { name, problem }) } : null,
    );
    if (problem) return false;
    const draft = isLink
      ? { source: text, cpu, origin: `link-${hashOf(text)}` }
      : { source: text, cpu, name: name.replace(/\.[a-z]\w{0,3}$/i, "") };
    const arrive = (/** @type {"lessons" | "playground"} */ view) =>
      isLink ? this.switchTo(view) : this.show(view);
    if (isLesson(text)) {
      // A link also says 6809 when nobody has chosen.
      const sendersCpu = isLink && cpu !== "6809" ? cpu : undefined;
      if (!(await this.#openLesson(text, name, sendersCpu))) return false;
      if (!isLink) addDraft(newDraft(draft));
      arrive("lessons");
      return false;
    }
    this.course?.leave();
    this.#documents.openNew({ ...draft, detectsCpu: !chosenCpu });
    arrive("playground");
    if (!isLink && text) this.#documents.save();
    const error = this.#source.isImage && this.#source.program.diagnostics.find(isError);
    if (error) {
      this.#notices.showAlert({
        text: this.#say("file.damaged", { name, line: error.line, problem: error.message }),
      });
    }
    return true;
  }
}
