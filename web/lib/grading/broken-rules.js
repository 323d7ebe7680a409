// Words a `uses` or a `never` that a program has not kept.
import { instructionAt, opcodeOf } from "../program/places.js";

/** @import { Handle } from "../binding/handle.js" */

/** Of a longer list of ways, only the first are named. */
const MOST_WAYS = 4;

/**
 * The rule's ways, each once, with a mnemonic as the teacher spelt it.
 * @param {Handle} handle
 * @param {import("./clauses.js").Clause} rule
 */
function waysOf({ context, machine }, { values, written }) {
  const words = written.toUpperCase().split(/[|\s;]+/);
  return [...new Set(values)].map((value) => {
    if (value < 0) {
      const mode = context.core.facts.ruleModes[~value];
      return { mnemonic: null, text: context.messages.say(`checks.way.${mode}`) };
    }
    return {
      mnemonic: context.opcodes(machine.cpu).get(value)?.name,
      text: words[values.indexOf(value)],
    };
  });
}

/**
 * @param {Handle} handle
 * @param {string} kind of the failure
 * @param {import("./clauses.js").Clause} rule
 * @param {number} address of the instruction at fault
 */
export function brokenRule(handle, kind, rule, address) {
  const { messages } = handle;
  const all = waysOf(handle, rule);
  // Of several forbidden instructions, only the one that has run matters.
  const own = kind === "forbidden" && opcodeOf(handle, address)?.name;
  const met = all.filter(({ mnemonic }) => mnemonic === own);
  const ways = (met.length > 0 ? met : all).map(({ text }) => text);
  const named =
    ways.length > MOST_WAYS
      ? [...ways.slice(0, MOST_WAYS - 1), messages.say("checks.way.similar")]
      : ways;
  const key = kind === "unused" && rule.subject === "place" ? "unused-on" : kind;
  return messages.say(`checks.${key}`, {
    way: new Intl.ListFormat(messages.language, { type: "disjunction" }).format(named),
    name: rule.text,
    instruction: kind === "unused" ? "" : instructionAt(handle, address),
  });
}
