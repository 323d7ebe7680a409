// The flags that are asked for with a result, and the misconceptions about them.
import { flagMark } from "../../registers.js";

/** @import { Draw, Field, Slip } from "../words.js" */
/** @import { Execution } from "../execution.js" */

/** @param {Draw} draw */
export function randomFlags({ random }) {
  return Object.fromEntries([..."NZVC"].map((flag) => [flag, random.between(0, 1)]));
}

/**
 * @param {Draw} draw
 * @param {Execution} execution
 * @returns {Field[]}
 */
export function flagFields({ cpu }, { row, flags }) {
  // The flags of a division or a 32-bit result are a chip's quirks, and teach nothing.
  if (row.register === "Q" || row.operation.startsWith("DIVIDE")) return [];
  return [...(flagMark(cpu, row, "H") === "*" ? "HNZVC" : "NZVC")]
    .filter((flag) => flagMark(cpu, row, flag) !== "?")
    .filter((flag) => flag !== "V" || row.operation !== "SIGN_EXTEND") // data sheets differ on it
    .map((flag) => ({
      name: `cc.${flag}`,
      label: flag,
      form: { kind: "bit", bits: 1 },
      answer: String(flags[flag]),
    }));
}

/**
 * @param {Draw} draw
 * @param {Execution} execution
 * @param {Field[]} results
 * @returns {Slip[]}
 */
export function flagSlips({ cpu }, { row, flags }, results) {
  const right = Object.fromEntries(results.map(({ name, answer }) => [name, answer]));
  /** @type {Slip[]} */
  const slips = [];
  /**
   * @param {string} code
   * @param {Record<string, number>} given
   */
  function add(code, given, values = {}) {
    const answers = Object.entries(given).map(([flag, value]) => [`cc.${flag}`, String(value)]);
    // Most flags follow from the result, and are only worth a diagnosis once that is right.
    const gives = { ...(code.startsWith("flag-") ? {} : right), ...Object.fromEntries(answers) };
    slips.push({ code: `slip.${code}`, gives, values: { name: row.name, ...values } });
  }
  const { N, Z, V, C, H } = flags;
  for (const flag of "NZVC") {
    const mark = flagMark(cpu, row, flag);
    const flipped = { [flag]: 1 - flags[flag] };
    if (mark === "-") add("flag-untouched", flipped, { flag });
    if (mark === "0" || mark === "1") add("flag-fixed", flipped, { flag, value: mark });
  }
  const subtracts = /^(SUBTRACT|COMPARE|NEGATE)/.test(row.operation);
  if (subtracts || /^ADD(_CARRY)?$/.test(row.operation)) {
    add("c-for-v", { V: C, C: V });
    add("v-as-carry", { V: C });
    if (subtracts) add("borrow", { C: 1 - C });
    add("c-as-overflow", { C: V });
  }
  if (/^(SHIFT|ROTATE)/.test(row.operation)) add("shifted-out", { C: 1 - C });
  add("z-backward", { Z: 1 - Z });
  add("n-top-bit", { N: 1 - N }, { bit: results[0].form.bits - 1 });
  add("half-carry", { H: 1 - H });
  return slips;
}
