// Keeps the source's program in the machine, and starts it afresh only when it has to.
import { clausesFor } from "../../lib/grading/clauses.js";
import { makeInput } from "../../lib/links/replay.js";
import { bytesKey } from "../../lib/program/program.js";

/** @typedef {import("../../lib/program/program.js").Program} Program */

/**
 * What a machine gets from a program. While this stays the same, an edit need not reset it.
 * @param {Program} program
 * @param {number | null} loadedCase
 */
const essence = (program, loadedCase) =>
  JSON.stringify([
    {
      ...program,
      diagnostics: 0,
      symbols: 0,
      definitions: 0,
      placements: 0,
      segments: 0,
      settings: 0,
      files: 0,
      cpuHint: 0,
      cpuLine: 0,
      styleLine: 0,
      layout: 0,
      given: 0,
      script: 0,
      expect: 0,
      cases: 0,
      style: 0,
    },
    clausesFor(program, loadedCase ?? undefined)
      .clauses.filter(({ role }) => loadedCase !== null || role === "given")
      .map((clause) => ({ ...clause, line: 0 })),
    bytesKey(program),
    program.placements.map(({ address, length, content }) => [address, length, content]),
  ]);

export class Loader {
  #model;
  /** The essence of the program in the machine. */
  #loaded = "";
  /** @type {import("../../lib/links/contents.js").Input[]} bytes typed in before the first step, which every fresh start gets */
  typed = [];

  /**
   * @param {object} model
   * @param {import("./source.js").Source} model.source
   * @param {import("./checker.js").Checker} model.checker
   * @param {import("./simulator.js").Simulator} model.simulator
   * @param {import("./runner.js").Runner} model.runner
   * @param {import("./breakpoints.js").Breakpoints} model.breakpoints
   */
  constructor(model) {
    this.#model = model;
    const { source, checker, simulator, runner, breakpoints } = model;
    source.onChange((change) => {
      if (change === "opened") {
        breakpoints.clear();
        checker.forget();
        this.typed = [];
      }
      const program = source.program.ok && checker.programToLoad();
      const canKeep = change !== "opened" && simulator.machine.cpu === source.cpu;
      if (!canKeep || (program && essence(program, checker.loadedCase) !== this.#loaded))
        return this.#load(program);
      // Half-typed lines come and go, so the last good program stays in the machine meanwhile.
      if (program) simulator.machine.program = program;
      else runner.halt();
      breakpoints.apply();
      simulator.changed();
    });
  }

  /** @param {Program | false} program false while the source has errors */
  #load(program) {
    const { source, checker, simulator, runner, breakpoints } = this.#model;
    runner.halt();
    this.#loaded = program ? essence(program, checker.loadedCase) : "";
    if (program) simulator.load(program, checker.loadedCase);
    else simulator.load(source.step68.assemble("", { cpu: source.cpu }));
    if (checker.loadedCase === null)
      for (const input of this.typed) makeInput(simulator.machine, input);
    breakpoints.apply();
    simulator.changed();
  }

  /** @param {Loader["typed"]} typed */
  useTyped(typed) {
    const { source, checker } = this.#model;
    this.typed = typed;
    this.#load(source.program.ok && checker.programToLoad());
  }

  reset() {
    const { source, checker, simulator, runner } = this.#model;
    const { ok, segments } = source.program;
    if (segments.length > 0 || !ok) return this.#load(ok && checker.programToLoad());
    // With no source, what was typed into memory is the program, so it stays.
    const { machine } = simulator;
    runner.halt();
    machine.seek(0);
    machine.setRegisters({ pc: machine.getRegister("pc") });
    simulator.changed();
  }

  /** @param {number | null} index of the case to step through; null for the program's own data */
  loadCase(index) {
    this.#model.checker.loadedCase = index;
    this.reset();
  }
}
