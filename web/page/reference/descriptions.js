// Finds the catalog's words for an instruction. Most are templates for a whole operation, filed
// under its name in lower case; those under a mnemonic, in upper case, win over them.
import { registerBits, shownName } from "../../lib/registers.js";
import { vectorFor } from "./interrupts.js";
import { wordsOf } from "./words.js";

/** @import { Cpu, Opcode, Step68 } from "./words.js" */

/**
 * A long branch shares its words with the short one.
 * @param {Opcode} row
 */
export function shortName({ name, operation, mode }) {
  return operation === "BRANCH" && mode === "RELATIVE16" ? name.slice(1) : name;
}

/**
 * Which of an operation's templates suits this row.
 * @param {Cpu} cpu
 * @param {Opcode} row
 */
function variantOf(cpu, { mode, operation, register, other }) {
  if (mode === "PAIR") return "any";
  if (mode === "LIST") return "list";
  if (mode === "RELATIVE16") return "long";
  if (operation === "TRANSFER" && other === "S") return "from_stack";
  if (operation === "TRANSFER" && register === "S") return "to_stack";
  if (cpu === "hc11" && register === "S" && other) return registerBits(other) > 8 ? "wide" : "hc11";
  if (other) return "pair";
  return register ? "register" : "memory";
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Opcode} row any of the mnemonic's
 */
export function describe(step68, cpu, row) {
  const say = wordsOf(step68);
  const name = shortName(row);
  const operation = row.operation.toLowerCase();
  const topics = [`${name}.${cpu}`, name, `${operation}.${variantOf(cpu, row)}`, operation];
  const isPair = row.mode === "PAIR";
  const other = isPair ? "r1" : row.other && shownName(cpu, row.other);
  const cause = row.operation === "FACTORY_TEST" ? "illegal" : name.toLowerCase();
  const values = {
    name,
    r: isPair ? "r2" : shownName(cpu, row.register ?? "M"),
    o: other,
    m: other ?? "M",
    bits: registerBits(row.register ?? "A"),
    condition: row.operation === "BRANCH" ? say(`condition.${name}`) : null,
    vector: vectorFor(cpu, cause) ?? null,
  };

  /** @param {string} part */
  const find = (part) => {
    const topic = topics.find((each) => step68.messages.has(`reference.${part}.${each}`));
    return topic ? say(`${part}.${topic}`, values) : "";
  };
  const isStackPointer = row.register === "S" || row.other === "S";
  return {
    summary: find("does"),
    operation: find("symbols"),
    note: find("note"),
    keywords: isStackPointer ? `${find("words")} ${say("words.stackPointer")}` : find("words"),
  };
}
