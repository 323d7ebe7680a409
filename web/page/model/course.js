// Puts the open page of the course on the desk, and notes what the student has done on it.
import { exerciseText } from "../../lib/lesson/exercise.js";
import { Outline } from "./outline.js";
import { finishPages, isDone, pagesDone, reach } from "./progress.js";
import { Question } from "./question.js";
import { renderAfter, renderAll } from "./render.js";

export class Course extends Outline {
  #model;
  #step68;
  /** Counts the pages finished, so that a panel need not ask storage at every step. */
  changes = 0;
  /** @type {Question | null} the page's prediction */
  question = null;
  /** @type {Map<string, import("./question.js").Attempt>} */
  #attempts = new Map();
  /** The key of the page whose program is in the editor. */
  #entered = "";

  /**
   * @param {object} model
   * @param {import("./source.js").Source} model.source
   * @param {import("./documents.js").Documents} model.documents
   * @param {import("./checker.js").Checker} model.checker
   * @param {import("./loader.js").Loader} model.loader
   * @param {import("./stepper.js").Stepper} model.stepper
   * @param {import("./keeper.js").Keeper} model.keeper
   * @param {import("./panels.js").Panels} model.panels
   */
  constructor(model) {
    super(model.source.step68.messages);
    this.#model = model;
    this.#step68 = model.source.step68;
    model.checker.onPassed = (metTarget) => {
      if (!this.#entered || !this.page.task) return;
      if (metTarget) finishPages([`${this.#key}-target`]);
      this.finishPage();
    };
  }

  /** @param {number} index of a page */
  #keyOf(index) {
    const places = this.entries.find(({ id }) => id === this.id)?.places;
    return `lesson-${this.id}-${(places?.[index] ?? index) + 1}`;
  }

  /**
   * The page that a draft belongs to, if any.
   * @param {string} draftId
   */
  pageOf(draftId) {
    const [, id, number] = draftId.match(/^lesson-(.+)-(\d+)(~|$)/) ?? [];
    const entry = this.entries.find((each) => each.id === id);
    const index = entry?.places.indexOf(Number(number) - 1) ?? -1;
    return entry && index >= 0 ? { entry, number: index + 1 } : undefined;
  }

  get #key() {
    return this.#keyOf(this.pageIndex);
  }

  /** For each page, whether the student has done what it asks. */
  get pagesDone() {
    const done = pagesDone();
    const { pages } = this.lesson;
    // An earlier release has noted only that the lesson's one exercise passed.
    const [first, second] = pages.filter(({ task, isAdded }) => task && !isAdded);
    const wasDone = !second && isDone(this.id);
    return pages.map(
      (page, index) => done.includes(this.#keyOf(index)) || (wasDone && page === first),
    );
  }

  /** A lesson is done with all its exercises, or with all its pages if it has none. */
  finishPage() {
    this.changes++;
    finishPages([this.#key]);
    const { pages } = this.lesson;
    const [done, keys] = [this.pagesDone, pagesDone()];
    const hasTasks = pages.some(({ task }) => task);
    const isAllDone = pages.every(({ task }, index) => done[index] || (hasTasks && !task));
    const targets = pages.flatMap(({ task }, index) => (task?.target ? this.#keyOf(index) : []));
    const hasStar = targets.length > 0 && targets.every((key) => keys.includes(`${key}-target`));
    reach(this.id, !isAllDone ? "started" : hasStar ? "target" : "done");
  }

  /** @param {string} key */
  #attemptAt(key) {
    const attempt = this.#attempts.get(key) ?? {
      guess: null,
      cells: [],
      isAnswered: false,
      hints: 0,
    };
    this.#attempts.set(key, attempt);
    return attempt;
  }

  get attempt() {
    return this.#attemptAt(this.#key);
  }

  /**
   * What the page asks the student to try. It leaves the machine to them.
   * @param {import("../../lib/lesson/parse.js").Experiment} experiment
   */
  questionOf(experiment) {
    const attempt = this.#attemptAt(`${this.#key}.${this.page.inserts.indexOf(experiment)}`);
    return new Question(this.#step68, this.lesson.cpu, experiment.source, experiment, attempt);
  }

  /** What the open question asks, which the listing must not give away. */
  get secret() {
    const ask = this.question?.truth?.isInCode ? "code" : this.page.prediction?.ask;
    return (this.#entered && !this.attempt.isAnswered && ask) || "";
  }

  /** Puts the page's program into the editor. */
  enter() {
    const { panels, checker, documents } = this.#model;
    const { lesson, page } = this;
    const isNewPage = this.#entered !== this.#key;
    this.#entered = this.#key;
    panels.useLessonPanels(lesson.panels);
    if (isNewPage) {
      panels.pane = "lesson";
      checker.forget();
    }
    const { cpu } = lesson;
    const against = (/** @type {boolean} */ withTarget) =>
      this.#step68.readExercise(exerciseText(page, withTarget), { cpu });
    checker.task = page.task && {
      exercise: against(false),
      target: page.task.target ? against(true) : null,
      starter: page.source,
    };
    documents.showLessonPage(this.#key, { source: page.source, cpu });
    this.#putQuestion();
    if (isNewPage) this.standByQuestion();
  }

  leave() {
    if (!this.#entered) return;
    this.#entered = "";
    const { panels, checker } = this.#model;
    panels.useLessonPanels(null);
    checker.task = undefined;
    checker.forget();
  }

  #putQuestion() {
    const { source, prediction } = this.page;
    this.question = prediction
      ? new Question(this.#step68, this.lesson.cpu, source, prediction, this.attempt)
      : null;
    if (!this.question) return;
    this.question.onAnswered = (isRight) =>
      renderAfter(() => {
        if (isRight) this.finishPage();
        this.standByQuestion();
      });
  }

  get isEdited() {
    return this.#model.source.text !== this.page.source || this.#model.loader.typed.length > 0;
  }

  /** Puts the machine where the question needs it, unless the student's own program is in it. */
  standByQuestion() {
    const truth = this.question?.truth;
    if (!truth || this.isEdited) return;
    this.#model.loader.reset();
    this.#model.stepper.seek(this.attempt.isAnswered ? truth.finish : truth.start);
  }

  restore() {
    this.#model.keeper.forgetTyped();
    this.#model.source.edit(this.page.source, this.lesson.cpu);
    this.standByQuestion();
  }

  giveHint() {
    this.attempt.hints++;
    renderAll();
  }
}
