// The leftmost gutter: breakpoints, which a click there sets.
import { RangeSet, StateEffect, StateField } from "@codemirror/state";
import { GutterMarker, gutter } from "@codemirror/view";
import { h } from "../ui/dom.js";
import { button, openDialog, textField } from "../ui/widgets.js";
import { say } from "../ui/words.js";

/** @import { Breakpoints, Notices, Simulator } from "../model/types.js" */
/** @typedef {import("@codemirror/view").EditorView} EditorView */

class Breakpoint extends GutterMarker {
  /** @param {string} condition */
  constructor(condition) {
    super();
    this.condition = condition;
  }

  toDOM() {
    return h("span.breakpoint", {
      class: this.condition && "conditional",
      title: this.condition || say("breakpoint"),
    });
  }
}

/** @type {import("@codemirror/state").StateEffectType<{ line: number, condition: string | null }>} */
const setBreakpoint = StateEffect.define();

/** @type {StateField<RangeSet<Breakpoint>>} */
const marks = StateField.define({
  create: () => /** @type {RangeSet<Breakpoint>} */ (RangeSet.empty),
  update(set, { changes, effects, newDoc, startState }) {
    if (changes.empty && effects.length === 0) return set;
    /** @type {Map<number, string | null>} */
    const byLine = new Map();
    for (const cursor = set.iter(); cursor.value; cursor.next()) {
      // One follows its line's text, and goes when all of that does.
      const { from, to, text } = startState.doc.lineAt(cursor.from);
      const start = changes.mapPos(from + text.length - text.trimStart().length, 1);
      if (start < changes.mapPos(to, -1) || !changes.touchesRange(from, to)) {
        byLine.set(newDoc.lineAt(start).number, cursor.value.condition);
      }
    }
    for (const effect of effects)
      if (effect.is(setBreakpoint)) byLine.set(effect.value.line, effect.value.condition);
    const ranges = [...byLine].flatMap(([line, condition]) =>
      condition === null ? [] : new Breakpoint(condition).range(newDoc.line(line).from),
    );
    return RangeSet.of(ranges, true);
  },
});

/** @param {import("@codemirror/state").EditorState} state */
export function breakpointsIn(state) {
  const found = [];
  for (const cursor = state.field(marks, false)?.iter(); cursor?.value; cursor.next()) {
    found.push({ line: state.doc.lineAt(cursor.from).number, condition: cursor.value.condition });
  }
  return found;
}

/**
 * Shows those that the editor has not set itself: a link's, or those from before it was built.
 * @param {Breakpoints} breakpoints
 * @param {EditorView} view
 */
export function showBreakpoints(breakpoints, view) {
  const shown = new Set(breakpointsIn(view.state).map(({ line }) => line));
  const effects = breakpoints.shown
    .filter(({ line }) => !shown.has(line) && line <= view.state.doc.lines)
    .map((each) => setBreakpoint.of(each));
  if (effects.length > 0) view.dispatch({ effects });
}

/**
 * The line that a click on this one means, and the breakpoint that is there already.
 * @param {{ breakpoints: Breakpoints, notices: Notices }} model
 * @param {EditorView} view
 * @param {number} clicked
 */
function target({ breakpoints, notices }, view, clicked) {
  const all = breakpointsIn(view.state);
  const line = all.some((each) => each.line === clicked)
    ? clicked
    : breakpoints.placementFor(clicked)?.line;
  if (!line) notices.showNote(say("note.no-instruction"));
  return { line, existing: all.find((each) => each.line === line) };
}

/**
 * @param {{ breakpoints: Breakpoints, notices: Notices }} model
 * @param {EditorView} view
 * @param {number} clicked
 */
export function toggleBreakpoint({ breakpoints, notices }, view, clicked) {
  const { line, existing } = target({ breakpoints, notices }, view, clicked);
  if (line) view.dispatch({ effects: setBreakpoint.of({ line, condition: existing ? null : "" }) });
}

/**
 * @param {{ simulator: Simulator, breakpoints: Breakpoints, notices: Notices }} model
 * @param {EditorView} view
 * @param {number} clicked
 */
export function askCondition({ simulator, breakpoints, notices }, view, clicked) {
  const { line, existing } = target({ breakpoints, notices }, view, clicked);
  if (!line) return;
  openDialog(say("condition.title", { line }), (close) => {
    const field = textField({ "aria-label": say("condition"), value: existing?.condition });
    const help = h("p.quiet", { role: "status" }, say("condition.help"));
    const accept = () => {
      try {
        simulator.machine.marks.compile(field.value);
        view.dispatch({ effects: setBreakpoint.of({ line, condition: field.value.trim() }) });
        close();
      } catch (error) {
        help.className = "problem";
        help.textContent = /** @type {Error} */ (error).message;
      }
    };
    field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      accept();
    });
    return [h("div.dialog-row", {}, field, button(say("condition.set"), accept, "primary")), help];
  });
}

/** @param {{ simulator: Simulator, breakpoints: Breakpoints, notices: Notices }} model */
export function breakpointGutter({ simulator, breakpoints, notices }) {
  /** @param {(view: EditorView, line: number) => void} act */
  const onLine =
    (act) =>
    (/** @type {EditorView} */ view, /** @type {{ from: number }} */ { from }) => {
      act(view, view.state.doc.lineAt(from).number);
      return true;
    };
  return [
    marks,
    gutter({
      class: "breakpoint-gutter",
      renderEmptyElements: true,
      markers: ({ state }) => state.field(marks),
      domEventHandlers: {
        click: onLine((view, line) => toggleBreakpoint({ breakpoints, notices }, view, line)),
        contextmenu: onLine((view, line) =>
          askCondition({ simulator, breakpoints, notices }, view, line),
        ),
      },
    }),
  ];
}
