// Words a value, a text or a waveform that is not what a case expects.
import { numberText } from "../format.js";
import { readable, valuesText } from "./clauses.js";

/**
 * @import { Clause } from "./clauses.js"
 * @import { Notation } from "./notations.js"
 * @import { Messages } from "../messages.js"
 */

const EXACTLY = -1;
const SIGNS = /** @type {Record<string, string>} */ ({ "!=": "≠", "<=": "≤", ">=": "≥" });

/** @param {import("../binding/wasm.js").Cpu} cpu */
export const usualHertz = (cpu) => (cpu === "hc11" ? 2e6 : 1e6);

/**
 * @param {Messages} messages
 * @param {number} seconds
 */
export function timeText(messages, seconds, digits = 4) {
  const [unit, scale] = seconds >= 1 ? ["s", 1] : seconds >= 1e-3 ? ["ms", 1e3] : ["us", 1e6];
  const value = numberText(seconds * scale, messages.language, digits);
  return messages.say(`terms.unit.${unit}`, { value });
}

/**
 * Where the most of what is wanted can be seen in what was found.
 * @param {number[]} wanted
 * @param {number[]} found
 */
function endOfBestMatch(wanted, found) {
  let best = { length: 0, end: 0 };
  for (let start = 0; start < found.length; start++) {
    let length = 0;
    while (length < wanted.length && wanted[length] === found[start + length]) length++;
    if (length > best.length) best = { length, end: start + length };
  }
  return best.end;
}

/**
 * The last part of the message's key.
 * @param {Clause} clause
 * @param {number[]} found
 */
function wayOfMissing({ subject, comparison }, found) {
  if (comparison === "~") return "contains";
  if (found.length === 0) return `no-${subject}`;
  if (subject === "sequence" && found.length === 1) return "no-sequence";
  return subject === "digits" && found.includes("?".charCodeAt(0)) ? "odd-digits" : subject;
}

/**
 * What was expected and what was found, as they stand in a sentence.
 * @param {Messages} messages
 * @param {Clause} clause
 * @param {number[]} numbers that were found
 * @param {number} hertz
 * @param {Notation} notation
 */
function bothSides(messages, clause, numbers, hertz, notation) {
  const { subject: kind, comparison, highs = [] } = clause;
  const isTime = kind === "period" || kind === "high";
  const [values, found] = [readable(clause), readable(clause, numbers)];
  /** @param {number} value */
  const one = (value) =>
    isTime
      ? timeText(messages, value / hertz, 6)
      : valuesText(clause, [value % 2 ** clause.bits], 0, notation);
  let focus = 0;
  while (focus < values.length && values[focus] === found[focus]) focus++;

  const hasRange = highs.some((high) => high > EXACTLY);
  const each = clause.values.map((low, index) =>
    highs[index] > EXACTLY
      ? messages.say("checks.range", { low: one(low), high: one(highs[index]) })
      : highs[index] < EXACTLY
        ? "?"
        : one(low),
  );
  const value =
    hasRange || isTime
      ? each.join(", ")
      : valuesText(clause, values, kind === "sequence" ? 0 : focus, notation);
  const expected = "=~".includes(comparison)
    ? value
    : `${SIGNS[comparison] ?? comparison} ${value}`;
  if (kind === "sequence") focus = endOfBestMatch(clause.values, numbers);
  const actual = isTime ? (numbers.map(one)[0] ?? "—") : valuesText(clause, found, focus, notation);
  return { expected, actual };
}

/**
 * @param {Messages} messages
 * @param {Clause} clause
 * @param {number[]} numbers that were found
 * @param {number} hertz
 * @param {Notation} notation
 * @returns {import("./case-results.js").Failure}
 */
export function mismatch(messages, clause, numbers, hertz, notation) {
  const subject = clause.text;
  const plain = bothSides(messages, clause, numbers, hertz, "hex");
  const written = bothSides(messages, clause, numbers, hertz, notation);
  // The panels show hex, so a lone value is given both ways.
  const shown =
    notation !== "hex" && numbers.length === 1
      ? {
          expected: `${written.expected} (${plain.expected})`,
          actual: `${written.actual} (${plain.actual})`,
        }
      : written;
  const special = wayOfMissing(clause, numbers);
  const key = messages.has(`checks.mismatch.${special}`)
    ? `checks.mismatch.${special}`
    : "checks.mismatch";
  const pins = subject.replace(/^\w+\./, "");
  return {
    message: messages.say(key, { subject, pins, ...shown }),
    subject,
    ...plain,
    ...(notation !== "hex" && { shown }),
  };
}
