// The opcode map: a grid for each page, whose cells lead to their instructions.
import { hex } from "../../lib/format.js";
import { opcodeText } from "../../lib/notation.js";
import { h } from "../ui/dom.js";
import { rowHead, scrollBox, table } from "../ui/table.js";
import { entriesFor } from "./entries.js";
import { intro, titled } from "./section-layout.js";

/** @import { Setting } from "./section-layout.js" */
/** @import { Opcode } from "./words.js" */

const DIGITS = Array.from({ length: 16 }, (_, digit) => digit);

/** @type {Record<string, number>} */
const ARROWS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -16, ArrowDown: 16 };

/**
 * @param {Setting} setting
 * @param {Opcode} row
 */
function cellButton({ step68, say, open }, row) {
  const mode = step68.messages.say(`terms.mode.${row.mode}`);
  const title = say("map.cell", { name: row.name, mode, opcode: opcodeText(row) });
  const only6309 = row.firstCpu === "6309";
  return h(
    "button.text-button.ref-cell",
    { type: "button", tabindex: -1, title, onclick: () => open(row.name) },
    h("b.mono", {}, row.name, only6309 && "†"),
    " ",
    h("span", {}, say(`map.mode.${row.mode}`)),
  );
}

/**
 * Makes a page one stop for Tab, with the arrow keys moving inside it.
 * @param {Map<number, HTMLElement>} buttons by the opcode's last byte
 */
function steerByArrows(buttons) {
  let [current] = buttons.values();
  current.tabIndex = 0;
  for (const [byte, button] of buttons) {
    button.addEventListener("focus", () => {
      current.tabIndex = -1;
      current = button;
      current.tabIndex = 0;
    });
    button.addEventListener("keydown", (event) => {
      const stride = ARROWS[event.key];
      if (!stride || event.altKey || event.metaKey) return;
      event.preventDefault();
      let next = byte + stride;
      while (next >= 0 && next <= 0xff && !buttons.has(next)) next += stride;
      buttons.get(next)?.focus();
    });
  }
}

/**
 * @param {Setting} setting
 * @param {Opcode[]} rows those of this page
 * @param {number} prefix 0 for none
 * @param {number[]} prefixes the bytes on this page that lead to another
 */
function page(setting, rows, prefix, prefixes) {
  const { say } = setting;
  const buttons = new Map(rows.map((row) => [row.opcode & 0xff, cellButton(setting, row)]));
  const added = rows.filter((row) => row.firstCpu === "6309").map((row) => row.opcode & 0xff);
  steerByArrows(buttons);
  /** @param {number} byte */
  const cell = (byte) =>
    h(
      "td",
      { class: added.includes(byte) ? "ref-added" : !buttons.has(byte) && "ref-unused" },
      buttons.get(byte) ?? (prefixes.includes(byte) && say("map.prefix")),
    );
  const used = DIGITS.filter((high) => DIGITS.some((low) => buttons.has(high * 16 + low)));
  const grid = table({
    classes: "ref-map",
    heads: [h("td"), ...DIGITS.map((low) => `_${hex(low, 1)}`)],
    rows: used.map((high) => [
      rowHead(`${hex(high, 1)}_`),
      ...DIGITS.map((low) => cell(high * 16 + low)),
    ]),
  });
  const title = prefix ? say("map.page", { prefix }) : say("map.first");
  return titled(title, scrollBox(title, grid));
}

/** @param {Setting} setting */
export function mapSection(setting) {
  const { step68, cpu, say } = setting;
  const rows = entriesFor(step68, cpu)
    .flatMap((entry) => entry.rows)
    .sort((a, b) => a.opcode - b.opcode);
  const prefixes = [...new Set(rows.map(({ opcode }) => opcode >> 8))];
  const pages = prefixes.map((prefix) => {
    const own = rows.filter(({ opcode }) => opcode >> 8 === prefix);
    return page(setting, own, prefix, prefix ? [] : prefixes.slice(1));
  });
  return [intro(say("map.intro")), cpu === "6309" && intro(say("only6309.legend")), ...pages];
}
