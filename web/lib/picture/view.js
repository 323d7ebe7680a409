// What a picture shows, before it is laid out: which registers, which bytes, and what flows between.
import { hex } from "../format.js";
import { nameOf } from "../program/places.js";
import { bytesAt } from "../program/program.js";
import { FLAG_NAMES, HALVES, registerBits, shownName } from "../registers.js";

/**
 * @typedef {import("../explain/account.js").Tone} Tone
 * @typedef {import("../machine/machine.js").Machine} Machine
 * @typedef {import("../step68.js").Step68} Step68
 *
 * @typedef {string} Place A box: a register by the core's name, "instruction", "latch", "address" or "alu".
 * @typedef {{ label: string, text: string, tone: Tone, lands?: boolean }} Box
 * @typedef {Box & { address: number, isActive?: boolean }} Row A byte of memory.
 *
 * @typedef {object} Wire Within the processor.
 * @property {"base" | "offset" | "address" | "result" | "data" | "operand" | "outcome" | "flags"} kind
 * @property {Place} place where it starts; for "result" and "outcome", where it ends
 * @property {Place} [to]
 *
 * @typedef {object} Access One use of the buses.
 * @property {number} address
 * @property {boolean} writes
 * @property {Tone} tone
 * @property {Place[]} places where the bytes land, or come from
 *
 * @typedef {{ address: string, data: string, rw: string }} Pins
 * @typedef {{ place: Place | number, tone: Tone, text: string }} Mark A numbered stage of the path.
 *
 * @typedef {object} View
 * @property {Map<Place, Box>} boxes
 * @property {{ name: string, value: number, isNew: boolean }[]} flags
 * @property {Row[]} rows in order of address
 * @property {{ name: string, address: number }[]} pointers
 * @property {Wire[]} wires
 * @property {Access[]} accesses
 * @property {Mark[]} marks
 * @property {boolean} [joins] the adder puts two bytes side by side
 * @property {[from: number, to: number]} [hop] through a pointer
 * @property {Pins} [pins]
 * @property {boolean} [asks] each byte can be picked, and the buses are left out
 */

export const DATA_REGISTERS = ["A", "B", "E", "F", "MD"];
export const ADDRESS_REGISTERS = ["PC", "X", "Y", "U", "S", "V", "DP"];
export const POINTERS = ["PC", "X", "Y", "U", "S"];

const BOXED = [...DATA_REGISTERS, ...ADDRESS_REGISTERS, "CC"];
const MOST_INSTRUCTIONS_READ = 300;
const LONGEST_INSTRUCTION = 5;

/**
 * The boxes that hold a register, the highest first.
 * @param {string | null | undefined} register
 * @returns {string[]}
 */
export function boxesOf(register) {
  const name = register === "SP" ? "S" : String(register);
  if (name in HALVES) return HALVES[name].flatMap(boxesOf);
  return BOXED.includes(name) ? [name] : [];
}

/** @type {WeakMap<object, string[]>} */
const usedByProgram = new WeakMap();

/** @type {Map<string, string[]>} Those of the last program, since an edit leaves most of them. */
let usedByInstruction = new Map();

/**
 * @param {Step68} step68
 * @param {Machine["cpu"]} cpu
 * @param {Uint8Array} bytes
 * @param {import("../step68.js").Opcode[]} rows
 */
function registersNamed(step68, cpu, bytes, rows) {
  const [name, ...words] = step68.disassemble(bytes, { cpu })[0]?.text.split(/[^\w$]+/) ?? [];
  const row = rows.findLast((each) => each.name === name);
  const stack = row?.mode !== "LIST" && /CALL|PUSH|PULL/.test(row?.operation ?? "") ? "S" : "";
  return [row?.register, row?.other, stack, ...words].flatMap(boxesOf);
}

/**
 * @param {Step68} step68
 * @param {Machine} machine
 */
function registersUsed(step68, { program, cpu }) {
  if (!program?.placements) return [];
  let used = usedByProgram.get(program);
  if (used) return used;
  const rows = step68.opcodes({ cpu });
  const known = usedByInstruction;
  usedByInstruction = new Map();
  const code = program.placements.filter(({ content }) => content === "code");
  for (const { address, length } of code.slice(0, MOST_INSTRUCTIONS_READ)) {
    const bytes = bytesAt(program, address, Math.min(length, LONGEST_INSTRUCTION));
    const key = `${cpu} ${bytes.join()}`;
    if (!usedByInstruction.has(key))
      usedByInstruction.set(key, known.get(key) ?? registersNamed(step68, cpu, bytes, rows));
  }
  used = [...new Set([...usedByInstruction.values()].flat())];
  usedByProgram.set(program, used);
  return used;
}

/** What the drawings of one machine ask of it. */
export class Subject {
  /**
   * @param {Step68} step68
   * @param {Machine} machine
   * @param {boolean} [isAlone] the rest of the program does not matter
   */
  constructor(step68, machine, isAlone = false) {
    this.used = isAlone ? ["PC"] : ["PC", "A", ...registersUsed(step68, machine)];
    this.step68 = step68;
    this.machine = machine;
  }

  /** @param {string} key in picture.json @param {import("../messages.js").Values} [values] */
  say(key, values) {
    return this.step68.messages.say(`picture.${key}`, values);
  }

  /** @param {string} name */
  shown(name) {
    return shownName(this.machine.cpu, name);
  }

  /** @param {string} name */
  register(name) {
    return this.machine.getRegister(this.shown(name).toLowerCase());
  }

  /**
   * Those of the program, so that the picture keeps its shape from step to step.
   * @param {string[]} more
   */
  registers(more = []) {
    const used = [...this.used, ...more];
    return [...DATA_REGISTERS, ...ADDRESS_REGISTERS].filter((name) => used.includes(name));
  }

  /**
   * @param {string} name
   * @param {number} value
   * @param {Tone} tone
   * @returns {[Place, Box]}
   */
  registerBox(name, value, tone = "plain") {
    return [name, { label: this.shown(name), text: hex(value, registerBits(name) / 4), tone }];
  }

  /**
   * N, Z, V and C, and any other that is new.
   * @param {number} cc
   * @param {string[]} written
   */
  flags(cc, written = []) {
    return [...FLAG_NAMES[this.machine.cpu]]
      .map((name, at) => ({ name, value: (cc >> (7 - at)) & 1, isNew: written.includes(name) }))
      .filter(({ isNew }, at) => at >= 4 || isNew);
  }

  /**
   * A register that holds a count, or was never set, points at nothing worth a row.
   * @param {number} address
   */
  isWorthPointingAt(address) {
    return this.machine.contentAt(address) !== "empty";
  }

  /**
   * A row for each address, and for a lone byte between two of them.
   * @param {number[]} addresses
   * @returns {Row[]}
   */
  rows(addresses) {
    const wanted = new Set(addresses);
    for (const address of addresses) if (wanted.has(address + 2)) wanted.add(address + 1);
    return [...wanted]
      .sort((one, other) => one - other)
      .map((address) => ({
        address,
        label: nameOf(this.machine.program, address) ?? "",
        text: hex(this.machine.read(address)[0], 2),
        tone: "plain",
      }));
  }

  /**
   * The machine between two steps.
   * @param {string} instruction
   * @param {number[]} addresses to show, besides those that the registers point at
   * @param {string[]} [names] of the registers
   * @returns {View}
   */
  atRest(instruction, addresses, names = this.registers()) {
    const pointers = POINTERS.filter((name) => names.includes(name))
      .map((name) => ({ name, address: this.register(name) }))
      .filter(({ address }) => addresses.includes(address) || this.isWorthPointingAt(address));
    return {
      boxes: new Map([
        ["instruction", { label: this.say("instruction"), text: instruction, tone: "code" }],
        ...names.map((name) => this.registerBox(name, this.register(name))),
      ]),
      flags: this.flags(this.register("CC")),
      rows: this.rows([...addresses, ...pointers.map(({ address }) => address)]),
      pointers,
      wires: [],
      accesses: [],
      marks: [],
    };
  }
}
