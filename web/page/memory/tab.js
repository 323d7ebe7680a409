// Memory, with labels and pointers. The bytes that a step used have the colours of its account.

import { hex, hexAddress, printable } from "../../lib/format.js";
import { labelsOf } from "../../lib/program/places.js";
import { fill, h } from "../ui/dom.js";
import { keepInView } from "../ui/scrolling.js";
import { inRadix, readValue } from "../ui/values.js";
import { setAttribute, setText, textField, whenChanged } from "../ui/widgets.js";
import { say } from "../ui/words.js";
import { chooseRows, ROW_BYTES, rowOf } from "./rows.js";

/** @import { Display, Notices, Simulator, Source, Stepper } from "../model/types.js" */

const POINTERS = ["pc", "x", "y", "u", "s", "sp"];
const LETTERS_PER_BYTE = 3.5;
const MOST_CYCLES_LIT = 64;
/** @type {Record<string, number>} */
const MOVES = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -ROW_BYTES, ArrowDown: ROW_BYTES };

/** @param {number} row */
const addressesIn = (row) => Array.from({ length: ROW_BYTES }, (_, offset) => row + offset);

/**
 * Each label starts over its own byte. One that runs into the next sends that to another line.
 * @param {(string | undefined)[]} names one for each byte
 */
function labelsOver(names) {
  const labels = names.map((name, column) => {
    if (!name) return null;
    const label = h("span", { title: name }, name);
    const span = Math.min(Math.ceil(name.length / LETTERS_PER_BYTE), names.length - column);
    label.style.gridColumn = `${column + 1} / span ${span}`;
    return label;
  });
  return h("span.row-labels", {}, labels);
}

/** @param {Simulator} simulator */
function usedBytes({ shownStep, cyclesShown }) {
  const cycles =
    shownStep?.account.bus.slice(0, cyclesShown ?? undefined).slice(-MOST_CYCLES_LIT) ?? [];
  return new Map(
    cycles.filter(({ tone }) => tone !== "plain").map((cycle) => [cycle.address, cycle]),
  );
}

/** @param {Simulator} simulator */
function pointersOf({ machine }) {
  /** @type {Map<number, string>} */
  const pointers = new Map();
  for (const name of POINTERS.filter((each) => machine.registerNames.includes(each))) {
    const address = machine.getRegister(name);
    // An index register that is still 0 points at nothing in particular.
    if (address === 0 && name !== "pc") continue;
    pointers.set(address, `${pointers.get(address) ?? ""} ${name.toUpperCase()}`.trim());
  }
  return pointers;
}

/**
 * @param {{ source: Source, simulator: Simulator, stepper: Stepper, display: Display,
 *   notices: Notices }} model
 */
export function createMemoryView({ source, simulator, stepper, display, notices }) {
  const element = h("div.panel-body.memory");
  /** @type {number | null} */
  let pinned = null;
  /** @type {string | null} the first of two hex digits */
  let halfTyped = null;
  /** @type {number[]} */
  let rows = [];
  /** @type {Map<number, { cells: HTMLElement[], text: HTMLElement }>} */
  const drawn = new Map();
  const cellAt = (/** @type {number} */ address) =>
    drawn.get(rowOf(address))?.cells[address % ROW_BYTES];

  const tool = textField({
    class: "go-to",
    "aria-label": say("memory.go-to"),
    placeholder: say("memory.follow"),
  });
  tool.addEventListener("change", () => {
    try {
      pinned = tool.value.trim() ? readValue({ source, simulator }, tool.value, 16, "hex") : null;
      display.set({ selection: pinned === null ? null : { address: pinned } });
    } catch (error) {
      notices.showNote(/** @type {Error} */ (error).message);
    }
  });

  /** @param {number} address */
  const select = (address) => {
    halfTyped = null;
    const inside = address & 0xffff;
    if (pinned !== null && !cellAt(inside))
      pinned = Math.max(0, pinned + (inside < pinned ? -ROW_BYTES : ROW_BYTES));
    display.set({ selection: { address: inside } });
    cellAt(inside)?.focus();
  };

  // Typing hex digits changes the byte and moves on, as on a trainer's keypad.
  element.addEventListener("keydown", (event) => {
    const address = display.selectedAddress;
    if (address === null || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in MOVES) {
      select(address + MOVES[event.key]);
    } else if (/^[0-9a-f]$/i.test(event.key)) {
      const digits = (halfTyped ?? "") + event.key;
      stepper.setValue({ address }, Number.parseInt(digits, 16));
      halfTyped = digits;
      if (digits.length === 2) select(address + 1);
      else cellAt(address)?.focus();
    } else {
      return;
    }
    event.preventDefault();
  });

  const build = whenChanged(() => {
    const labels = labelsOf(simulator.loadedProgram);
    drawn.clear();
    const parts = rows.map((row, index) => {
      const addresses = addressesIn(row);
      const names = addresses.map((address) => labels.get(address));
      const cells = addresses.map((address) =>
        h("button.cell", {
          type: "button",
          "data-address": hex(address, 4),
          title: [hexAddress(address), labels.get(address)].join(" ").trim(),
          onclick: () => select(address),
        }),
      );
      const text = h("span.row-text");
      drawn.set(row, { cells, text });
      const isApart = index > 0 && rows[index - 1] !== row - ROW_BYTES;
      // Binary is so wide that a row takes two lines.
      const half = ROW_BYTES / 2;
      const lines = display.radix === "binary" ? [[0, half], [half]] : [[0]];
      return h(
        "div.memory-row",
        { class: isApart && "apart" },
        h("span.row-address", {}, hex(row, 4)),
        h(
          "span.row-cells",
          {},
          lines.flatMap((range) => [
            labelsOver(names.slice(...range)),
            h("span.cells", {}, cells.slice(...range)),
          ]),
        ),
        text,
      );
    });
    fill(element, parts);
  });

  /** @type {unknown} */
  let followed = null;
  const render = () => {
    const { machine, loadedProgram: program, shownStep } = simulator;
    const { radix } = display;
    const used = usedBytes(simulator);
    const pointers = pointersOf(simulator);
    const chosen = display.selectedAddress;
    const pc = machine.getRegister("pc");
    // A stack that has not been used is not worth a row. The rows also hold still during a run.
    const stackTop =
      machine.stack().length > 2 ? [machine.getRegister(machine.cpu === "hc11" ? "sp" : "s")] : [];
    const indexes = [...pointers]
      .filter(([, names]) => /[XYU]/.test(names))
      .map(([address]) => address);
    const wanted = [
      pc,
      ...used.keys(),
      ...indexes,
      ...stackTop,
      ...(chosen === null ? [] : [chosen]),
    ];
    if (!simulator.isFast || rows.length === 0) rows = chooseRows(program, wanted, pinned);
    const labels = labelsOf(program);
    const names = rows.flatMap(addressesIn).map((address) => labels.get(address));
    build(rows.join(), names.join(), radix);
    setAttribute(element, "data-radix", radix);

    const { watchpoints } = machine.marks;
    const tabStop = chosen !== null && cellAt(chosen) ? chosen : rows[0];
    for (const [row, { cells, text }] of drawn) {
      const bytes = machine.read(row, ROW_BYTES);
      for (const [offset, cell] of cells.entries()) {
        const address = row + offset;
        const use = used.get(address);
        const content = machine.contentAt(address);
        setText(cell, inRadix(bytes[offset], 8, radix));
        setAttribute(cell, "aria-label", `${cell.title}: ${cell.textContent}`);
        setAttribute(cell, "tabindex", address === tabStop ? 0 : -1);
        setAttribute(cell, "data-pointer", pointers.get(address) ?? "");
        setAttribute(cell, "data-tone", use?.tone ?? "");
        const states = {
          cell: true,
          unset: content === "empty" || content === "reserved",
          instruction: content === "code",
          written: use?.kind === "write",
          effective: address === shownStep?.effectiveAddress,
          watched: watchpoints.has(address),
          selected: address === chosen,
        };
        setAttribute(
          cell,
          "class",
          Object.keys(states)
            .filter((name) => Reflect.get(states, name))
            .join(" "),
        );
      }
      setText(text, Array.from(bytes, (byte) => printable(byte) ?? "·").join(""));
    }

    const focus = [...used.values()].findLast(({ tone }) => tone === "data")?.address ?? null;
    if (followed !== shownStep && focus !== null) keepInView(element, cellAt(focus));
    followed = shownStep;
  };
  return { element, render, tool };
}
