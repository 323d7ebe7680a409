// The source editor: CodeMirror, kept in step with the model.
import { history } from "@codemirror/commands";
import { openSearchPanel } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { drawSelection, EditorView, lineNumbers } from "@codemirror/view";
import { placeOf } from "../../lib/program/files.js";
import { renderAll } from "../model/render.js";
import { listen, whenScreenEnds } from "../ui/dom.js";
import { say } from "../ui/words.js";
import {
  askCondition,
  breakpointGutter,
  breakpointsIn,
  showBreakpoints,
  toggleBreakpoint,
} from "./breakpoints.js";
import { completion } from "./completion.js";
import { highlighting } from "./highlight.js";
import { definitionAt, hover } from "./hover.js";
import { annotations, showAnnotations } from "./listing.js";
import { applyFix, problems, rangeOf, showProblems } from "./problems.js";
import { searching } from "./search.js";
import { allowEditorStyles, plainTypingOver } from "./styles.js";
import { tidy } from "./tidy.js";
import { createSignRow, typingKeys } from "./typing.js";

/** @import { Breakpoints, Display, Notices, Simulator, Source } from "../model/types.js" */
/** @typedef {import("../../lib/program/diagnostics.js").Diagnostic} Diagnostic */

/**
 * A longer source would keep a key from showing, so it is assembled when the typing pauses. The
 * longer it is, the longer that pause must be.
 */
const LONG_SOURCE = 8000;
const pauseFor = (/** @type {number} */ length) => Math.min(length / 400, 250);

/**
 * The least change that turns one text into another, so that the cursor and breakpoints stay.
 * @param {string} old
 * @param {string} text
 */
function difference(old, text) {
  const shorter = Math.min(old.length, text.length);
  let from = 0;
  let same = 0;
  while (from < shorter && old[from] === text[from]) from++;
  while (same < shorter - from && old.at(-1 - same) === text.at(-1 - same)) same++;
  return { from, to: old.length - same, insert: text.slice(from, text.length - same) };
}

/**
 * @param {{ source: Source, simulator: Simulator, breakpoints: Breakpoints, display: Display,
 *   notices: Notices }} model
 * @param {HTMLElement} parent
 * @param {import("./problems.js").DrawMistake} drawMistake
 */
export function createEditor(
  { source, simulator, breakpoints, display, notices },
  parent,
  drawMistake,
) {
  let timer = 0;
  let isBehind = false; // the model has not seen the latest edit
  let opened = -1;
  let shownSource = "";
  /** @type {string | undefined} */
  let file;
  /** @type {Map<string | undefined, EditorState>} */
  const states = new Map();

  const flush = () => {
    clearTimeout(timer);
    if (!isBehind) return;
    isBehind = false;
    shownSource = view.state.doc.toString();
    if (shownSource !== source.shownText) source.edit(source.withShown(shownSource));
  };
  listen("pagehide", flush);
  listen("popstate", flush);

  const follow = EditorView.updateListener.of(({ state, startState, docChanged }) => {
    const onLines = breakpointsIn(state);
    if (JSON.stringify(onLines) !== JSON.stringify(breakpointsIn(startState)))
      breakpoints.shown = onLines;
    if (!docChanged) return;
    isBehind = true;
    clearTimeout(timer);
    if (state.doc.length > LONG_SOURCE)
      timer = window.setTimeout(flush, pauseFor(state.doc.length));
    else queueMicrotask(flush);
  });

  /** @param {number} position */
  const goToDefinition = (position) => {
    const line = definitionAt(source, view.state, position)?.line;
    if (line) reveal({ ...placeOf(source.program, line), column: 1, length: 0 });
    return Boolean(line);
  };

  const extensions = [
    history(),
    drawSelection(matchMedia("(prefers-reduced-motion)").matches ? { cursorBlinkRate: 0 } : {}),
    plainTypingOver,
    EditorState.tabSize.of(8),
    EditorView.contentAttributes.of({
      "aria-label": say("source"),
      "aria-description": say("source.leave"),
      spellcheck: "false",
      // It can take the focus anyway, but accessibility checkers only know that from this.
      tabindex: "0",
    }),
    // The assembler also ends lines at the separators that word processors use.
    EditorView.clipboardInputFilter.of((text) => text.replace(/[\v\u0085\u2028\u2029]/g, "\n")),
    EditorView.domEventHandlers({
      mousedown: (event) =>
        (event.ctrlKey || event.metaKey) && goToDefinition(view.posAtCoords(event) ?? 0),
    }),
    breakpointGutter({ simulator, breakpoints, notices }),
    lineNumbers(),
    annotations,
    problems,
    highlighting(source),
    completion({ source, simulator }),
    hover({ source, simulator }),
    searching(),
    typingKeys(source),
    follow,
  ];
  allowEditorStyles();
  const view = new EditorView({ parent });
  whenScreenEnds(() => view.destroy());

  /** @param {string | undefined} name */
  function showFile(name) {
    flush();
    source.shownFile = name ?? source.shownFile;
    renderAll();
  }

  /** @param {{ file?: string, line: number, column: number, length: number }} place */
  function reveal(place) {
    showFile(place.file);
    const { from, to } = rangeOf(view.state, place);
    view.dispatch({
      selection: { anchor: from, head: to },
      effects: EditorView.scrollIntoView(from, { y: "center" }),
    });
    view.focus();
  }

  const updateProblems = showProblems({ source, simulator }, view, drawMistake);
  const updateAnnotations = showAnnotations({ source, simulator, display }, view);
  const render = () => {
    const text = source.shownText;
    if (opened !== source.opened || file !== source.shownFile) {
      // Each file keeps its cursor and its undo history.
      states.set(file, view.state);
      if (opened !== source.opened) states.clear();
      opened = source.opened;
      file = source.shownFile;
      isBehind = false;
      view.setState(states.get(file) ?? EditorState.create({ doc: text, extensions }));
      shownSource = view.state.doc.toString();
    }
    if (shownSource !== text)
      view.dispatch({ changes: difference(view.state.doc.toString(), text) });
    else if (isBehind) return;
    shownSource = text;
    showBreakpoints(breakpoints, view);
    updateProblems();
    updateAnnotations();
  };

  const cursorLine = () => view.state.doc.lineAt(view.state.selection.main.head).number;
  return {
    signs: createSignRow(source, view),
    render,
    flush,
    reveal,
    cursorLine,
    /** The first and last line of the selection, which may end just after a line break. */
    selectedLines() {
      const { from, to, empty } = view.state.selection.main;
      return empty
        ? null
        : [from, to - 1].map((position) => view.state.doc.lineAt(position).number);
    },
    toggleBreakpoint: () => toggleBreakpoint({ breakpoints, notices }, view, cursorLine()),
    askCondition: () => askCondition({ simulator, breakpoints, notices }, view, cursorLine()),
    goToDefinition: () => goToDefinition(view.state.selection.main.head),
    openSearch: () => openSearchPanel(view),
    tidy: () => tidy({ source, notices }, view),
    /**
     * @param {Diagnostic} diagnostic
     * @param {import("../../lib/program/diagnostics.js").Fix} fix
     */
    applyFix(diagnostic, fix) {
      showFile(diagnostic.file);
      applyFix(view, diagnostic, fix);
      view.focus();
    },
  };
}
