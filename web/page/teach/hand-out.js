// What the class is given: the starter and its cases, with whatever a teacher should know first.
import { placeOf, placeText } from "../../lib/program/files.js";
import { hasHiddenPart, starterOf } from "../../lib/teaching/starter.js";
import { firstProblem, verdictOf } from "../../lib/teaching/verdicts.js";
import { createLinkBox } from "../share/link-box.js";
import { h, withCode } from "../ui/dom.js";
import { download, fileName } from "../ui/files.js";
import { buttonRow } from "../ui/forms.js";
import { button } from "../ui/widgets.js";
import { say } from "./words.js";

/** @import { Source } from "../model/types.js" */

const MOST_SLIPS_SHOWN = 4;

/**
 * @param {Source} source
 * @param {import("../../lib/grading/exercise.js").Exercise} exercise
 * @param {string} starter
 */
function warningsFor({ step68, text, program }, exercise, starter) {
  if (program.cases.length === 0) return [say("warn.no-cases")];
  const own = step68.check(text, { against: exercise });
  if (!own.passed) {
    const problem = firstProblem(step68.messages, { ...own, verdict: verdictOf(own) });
    return [say("warn.model-fails", { problem })];
  }
  const slips = exercise
    .survivingSlips()
    .slice(0, MOST_SLIPS_SHOWN)
    .map(({ line, text: slipped }) => {
      const code = slipped
        .replace(/\s*;.*|`/g, "")
        .trim()
        .replace(/\s+/g, " ");
      return say("warn.slip", { line: placeText(placeOf(program, line)), code });
    });
  if (!hasHiddenPart(program)) return [say("warn.not-hidden"), ...slips];
  return [
    ...(step68.check(starter, { against: exercise }).passed ? [say("warn.starter-passes")] : []),
    ...slips,
  ];
}

/**
 * @param {Source} source
 * @param {string} name
 */
export async function openHandOut(source, name) {
  const { step68, text, cpu } = source;
  const exercise = step68.readExercise(text, { cpu });
  const starter = starterOf(step68, text, exercise);
  const warnings = warningsFor(source, exercise, starter);
  const box = createLinkBox(step68);
  await box.show({ source: starter, cpu }, say("give.about"));
  // A file has nowhere else to say which processor it is for.
  const asFile = (/** @type {string} */ contents) =>
    step68.assemble(contents).cpu === cpu ? contents : `${contents.trimEnd()}\n;! cpu ${cpu}\n`;
  box.open(
    say("give"),
    warnings.length > 0
      ? h(
          "ul.teach-warnings",
          {},
          warnings.map((each) => h("li", {}, withCode(each))),
        )
      : h("p.teach-sound", {}, say("give.sound")),
    buttonRow(
      button(say("give.file"), () => download(fileName(name, "asm"), asFile(starter))),
      button(say("give.model"), () =>
        download(fileName(say("give.model-name", { name }), "asm"), asFile(text)),
      ),
    ),
    h(
      "details.share-more",
      {},
      h("summary", {}, say("give.preview")),
      h("pre.solution", { tabindex: 0 }, starter),
    ),
  );
}
