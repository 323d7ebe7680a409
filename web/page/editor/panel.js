// The editor's place in the page. CodeMirror is as large as all the rest of the page's code, and
// stepping does not need it, so the program is shown as plain text until it has arrived.

import { onRender } from "../model/render.js";
import { fill, h } from "../ui/dom.js";
import { Part } from "../ui/parts.js";
import { whenChanged } from "../ui/widgets.js";
import { mistakeBox } from "./mistake-box.js";

/** @import { Simulator, Source, Stepper } from "../model/types.js" */

/**
 * @typedef {ReturnType<typeof import("./editor.js").createEditor>} FullEditor
 * @typedef {ReturnType<typeof createEditorPanel>} Editor
 */

const EDITOR = new Part(() => import("./editor.js"));
const LINES_ABOVE = 8;
const LINES_SHOWN = 60;

/** @param {{ source: Source, simulator: Simulator }} model */
function createStandIn({ source, simulator }) {
  const element = h("pre.stand-in");
  const nextLine = () => source.lineAt(simulator.machine.getRegister("pc"));
  const show = whenChanged(() => {
    const next = (nextLine() ?? 0) - 1;
    const first = Math.max(0, next - LINES_ABOVE);
    const lines = source.shownText.split("\n", first + LINES_SHOWN).slice(first);
    fill(
      element,
      lines.map((line, index) => h("div", { class: first + index === next && "next-line" }, line)),
    );
  });
  onRender(() => element.parentNode && show(source.shownText, nextLine()));
  return element;
}

/** @param {Parameters<typeof import("./editor.js").createEditor>[0] & { stepper: Stepper }} model */
export function createEditorPanel(model) {
  const element = h("div.editor", {}, createStandIn(model));
  const signs = h("div", { hidden: true });
  /** @type {FullEditor | undefined} */
  let editor;
  const make = EDITOR.whenWanted(model.notices, ({ createEditor }) => {
    fill(element);
    editor = createEditor(model, element, (mistake) => mistakeBox(model, mistake));
    signs.replaceWith(editor.signs);
    return editor;
  });
  /** @type {((editor: FullEditor) => unknown)[]} */
  const waiting = [];
  const render = () => {
    const full = make(true);
    if (!full) return;
    full.render();
    for (const act of waiting.splice(0)) queueMicrotask(() => act(full));
  };

  /** @param {(editor: FullEditor) => unknown} act now, or as soon as the editor is here */
  const use = (act) => void (editor ? act(editor) : waiting.push(act));
  return {
    element,
    signs,
    render,
    flush: () => editor?.flush(),
    cursorLine: () => editor?.cursorLine() ?? 1,
    selectedLines: () => editor?.selectedLines() ?? null,
    toggleBreakpoint: () => use((full) => full.toggleBreakpoint()),
    askCondition: () => use((full) => full.askCondition()),
    goToDefinition: () => use((full) => full.goToDefinition()),
    openSearch: () => use((full) => full.openSearch()),
    tidy: () => use((full) => full.tidy()),
    /** @type {FullEditor["reveal"]} */
    reveal: (place) => use((full) => full.reveal(place)),
    /** @type {FullEditor["applyFix"]} */
    applyFix: (diagnostic, fix) => use((full) => full.applyFix(diagnostic, fix)),
  };
}
