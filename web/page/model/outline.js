// The lessons that there are, a teacher's own among them, and which page of which is open.
import courses from "step68:courses";
import { LessonError, wordLessonError } from "../../lib/lesson/blocks.js";
import { placeText } from "../../lib/program/files.js";
import { recognise } from "./guests.js";
import { rememberOpen } from "./last-open.js";

/**
 * @typedef {import("../../lib/lesson/parse.js").Lesson} Lesson with HTML in place of Markdown
 *
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} title
 * @property {Lesson["cpu"]} cpu
 * @property {string[]} drill
 * @property {number[]} places what the drafts of its pages are numbered, from 0
 * @property {() => Promise<{ default: Lesson }>} load
 *
 * @typedef {{ title: string, summary: string, only?: string, lessons: Entry[] }} Track
 * @typedef {"6809" | "hc11"} Chip
 */

/**
 * @param {Entry | Lesson} lesson
 * @returns {Chip}
 */
const chipOf = ({ cpu }) => (cpu === "hc11" ? "hc11" : "6809");

/**
 * The course as the student of one chip takes it. A track with nothing for that chip is shown whole.
 * @param {Track[]} tracks
 * @param {Chip} chip
 */
const tracksFor = (tracks, chip) =>
  tracks
    .filter(({ only }) => (only ?? chip) === chip)
    .map((track) => {
      const own = track.lessons.filter((each) => chipOf(each) === chip);
      return own.length > 0 ? { ...track, lessons: own } : track;
    });

/** @param {Track[]} tracks */
const lessonsOf = (tracks) => tracks.flatMap(({ lessons }) => lessons);

export class Outline {
  #messages;
  /** @type {Track[]} */
  #builtIn = [];
  /** A teacher's own lessons, and their file. */
  #guests = { text: "", lessons: /** @type {Entry[]} */ ([]) };
  /** @type {Chip} */
  chip = "6809";
  id = "";
  /** @type {Lesson} */
  lesson = { title: "", cpu: "6809", panels: [], drill: [], reference: "", pages: [] };
  pageIndex = 0;

  /** @param {import("../../lib/messages.js").Messages} messages */
  constructor(messages) {
    this.#messages = messages;
  }

  /** @returns {Track[]} */
  get tracks() {
    const { lessons } = this.#guests;
    const own =
      lessons.length > 0
        ? [{ title: this.#messages.say("page-later.course.own"), summary: "", lessons }]
        : [];
    return [...own, ...tracksFor(this.#builtIn, this.chip)];
  }

  /** Those of both chips. */
  get entries() {
    return [...this.#guests.lessons, ...lessonsOf(this.#builtIn)];
  }

  /** The file that the open lesson comes from, if it is not part of the course. */
  get guestText() {
    return this.#guests.lessons.some(({ id }) => id === this.id) ? this.#guests.text : null;
  }

  /** The lessons that Previous and Next lead through. */
  get sequence() {
    if (this.guestText) return this.#guests.lessons;
    return lessonsOf(tracksFor(this.#builtIn, this.chip));
  }

  get page() {
    return this.lesson.pages[this.pageIndex];
  }

  /**
   * @param {Record<string, unknown>} place
   * @param {string} [wanted] a lesson to open instead, if there is such a one
   */
  async start({ lesson, page, guest, chip }, wanted) {
    if (chip === "hc11") this.chip = chip;
    await this.translate(this.#messages.language);
    if (typeof guest === "string" && guest !== this.#guests.text) await this.#readGuests(guest);
    const [known] = [wanted, lesson].flatMap((name) =>
      this.entries.filter(({ id }) => id === name),
    );
    await this.go(
      (known ?? this.tracks[0].lessons[0]).id,
      known?.id === lesson ? Number(page) + 1 : 0,
    );
  }

  /** @param {string} language */
  async translate(language) {
    const { default: tracks } = await (courses[language] ?? courses.en)();
    const entry = lessonsOf(tracks).find(({ id }) => id === this.id);
    if (entry) this.lesson = (await entry.load()).default;
    this.#builtIn = tracks;
  }

  /**
   * @param {string} id
   * @param {number} number of the page; 0 for the first, and -1 for the last
   */
  async go(id, number) {
    const entry = id !== this.id && this.entries.find((each) => each.id === id);
    if (entry) Object.assign(this, { lesson: (await entry.load()).default, id });
    if (!this.sequence.some((each) => each.id === id))
      this.chip = this.chip === "6809" ? "hc11" : "6809";
    const { pages } = this.lesson;
    const index = pages.findIndex((page) => page.number === number);
    this.pageIndex = number === -1 ? pages.length - 1 : Math.max(0, index);
    rememberOpen(this.place);
  }

  /** What `start` takes to come back here. */
  get place() {
    return { lesson: this.id, page: this.page.number - 1, guest: this.guestText, chip: this.chip };
  }

  /**
   * Gives the lesson to go on with: this one's twin, or else the first.
   * @param {Chip} chip
   */
  choose(chip) {
    this.chip = chip;
    const stem = (/** @type {string} */ id) => id.replace(/-hc11$/, "");
    const all = lessonsOf(tracksFor(this.#builtIn, chip));
    return (all.find(({ id }) => stem(id) === stem(this.id)) ?? all[0]).id;
  }

  /**
   * As `go`, for a link, which may name anything.
   * @param {string} id
   * @param {number} number
   */
  async follow(id, number) {
    if (!this.entries.some((each) => each.id === id))
      throw new Error(this.#messages.say("page.link.lesson", { id: id.slice(0, 40) }));
    await this.go(id, Math.max(0, number));
  }

  /** @param {string} text of one lesson, or of a set */
  async #readGuests(text) {
    const [{ renderLesson }, { lessonsIn, parseLessons }] = await Promise.all([
      import("./markdown.js"),
      import("../../lib/lesson/parse.js"),
    ]);
    /** @type {Entry[]} */
    const lessons = [];
    for (const file of lessonsIn(text)) {
      try {
        for (const lesson of parseLessons(file.text).map(renderLesson)) {
          const taken = lessons.map(({ id }) => id);
          const { title, cpu, drill } = lesson;
          const load = async () => ({ default: lesson });
          lessons.push({ ...recognise(lesson, file.text, taken), title, cpu, drill, load });
        }
      } catch (error) {
        if (!(error instanceof LessonError)) throw error;
        const line = placeText({ file: file.name, line: error.line });
        return { line, problem: wordLessonError(this.#messages, error) };
      }
    }
    this.#guests = { text, lessons };
    this.id = ""; // it may be the open one, in other words
    return null;
  }

  /**
   * Returns what is wrong with the file, if it cannot be opened.
   * @param {string} text
   * @param {Lesson["cpu"]} [cpu] to start at the first lesson for this one, if there is any
   */
  async openGuest(text, cpu) {
    const fault = await this.#readGuests(text);
    if (fault) return fault;
    const { lessons } = this.#guests;
    await this.go((lessons.find((each) => each.cpu === cpu) ?? lessons[0]).id, 0);
    return null;
  }
}
