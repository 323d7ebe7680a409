// The way in which a case writes its values, so that a student reads them as the task gave them.
import { hex, printable, signed } from "../format.js";

/**
 * @import { Clause } from "./clauses.js"
 * @typedef {"hex" | "decimal" | "signed" | "binary" | "text"} Notation
 */

const HOLDERS = ["register", "memory", "port", "push", "pushword", "sequence"];
/** @type {Record<number, string>} */
const ESCAPES = { 0: "0", 9: "t", 10: "n", 13: "r", 34: '"', 92: "\\" };

/**
 * Null if it does not show one: 7 is the same in hex and in decimal, and ? has none.
 * @param {Clause} clause
 * @returns {Notation | null}
 */
function ownNotation({ written = "", text, bits }) {
  const values = written.slice(text.length).replace(/^[^=<>]*[=<>]+/, "");
  if (/["']/.test(values)) return bits === 8 ? "text" : "hex";
  const terms = values.split(/,|\.\./).map((term) => term.replace("?", "").trim());
  if (terms.some((term) => term.startsWith("%"))) return "binary";
  if (!terms.every((term) => /^(-?\d+)?$/.test(term))) return "hex";
  if (terms.some((term) => Number(term) < 0)) return "signed";
  return terms.some((term) => Number(term) > 9) ? "decimal" : null;
}

/**
 * Its own, or else that of the others which name the same thing.
 * @param {Clause} clause with numbers for any ?
 * @param {import("../program/program.js").Program | null} program
 * @returns {Notation}
 */
export function notationOf(clause, program) {
  if (!HOLDERS.includes(clause.subject)) return "hex";
  const own = ownNotation(clause);
  if (own) return own;
  const others = (program ? [program, ...program.cases] : [])
    .flatMap(({ given, expect }) => [...expect, ...given])
    .filter(({ text }) => text === clause.text)
    .map(ownNotation);
  const borrowed = others.includes("signed") ? "signed" : (others.find(Boolean) ?? "hex");
  return borrowed === "text" && !clause.values.every(printable) ? "hex" : borrowed;
}

/** @param {number} value @param {number} at @param {number[]} values */
function character(value, at, values) {
  // \0 and a digit would be read as one octal number.
  const runsOn = value === 0 && /[0-7]/.test(printable(values[at + 1]) ?? "");
  if (value in ESCAPES && !runsOn) return `\\${ESCAPES[value]}`;
  return printable(value) ?? `\\x${hex(value, 2)}`;
}

/**
 * As a `;!` line would write them.
 * @param {number[]} values
 * @param {number} bits in each
 * @param {Notation} notation
 */
export function inNotation(values, bits, notation) {
  if (notation === "text") return `"${values.map(character).join("")}"`;
  const spell = (/** @type {number} */ value) => {
    if (notation === "hex") return `$${hex(value, bits / 4)}`;
    if (notation === "binary") return `%${value.toString(2).padStart(bits, "0")}`;
    return notation === "signed" ? signed(value, bits) : value;
  };
  return values.map(spell).join(",");
}
