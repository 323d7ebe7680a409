// Numbers as questions write them, and as students miswrite them.
import { wrapped } from "../format.js";
import { answerText, readAnswer } from "../lesson/answers.js";
import { registerBits } from "../registers.js";

/** @import { Draw, Field, Slip, Stray, Values } from "./words.js" */

/** @param {number} word */
export const swapped = (word) => ((word & 0xff) << 8) | (word >> 8);

/**
 * @param {number} value
 * @param {number} count
 */
export const split = (value, count) =>
  Array.from({ length: count }, (_, index) =>
    wrapped(Math.floor(value / 256 ** (count - 1 - index)), 8),
  );

/** @param {number} value 20 gives $20 */
export const decimalAsHex = (value) => Number.parseInt(String(value), 16);

/** @param {number} value $20 gives 20, and one with a letter in it gives NaN */
export const hexAsDecimal = (value) =>
  /[a-f]/.test(value.toString(16)) ? NaN : +value.toString(16);

/**
 * @param {string} name
 * @param {string} label
 * @param {number} value
 * @param {number} bits
 * @returns {Field}
 */
export function hexField(name, label, value, bits) {
  const form = /** @type {const} */ ({ kind: "hex", bits });
  return { name, label, form, answer: answerText(value, form) };
}

/**
 * @param {Draw} draw
 * @param {import("./execution.js").Execution} execution
 * @param {string} register
 */
export function registerField({ say }, { registers }, register) {
  const label = say("field.register", { register });
  return hexField(register, label, registers[register], registerBits(register));
}

/**
 * @param {Field} field
 * @param {Stray[]} strays with NaN where one leads to nothing here
 * @param {Values} [shared] by the sentences of those that have no values of their own
 * @returns {Slip[]}
 */
export function slipsIn({ name, form }, strays, shared) {
  return strays.map(([code, value, values = shared]) => {
    const held = form.bits ? wrapped(value, form.bits) : value;
    const gives = { [name]: Number.isNaN(value) ? null : answerText(held, form) };
    return { code: `slip.${code}`, gives, values };
  });
}

/**
 * @param {Field} field one that is asked for in hex
 * @param {number} value
 * @returns {Slip}
 */
export function decimalSlip({ name, form }, value) {
  return { code: "slip.decimal", gives: { [name]: readAnswer(String(value), form) } };
}
