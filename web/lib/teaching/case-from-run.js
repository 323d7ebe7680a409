// Writes the `;!` lines of a case that repeats a run of the model answer.

import { hex } from "../format.js";
import { readable, valuesText } from "../grading/clauses.js";
import { usualHertz } from "../grading/mismatches.js";
import { inNotation } from "../grading/notations.js";
import { replay } from "../links/replay.js";
import { bytesAt } from "../program/program.js";
import { beatOf, givenData, placeName, questionsFor } from "./outcomes.js";
import { hasHiddenPart } from "./starter.js";

/**
 * @import { Input } from "../links/contents.js"
 * @import { Machine } from "../machine/machine.js"
 * @import { Program } from "../program/program.js"
 */

const MOST_VALUES_IN_SEQUENCE = 10;
/** Another right program may wait for a button to settle, or send its text more slowly. */
const SHORTEST_RUN_MS = 50;
/** A run at full speed lasts minutes of the board's time, which each student's check would repeat. */
const LONGEST_RUN_MS = 4000;
const SLOWEST_DISPLAY = 10;
const MOST_ENDLESS_OUTPUT = 40;

/** @param {ArrayLike<number>} bytes */
const listOf = (bytes) => inNotation(Array.from(bytes), 8, "hex");

/** @param {ArrayLike<number>} bytes */
const quoted = (bytes) =>
  `"${Array.from(bytes, (byte) => {
    const character = String.fromCharCode(byte);
    return /[ !#-[\]-~]/.test(character)
      ? character
      : ({ 10: "\\n", 13: "\\r" }[byte] ?? `\\x${hex(byte, 2)}`);
  }).join("")}"`;

/**
 * @param {Machine} machine on which it has just been made
 * @param {Program} program
 * @param {Input} input
 */
function givenFor(machine, program, input) {
  if (input.kind === "keys") return `input=${quoted(input.bytes)}`;
  if (input.kind === "memory") return `${placeName(program, input.address)}=${listOf(input.bytes)}`;
  if (input.kind === "register") return `${input.name.toUpperCase()}=$${hex(input.value, 2)}`;
  if (input.kind === "interrupt") return `interrupt=${input.name}`;
  if (input.kind !== "part")
    return `${input.kind === "flag" ? "cc" : "pin"}.${input.name}=${input.value}`;
  const { groups } = machine.devices.list().filter(({ type }) => type === input.name)[input.which];
  const pin = groups[0]?.pins[input.name === "pot" ? 0 : input.control];
  if (input.name === "keypad")
    return `key.${(input.control >> 2) * groups[1].pins.length + (input.control & 3)}=${input.value}`;
  if (input.name === "pot") return `millivolts.${pin}=${input.value}`;
  return pin && input.name !== "wave" ? `pin.${pin}=${machine.getPin(pin)}` : [];
}

/**
 * The run, cut at each moment when something came from outside.
 * @param {import("../step68.js").Step68} step68
 * @param {Machine} machine
 * @param {Input[]} inputs
 * @param {boolean} isTimed if not, all is given at the start
 */
function stretchesOf(step68, machine, inputs, isTimed) {
  const program = /** @type {Program} */ (machine.program);
  const again = step68.createMachine({ cpu: program.cpu });
  /** @type {{ given: string[], start: number }[]} */
  const stretches = [{ given: [], start: 0 }];
  try {
    again.load(program);
    for (const input of inputs) {
      Array.from(replay(again, { step: input.step, inputs: [input] }));
      if (isTimed && again.cycles > stretches[stretches.length - 1].start)
        stretches.push({ given: [], start: again.cycles });
      stretches[stretches.length - 1].given.push(...[givenFor(again, program, input)].flat());
    }
    return stretches;
  } finally {
    again.dispose();
  }
}

/**
 * The model's own data, where it was not typed over.
 * @param {Program} program
 * @param {string} source
 * @param {Input[]} inputs
 */
function dataOf(program, source, inputs) {
  const isTyped = (/** @type {number} */ address, /** @type {number} */ length) =>
    inputs.some(
      (each) => each.kind === "memory" && each.address === address && each.bytes.length >= length,
    );
  return givenData(program, source)
    .filter(({ address, length }) => !isTyped(address, length))
    .map(
      ({ address, length }) =>
        `${placeName(program, address)}=${listOf(bytesAt(program, address, length))}`,
    );
}

/**
 * @param {import("../step68.js").Step68} step68
 * @param {string} source
 * @param {Machine} machine
 * @returns {{ lines: string[], beat: string | null }} with a ? for each value that is expected
 */
function scriptOf(step68, source, machine) {
  const program = /** @type {Program} */ (machine.program);
  const inputs = machine.history.inputs() ?? [];
  const hasEnded = Boolean(machine.heldBy) && machine.heldBy !== "input";
  const isTimed = !hasEnded || inputs.some(({ step, kind }) => step > 0 && kind !== "keys");
  const stretches = stretchesOf(step68, machine, inputs, isTimed);
  const beat = isTimed ? beatOf(machine, stretches[stretches.length - 1].start) : null;
  const questions = questionsFor(machine, program, { isTimed, hasEnded, hasBeat: Boolean(beat) });
  // The texts and tables behind a display are the model's own, unless students are handed them.
  const isDataShared = hasHiddenPart(program) || questions.some((each) => /^(\[|[AB]=)/.test(each));
  if (!isTimed && isDataShared) stretches[0].given.unshift(...dataOf(program, source, inputs));
  // Another right program may go on refreshing a display, where the model has ended.
  const isDisplay =
    !isTimed && questions.length > 0 && questions.every((each) => /^(lcd|digits)=/.test(each));

  const lines = stretches.flatMap(({ given, start }, index) => {
    const cycles = (stretches[index + 1]?.start ?? machine.cycles) - start;
    const milliseconds = Math.ceil((cycles / usualHertz(program.cpu)) * 1000);
    const wanted = isDisplay ? SLOWEST_DISPLAY * milliseconds : milliseconds;
    const time = ` ${Math.min(LONGEST_RUN_MS, Math.max(SHORTEST_RUN_MS, wanted))}ms`;
    const needsRun = isTimed || isDisplay || questions.some((each) => each.startsWith("sequence"));
    return [
      ...(given.length > 0 ? [`;! given ${given.join(" ")}`] : []),
      ...(needsRun ? [`;! run${isTimed || isDisplay ? time : ""}`] : []),
      ...(questions.length > 0 ? [`;! expect ${questions.join(" ")}`] : []),
    ];
  });
  return { lines, beat };
}

/**
 * @param {import("../grading/clauses.js").Clause} clause that asks the model
 * @param {number[]} values its answer
 * @param {boolean} printsForEver
 */
function answered(clause, values, printsForEver) {
  const { subject, text, bits } = clause;
  if (subject === "sequence") {
    // Its first value is from before the program had its say.
    const changes = values.slice(1, 1 + MOST_VALUES_IN_SEQUENCE);
    const steady = text.replace("sequence", bits === 8 ? "port" : "pin");
    const list = (/** @type {number[]} */ some) => (bits === 8 ? listOf(some) : some.join());
    return changes.length > 1 ? `${text}=${list(changes)}` : `${steady}=${list(values.slice(-1))}`;
  }
  if (subject === "output" && printsForEver)
    return `${text}~${quoted(values.slice(0, MOST_ENDLESS_OUTPUT))}`;
  if (typeof readable(clause, values) === "string") return `${text}=${quoted(values)}`;
  return `${text}=${bits === 8 ? listOf(values) : valuesText(clause, values)}`;
}

/**
 * A slower program needs longer to get as far. More time does no harm where nothing is expected of
 * the very end.
 * @param {string} text of a case
 */
function withTimeToSpare(text) {
  return text.replace(
    /(?<=;! run )\d+(?=ms(\n;! expect( (sequence\.\S+|(period|high)\.\S+|output~".*"))+)+$)/,
    (milliseconds) => `${2 * Number(milliseconds)}`,
  );
}

/**
 * The values come from running the new case itself, so the model answer is sure to pass it.
 * @param {import("../step68.js").Step68} step68
 * @param {string} source of the program in the machine
 * @param {Machine} machine
 * @param {string} name
 * @returns {string | null} null if the run has left nothing to expect
 */
export function caseFromRun(step68, source, machine, name) {
  if (machine.steps === 0) return null;
  const { cpu } = machine;
  const { lines, beat } = scriptOf(step68, source, machine);
  let text = [`;! case ${name}`, ...lines].join("\n");
  const exercise = step68.readExercise(`${source}\n${text}\n`, { cpu });
  const clauses = (exercise.ok && exercise.apply(source).cases.at(-1)?.script) || [];
  const answers = [...(clauses.find(({ role }) => role === "answers")?.values ?? [])];
  const printsForEver = !machine.heldBy && !/^;! given .*input="/m.test(text);
  for (const clause of clauses.filter(({ role, highs }) => role === "expect" && highs)) {
    const values = answers.splice(0, Number(answers.shift()));
    text = text.replace(` ${clause.written}`, () => ` ${answered(clause, values, printsForEver)}`);
  }
  const passes = (/** @type {string} */ lines) =>
    lines.includes("\n;! expect") &&
    step68.check(`${source}\n${lines}\n`, { cpu }).cases.at(-1)?.passed;
  const choices = [...(beat ? [`${text}\n;! expect ${beat}`] : []), text];
  const made = exercise.ok && choices.flatMap((each) => [withTimeToSpare(each), each]).find(passes);
  return made ? `${made}\n` : null;
}
