// After a failed check: where to look, then the kind of slip, and only then the edit.
import { withEdits } from "../../lib/grading/causes.js";
import { placeText } from "../../lib/program/files.js";
import { TOLD } from "../model/checker.js";
import { chainList } from "../ui/chain.js";
import { fill, h } from "../ui/dom.js";
import { bringIntoView } from "../ui/scrolling.js";
import { button, whenChanged } from "../ui/widgets.js";
import { say } from "../ui/words.js";

/** @import { Checker, Tutor } from "../model/types.js" */

/**
 * The lines that go and those that come, with one that stays on either side.
 * @param {string} text
 * @param {import("../../lib/grading/causes.js").Edit[]} edits
 */
function correction(text, edits) {
  const old = text.split("\n");
  const mended = withEdits(text, edits).split("\n");
  /** @type {{ tag: string, text: string }[]} */
  const rows = [];
  // Edits are few and near each other, so the next line that both have is never far.
  for (let from = 0, to = 0; from < old.length || to < mended.length; ) {
    const ahead = mended.slice(to, to + edits.length + 1).indexOf(old[from]);
    const tag = ahead === 0 ? "div" : ahead < 0 && from < old.length ? "del" : "ins";
    rows.push({ tag, text: tag === "ins" ? mended[to] : old[from] });
    if (tag !== "ins") from++;
    if (tag !== "del") to++;
  }
  const shown = rows.filter((_, index) =>
    rows.slice(Math.max(0, index - 1), index + 2).some(({ tag }) => tag !== "div"),
  );
  return h(
    "pre.correction",
    { tabindex: 0 },
    shown.map(({ tag, text }) => h(tag, {}, text.replace(/\s*;.*/, ""))),
  );
}

/**
 * @param {Tutor} tutor
 * @param {import("../model/checker.js").Outcome} outcome
 */
function cardParts(tutor, { findings, told, source, isStarter, isEdited }) {
  if (isStarter) return h("p", {}, say(isEdited ? "tutor.only-comments" : "tutor.starter"));
  if (!findings) return h("p.quiet", {}, say("tutor.searching"));
  const [cause] = findings.causes;
  const hasEdit = cause?.edits.length > 0;
  const chain = !hasEdit &&
    findings.chain.links.length > 0 && [
      h("p", {}, h("b", {}, say("tutor.chain"))),
      chainList(findings.chain, (steps) => tutor.goTo(steps)),
    ];
  if (!cause) return chain;
  return [
    h(
      "p",
      {},
      h("b", {}, say("tutor.look", { line: placeText(cause) })),
      hasEdit && ` ${say("tutor.small")}`,
    ),
    told >= TOLD.kind && h("p", {}, cause.message),
    told === TOLD.edit && correction(source, cause.edits),
    told === TOLD.place && button(say("tutor.kind"), () => tutor.tellKind(), "small"),
    told === TOLD.kind && hasEdit && button(say("tutor.edit"), () => tutor.tellEdit(), "small"),
    told === TOLD.edit && button(say("tutor.apply"), () => tutor.applyEdit(), "small"),
    ...(chain || []),
  ];
}

/** @param {{ checker: Checker, tutor: Tutor }} model */
export function createTutorCard({ checker, tutor }) {
  const element = h("div.tutor", { "aria-live": "polite" });
  const build = whenChanged(() => {
    const { current } = checker;
    const hadFocus = element.contains(document.activeElement);
    fill(element, current?.state === "failed" && !current.problem && cardParts(tutor, current));
    if (hadFocus) element.querySelector("button")?.focus();
    if (current?.findings) bringIntoView(element);
    // Where there is no room for both, the verdict comes first.
    if (current?.told === TOLD.place && current.state !== "running")
      bringIntoView(element.parentElement?.querySelector(".case-verdict"));
  });
  const render = () => {
    const { current } = checker;
    build(current, current?.state, current?.findings, current?.told);
  };
  return { element, render };
}
