// Tells what a run of the model answer has achieved from how it went about it.
import { hexAddress } from "../format.js";
import { labelsOf } from "../program/places.js";
import { lineAt } from "../program/program.js";
import { hiddenLines } from "./starter.js";

/**
 * @import { Machine } from "../machine/machine.js"
 * @import { Program } from "../program/program.js"
 */

const MOST_BYTES = 32;
const RECENT_STEPS = 200;
/** A tone or a pulse is set exactly, and a blink by eye. */
const LONGEST_TONE_CYCLES = 40_000;
/** A `sequence` leaves out what is held for less. */
const SHORTEST_HOLD_CYCLES = 100;
const USES_STACK = /^(PSH|JSR|L?BSR|SWI|C?WAI)|,-*S\b/;
const SCRATCH_NAME = /^\[(te?mp|aux|sav|ptr|pointer|stack|pile|pila|scratch|[ijk]\])/i;

/** @param {Program} program @param {number} address */
export const placeName = (program, address) =>
  `[${labelsOf(program).get(address) ?? hexAddress(address)}]`;

/**
 * The labelled data that students are given too.
 * @param {Program} program
 */
function variablesOf(program) {
  const isHidden = hiddenLines(program);
  return program.regions.filter(
    ({ address, kind }) => kind !== "code" && !isHidden(lineAt(program, address) ?? 0),
  );
}

/**
 * The data that a case can give. A table of addresses has other bytes in each student's program.
 * @param {Program} program
 * @param {string} source
 */
export function givenData(program, source) {
  const lines = source.toLowerCase().split("\n");
  const labels = new Set(
    program.definitions.filter(({ isLabel }) => isLabel).map(({ name }) => name.toLowerCase()),
  );
  const namesLabel = (/** @type {number} */ address) =>
    lines[(lineAt(program, address) ?? 0) - 1]
      ?.match(/\s\.?(?:fdb|dw|word|dc\.w)\s+([^;]*)/)?.[1]
      .split(/[^\w.@$]+/)
      .some((word) => labels.has(word));
  return variablesOf(program).filter(
    ({ address, length, kind }) =>
      kind !== "reserved" &&
      length <= MOST_BYTES &&
      !Array.from({ length }).some((_, at) => namesLabel(address + at)),
  );
}

/**
 * The text of the instruction that last wrote something, or null.
 * @param {Machine} machine
 * @param {{ address: number } | { register: string }} what
 */
function writerOf({ history }, what) {
  const writer = history.whoWrote(what);
  const step = writer.kind === "step" ? history.step(writer.step) : null;
  return step && (step.kind === "instruction" ? step.text : "PSH");
}

/**
 * Counters and scratch places are the model's own affair, unless there is nothing else.
 * @param {{ question: string, isScratch: boolean }[]} found
 */
function withoutScratch(found) {
  const results = found.filter(({ isScratch }) => !isScratch);
  return (results.length > 0 ? results : found).map(({ question }) => question);
}

/** @param {Machine} machine @param {Program} program */
function writtenVariables(machine, program) {
  const found = variablesOf(program).flatMap(({ address, length }) => {
    const writers = Array.from({ length: Math.min(length, MOST_BYTES) }, (_, at) =>
      writerOf(machine, { address: address + at }),
    );
    const count = writers.findLastIndex(Boolean) + 1;
    if (count === 0 || writers.some((text) => text && USES_STACK.test(text))) return [];
    const name = placeName(program, address);
    const isCountedDown =
      count === 1 && /^DEC/.test(String(writers[0])) && machine.read(address, 1)[0] === 0;
    return {
      question: `${name}=${Array(count).fill("?")}`,
      isScratch: isCountedDown || SCRATCH_NAME.test(name),
    };
  });
  return withoutScratch(found);
}

/**
 * The latest stores to memory that no line of the program names.
 * @param {Machine} machine
 * @param {Program} program
 */
function plainStores(machine, program) {
  const count = Math.min(RECENT_STEPS, machine.steps);
  const addresses = machine.history
    .trace(machine.steps - count, count)
    .filter(({ text }) => !USES_STACK.test(text))
    .flatMap(({ number }) => machine.history.step(number) ?? [])
    .flatMap(({ kind, bus }) => (kind === "instruction" ? bus : []))
    .filter(({ kind }) => kind === "write")
    .map(({ address }) => address);
  return [...new Set(addresses)]
    .filter((address) => !lineAt(program, address) && machine.contentAt(address) !== "device")
    .slice(-MOST_BYTES)
    .map((address) => `${placeName(program, address)}=?`);
}

/** @param {Machine} machine */
function writtenAccumulators(machine) {
  const found = ["a", "b"].flatMap((register) => {
    const writer = writerOf(machine, { register });
    const isScratch = /^DEC/.test(String(writer)) && machine.getRegister(register) === 0;
    return writer ? { question: `${register.toUpperCase()}=?`, isScratch } : [];
  });
  return withoutScratch(found);
}

/**
 * The pins that the program has moved. Those of a keypad or a display move as each student sees fit,
 * and the 68HC11 strobes STRB at any write to port B.
 * @param {Machine} machine
 */
function outputPins({ devices }) {
  const parts = devices.list().filter(({ type }) => ["keypad", "lcd", "digits"].includes(type));
  const taken = ["STRB", ...parts.flatMap(({ groups }) => groups.flatMap(({ pins }) => pins))];
  return devices.pinNames.filter((pin) => {
    const { isDriven, edges } = devices.trace(pin);
    return isDriven && edges.length > 0 && !taken.includes(pin);
  });
}

/**
 * The slowest pin that has kept a steady beat since a moment, as something to expect.
 * @param {Machine} machine
 * @param {number} since a cycle
 */
export function beatOf(machine, since) {
  const beats = outputPins(machine).flatMap((pin) => {
    const { edges: all, duty } = machine.devices.trace(pin);
    const edges = all.filter((cycle) => cycle > since).slice(-5);
    const [earlier, period] = [edges[2] - edges[0], edges[4] - edges[2]];
    const high = period * Number(duty);
    const isSteady = Math.abs(period - earlier) < period / 20 && machine.cycles - edges[4] < period;
    // A brief pulse is a strobe, or a port that is cleared before each new value.
    return isSteady && Math.min(high, period - high) >= SHORTEST_HOLD_CYCLES / 4
      ? { pin, period, high }
      : [];
  });
  if (beats.length === 0) return null;
  const [{ pin, period, high }] = beats.sort((one, other) => other.period - one.period);
  const isTone = period <= LONGEST_TONE_CYCLES;
  const around = (/** @type {number} */ cycles) =>
    (isTone ? [0.9, 1.1] : [0.75, 1.25])
      .map((share) => Number((share * cycles).toPrecision(3)).toFixed())
      .join("..");
  return `period.${pin}=${around(period)}${isTone ? ` high.${pin}=${around(high)}` : ""}`;
}

/**
 * What a student's program must have done by the end of a run, with a ? for each value.
 * @param {Machine} machine where the run has ended
 * @param {Program} program
 * @param {{ isTimed: boolean, hasEnded: boolean, hasBeat: boolean }} run
 */
export function questionsFor(machine, program, { isTimed, hasEnded, hasBeat }) {
  const parts = machine.devices.list();
  const moved = outputPins(machine);
  const lit = parts
    .filter(({ type }) => type === "leds")
    .flatMap(({ groups }) => groups[0].pins.filter((pin) => moved.includes(pin)));
  const shown = ["lcd", "digits"].filter((name) => parts.some(({ type }) => type === name));
  const ports = new Set(
    lit.filter((pin) => /^(P\w+|LED)\d$/.test(pin)).map((pin) => pin.slice(0, -1)),
  );
  const hasFlashed = lit.some((pin) => {
    const { edges } = machine.devices.trace(pin);
    return edges.slice(1).some((cycle, index) => cycle - edges[index] >= SHORTEST_HOLD_CYCLES);
  });
  const lights = [...ports].map((port) => `${isTimed || hasFlashed ? "sequence" : "port"}.${port}`);
  const seen = [...(shown.length > 0 ? shown : lights), ...(machine.output ? ["output"] : [])].map(
    (subject) => `${subject}=?`,
  );
  if (!hasEnded && (seen.length > 0 || hasBeat)) return seen;
  const all = [...writtenVariables(machine, program), ...seen];
  if (all.length > 0) return all;
  const stores = plainStores(machine, program);
  if (stores.length > 0) return stores;
  return hasEnded
    ? writtenAccumulators(machine)
    : moved.slice(0, 8).map((pin) => `sequence.${pin}=?`);
}
