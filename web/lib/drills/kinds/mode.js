// Name the addressing mode.

import { execute, explained } from "../execution.js";
import { list } from "../forms/operand.js";
import { inventInstruction } from "../instruction.js";
import { modeName } from "../words.js";

/** @import { Instruction } from "../instruction.js" */
/** @import { Draw, Question } from "../words.js" */

/** As the catalog of terms names them. The 68HC11 has the first six. */
const MODES = list(
  "INHERENT IMMEDIATE8 DIRECT EXTENDED INDEXED RELATIVE8 RELATIVE16 PAIR LIST " +
    "INDEXED_INDIRECT EXTENDED_INDIRECT PC_RELATIVE PC_RELATIVE_INDIRECT",
);
const CHOICES = 6;

/**
 * The subjects that bring in a name. The other three are offered from the start.
 * @type {Record<string, string>}
 */
const BROUGHT_BY = {
  DIRECT: "direct",
  INDEXED: "offset",
  RELATIVE8: "relative",
  RELATIVE16: "long",
  PAIR: "registers",
  LIST: "registers",
  INDEXED_INDIRECT: "indirect",
  EXTENDED_INDIRECT: "indirect",
  PC_RELATIVE: "pc",
  PC_RELATIVE_INDIRECT: "pc indirect",
};

/**
 * Names that a data sheet or a teacher may also give to a mode, and so are not offered as wrong.
 * @type {Record<string, string[]>}
 */
const ARGUABLE = {
  RELATIVE8: list("PC_RELATIVE"),
  RELATIVE16: list("RELATIVE8 PC_RELATIVE"),
  PAIR: list("INHERENT IMMEDIATE8 LIST INDEXED"),
  LIST: list("INHERENT IMMEDIATE8 PAIR INDEXED"),
  INHERENT: list("PAIR"),
  EXTENDED_INDIRECT: list("INDEXED INDEXED_INDIRECT"),
  PC_RELATIVE: list("INDEXED RELATIVE8 RELATIVE16"),
  PC_RELATIVE_INDIRECT: list("INDEXED_INDIRECT"),
};

/**
 * The tempting wrong modes, each with what is wrong with it.
 * @param {Instruction} instruction
 * @param {string} mode
 * @returns {Record<string, string>}
 */
function temptations({ operand }, mode) {
  if (mode === "IMMEDIATE8") return { DIRECT: "slip.hash", EXTENDED: "slip.hash" };
  if (mode.startsWith("RELATIVE")) return { EXTENDED: "slip.branch-address" };
  if (operand.isIndirect) return { [mode.replace("_INDIRECT", "")]: "slip.missed-brackets" };
  /** @type {Record<string, string>} */
  const found = {};
  if (operand.mask) found.IMMEDIATE8 = "slip.mask-hash";
  else if (/^[<>$\d-]/.test(operand.text)) found.IMMEDIATE8 = "slip.no-hash";
  if (mode === "EXTENDED" && Number(operand.place) <= 0xff)
    found.DIRECT = operand.text.startsWith(">") ? "slip.forced-extended" : "slip.no-direct";
  return found;
}

/**
 * @param {Draw} draw
 * @returns {Question}
 */
export function askMode(draw) {
  const { step68, cpu, random, say } = draw;
  const instruction = inventInstruction(draw);
  const execution = execute(step68, instruction.setup);
  /** @param {string} key */
  const nameOf = (key) => modeName(step68, key);
  const mode = String(MODES.find((key) => nameOf(key) === execution.account.mode));

  const tempting = temptations(instruction, mode);
  const known = cpu === "hc11" ? MODES.slice(0, CHOICES) : MODES;
  // A branch on bits is relative too, in its last operand.
  const arguable = draw.subject === "bit-branch" ? ["RELATIVE8"] : (ARGUABLE[mode] ?? []);
  const candidates = new Set([mode, ...Object.keys(tempting), ...random.shuffled(known)]);
  /** @param {string} key */
  const isKnown = (key) => key === mode || (BROUGHT_BY[key]?.split(" ") ?? []).every(draw.hasMet);
  const offered = [...candidates]
    .filter((key) => isKnown(key) && !arguable.includes(key))
    .slice(0, CHOICES);
  return {
    prompt: say("ask.mode"),
    statement: { lines: [{ text: instruction.text }] },
    fields: [
      {
        name: "mode",
        label: say("field.mode"),
        form: { kind: "text", bits: 0 },
        answer: mode,
        shown: nameOf(mode),
        choices: MODES.filter((key) => offered.includes(key)).map((key) => [key, nameOf(key)]),
      },
    ],
    slips: () =>
      offered.map((key) => ({
        code: tempting[key] ?? `looks.${key}`,
        gives: { mode: key },
        values: { name: instruction.name },
      })),
    working: explained(execution, "address"),
    example: execution.step.effectiveAddress === null ? undefined : instruction.operand.registers,
    execution,
    picture: "bytes",
  };
}
