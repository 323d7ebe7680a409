// A Machine's hold on its Simulator in the WebAssembly module, shared with the classes around it.
import { checkChoice } from "../arguments.js";
import { FLAG_NAMES, flagBit } from "../registers.js";

/** Frees the machines that a caller forgets to dispose of. */
const forgotten = new FinalizationRegistry((/** @type {() => void} */ release) => release());

/** @param {import("./wasm.js").Core} core @param {number} pointer */
const releaser = (core, pointer) => () => core.call.free_simulator(pointer);

export class Handle {
  #pointer;
  #state;
  /** Counts outside changes, so that what was worked out before one can be known to be stale. */
  changes = 0;

  /**
   * @param {import("./context.js").Context} context
   * @param {import("../machine/machine.js").Machine} machine
   */
  constructor(context, machine) {
    this.context = context;
    this.core = context.core;
    this.messages = context.messages;
    this.machine = machine;
    this.#pointer = this.core.call.create_simulator(
      this.core.chipCode(machine.cpu),
      this.core.facts.boards.indexOf(machine.board),
    );
    if (!this.#pointer) throw new Error("Too many machines; dispose of those that are done");
    this.#state = this.core.call.machine_of(this.#pointer);
    forgotten.register(this, releaser(this.core, this.#pointer), this);
  }

  /** A pointer to the C Simulator. */
  get simulator() {
    if (!this.#pointer) throw new Error("This machine has been disposed of");
    return this.#pointer;
  }

  /** A pointer to the C Machine inside it. */
  get state() {
    return this.simulator && this.#state;
  }

  /** @param {string} name */
  registerCode(name) {
    return this.core.registerCode(checkChoice("register", name, this.machine.registerNames));
  }

  /** @param {string} name */
  flagBit(name) {
    const { cpu } = this.machine;
    return flagBit(cpu, checkChoice("flag", name, [...FLAG_NAMES[cpu]]));
  }

  /**
   * @param {"REGISTER" | "FLAGS" | "BYTE" | "PIN" | "OPERATE"} kind
   * @param {number} where
   * @param {number} value
   */
  change(kind, where, value) {
    this.core.call.change(this.simulator, this.core.facts.events.indexOf(kind), where, value);
    this.changes++;
  }

  dispose() {
    forgotten.unregister(this);
    this.core.call.free_simulator(this.#pointer);
    this.#pointer = 0;
  }
}
