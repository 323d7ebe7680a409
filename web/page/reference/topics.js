// All that the reference explains besides instructions, in the page's language.
import { hexAddress } from "../../lib/format.js";
import { BOARDS } from "./topics/boards.js";
import { DIRECTIVES } from "./topics/directives.js";
import { MODES } from "./topics/modes.js";
import { SETTINGS } from "./topics/settings.js";
import { wordsOf } from "./words.js";

/** @import { Cpu, Step68 } from "./words.js" */

/**
 * @typedef {object} Outline A topic without its words, which the catalog has under "topic.ID".
 * @property {string} [drawn] the instruction of the example that gets a picture
 * @property {string} id
 * @property {"6809" | "hc11"} [only] the family that has it
 * @property {string} [heading] if that is neither in the catalog nor made from the id
 * @property {string[]} [forms] what may be written with it
 * @property {string[]} example in the notation of try-it.js
 * @property {Record<string, string>} [rows] code, by the last part of its message's key
 * @property {string[]} [lines] what may follow `;! device`
 * @property {Record<string, string>} [calls] addresses, by routine
 * @property {string} [device] the type whose registers it lists
 * @property {RegExp} [registers] if not all of them
 *
 * @typedef {{ address?: string, code?: string, text: string, bits?: (string | null)[] | null }} Row
 *
 * @typedef {object} Topic
 * @property {string} [drawn]
 * @property {string} id
 * @property {string} section
 * @property {string} heading
 * @property {boolean} isCode whether the heading is
 * @property {string[]} spellings other ones, of a directive
 * @property {string[]} forms
 * @property {string} summary
 * @property {Row[]} table
 * @property {string[]} example empty for a topic that only leads to its section
 * @property {string[]} names that find it when they are all that is asked for
 * @property {string} keywords for the search, the most telling first
 */

const SECTIONS = { modes: MODES, directives: DIRECTIVES, board: BOARDS, settings: SETTINGS };

/**
 * The registers of the processor's usual board, by the type of their device.
 * @param {Step68} step68
 * @param {Cpu} cpu
 */
function registersOf(step68, cpu) {
  const machine = step68.createMachine({ cpu });
  const { devices } = machine;
  const chips = devices.list().filter(({ hasRegisters }) => hasRegisters);
  const registers = new Map(chips.map(({ type, index }) => [type, devices.registers(index)]));
  machine.dispose();
  return registers;
}

/**
 * @param {Step68} step68
 * @param {Outline} outline
 * @param {ReturnType<typeof registersOf>} all
 * @returns {Row[]}
 */
function tableOf(step68, { id, rows = {}, lines = [], calls = {}, device = "", registers }, all) {
  const { messages } = step68;
  const say = wordsOf(step68);
  /** @param {string} name such as TOC2, which shares its words with TOC3 */
  const meaningOf = (name) =>
    messages.has(`reference.holds.${device}.${name}`)
      ? say(`holds.${device}.${name}`)
      : say(`holds.${device}.${name.slice(0, -1)}`, { n: name.at(-1) });
  return [
    ...Object.entries(rows).map(([key, code]) => ({
      [code.startsWith("$") ? "address" : "code"]: code,
      text: say(`topic.${id}.${key}`),
    })),
    // Only the 68HC11 has a converter for a potentiometer.
    ...lines
      .filter((code) => !code.startsWith("pot") || all.has("hc11"))
      .map((code) => ({ code, text: messages.say(`board.device.${code.split(" ")[0]}`) })),
    ...Object.entries(calls).map(([code, address]) => ({
      address,
      code,
      text: say(`topic.${id}.${code}`),
    })),
    ...(all.get(device) ?? [])
      .filter(({ name }) => registers?.test(name) ?? true)
      .sort((a, b) => a.address - b.address)
      .map(({ address, name, size, bits }) => ({
        address: hexAddress(address),
        code: name,
        text: size === 1 ? meaningOf(name) : say("holds.wide", { meaning: meaningOf(name) }),
        // A port's bits are only its pins by number.
        bits: /^(PORT|DDR)/.test(name) ? null : bits,
      })),
  ];
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @returns {Topic[]}
 */
export function topicsFor(step68, cpu) {
  const { messages, directives } = step68;
  const family = cpu === "hc11" ? "hc11" : "6809";
  const registers = registersOf(step68, cpu);
  /** @param {...string} keys the first that the catalog has counts */
  const first = (...keys) => {
    const key = keys.find((each) => messages.has(each));
    return key ? messages.say(key) : "";
  };

  /**
   * @param {string} section
   * @param {Outline} outline
   */
  function worded(section, outline) {
    const { id, forms = [], example } = outline;
    const key = `reference.topic.${id}`;
    const title = first(`${key}.title`, section === "board" ? `board.device.${id}` : "");
    const heading = title || (outline.heading ?? (section === "settings" ? `;! ${id}` : id));
    const spellings = directives.find(([usual]) => usual === id)?.slice(1) ?? [];
    const table = tableOf(step68, outline, registers);
    const places = table.flatMap(({ address, code }) => (address ? [address, code ?? id] : []));
    const details = table.flatMap(({ code, bits }) => [code, ...(bits ?? [])]);
    return {
      id,
      section,
      heading,
      isCode: !title,
      spellings,
      forms,
      summary: first(`${key}.${family}`, key),
      table,
      example,
      drawn: outline.drawn,
      names: [id, heading, ...spellings, ...forms, ...places],
      keywords: [
        first(`${key}.words`),
        heading,
        first(`reference.section.${section}`),
        ...details,
      ].join(" "),
    };
  }

  return Object.entries(SECTIONS).flatMap(([section, outlines]) =>
    outlines.filter(({ only = family }) => only === family).map((each) => worded(section, each)),
  );
}
