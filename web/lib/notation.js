// How instructions are written down, in the reference and in the drills alike.
import { cyclesText, hexBytes } from "./format.js";

/** @import { Opcode } from "./step68.js" */

/** What bits 0 to 7 of a push or pull's postbyte choose. */
export const LISTED_REGISTERS = ["CC", "A", "B", "DP", "X", "Y", "U/S", "PC"];

/** @param {Opcode} row one of TFM's four */
export const blockOperand = ({ opcode }) => ["r1+,r2+", "r1-,r2-", "r1+,r2", "r1,r2+"][opcode & 3];

/** @param {Opcode} row */
export function opcodeText({ opcode }) {
  return hexBytes(opcode > 0xff ? [opcode >> 8, opcode & 0xff] : [opcode]);
}

/**
 * @param {Opcode} row
 * @param {number[]} timing one of the row's two
 */
export function timingText({ mode }, timing) {
  // TEST never finishes, so it has no count.
  if (timing[0] === 0) return "–";
  // The tables give the count for the cheapest postbyte.
  return cyclesText(mode === "INDEXED" || mode === "LIST" ? [timing[0], 0] : timing);
}

/** @param {string} line such as "LDA 5,X" or "loop: DECB" */
export function inColumns(line) {
  const [, label = "", name = "", operand = ""] = /^(?:(\w+):)?\s*(\S*)\s*(\S*)/.exec(line) ?? [];
  return `${label.padEnd(7)} ${name.padEnd(7)} ${operand}`.trimEnd();
}
