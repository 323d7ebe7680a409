// Problems in place: the assembler's diagnostics underlined, and each mistake of a run in a box
// under the line at fault.
import { diagnosticCount, setDiagnostics } from "@codemirror/lint";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { h } from "../ui/dom.js";
import { whenChanged } from "../ui/widgets.js";

/** @import { Simulator, Source } from "../model/types.js" */
/** @typedef {import("../../lib/machine/mistakes.js").Mistake} Mistake */
/** @typedef {(mistake: Mistake) => HTMLElement} DrawMistake */

const MOST_UNDERLINED = 500;

/**
 * @param {import("@codemirror/state").EditorState} state
 * @param {{ line: number, column: number, length: number }} place
 */
export function rangeOf({ doc }, { line, column, length }) {
  const { from, to } = doc.line(Math.min(line, doc.lines));
  const start = Math.min(from + column - 1, to);
  return { from: start, to: Math.min(start + length, to) };
}

/**
 * @param {EditorView} view
 * @param {{ line: number }} diagnostic
 * @param {import("../../lib/program/diagnostics.js").Fix} fix
 */
export function applyFix(view, { line }, fix) {
  view.dispatch({ changes: { ...rangeOf(view.state, { ...fix, line }), insert: fix.text } });
}

class MistakeWidget extends WidgetType {
  /** @param {Mistake} mistake @param {DrawMistake} draw */
  constructor(mistake, draw) {
    super();
    this.draw = draw;
    this.mistake = mistake;
  }

  /** @param {MistakeWidget} other */
  eq({ mistake }) {
    return mistake.message === this.mistake.message && mistake.step === this.mistake.step;
  }

  toDOM() {
    return h("div.mistake-holder", {}, this.draw(this.mistake));
  }
}

/** @type {import("@codemirror/state").StateEffectType<import("@codemirror/view").DecorationSet>} */
const setBoxes = StateEffect.define();

export const problems = StateField.define({
  create: () => Decoration.none,
  update: (boxes, { effects, changes }) =>
    effects.find((effect) => effect.is(setBoxes))?.value ?? boxes.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/**
 * Returns the function that brings the editor up to date.
 * @param {{ source: Source, simulator: Simulator }} model
 * @param {EditorView} view
 * @param {DrawMistake} drawMistake
 */
export function showProblems({ source, simulator }, view, drawMistake) {
  const isShown = (/** @type {{ file?: string }} */ { file }) => file === source.shownFile;
  const underline = whenChanged(() => {
    const diagnostics = source.program.diagnostics
      .filter(isShown)
      .slice(0, MOST_UNDERLINED)
      .map((diagnostic) => ({
        ...rangeOf(view.state, diagnostic),
        severity: diagnostic.severity,
        message: diagnostic.message,
        actions: diagnostic.fixes.map((fix) => ({
          name: fix.title,
          apply: () => applyFix(view, diagnostic, fix),
        })),
      }));
    if (diagnostics.length + diagnosticCount(view.state) > 0)
      view.dispatch(setDiagnostics(view.state, diagnostics));
  });

  const box = whenChanged(() => {
    const { doc } = view.state;
    const boxes = simulator.shownMistakes.flatMap((mistake) =>
      isShown(mistake) && mistake.line && mistake.line <= doc.lines
        ? Decoration.widget({
            widget: new MistakeWidget(mistake, drawMistake),
            block: true,
            side: 1,
          }).range(doc.line(mistake.line).to)
        : [],
    );
    if (boxes.length + view.state.field(problems).size === 0) return;
    const effects = [setBoxes.of(Decoration.set(boxes, true))];
    const latest = boxes.at(-1);
    const scroll =
      latest && !view.hasFocus
        ? [EditorView.scrollIntoView(latest.from, { y: "start", yMargin: 24 })]
        : [];
    view.dispatch({ effects: [...effects, ...scroll] });
  });

  return () => {
    underline(source.program, source.opened, source.shownFile);
    box(
      source.opened,
      source.shownFile,
      simulator.shownMistakes.map(({ line, message }) => line + message).join(),
    );
  };
}
