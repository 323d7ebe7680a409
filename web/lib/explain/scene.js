// The facts of one step, with the small helpers that every part of its account needs.
import { dollar, signed } from "../format.js";
import { addressText, instructionAt, nameOf } from "../program/places.js";
import { flagBit, HALVES, registerBits, shownName } from "../registers.js";

/**
 * @typedef {object} Cycle
 * @property {number} address
 * @property {number} value
 * @property {"read" | "write" | "internal"} kind
 * @property {string} purpose one of PURPOSES in core/machine/step_record.h
 * @property {string} [register] of a byte that is pushed or pulled
 *
 * @typedef {object} Addressing
 * @property {string | null} baseRegister
 * @property {number} base
 * @property {string | null} offsetRegister
 * @property {number} offset
 * @property {number} change
 * @property {number} [pointer]
 * @property {number} effective
 *
 * @typedef {import("../machine/history.js").Writer} Writer
 *
 * @typedef {object} Facts A StepRecord (core/machine/step_record.h), as web/wasm/step_exports.c writes it.
 * @property {number} stop
 * @property {"instruction" | "interrupt" | "wait"} kind
 * @property {string} [line] the interrupt line that was served
 * @property {number} number
 * @property {number} address
 * @property {number[]} bytes
 * @property {string} [text]
 * @property {number} cycles
 * @property {number} written
 * @property {boolean} jumped
 * @property {boolean} busOrderKnown
 * @property {number[]} before
 * @property {number[]} after
 * @property {Cycle[]} bus
 * @property {import("./devices.js").Access[]} accesses
 * @property {Addressing} [addressing]
 * @property {{ bits: number, left: number, right: number, result: number }} [calculation]
 * @property {number} [opcode] missing if the instruction is undefined
 * @property {number} postbyte
 * @property {number} target
 * @property {number} baseCycles
 * @property {string} [form] of an indexed operand, such as "n,R"
 * @property {number} formCycles
 * @property {{ condition: number, flags: number, twin: number, twinWouldJump: boolean, setBy?: Writer }} [branch]
 * @property {string} [routine] of the monitor, carried out as part of the step
 * @property {import("./evb.js").ChipRemark} [chipRemark]
 * @property {Writer} [carrySetBy]
 * @property {Writer} [halfCarrySetBy]
 */

export class Scene {
  /**
   * @param {import("../binding/handle.js").Handle} handle
   * @param {Facts} facts
   */
  constructor(handle, facts) {
    const { context, machine } = handle;
    this.facts = facts;
    this.context = context;
    this.cpu = machine.cpu;
    this.program = machine.program;
    /** The instruction's row in its table; null for anything that is no instruction. */
    this.row = facts.opcode === undefined ? null : context.opcodeAt(this.cpu, facts.bytes);

    // Memory may change before the account is read, so what comes from it is taken now.
    const setBy = facts.branch?.setBy ?? facts.carrySetBy;
    const isStep = setBy?.kind === "step";
    this.flagSetter = isStep ? instructionAt(handle, setBy.address) : null;
    this.flagSetterRow = isStep ? context.opcodeAt(this.cpu, machine.read(setBy.address, 2)) : null;
  }

  /**
   * @param {string} key in explain.json
   * @param {...import("../messages.js").Values} values
   */
  say(key, ...values) {
    // Spreading these takes several times as long.
    const all = Object.assign({ name: this.row?.name }, ...values);
    return this.context.messages.say(`explain.${key}`, all);
  }

  /** @param {string[]} items */
  list(items) {
    return this.context.messages.list(items);
  }

  /**
   * @param {"before" | "after"} when
   * @param {string} name
   * @returns {number}
   */
  register(when, name) {
    if (!(name in HALVES)) return this.facts[when][this.context.core.facts.registers.indexOf(name)];
    const [high, low] = HALVES[name];
    return this.register(when, high) * 2 ** registerBits(low) + this.register(when, low);
  }

  /**
   * A register's value, written as wide as the register.
   * @param {"before" | "after"} when
   * @param {string} name
   */
  registerText(when, name) {
    return dollar(this.register(when, name), registerBits(name));
  }

  /** @param {string | null} name */
  shown(name) {
    return shownName(this.cpu, name ?? "");
  }

  /** @param {number} code in a postbyte that names two registers */
  registerCalled(code) {
    return this.context.core.facts.registers[code];
  }

  /**
   * @param {"before" | "after"} when
   * @param {string} letter
   */
  flag(when, letter) {
    return this.register(when, "CC") & flagBit(this.cpu, letter) ? 1 : 0;
  }

  /** @param {number} address */
  place(address) {
    return addressText(this.program, address);
  }

  /** @param {number} address */
  label(address) {
    return nameOf(this.program, address);
  }

  /** @param {...string} purposes */
  cyclesFor(...purposes) {
    return this.facts.bus.filter(({ purpose }) => purposes.includes(purpose));
  }

  /** @param {"read" | "write"} kind */
  stacksPc(kind) {
    return this.cyclesFor("STACK").some((cycle) => cycle.register === "PC" && cycle.kind === kind);
  }

  get isImmediate() {
    return this.row?.mode.startsWith("IMMEDIATE") ?? false;
  }

  /** Whether the step goes on through a vector. */
  get takesVector() {
    return this.cyclesFor("VECTOR").length > 0;
  }

  /** The address after the instruction's bytes. */
  get nextAddress() {
    return (this.facts.address + this.facts.bytes.length) & 0xffff;
  }

  /** The carry that went into an ADC or SBC; 0 for anything else. */
  get carryIn() {
    return this.row?.operation.endsWith("_CARRY") ? this.flag("before", "C") : 0;
  }

  /** The register that the result goes to, or null if it goes to memory. */
  get destination() {
    if (this.row?.mode === "PAIR") return this.registerCalled(this.facts.postbyte & 15);
    return this.row?.register ?? null;
  }

  /** Where the result goes, to use in a sentence: "A", or "the byte at $2000". */
  get destinationText() {
    if (this.destination) return this.shown(this.destination);
    return this.say("byte-at", { place: this.place(this.facts.addressing?.effective ?? 0) });
  }

  /** The calculation's numbers, in all the ways that a sentence may want them. */
  get numbers() {
    const { bits = 8, left = 0, right = 0, result = 0 } = this.facts.calculation ?? {};
    return {
      bits,
      top: bits - 1,
      most: 2 ** bits - 1,
      lowest: -(2 ** (bits - 1)),
      highest: 2 ** (bits - 1) - 1,
      left: dollar(left, bits),
      right: dollar(right, bits),
      result: dollar(result, bits),
      unsignedLeft: left,
      unsignedRight: right,
      unsignedResult: result,
      signedLeft: signed(left, bits),
      signedRight: signed(right, bits),
      signedResult: signed(result, bits),
    };
  }
}
