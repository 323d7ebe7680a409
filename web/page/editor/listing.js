// What the machine adds to the source: each line's address, bytes and cycles beside it, how often
// it has run, and which lines are the last and the next.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, GutterMarker, gutter } from "@codemirror/view";
import { cyclesText, hex, hexBytes } from "../../lib/format.js";
import { bytesAt } from "../../lib/program/program.js";
import { h } from "../ui/dom.js";
import { whenChanged } from "../ui/widgets.js";
import { say } from "../ui/words.js";

/** @import { Display, Simulator, Source } from "../model/types.js" */

/**
 * @typedef {import("../../lib/program/program.js").Program} Program
 *
 * @typedef {object} Notes
 * @property {Program | null} program
 * @property {number} offset from the lines of the file on show to those of the whole text
 * @property {boolean} isNative
 * @property {number | null} next a line
 * @property {number | null} last
 * @property {Map<number, { hits: number, cycles: number }> | null} hits by line
 */

const BYTES_SHOWN = 4;
const STEPS_COUNTED_AT_ONCE = 100_000;

/** @type {import("@codemirror/state").StateEffectType<Notes>} */
const setNotes = StateEffect.define();

/** @type {StateField<Notes>} */
const notes = StateField.define({
  create: () =>
    /** @type {Notes} */ ({
      program: null,
      offset: 0,
      isNative: false,
      next: null,
      last: null,
      hits: null,
    }),
  update: (value, { effects }) => effects.find((effect) => effect.is(setNotes))?.value ?? value,
});

/** @type {WeakMap<Program, Map<number, import("../../lib/program/program.js").Placement>>} */
const placementTables = new WeakMap();

/**
 * @param {Program} program
 * @param {number} line
 */
function placementOn(program, line) {
  let table = placementTables.get(program);
  if (!table) {
    table = new Map(
      program.placements.map((each) => /** @type {const} */ ([each.line, each])).reverse(),
    );
    placementTables.set(program, table);
  }
  return table.get(line);
}

class Columns extends GutterMarker {
  /** @param {Record<string, string>} cells by class @param {string} title */
  constructor(cells, title) {
    super();
    this.cells = cells;
    this.title = title;
  }

  /** @param {Columns} other */
  eq(other) {
    return (
      this.title === other.title &&
      Object.values(this.cells).join() === Object.values(other.cells).join()
    );
  }

  toDOM() {
    return h(
      "span.listing",
      {},
      // The title goes with the bytes, so that it is hidden whenever they are.
      Object.entries(this.cells).map(([name, text]) =>
        h(`span.listing-${name}`, { title: name === "bytes" && this.title }, text),
      ),
    );
  }
}

/**
 * @param {Notes} shown
 * @param {number} line
 */
function columnsFor({ program, offset, isNative, hits }, line) {
  const placement = program && placementOn(program, line + offset);
  const extra = hits && { hits: "" };
  if (!program || !placement)
    return new Columns({ address: "", bytes: "", cycles: "", ...extra }, "");
  const { address, length, content } = placement;
  const bytes = content === "reserved" ? [] : [...bytesAt(program, address, Math.min(length, 32))];
  const count = hits?.get(line);
  return new Columns(
    {
      address: hex(address, 4),
      bytes:
        bytes.length > BYTES_SHOWN ? `${hexBytes(bytes.slice(0, BYTES_SHOWN))}…` : hexBytes(bytes),
      cycles:
        content === "code" ? cyclesText(isNative ? placement.nativeTiming : placement.timing) : "",
      ...extra,
      ...(count && { hits: say("hits", count) }),
    },
    hexBytes(bytes),
  );
}

/** @param {import("@codemirror/view").ViewUpdate} update */
function columnsChanged({ state, startState }) {
  const [now, before] = [state.field(notes), startState.field(notes)];
  return (
    now.program !== before.program ||
    now.offset !== before.offset ||
    now.isNative !== before.isNative ||
    now.hits !== before.hits
  );
}

export const annotations = [
  notes,
  gutter({
    class: "listing-gutter",
    lineMarker: ({ state }, { from }) =>
      columnsFor(state.field(notes), state.doc.lineAt(from).number),
    lineMarkerChange: columnsChanged,
  }),
  EditorView.decorations.compute([notes, "doc"], (state) => {
    const { next, last } = state.field(notes);
    /** @param {number | null} line @param {string} name */
    const mark = (line, name) =>
      line && line <= state.doc.lines
        ? Decoration.line({ class: name }).range(state.doc.line(line).from)
        : [];
    return Decoration.set([mark(last, "last-line"), mark(next, "next-line")].flat(), true);
  }),
];

/**
 * Counting is by replay, so after a long run it is done a little at a time.
 * @param {{ source: Source, simulator: Simulator }} model
 * @param {() => void} again
 */
function hitsByLine({ source, simulator }, again) {
  const { complete, counts } = simulator.machine.history.profile(STEPS_COUNTED_AT_ONCE);
  if (!complete) setTimeout(again);
  /** @type {NonNullable<Notes["hits"]>} */
  const byLine = new Map();
  for (const { address, hits, cycles } of counts) {
    const line = source.lineAt(address);
    // The hits of a macro's line are those of its first instruction.
    const earlier = line ? byLine.get(line) : undefined;
    if (line)
      byLine.set(line, { hits: earlier?.hits ?? hits, cycles: (earlier?.cycles ?? 0) + cycles });
  }
  return byLine;
}

/**
 * Returns the function that brings the editor up to date with the machine.
 * @param {{ source: Source, simulator: Simulator, display: Display }} model
 * @param {EditorView} view
 */
export function showAnnotations({ source, simulator, display }, view) {
  /** @type {Notes} */
  let wanted;
  let isCounting = false;
  const dispatch = whenChanged(() => {
    const { next } = wanted;
    const effects = [setNotes.of(wanted)];
    // While the user types, the cursor matters more than the next line.
    const isTyping = view.hasFocus && simulator.machine.steps === 0;
    const hasMoved = next !== view.state.field(notes).next || simulator.machine.steps === 0;
    const scroll = next && next <= view.state.doc.lines && hasMoved && !isTyping;
    view.dispatch({
      effects: scroll
        ? [...effects, EditorView.scrollIntoView(view.state.doc.line(next).from, { yMargin: 44 })]
        : effects,
    });
  });

  const update = () => {
    const { machine, lastStep } = simulator;
    const countOn = () => {
      isCounting = false;
      update();
    };
    let hits = display.showsHits ? (wanted?.hits ?? new Map()) : null;
    if (display.showsHits && !isCounting) {
      isCounting = true;
      hits = hitsByLine({ source, simulator }, countOn);
      isCounting = !machine.history.profile(0).complete;
    }
    view.dom.parentElement?.classList.toggle("counts-hits", display.showsHits);
    wanted = {
      program: source.program,
      offset: source.wholeLine(0),
      isNative: machine.cpu === "6309" && (machine.getRegister("md") & 1) === 1,
      next: simulator.isFast ? null : source.lineAt(machine.getRegister("pc")),
      last: lastStep?.kind === "instruction" ? source.lineAt(lastStep.address) : null,
      hits,
    };
    dispatch(source.opened, ...Object.values(wanted));
  };
  return update;
}
