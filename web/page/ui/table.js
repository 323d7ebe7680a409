// A table of cells, with heads that a screen reader can follow.
import { h } from "./dom.js";

/** @typedef {import("./dom.js").Child | import("./dom.js").Child[]} Cell a whole th or td, or what goes in one */

/** @param {Cell} content */
export const rowHead = (content) => h("th", { scope: "row" }, content);

/**
 * @param {Cell} cell
 * @param {string} tag
 * @param {Record<string, unknown>} [attributes]
 */
const wrapped = (cell, tag, attributes) =>
  cell instanceof HTMLTableCellElement ? cell : h(tag, attributes, cell);

/**
 * @param {Cell[]} cells
 * @param {Record<string, unknown>} [attributes]
 */
export const tableRow = (cells, attributes) =>
  h(
    "tr",
    attributes,
    cells.map((cell) => wrapped(cell, "td")),
  );

/**
 * @param {object} parts
 * @param {string} [parts.classes]
 * @param {string} [parts.caption]
 * @param {Cell[]} [parts.heads] false for a column that is left out of each row of cells too
 * @param {(Cell[] | HTMLElement)[]} parts.rows
 */
export function table({ classes, caption, heads = [], rows }) {
  /** @param {Cell[]} cells */
  const kept = (cells) => cells.filter((_, column) => heads[column] !== false);
  const headRow = tableRow(kept(heads).map((head) => wrapped(head, "th", { scope: "col" })));
  const body = rows.map((row) => (Array.isArray(row) ? tableRow(kept(row)) : row));
  return /** @type {HTMLTableElement} */ (
    h(
      "table.table",
      { class: classes },
      caption && h("caption", {}, caption),
      heads.length > 0 && h("thead", {}, headRow),
      h("tbody", {}, body),
    )
  );
}

/**
 * A wide table scrolls sideways in this box, by keyboard too.
 * @param {string} label
 * @param {HTMLElement} content
 */
export const scrollBox = (label, content) =>
  h("div.scroll-box", { role: "group", "aria-label": label, tabindex: 0 }, content);
