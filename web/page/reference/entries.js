// The instruction tables regrouped for reading: one entry a mnemonic, in alphabetical order.
import { describe } from "./descriptions.js";

/** @import { Cpu, Opcode, Step68 } from "./words.js" */

/**
 * @typedef {object} Entry
 * @property {string} name
 * @property {string | null} alias
 * @property {string} summary what it does, in words
 * @property {string} operation the same in symbols
 * @property {string} note anything else worth knowing, or ""
 * @property {string} keywords for the search, the most telling first
 * @property {boolean} only6309
 * @property {Opcode[]} rows one for each mode
 */

const MODE_ORDER = ["IMMEDIATE", "DIRECT", "EXTENDED", "INDEXED"];

/** @param {Opcode} row */
const modeRank = (row) => MODE_ORDER.findIndex((mode) => row.mode.startsWith(mode));

/** @type {Map<string, Entry[]>} by processor and language */
const cache = new Map();

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @returns {Entry[]}
 */
function gather(step68, cpu) {
  const table = step68.opcodes({ cpu });
  return [...new Set(table.map((row) => row.name))].sort().map((name) => {
    const rows = table
      .filter((row) => row.name === name)
      .sort((a, b) => modeRank(a) - modeRank(b) || a.mode.localeCompare(b.mode));
    const [row] = rows;
    const only6309 = row.firstCpu === "6309";
    return { name, alias: row.alias, ...describe(step68, cpu, row), only6309, rows };
  });
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 */
export function entriesFor(step68, cpu) {
  const key = `${cpu}/${step68.messages.language}`;
  const entries = cache.get(key) ?? gather(step68, cpu);
  cache.set(key, entries);
  return entries;
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {string} word a mnemonic or its alias, in any letter case
 */
export function findEntry(step68, cpu, word) {
  const wanted = word.toUpperCase();
  const entries = entriesFor(step68, cpu);
  return entries.find(({ name, alias }) => name === wanted || alias === wanted) ?? null;
}
