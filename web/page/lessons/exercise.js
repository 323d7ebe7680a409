// The end of a lesson: Check, the hints one at a time, the target and a solution.
import { exerciseText } from "../../lib/lesson/exercise.js";
import { createCaseList } from "../cases/panel.js";
import { isEmbedded } from "../model/embedding.js";
import { h } from "../ui/dom.js";
import { bringIntoView } from "../ui/scrolling.js";
import { button, openDialog, setText } from "../ui/widgets.js";
import { catalog, say } from "../ui/words.js";
import { pageText } from "./inserts.js";
import { createOrdering } from "./order.js";
import { prose } from "./prose.js";

/** @import { Checker, Course, Loader, Router, Source, Tutor } from "../model/types.js" */
/** @typedef {import("../../lib/lesson/parse.js").Task} Task */

/**
 * It opens in the playground, so that the student's own attempt stays as it is.
 * @param {{ source: Source, course: Course, router: Router }} model
 * @param {Task} task
 */
function openSolution({ source, course, router }, task) {
  const { lesson, page } = course;
  openDialog(say("exercise.solution"), (close) => {
    const tryIt = () => {
      close();
      router.openText(exerciseText({ ...page, source: task.solution }), lesson.cpu, lesson.title);
    };
    return [
      h("pre.solution", { tabindex: 0 }, task.solution),
      pageText(source.step68, course, task.after),
      h("p", {}, button(say("exercise.try-solution"), tryIt)),
    ];
  });
}

/**
 * "cycles<=40" in words.
 * @param {string} target
 */
function limitsOf(target) {
  return target.split(/\s+/).map((clause) => {
    const [, unit, most] = clause.match(/^(cycles|bytes|steps)<=(\d+)$/) ?? [];
    return unit ? say(`exercise.limit.${unit}`, { count: Number(most) }) : clause;
  });
}

/**
 * @param {Checker} checker
 * @param {string} target
 */
function targetText(checker, target) {
  const limits = catalog.list(limitsOf(target));
  const results = checker.outcome?.target;
  if (!results) return say("exercise.target", { limits });
  const missed = results.flatMap(({ failures }) => failures);
  const [worst] = missed.sort((one, other) => Number(other.actual) - Number(one.actual));
  return worst
    ? say("exercise.target-missed", { limits, actual: worst.actual ?? "?" })
    : say("exercise.target-met", { limits });
}

/**
 * @param {{ source: Source, loader: Loader, checker: Checker, tutor: Tutor, course: Course,
 *   router: Router }} model
 * @param {Task} task
 * @param {() => void} handIn
 */
export function createExercise({ source, loader, checker, tutor, course, router }, task, handIn) {
  const { attempt } = course;
  const cases = createCaseList({ source, loader, checker, tutor });
  const ordering = task.decoys.length > 0 ? createOrdering(source, course.page.source, task) : null;
  const target = h("p.target", { hidden: !task.target });
  const hints = h("div", { "aria-live": "polite" });
  const hint = button("", () => {
    course.giveHint();
    bringIntoView(buttons);
    if (hint.hidden) solution.focus();
  });
  const solution = button(say("exercise.solution"), () =>
    openSolution({ source, course, router }, task),
  );
  const buttons = h(
    "div.answer-row",
    {},
    hint,
    solution,
    course.guestText && !isEmbedded && button(say("hand-in"), handIn),
  );

  const render = () => {
    cases.render();
    ordering?.render();
    if (task.target) setText(target, targetText(checker, task.target));
    for (let given = hints.children.length; given < attempt.hints; given++) {
      hints.append(
        h(
          "div.lesson-card.hint",
          {},
          h("h3", {}, say("exercise.hint", { number: given + 1 })),
          prose(task.hints[given]),
        ),
      );
    }
    setText(hint, say(attempt.hints ? "exercise.next-hint" : "exercise.first-hint"));
    hint.hidden = attempt.hints >= task.hints.length;
    solution.hidden = !task.solution || !(hint.hidden || checker.outcome?.state === "passed");
  };
  return {
    element: h("div", {}, ordering?.element, target, cases.element, hints, buttons),
    render,
  };
}
