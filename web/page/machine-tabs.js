// The panel with a tab for each way of looking into the machine.

import { createMemoryView } from "./memory/tab.js";
import { onRender } from "./model/render.js";
import { h } from "./ui/dom.js";
import { Part } from "./ui/parts.js";
import { button, tabs, toggle } from "./ui/widgets.js";
import { say } from "./ui/words.js";
import { LATER } from "./workbench.js";

/** @import { Display, Notices, Panels, Simulator, Source, Stepper } from "./model/types.js" */
/** @typedef {{ element: HTMLElement, render: () => void, tool?: HTMLElement }} View */

const BOARD = new Part(() => import("./board/panel.js"));

/**
 * @param {Display} display
 * @param {View} board
 */
function boardView(display, { element, render }) {
  const terminal = button(say("console"), () => display.set({ showsConsole: true }), "small");
  const widen = toggle("⤢", say("board.widen"), "widen");
  widen.addEventListener("click", () => widen.closest(".panel")?.classList.toggle("widened"));
  const tool = h("div.board-tools", {}, terminal, widen);
  return { element: h("div.panel-body.board-area", {}, element), render, tool };
}

/**
 * @param {{ source: Source, simulator: Simulator, stepper: Stepper, display: Display,
 *   panels: Panels, notices: Notices }} model
 */
export function createViewsPanel({ source, simulator, stepper, display, panels, notices }) {
  const memory = createMemoryView({ source, simulator, stepper, display, notices });
  /** @type {Record<string, (isWanted: boolean) => View | undefined>} */
  const views = {
    memory: (isWanted) => (isWanted ? memory : undefined),
    stack: LATER.whenWanted(notices, (code) =>
      code.createStackView({ source, simulator, display }),
    ),
    board: BOARD.whenWanted(notices, (code) =>
      boardView(display, code.createBoardPanel({ source, simulator, stepper })),
    ),
    trace: LATER.whenWanted(notices, (code) =>
      code.createTraceView({ source, simulator, stepper, notices }),
    ),
  };
  const bar = tabs(
    Object.keys(views).map((name) => [name, say(`tab.${name}`)]),
    (tab) => panels.showTab(tab),
  );
  const head = h("div.panel-head", {}, bar.element);
  const inspector = LATER.place(
    notices,
    () => display.selection,
    (code) => code.createInspector({ source, simulator, stepper, display, notices }),
  );
  const element = h(
    "section.panel.views-panel",
    { "aria-label": say("pane.views") },
    head,
    inspector,
  );
  /** @type {View[]} */
  const added = [];
  /** @param {View} view */
  const add = (view) => {
    added.push(view);
    head.after(view.element);
    if (view.tool) head.append(view.tool);
  };
  add(memory);
  onRender(() => {
    const { tab } = panels;
    element.hidden = !tab;
    bar.show(tab, panels.tabs);
    element.dataset.tab = tab;
    const [chosen] = Object.entries(views).flatMap(([name, view]) => view(name === tab) ?? []);
    if (chosen && !added.includes(chosen)) add(chosen);
    for (const view of added) {
      view.element.hidden = view !== chosen;
      if (view.tool) view.tool.hidden = view !== chosen;
    }
    chosen?.render();
  });
  return element;
}
