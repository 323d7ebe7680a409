// Words what the core has noticed during a run.
import { dollar } from "../format.js";
import {
  addressText,
  instructionAt,
  labelsOf,
  nameOf,
  opcodeOf,
  regionAt,
} from "../program/places.js";
import { bytesAt, lineAt, lineNameAt, lineText, placeAt } from "../program/program.js";
import { partNames, registerBits } from "../registers.js";

/**
 * @typedef {object} Mistake
 * @property {string} code
 * @property {number} address of the instruction that showed it
 * @property {string} [file] in a program of several
 * @property {number | null} line
 * @property {string} message the next three, joined
 * @property {string} happened
 * @property {string} cause
 * @property {string} fix
 * @property {{ line: number, text: string } | null} edit the whole line as `fix` advises, if it is that simple
 * @property {boolean} isSymptom it shows at this line what has gone wrong at some other
 * @property {number} step seek here to stand just before it
 * @property {boolean} stops whether it stops a run
 *
 * @typedef {object} Facts As in core/machine/machine.h.
 * @property {string} code
 * @property {string} cause
 * @property {boolean} stops
 * @property {number} address
 * @property {boolean} isSymptom
 * @property {number[]} bytes
 * @property {number} value
 * @property {number} culprit
 * @property {string} flag
 * @property {number} step
 */

/** @typedef {import("../binding/handle.js").Handle} Handle */

/** The mistakes whose value is a set of registers and flags. */
const ABOUT_PARTS = [
  "unset-register",
  "flag-not-set",
  "counter-overwritten",
  "total-reset",
  "pull-order",
  "pointer-stays",
];

/** The 68HC11's on-chip sources, by vector from $FFD6 up. */
const ON_CHIP_SOURCES = "SCI SPI PAI PAOV TOF IC4/OC5 OC4 OC3 OC2 OC1 IC3 IC2 IC1 RTI".split(" ");
const FIRST_HC11_VECTOR = 0xffd6;
const FIRST_SLOT = 0xc4;

/** The flags of the 68HC11's TFLG1 and TFLG2, each from bit 7 down. */
const TIMER_FLAGS = "OC1F OC2F OC3F OC4F I4/O5F IC1F IC2F IC3F TOF RTIF PAOVF PAIF".split(" ");

/**
 * Which of the fixes for flag-not-cleared fits the flag.
 * @param {Handle} handle
 * @param {string} flag
 */
function wayToClear({ machine }, flag) {
  if (machine.cpu !== "hc11") return `LAB_${flag}`;
  return TIMER_FLAGS.includes(flag) ? "TIMER" : flag;
}

/**
 * @param {Handle} handle
 * @param {number} vector
 */
function vectorName({ core, machine }, vector) {
  const line = core.chip(machine.cpu).lines.find((each) => each.vector === vector);
  const onChip = machine.cpu === "hc11" ? ON_CHIP_SOURCES[(vector - FIRST_HC11_VECTOR) / 2] : null;
  return line?.name.toUpperCase() ?? onChip ?? null;
}

/**
 * Whether a number that was read from would also have done as a value. A variable was meant as a
 * variable, but a pointer loaded from a whole table was meant to point at it.
 * @param {Handle} handle
 * @param {Facts} facts
 */
function couldBeValue(handle, { address, value }) {
  const { program } = handle.machine;
  const register = opcodeOf(handle, address)?.register ?? "A";
  if (value >= 2 ** registerBits(register)) return false;
  if (/^[XYUS]$/.test(register) && Number(regionAt(program, value)?.length) > 2) return true;
  return !labelsOf(program).has(value) && !(program && lineAt(program, value));
}

/**
 * @param {Handle} handle
 * @param {Facts} facts
 */
function causeOf(handle, facts) {
  if (facts.code === "empty-vector" && !vectorName(handle, facts.value)) return "UNNAMED";
  if (facts.code === "empty-vector" && handle.machine.board === "evb") return "SLOT";
  if (facts.code === "flag-not-cleared") return wayToClear(handle, facts.flag);
  if (facts.code === "never-unmasked")
    return handle.machine.cpu === "hc11" ? "CLI" : String(vectorName(handle, facts.value));
  return facts.cause === "PLAIN_NUMBER" && !couldBeValue(handle, facts) ? "NONE" : facts.cause;
}

/**
 * The instruction's line with a # before its operand, and that operand as the student wrote it.
 * @param {Handle} handle
 * @param {number} address
 */
function withHash({ core, machine: { program } }, address) {
  const placement = program?.placements?.find(
    (each) => each.address === address && each.operandColumn,
  );
  const text = program && placement && lineText(core, program, placement.line);
  if (!placement || !text) return null;
  const rest = text.slice(placement.operandColumn - 1).replace(/^[<>*](?=\S)/, "");
  return {
    operand: rest.match(/^('.|[^\s;])*/)?.[0],
    edit: { line: placement.line, text: `${text.slice(0, placement.operandColumn - 1)}#${rest}` },
  };
}

/** @param {string[]} names */
const joinHalves = (names) => (names.join() === "A,B" ? ["D"] : names);

/**
 * @param {Handle} handle
 * @param {Facts} facts
 * @returns {Mistake}
 */
function wordMistake(handle, facts) {
  const { context, machine, core, messages } = handle;
  const { program } = machine;
  const { code, address, value, step, stops, isSymptom } = facts;
  const parts = ABOUT_PARTS.includes(code)
    ? partNames(core.facts.registers, machine.cpu, value)
    : [];
  const target = value & 0xffff;
  const timerFlag = TIMER_FLAGS.indexOf(facts.flag);
  const cause = causeOf(handle, facts);
  const lacksHash = code === "missing-hash" || ["PLAIN_NUMBER", "REGISTER_BASE"].includes(cause);
  const mended = lacksHash ? withHash(handle, address) : null;
  const number = dollar(target, target > 0xff ? 16 : 8);
  const values = {
    value,
    count: parts.length,
    instruction: instructionAt(handle, address),
    name: context.opcodeAt(machine.cpu, facts.bytes)?.name ?? "?",
    other: instructionAt(handle, target),
    label: nameOf(program, target) ?? number,
    table: nameOf(program, facts.culprit),
    first: lineNameAt(program, target),
    operand: mended?.operand ?? number,
    index: value >>> 16,
    signed: (value >>> 16) - 256,
    port: "ABCD"[value] ?? null,
    inverse: ~value & 0xff,
    register: facts.flag,
    parts: messages.list(
      (code === "pull-order" ? parts : joinHalves(parts)).map((name) => name.replace("cc.", "")),
    ),
    culprit: instructionAt(handle, facts.culprit),
    vector: facts.culprit,
    place: addressText(machine.program, target),
    victim: lineNameAt(program, target),
    number,
    unset: messages.list(
      parts.map((name) => (name.length > 2 ? messages.say("terms.flag", { flag: name[3] }) : name)),
    ),
    assumed: (value >> 8) & 0xff,
    actual: value & 0xff,
    interrupt: vectorName(handle, value),
    slot: FIRST_SLOT + (3 * (value - FIRST_HC11_VECTOR)) / 2,
    flag: facts.flag,
    flagRegister: timerFlag < 8 ? "TFLG1" : "TFLG2",
    flagBit: 0x80 >> (timerFlag % 8),
    chip: messages.say(`terms.cpu.${machine.cpu}`),
  };
  const [happened, why, fix] = ["happened", "cause", "fix"].map((part) => {
    const keys = [`${code}.${cause}`, cause, code].map((start) => `mistakes.${start}.${part}`);
    return messages.say(String(keys.find((key) => messages.has(key))), values);
  });
  return {
    code,
    address,
    ...placeAt(program, address),
    message: `${happened} ${why} ${fix}`,
    happened,
    cause: why,
    fix,
    edit: mended?.edit ?? null,
    isSymptom,
    step,
    stops,
  };
}

/**
 * Once a store has run over instructions, what they go on to do is no mistake of the student's. If
 * that stops the run, the store is told as the reason.
 * @param {Handle} handle
 * @param {Facts[]} noticed
 */
function withoutWreckage({ machine: { program } }, noticed) {
  const index = noticed.findIndex(({ code }) => code === "overwrites-code");
  if (index < 0 || !program) return noticed;
  const store = noticed[index];
  return noticed.flatMap((facts, at) => {
    const own = bytesAt(program, facts.address, 1)[0];
    if (at <= index || (own === facts.bytes[0] && lineAt(program, facts.address))) return facts;
    return facts.stops
      ? { ...store, code: facts.code, cause: "WRECKED", stops: true, step: facts.step }
      : [];
  });
}

/**
 * @param {Handle} handle
 * @param {Facts[]} noticed
 */
export function wordMistakes(handle, noticed) {
  // The core counts by instruction, and a macro puts several on one line.
  const seen = new Set();
  // A pointer that lacks its # has been told as that, and not also by what it went on to read.
  const explained = noticed
    .filter(({ cause }) => cause === "POINTER")
    .map(({ culprit }) => culprit);
  return withoutWreckage(handle, noticed)
    .filter(({ code, address }) => code !== "unset-memory" || !explained.includes(address))
    .map((facts) => wordMistake(handle, facts))
    .filter(({ code, file, line, address, stops }) => {
      const key = `${code} ${file} ${stops || !line ? `@${address}` : line}`;
      return !seen.has(key) && seen.add(key);
    });
}
