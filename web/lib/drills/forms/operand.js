// What every addressing form has in common. A form is a function that invents an operand.
import { numberFor } from "../levels.js";

/** @import { Cpu, Draw, Stray, Values } from "../words.js" */

/**
 * @typedef {object} Operand
 * @property {string} text
 * @property {string[]} names the instructions that suit it
 * @property {string} [name] the one to use, where the operand depends on it
 * @property {Record<string, number>} [registers] that it depends on
 * @property {Record<string, number>} [flags] the same
 * @property {number} [place] where its data, or its pointer, is to be put
 * @property {number} [target] where it leads, if it counts from the next instruction
 * @property {boolean} [isIndirect]
 * @property {string} [base] its index register
 * @property {number} [change] by how much that register moves
 * @property {number} [value] the number in it that could be taken for an immediate value
 * @property {number} [mask]
 * @property {Stray[]} [strays] the wrong places that are found for it
 * @property {[string, string, Values?][]} [twins] operands whose machine code it is confused with
 *
 * @typedef {(draw: Draw) => Operand} Form
 */

/** @param {string} text */
export const list = (text) => text.split(" ");

/**
 * Instructions with an operand in memory, by its size. The 6309's are those that it adds.
 * @type {Record<Cpu, { bytes: string[], words: string[] }>}
 */
export const NAMES = {
  6809: { bytes: list("LDA LDB STA STB ADDA SUBB CMPA ANDB"), words: list("LDD STD ADDD CMPD") },
  6309: { bytes: list("LDE LDF STE STF ADDE SUBF CMPE"), words: list("LDW STW ADDW ANDD CMPW") },
  hc11: {
    bytes: list("LDAA LDAB STAA STAB ADDA SUBB CMPA ANDB"),
    words: list("LDD STD ADDD CPD LDX LDY"),
  },
};

/** @param {Cpu} cpu */
export const anySize = (cpu) => [...NAMES[cpu].bytes, ...NAMES[cpu].words];

/**
 * An address for data: round enough to add to in one's head, and far from code and devices.
 * @param {Draw} draw
 */
export const dataAddress = (draw) => numberFor(draw, draw.cpu === "hc11" ? "dataOfHc11" : "data");
