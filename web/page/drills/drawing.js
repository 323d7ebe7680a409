// The pieces that the card and the worksheet both draw.

import { runsOf } from "../../lib/drills/execution.js";
import { dollar, hex, hexAddress } from "../../lib/format.js";
import { registerBits } from "../../lib/registers.js";
import { h, withCode } from "../ui/dom.js";
import { rowHead, scrollBox, table } from "../ui/table.js";
import { say } from "./words.js";

/** @import { Table } from "../../lib/drills/tables.js" */
/** @import { Field, Statement } from "../../lib/drills/words.js" */

/**
 * @param {string} label
 * @param {string} value
 * @param {string} [tone]
 */
const box = (label, value, tone = "plain") =>
  h("span.chip.box", { class: tone }, label, " ", h("b", {}, value));

/**
 * @param {Statement} statement
 */
export function drawStatement({ lines, registers = {}, flags = {}, memory = new Map(), remark }) {
  const code = lines.map(({ address, bytes, text }) =>
    h(
      "div.drill-line",
      {},
      address !== undefined && h("span.drill-at", {}, hexAddress(address)),
      bytes && h("span.drill-bytes", {}, bytes),
      text && h("span.drill-text", {}, text),
    ),
  );
  const givens = {
    registers: Object.entries(registers).map(([name, held]) =>
      box(name, dollar(held, registerBits(name))),
    ),
    flags: Object.entries(flags).map(([name, held]) => box(name, String(held))),
    memory: runsOf(memory).map(({ address, bytes }) =>
      h(
        "span.drill-run",
        {},
        bytes.map((byte, index) => box(hexAddress(address + index), hex(byte, 2), "data")),
      ),
    ),
  };
  const rows = Object.entries(givens)
    .filter(([, boxes]) => boxes.length > 0)
    .flatMap(([key, boxes]) => [h("dt", {}, say(`given.${key}`)), h("dd", {}, boxes)]);
  return h(
    "div.drill-statement",
    {},
    lines.length > 0 &&
      h("div.mono.drill-code", { class: lines.length > 1 && "drill-listing" }, code),
    rows.length > 0 && h("dl.drill-givens", {}, rows),
    remark && h("p", {}, remark),
  );
}

/** @param {Table[]} tables */
export function drawTables(tables) {
  const drawn = tables.map(({ title, head, rows, notes }) => {
    const cells = rows.map(([first, ...rest]) => [rowHead(first), ...rest]);
    return h(
      "div.drill-table",
      {},
      scrollBox(title, table({ caption: title, heads: head, rows: cells })),
      notes.map((note) => h("p", {}, withCode(note))),
    );
  });
  return h("div.drill-tables", {}, drawn);
}

/**
 * The right answer, with the name of each part where there are several.
 * @param {Field[]} fields
 */
export function answerLine(fields) {
  if (fields.length === 1) return fields[0].shown ?? fields[0].answer;
  return fields
    .map(({ name, answer }) =>
      name === "memory" ? answer : `${name.replace("cc.", "")}=${answer}`,
    )
    .join("  ");
}

/**
 * A disc for a right answer, a dash for a wrong one, and a ring for one to come.
 * @param {(boolean | null)[]} marks
 * @param {string} label
 */
export function drawMarks(marks, label) {
  return h(
    "span.drill-marks",
    { role: "img", "aria-label": label, title: label },
    marks.map((mark) => h("i", { class: mark !== null && (mark ? "drill-hit" : "drill-miss") })),
  );
}
