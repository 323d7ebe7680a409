// Proves a lesson: its programs assemble, the machine answers its predictions, its figures can
// be drawn, its solutions pass, and its starters and wrong answers fail.
import { unchecked } from "../grading/check.js";
import { aboutFile, isError } from "../program/diagnostics.js";
import { readAnswer } from "./answers.js";
import { LessonError, wordLessonError } from "./blocks.js";
import { exerciseText } from "./exercise.js";
import { withFigure } from "./figure.js";
import { linesToOrder } from "./order.js";
import { lessonsIn, parseLessons } from "./parse.js";
import { truthOf } from "./predict.js";

/**
 * @typedef {import("../step68.js").Step68} Step68
 * @typedef {import("./parse.js").Page} Page
 * @typedef {import("../binding/wasm.js").Cpu} Cpu
 * @typedef {{ name: string, passed: boolean, failures: { message: string }[] }} Proof
 * @typedef {{ passed: boolean, diagnostics: import("../program/diagnostics.js").Diagnostic[], cases: Proof[] }} Proofs
 */

/** @typedef {[key: string, faults: string[], values?: import("../messages.js").Values]} Finding */

/** @param {Step68} step68 @param {string} key @param {import("../messages.js").Values} [values] */
const say = ({ messages }, key, values) => messages.say(`checks.lesson.${key}`, values);

/** @param {Step68} step68 @param {Pick<Proofs, "diagnostics">} result */
const placed = (step68, { diagnostics }) =>
  diagnostics
    .filter(isError)
    .map(({ line, message }) => say(step68, "in-block", { line, problem: message }));

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {string} source
 * @param {import("./parse.js").Prediction | import("./parse.js").Figure} block
 * @returns {Finding}
 */
function proveBlock(step68, cpu, source, block) {
  const key = "caption" in block ? "drawn" : "answered";
  try {
    if ("caption" in block) {
      const nothing = () => {};
      withFigure(step68, cpu, source, block, { step: nothing, memory: nothing, bits: nothing });
      return [key, []];
    }
    const { form, answer } = truthOf(step68, cpu, source, block);
    const faults = block.wrong.flatMap(({ answer: word }) => {
      const read = readAnswer(word, form);
      if (read !== answer && read !== null) return [];
      return say(step68, read ? "wrong-is-right" : "wrong-unreadable", { word });
    });
    return [key, faults, { answer }];
  } catch (error) {
    if (!(error instanceof LessonError)) throw error;
    return [key, [wordLessonError(step68.messages, error)], { answer: "?" }];
  }
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Page} page
 * @param {import("./parse.js").Task} task
 * @returns {Generator<Finding>}
 */
function* proveTask(step68, cpu, page, task) {
  const read = (/** @type {boolean} */ withTarget) =>
    step68.readExercise(exerciseText(page, withTarget), { cpu });
  /** @param {string} source @param {import("../grading/exercise.js").Exercise} against */
  const faultsOf = (source, against) => {
    const result = step68.check(source, { against });
    const missed = result.cases.flatMap(({ name, failures }) =>
      failures.map(({ message }) => say(step68, "in-case", { name, problem: message })),
    );
    return [...placed(step68, result), ...missed];
  };
  const hardest = read(Boolean(task.target));
  const canSolve = hardest.ok && task.solution;
  yield [
    task.solution ? "solution-passes" : "cases-sound",
    canSolve ? faultsOf(task.solution, hardest) : placed(step68, hardest),
  ];
  if (!hardest.ok) return;
  const against = task.target ? read(false) : hardest;
  const passes = (/** @type {string} */ source) => step68.check(source, { against }).passed;
  yield ["starter-fails", passes(page.source) ? [say(step68, "starter-passes")] : []];
  for (const { line, source, isRight } of task.others) {
    if (isRight) {
      yield ["right-passes", faultsOf(source, against), { line }];
      continue;
    }
    // One that does not assemble would fail, and show nothing about the cases.
    const result = step68.check(source, { against });
    const faults = result.passed ? [say(step68, "wrong-passes")] : placed(step68, result);
    yield ["wrong-fails", faults, { line }];
  }
  if (task.decoys.length === 0) return;
  const { right, withLines } = linesToOrder(page.source, task);
  const programWith = (/** @type {string[]} */ lines) => withLines(page.source, lines);
  const fitting = task.decoys.filter((decoy) =>
    right.some((_, at) => passes(programWith(right.map((each, i) => (i === at ? decoy : each))))),
  );
  const faults = fitting.map((word) => say(step68, "decoy-passes", { word: word.trim() }));
  yield ["ordered", [...faultsOf(programWith(right), against), ...faults]];
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Page} page
 * @returns {Generator<Finding>}
 */
function* provePage(step68, cpu, page) {
  const { source, prediction, inserts, task } = page;
  const errors = placed(step68, step68.assemble(source, { cpu }));
  yield ["assembles", errors];
  if (errors.length > 0) return;
  if (prediction) yield proveBlock(step68, cpu, source, prediction);
  for (const insert of inserts) {
    if (insert.kind === "figure") yield proveBlock(step68, cpu, source, insert);
    else if (insert.ask) yield proveBlock(step68, cpu, insert.source, insert);
  }
  if (task) yield* proveTask(step68, cpu, page, task);
}

/** @param {Proofs[]} all @returns {Proofs} */
export const joinProofs = (all) => ({
  passed: all.every(({ passed }) => passed),
  diagnostics: all.flatMap(({ diagnostics }) => diagnostics),
  cases: all.flatMap(({ cases }) => cases),
});

/**
 * @param {Step68} step68
 * @param {string} text
 */
export function proveLessons(step68, text) {
  return joinProofs(lessonsIn(text).map((lesson) => proveLesson(step68, lesson)));
}

/**
 * @param {Step68} step68
 * @param {import("../program/files.js").NamedText} lesson with no name if it is the only one
 * @returns {Proofs}
 */
function proveLesson(step68, { name, text }) {
  try {
    const cases = parseLessons(text).flatMap(({ cpu, pages }, _, all) =>
      pages.flatMap((page) =>
        [...provePage(step68, cpu, page)].map(([key, faults, values]) => ({
          name: say(step68, key, {
            page: all.length > 1 ? `${page.title} (${cpu})` : page.title,
            ...values,
          }),
          passed: faults.length === 0,
          failures: faults.map((message) => ({ message })),
        })),
      ),
    );
    return { passed: cases.every(({ passed }) => passed), diagnostics: [], cases };
  } catch (error) {
    if (!(error instanceof LessonError)) throw error;
    const fault = aboutFile(`lesson-${error.code}`, wordLessonError(step68.messages, error));
    return unchecked([{ ...fault, line: error.line, ...(name && { file: name }) }]);
  }
}
