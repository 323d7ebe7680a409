// How a card writes a row's syntax, length and flags.
import { blockOperand } from "../../lib/notation.js";
import { FLAG_NAMES, flagMark } from "../../lib/registers.js";

/** @import { Cpu, Opcode, Say } from "./words.js" */

/**
 * For each mark in the tables, what is shown and the catalog's key for its meaning.
 * @type {Record<string, { symbol: string, meaning: string }>}
 */
export const FLAG_MARKS = {
  "*": { symbol: "↕", meaning: "result" },
  "-": { symbol: "·", meaning: "kept" },
  0: { symbol: "0", meaning: "cleared" },
  1: { symbol: "1", meaning: "set" },
  "?": { symbol: "?", meaning: "undefined" },
  "#": { symbol: "=", meaning: "loaded" },
  v: { symbol: "↓", meaning: "falls" },
};

/**
 * @param {Cpu} cpu
 * @param {Opcode} row
 */
export function flagsOf(cpu, row) {
  return [...FLAG_NAMES[cpu]].flatMap((flag) => {
    const mark = flagMark(cpu, row, flag);
    return mark ? { flag, ...FLAG_MARKS[mark] } : [];
  });
}

/**
 * @param {Say} say
 * @param {Opcode} row
 */
export function syntaxText(say, row) {
  const { name, mode, extra } = row;
  if (mode === "INHERENT") return name;
  const operand = mode === "BLOCK" ? blockOperand(row) : say(`operand.${mode}`);
  return `${name} ${extra ? say(`operand.${extra}`, { operand }) : operand}`;
}

/** @param {Opcode} row */
export function lengthText({ mode, length }) {
  return mode === "INDEXED" ? `${length}+` : String(length);
}
