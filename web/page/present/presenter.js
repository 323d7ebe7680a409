// The teacher's tools in a presentation: a question to the class, the choice of panels, a clicker.

import { changesOf } from "../account/changes.js";
import { PRESENTABLE } from "../model/panels.js";
import { onRender } from "../model/render.js";
import { fill, h, listen } from "../ui/dom.js";
import { button, menu, setText, whenChanged } from "../ui/widgets.js";
import { say } from "../ui/words.js";

/** @import { Panels, Router, Simulator, Source, Stepper } from "../model/types.js" */
/** @typedef {import("../controls/commands.js").Commands} Commands */

/**
 * The next instruction with a blank for each thing that it writes. The machine has not moved, so the
 * class can see all that goes into the answer.
 * @param {{ source: Source, simulator: Simulator }} model
 */
export function createQuestion({ source, simulator }) {
  const element = h("section.panel.question-panel", { role: "status" });
  const build = whenChanged(() => {
    const step = simulator.isAsking && simulator.nextStep;
    if (!step) return fill(element);
    const changes = changesOf(step, source.cpu);
    // The address that it stores to may be the very thing to work out.
    const names = changes.map(({ name }) => (name.startsWith("[") ? say("present.memory") : name));
    const hasOperand = step.account.path.some(({ isEffective }) => isEffective);
    const jumps = step.account.calls || step.account.returns || names.length === 0;
    const first = jumps ? ["PC"] : hasOperand ? [say("present.address")] : [];
    fill(
      element,
      h("p", {}, say("present.question")),
      h("p.step-text", {}, step.text),
      h(
        "div.blanks",
        {},
        [...new Set([...first, ...names])].map((name) =>
          h("span.chip.box", {}, name, h("b", {}, "?")),
        ),
      ),
    );
  });
  onRender(() => {
    element.hidden = !simulator.isAsking;
    build(simulator.isAsking && simulator.nextStep);
  });
  return element;
}

/**
 * Clickers send Page Down and Page Up or the arrows, and B or a full stop from their blank-screen
 * button. Their start button sends F5, which must not reload the page in front of the class.
 * @param {Panels} panels
 * @param {Commands} commands
 * @param {() => void} askOrReveal
 */
function listenForClicker(panels, commands, askOrReveal) {
  /** @type {Record<string, () => void>} */
  const anywhere = { PageDown: commands.step.act, PageUp: commands.back.act, F5() {} };
  /** @type {Record<string, () => void>} */
  const unlessTyping = {
    ArrowRight: commands.step.act,
    ArrowDown: commands.step.act,
    ArrowLeft: commands.back.act,
    ArrowUp: commands.back.act,
    b: askOrReveal,
    ".": askOrReveal,
    Escape: commands.present.act,
  };
  /** @param {KeyboardEvent} event */
  const press = (event) => {
    const { key, ctrlKey, altKey, metaKey } = event;
    if (!panels.isPresenting || ctrlKey || altKey || metaKey || document.querySelector("dialog"))
      return;
    const takesKeys =
      "input, textarea, select, canvas, .cm-editor, .memory, .tabs, .menu:has([aria-expanded=true])";
    const isTyping = /** @type {Element} */ (event.target).closest?.(takesKeys);
    const act =
      anywhere[key] ?? (!isTyping && unlessTyping[key.length > 1 ? key : key.toLowerCase()]);
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    act();
  };
  listen("keydown", press, { capture: true });
}

/**
 * @param {{ simulator: Simulator, stepper: Stepper, panels: Panels, router: Router }} model
 * @param {Commands} commands
 */
export function createPresenterTools({ simulator, stepper, panels, router }, commands) {
  const askOrReveal = () =>
    simulator.isAsking ? commands.step.act() : simulator.nextStep && stepper.ask();
  listenForClicker(panels, commands, askOrReveal);
  const ask = button("", askOrReveal);
  ask.title = say("present.ask.hint");
  const choices = () =>
    PRESENTABLE.filter((name) => name !== "lesson" || router.view === "lessons").map((name) => ({
      label: say(`panel.${name}`),
      isChosen: panels.shown.includes(name),
      act: () => panels.togglePresented(name),
    }));
  const element = h(
    "div.presenter-tools",
    {},
    ask,
    menu(say("present.panels"), choices, "upward named"),
    button(say("present.leave"), commands.present.act),
  );
  // The top bar goes, so the focus must not stay in it; nor in the editor, where arrows are typing.
  const moveFocus = whenChanged(() => {
    const hadFocus = document.activeElement !== document.body;
    const target = panels.isPresenting ? ".do-step" : hadFocus && ".do-present";
    if (target)
      queueMicrotask(() =>
        /** @type {HTMLElement | null} */ (document.querySelector(target))?.focus(),
      );
  });
  onRender(() => {
    element.hidden = !panels.isPresenting;
    setText(ask, say(simulator.isAsking ? "present.reveal" : "present.ask"));
    moveFocus(panels.isPresenting);
  });
  return element;
}
