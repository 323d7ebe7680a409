// Words the steps that have fed a value.
import { dollar, hexAddress } from "../format.js";
import { instructionAt, nameOf } from "../program/places.js";
import { placeAt } from "../program/program.js";
import { partNames, registerBits } from "../registers.js";

/**
 * @typedef {object} Link One instruction's share in a value.
 * @property {number} step the last in which it had one, counted from 1
 * @property {string} [file]
 * @property {number | null} line
 * @property {string} text
 *
 * @typedef {{ links: Link[], isCut: boolean }} Chain The oldest link comes first.
 *
 * @typedef {object} Facts
 * @property {boolean} isCut
 * @property {Record<"address" | "times" | "step" | "parts" | "target" | "size" | "value" | "origin", number>[]} links
 */

/** More would be a trace, and no longer an explanation. */
const MOST_LINKS = 8;

/**
 * @param {import("../binding/handle.js").Handle} handle
 * @param {Facts} facts
 * @returns {Chain}
 */
export function wordChain(handle, { links, isCut }) {
  const { messages, core } = handle;
  const { program, cpu } = handle.machine;
  const placeName = (/** @type {number} */ at) => nameOf(program, at) ?? hexAddress(at);
  const worded = links
    .slice(0, MOST_LINKS)
    .map(({ address, times, step, parts, target, size, value, origin }) => {
      const names = partNames(core.facts.registers, cpu, parts);
      const name = names.length > 1 ? "D" : names[0];
      const bits = name ? registerBits(name) : 8 * size;
      const text = messages.say(origin < 0 ? "causes.link" : "causes.link-from", {
        origin: origin < 0 ? "" : placeName(origin),
        instruction: instructionAt(handle, address),
        target: name?.replace("cc.", "") ?? placeName(target),
        value: name?.startsWith("cc.") ? String(value) : dollar(value, bits),
        count: times,
      });
      return { step, ...placeAt(program, address), text };
    });
  return { links: worded.reverse(), isCut: isCut || links.length > MOST_LINKS };
}
