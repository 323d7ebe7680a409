// Asks the machine for the answer to a lesson's prediction.
import { joined, signed } from "../format.js";
import { answerText, readAnswer } from "./answers.js";
import { LessonError } from "./blocks.js";
import { atMoment } from "./moment.js";

/**
 * @typedef {import("./answers.js").Form} Form
 * @typedef {import("./parse.js").Prediction} Prediction
 * @typedef {import("../machine/machine.js").Machine} Machine
 * @typedef {import("../machine/step.js").Step} Step
 *
 * @typedef {object} Truth
 * @property {number} start how many steps have been taken while the student thinks
 * @property {number} finish and once the answer is out
 * @property {Form} form
 * @property {string} answer
 * @property {string[]} contents of an address that is asked for: the byte and the word that are there
 * @property {boolean} isInCode whether the instruction's own bytes spell it, as those of `LDA #-6` do
 * @property {{ step: string, cells: (Cell | null)[] }[]} rows of a table; a step may have no address
 *
 * @typedef {{ form: Form, answer: string }} Cell
 */

/**
 * @param {Step} step
 * @param {Machine} machine
 * @param {string} ask
 * @returns {[number | number[] | boolean | null | undefined, Form["kind"], number] | undefined}
 */
function aboutStep({ address, bytes, cycles, effectiveAddress }, machine, ask) {
  const hasPrefix = [0x10, 0x11].includes(bytes[0]);
  switch (ask) {
    case "address":
      return [effectiveAddress, "hex", 16];
    case "taken":
      return [machine.getRegister("pc") !== (address + bytes.length) % 0x10000, "yes-no", 0];
    case "code":
      return [[...bytes], "bytes", 0];
    case "postbyte":
      return [bytes[hasPrefix ? 2 : 1], "hex", 8];
    case "last byte":
      return [bytes.at(-1), "hex", 8];
    case "length":
      return [bytes.length, "decimal", 0];
    case "cycles":
      return [cycles, "decimal", 0];
  }
}

/**
 * @param {import("../step68.js").Step68} step68
 * @param {Machine} machine
 * @param {string} source
 * @param {string} ask
 * @returns {[number | string, Form["kind"], number] | undefined}
 */
export function aboutState(step68, machine, source, ask) {
  if (ask === "total cycles") return [machine.cycles, "decimal", 0];
  if (ask === "output") return [machine.output, "text", 0];
  const { ok, cases } = step68.assemble(`${source}\n;! case\n;! expect ${ask}=0`, machine);
  const clause = cases.at(-1)?.expect[0];
  if (!ok || !clause?.bits || clause.subject === "cycles") return undefined;
  const [value] = machine.observe(clause);
  return [value, clause.bits === 1 ? "bit" : "hex", clause.bits];
}

/**
 * @param {Machine} machine
 * @param {number} address
 * @param {Form} form
 */
function contentsOf(machine, address, form) {
  const [high, low] = machine.read(address, 2);
  return [high, (high << 8) | low].map((value) => answerText(value, form));
}

/**
 * @param {Step} step
 * @param {unknown} value
 * @param {number} bits
 */
function endsWithValue({ bytes }, value, bits) {
  const size = bits / 8;
  if (!size || !Number.isInteger(size) || bytes.length <= size) return false;
  return joined([...bytes].slice(-size)) === value;
}

/** @param {Prediction} prediction */
export const columnsOf = ({ ask, steps }) => (steps ? ask.split(/\s*,\s*/) : [ask]);

/**
 * Throws a LessonError if the prediction does not suit the program.
 * @param {import("../step68.js").Step68} step68
 * @param {import("../binding/wasm.js").Cpu} cpu
 * @param {string} source
 * @param {Prediction} prediction
 * @returns {Truth}
 */
export function truthOf(step68, cpu, source, prediction) {
  const { ask, as, steps, line } = prediction;
  return atMoment(step68, cpu, source, prediction, (machine, first, start) => {
    /** @param {Step | null} step @param {string} asked */
    const cellOf = (step, asked) => {
      const [value, usual, bits = 0] =
        (step && aboutStep(step, machine, asked)) ||
        aboutState(step68, machine, source, asked) ||
        [];
      if (!usual) throw new LessonError("ask", line, { word: asked });
      if (value === null || value === undefined) return null;
      const isNumber = as !== "point" && (usual === "hex" || usual === "decimal");
      const kind = /** @type {Form["kind"]} */ ((isNumber && as) || usual);
      const form = { kind, bits };
      const text = answerText(
        kind === "signed" && bits ? signed(Number(value), bits) : value,
        form,
      );
      return { value, form, answer: readAnswer(text, form) ?? text };
    };
    const rows = Array.from({ length: steps }, (_, row) => {
      const step = row === 0 ? first : machine.step();
      if (!step) throw new LessonError("too-few-steps", line, { count: row });
      const { text } = step;
      return { step: text, cells: columnsOf(prediction).map((asked) => cellOf(step, asked)) };
    });
    const known = { start, finish: machine.steps, rows, contents: [], isInCode: false };
    if (steps) {
      const answer = rows.map(({ cells }) => cells.map((cell) => cell?.answer ?? "–").join(" "));
      return { ...known, form: { kind: "text", bits: 0 }, answer: answer.join(" / ") };
    }
    const cell = cellOf(first, ask);
    if (!cell || (as === "point" && ask !== "address"))
      throw new LessonError("ask", line, { word: ask });
    const { value, form, answer } = cell;
    const contents = ask === "address" ? contentsOf(machine, Number(value), form) : [];
    const isInCode = first !== null && endsWithValue(first, value, form.bits);
    return { ...known, form, answer, contents, isInCode };
  });
}
