// Check, and how each case went: what was expected beside what the program did.

import { isEmbedded } from "../model/embedding.js";
import { onRender } from "../model/render.js";
import { banner } from "../ui/banner.js";
import { fill, h } from "../ui/dom.js";
import { bringIntoView } from "../ui/scrolling.js";
import { button, setText, whenChanged } from "../ui/widgets.js";
import { keyNames, say } from "../ui/words.js";
import { caseRow } from "./row.js";
import { createTutorCard } from "./tutor-card.js";

/** @import { Checker, Loader, Panels, Router, Source, Tutor } from "../model/types.js" */

/** @param {import("../controls/commands.js").Command} command that checks */
export function checkButton({ label, act, keys }) {
  return Object.assign(button(label, act, "check"), { title: keyNames(keys) });
}

/** @param {{ source: Source, checker: Checker }} model */
function verdictOf({ source, checker }) {
  const { outcome } = checker;
  if (!outcome) return "";
  if (outcome.state === "running") return say("cases.running");
  if (outcome.source !== source.text) return say("cases.stale");
  if (outcome.problem) return say("cases.cannot-run", { problem: outcome.problem });
  const count = outcome.cases.length;
  const failed = outcome.cases.filter(({ passed }) => !passed).length;
  return failed
    ? say("cases.some-fail", { count: failed, all: count })
    : say("cases.all-pass", { count });
}

/**
 * @param {{ source: Source, loader: Loader, checker: Checker, tutor: Tutor }} model
 * @param {HTMLElement} [check] its button, unless that stands elsewhere
 */
export function createCaseList({ source, loader, checker, tutor }, check) {
  const verdict = h("p.case-verdict", { role: "status" });
  const list = h("div");
  const card = createTutorCard({ checker, tutor });
  const element = h("div.cases", {}, h("div.answer-row", {}, check, verdict), list, card.element);
  const build = whenChanged(() => {
    const { outcome } = checker;
    const results = outcome?.cases ?? [];
    // Only the first that fails is unfolded: one thing to mend at a time.
    const first = results.findIndex(({ passed }) => !passed);
    fill(
      list,
      results.map((result, index) =>
        caseRow(result, index === first, () => loader.loadCase(index)),
      ),
    );
    if (outcome && outcome.state !== "running") bringIntoView(element);
  });
  const render = () => {
    const { outcome } = checker;
    const state = checker.current?.state ?? "unchecked";
    element.dataset.state = state;
    setText(verdict, verdictOf({ source, checker }));
    build(outcome, outcome?.cases.length, outcome?.state);
    card.render();
  };
  return { element, render };
}

/**
 * In the playground, for a program that has cases of its own, or is being given some.
 * @param {{ source: Source, loader: Loader, checker: Checker, tutor: Tutor, panels: Panels,
 *   router: Router }} model
 * @param {import("../controls/commands.js").Command} command that checks
 * @param {{ handIn: () => void, settingTools: () => HTMLElement }} teaching
 */
export function createCasesPanel(
  { source, loader, checker, tutor, panels, router },
  command,
  teaching,
) {
  const cases = createCaseList({ source, loader, checker, tutor }, checkButton(command));
  const about = h("p.quiet");
  const handIn = button(say("hand-in"), teaching.handIn, "small");
  const body = h("div.panel-body", {}, about, cases.element);
  const element = h(
    "section.panel.lesson-panel.cases-panel",
    {},
    h("div.panel-head", {}, h("h2.panel-title", {}, say("pane.cases")), handIn),
    body,
  );
  /** @type {HTMLElement | undefined} */
  let tools;
  onRender(() => {
    const { isSetting } = checker;
    element.hidden =
      router.view !== "playground" || !(checker.canCheck || isSetting) || panels.isPresenting;
    if (element.hidden) return;
    if (isSetting) tools ??= body.insertBefore(teaching.settingTools(), about);
    if (tools) tools.hidden = !isSetting;
    handIn.hidden = isSetting || isEmbedded;
    about.hidden = cases.element.hidden = !checker.canCheck;
    setText(about, say("cases.about", { count: source.program.cases.length }));
    cases.render();
  });
  return element;
}

/**
 * Says that the machine holds a case's data, not the program's own.
 * @param {{ loader: Loader, checker: Checker }} model
 */
export function createLoadedCase({ loader, checker }) {
  const text = () => {
    const { loadedCase: index, outcome } = checker;
    if (index === null) return null;
    const name = outcome?.cases[index]?.name || checker.programToLoad().cases[index]?.name;
    return say("cases.loaded", { name: name || index + 1 });
  };
  return banner(
    text,
    button(say("cases.unload"), () => loader.loadCase(null), "small"),
    "loaded-case",
  );
}
