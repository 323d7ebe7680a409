// What a lesson's figure shows, taken from the machine.
import { LessonError } from "./blocks.js";
import { atMoment } from "./moment.js";
import { aboutState } from "./predict.js";

const MOST_BYTES = 16;

/**
 * Throws a LessonError if the figure does not suit the program.
 * @template T
 * @param {import("../step68.js").Step68} step68
 * @param {import("../binding/wasm.js").Cpu} cpu
 * @param {string} source
 * @param {import("./parse.js").Moment & { show?: string, when?: string }} figure
 * @param {object} draw each is called while the machine stands at the figure's moment
 * @param {(machine: import("../machine/machine.js").Machine, step: import("../machine/step.js").Step, cycle: number | null) => T} draw.step
 * @param {(machine: import("../machine/machine.js").Machine, address: number, count: number) => T} draw.memory
 * @param {(name: string, value: number, bits: number, cpu: import("../binding/wasm.js").Cpu) => T} draw.bits
 */
export function withFigure(step68, cpu, source, figure, draw) {
  const { when, line } = figure;
  const show = figure.show || "step";
  const cannotShow = () => new LessonError("show", line, { word: show });
  const [, kind, subject = ""] = show.match(/^(\w*)\s*(.*)$/s) ?? [];
  return atMoment(step68, cpu, source, figure, (machine, step) => {
    if (kind === "step" || kind === "cycle") {
      const cycle = kind === "cycle" ? Number(subject) : null;
      if (!step || (cycle !== null && !step.bus[cycle - 1])) throw cannotShow();
      return draw.step(machine, step, cycle);
    }
    if (step && when === "before") machine.seek(machine.steps - 1);
    if (kind === "bits") {
      const [value, , bits] = aboutState(step68, machine, source, subject) ?? [];
      if (typeof value !== "number" || (bits !== 8 && bits !== 16)) throw cannotShow();
      return draw.bits(subject, value, bits, machine.cpu);
    }
    const [, place, count] = subject.match(/^(.+),\s*(\d+)$/) ?? [];
    const { ok, symbols } = step68.assemble(`${source}\nfigure_start EQU ${place}`, machine);
    if (kind !== "memory" || !ok || !(Number(count) >= 1 && Number(count) <= MOST_BYTES))
      throw cannotShow();
    return draw.memory(machine, Number(symbols.get("figure_start")) & 0xffff, Number(count));
  });
}
