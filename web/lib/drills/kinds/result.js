// Predict the result and the flags.
import { dollar, signed, wrapped } from "../../format.js";
import { registerBits } from "../../registers.js";
import { execute, explained } from "../execution.js";
import { inventInstruction } from "../instruction.js";
import { FIRST, numberFor } from "../levels.js";
import {
  decimalAsHex,
  decimalSlip,
  hexAsDecimal,
  hexField,
  registerField,
  slipsIn,
} from "../numbers.js";
import { flagFields, flagSlips, randomFlags } from "./flags.js";
import { askLoad } from "./load.js";
import { CONFUSIONS, OPERATIONS } from "./operations.js";

/** @import { Draw, Field, Question, Slip } from "../words.js" */
/** @import { Setup, Execution } from "../execution.js" */

/**
 * Often one at the edge of a range, where the flags are interesting.
 * @param {Draw} draw
 * @param {number} bits
 */
function telling(draw, bits) {
  const { random, level } = draw;
  const half = 2 ** (bits - 1);
  if (random.chance(0.3) && level > FIRST)
    return [0, 1, half - 1, half, 2 * half - 1][random.between(0, 4)];
  return numberFor(draw, bits === 8 ? "operand8" : "operand16");
}

/**
 * @param {Draw} draw
 * @param {string} name
 * @param {number} bits
 * @param {number} otherBits
 */
function pickOperands(draw, name, bits, otherBits) {
  const { random, level } = draw;
  const sign = () => random.pick([1, -1]);
  // Products and quotients are kept small enough to work out by hand.
  if (name === "MUL") return [random.between(2, 12), random.between(0x10, 0xf0, 0x10)];
  if (name === "MULD")
    return [sign() * random.between(2, 12), random.between(0x100, 0x4000, 0x100)];
  if (name.includes("DIV")) return [random.between(20, 200), random.between(3, 12)];
  const left = telling(draw, bits);
  const cancels = /^(ADD|ADC|ABA|BIT|AND)/.test(name) ? -left : left;
  return [left, random.chance(0.12) && level > FIRST ? cancels : telling(draw, otherBits)];
}

/**
 * The same question put to the instructions that this one is mistaken for.
 * @param {Draw} draw
 * @param {Setup} setup
 * @param {Execution} execution
 * @param {Field} field
 * @param {(execution: Execution) => number} resultOf
 */
function confusedSlips({ step68, cpu }, setup, { row }, field, resultOf) {
  const alike = step68
    .opcodes({ cpu })
    .filter(
      ({ mode, register, other }) =>
        mode === row.mode && register === row.register && other === row.other,
    );
  return CONFUSIONS.flatMap(([operation, mistaken, code]) => {
    const other = operation === row.operation && alike.find((each) => each.operation === mistaken);
    if (!other) return [];
    const lines = [setup.lines[0].replace(row.name, other.name)];
    const value = resultOf(execute(step68, { ...setup, lines }));
    return slipsIn(field, [[code, value]], { name: row.name, other: other.name });
  });
}

/**
 * @param {Execution} execution
 * @param {Field[]} results
 * @param {number[]} operands
 * @returns {Slip[]}
 */
function arithmeticSlips({ row: { name, operation } }, [field, second], [left, right]) {
  if (second) {
    const gives = { [field.name]: second.answer, [second.name]: field.answer };
    return [{ code: "slip.quotient-swapped", gives }];
  }
  if (operation === "ADD_UNSIGNED")
    return slipsIn(field, [["b-unsigned", left + signed(right, 8)]], { name });
  if (operation === "SIGN_EXTEND") return slipsIn(field, [["zero-filled", left]], { name });
  if (operation !== "ADD" && operation !== "SUBTRACT") return [];
  const term = operation === "ADD" ? 1 : -1;
  const inDecimal = hexAsDecimal(left) + term * hexAsDecimal(right);
  const byBytes = (left & 0xff00) + term * (right & 0xff00) + wrapped(left + term * right, 8);
  return slipsIn(field, [
    ["reversed", term < 0 ? right - left : NaN],
    ["decimal-sum", inDecimal < 0 ? NaN : decimalAsHex(inDecimal)],
    ["lost-carry", byBytes],
  ]);
}

/**
 * @param {Draw} draw
 * @param {Setup} setup
 * @param {Execution} execution
 * @param {Field[]} results
 * @param {() => Slip[]} slips of the results
 * @returns {Question}
 */
function resultQuestion(draw, { lines, registers, flags, memory }, execution, results, slips) {
  const asked = flagFields(draw, execution);
  return {
    prompt: draw.say("ask.result"),
    statement: { lines: [{ text: lines[0] }], registers, flags: asked.length ? flags : {}, memory },
    fields: [...results, ...asked],
    slips: () => [...slips(), ...flagSlips(draw, execution, results)],
    working: asked.length
      ? explained(execution, "operation", "flag")
      : explained(execution, "operation"),
    execution,
  };
}

/** @param {Draw} draw */
function askCalculation(draw) {
  const { step68, cpu, random, at } = draw;
  const entry = random.pick(OPERATIONS[cpu][draw.subject].split("; "));
  const [, pattern, reads, asks] = /^(.+) (\S+)>(\S+)$/.exec(entry) ?? [];
  const [name] = pattern.split(" ");
  const [first, second] = reads.split(",");
  const bits = registerBits(first);
  const otherBits = name === "DIVD" ? 8 : registerBits(second ?? first);
  const picked = pickOperands(draw, name, bits, otherBits);
  const [left, right] = [wrapped(picked[0], bits), wrapped(picked[1], otherBits)];
  /** @type {Setup} */
  const setup = {
    cpu,
    at,
    lines: [pattern.replace("#", () => `#${dollar(right, otherBits)}`)],
    registers: { [first]: left, ...(second && { [second]: right }) },
    flags: randomFlags(draw),
    memory: new Map(),
  };
  const execution = execute(step68, setup);
  const results = asks.split(",").map((register) => registerField(draw, execution, register));
  const [field] = results;
  return resultQuestion(draw, setup, execution, results, () => [
    ...confusedSlips(draw, setup, execution, field, ({ registers }) => registers[field.name]),
    ...arithmeticSlips(execution, results, [left, right]),
    ...results.map((each) => decimalSlip(each, execution.registers[each.name])),
  ]);
}

/** @param {Draw} draw */
function askMasked(draw) {
  const { setup, dataAt: address = 0 } = inventInstruction(draw);
  setup.flags = randomFlags(draw);
  const execution = execute(draw.step68, setup);
  /** @param {Execution} tried */
  const resultOf = (tried) => Number(tried.memory.get(address));
  const field = hexField("memory", draw.say("field.memory", { address }), resultOf(execution), 8);
  return resultQuestion(draw, setup, execution, [field], () => [
    ...confusedSlips(draw, setup, execution, field, resultOf),
    decimalSlip(field, resultOf(execution)),
  ]);
}

/** @param {Draw} draw */
export function askResult(draw) {
  if (draw.subject in OPERATIONS[draw.cpu]) return askCalculation(draw);
  return draw.subject === "masks" ? askMasked(draw) : askLoad(draw);
}
