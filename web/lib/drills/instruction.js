// Invents one instruction in some addressing form, with the registers and memory that it needs.

import { joined } from "../format.js";
import { HALVES, registerBits } from "../registers.js";
import { FULL, numberFor } from "./levels.js";
import { split } from "./numbers.js";
import { EASY_FORMS, FORMS } from "./subjects.js";

/** @import { Draw, Opcode } from "./words.js" */
/** @import { Setup } from "./execution.js" */
/** @typedef {ReturnType<typeof inventInstruction>} Instruction */

/** @param {string} name @returns {string[]} */
const partsOf = (name) => HALVES[name]?.flatMap(partsOf) ?? [name];

/** Room for the longest instruction and the SWI after it. */
const CODE_BYTES = 7;

/**
 * Gives a value to each register that the instruction works on and the operand has not set.
 * @param {Draw} draw
 * @param {Opcode} row
 * @param {Record<string, number>} set
 */
function workingRegisters({ random }, row, set) {
  const isLoad = /^LOAD(_ADDRESS)?$/.test(row.operation);
  const used = [isLoad ? null : row.register, row.other].flatMap((name) =>
    name ? partsOf(name) : [],
  );
  const covered = Object.keys(set).flatMap(partsOf);
  const unset = [...new Set(used)].filter((name) => !covered.includes(name));
  return Object.fromEntries(unset.map((name) => [name, random.between(1, 0x7f)]));
}

/**
 * Operands of one mode that take another to understand, which the student may not have met.
 * @type {[string, string, RegExp][]}
 */
const BORROWINGS = [
  ["extended", "direct", /^(>|\$..$)/],
  ["indirect", "accumulator", /^\[[A-Z],/],
  ["indirect", "auto", /\+|,-/],
  ["pc", "indirect", /\[/],
];

/** The instructions that each level keeps to, where an operand suits any of them. */
const FAMILIAR = [/^(LD|ST)A?[AB]$/, /^(LD|ST|ADD)/, /./];

/**
 * @param {Draw} draw
 * @param {RegExp} wanted
 */
function inventOperand(draw, wanted) {
  const { cpu, subject, random, level, hasMet } = draw;
  const easy = level < FULL && EASY_FORMS[subject]?.[level];
  // The lessons teach the 6309's modes with the 6809's instructions.
  const asTaught = easy && cpu === "6309" ? { ...draw, cpu: /** @type {const} */ ("6809") } : draw;
  for (;;) {
    const operand = random.pick(easy || FORMS[cpu][subject])(asTaught);
    const names = operand.names.filter((each) => wanted.test(each));
    const isTooEarly = BORROWINGS.some(
      ([own, other, looks]) => own === subject && !hasMet(other) && looks.test(operand.text),
    );
    if (names.length === 0 || isTooEarly) continue;
    const familiar = names.filter((each) => FAMILIAR[level].test(each));
    return { operand, name: operand.name ?? random.pick(familiar.length ? familiar : names) };
  }
}

/**
 * @param {Draw} draw
 * @param {RegExp} [wanted] the instructions to choose from
 */
export function inventInstruction(draw, wanted = /./) {
  const { step68, cpu, random, at } = draw;
  const { operand, name } = inventOperand(draw, wanted);
  const row = /** @type {Opcode} */ (step68.opcodes({ cpu }).find((each) => each.name === name));
  const size = row.register ? registerBits(row.register) / 8 : 1;

  /** @type {Map<number, number>} */
  const memory = new Map();
  /**
   * Puts bytes where there are none yet, and gives the number that is then there.
   * @param {number} address
   * @param {number[]} bytes
   */
  function put(address, bytes) {
    if (!(address >= 0) || (address + bytes.length > at && address < at + CODE_BYTES)) return NaN;
    for (const [index, byte] of bytes.entries())
      if (!memory.has(address + index)) memory.set(address + index, byte);
    return joined(bytes.map((_, index) => Number(memory.get(address + index))));
  }
  /** @param {number} address */
  const putPointer = (address) => put(address, split(numberFor(draw, "pointer"), 2));
  /** @param {number} address */
  const putData = (address, count = size) =>
    put(
      address,
      Array.from({ length: count }, () => random.between(1, 0xff)),
    );

  const { place, registers = {}, mask = 0 } = operand;
  const dataAt = place !== undefined && operand.isIndirect ? putPointer(place) : place;
  if (dataAt !== undefined) {
    // A branch on bits is always taken, so that the machine shows where it leads.
    if (/^BR(SET|CLR)/.test(name)) put(dataAt, [name === "BRSET" ? mask | 0x22 : ~mask & 0x77]);
    else if (row.operation === "PULL") putData(dataAt, 8);
    else if (name === "TFM")
      putData(dataAt - (operand.text.includes("-") ? registers.W - 1 : 0), registers.W);
    else if (row.operation !== "PUSH") putData(dataAt);
  }

  const text = `${name} ${operand.text}`.trim();
  /** @type {Setup} */
  const setup = {
    cpu,
    at,
    lines: [text],
    registers: { ...registers, ...workingRegisters(draw, row, registers) },
    flags: { ...operand.flags },
    memory,
    target: place === operand.target ? undefined : operand.target,
  };
  return { name, operand, text, size, dataAt, setup, putPointer, putData };
}

/**
 * The instruction's name among a few like it, so that a table of them tells nothing.
 * @param {Draw} draw
 * @param {Instruction} instruction
 */
export function amongOthers({ random }, { name, operand }) {
  return [name, ...random.shuffled(operand.names.filter((each) => each !== name)).slice(0, 2)];
}
