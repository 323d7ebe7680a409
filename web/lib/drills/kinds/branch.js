// Work out a branch offset, or where one leads.
import { dollar, hexBytes, joined, signed } from "../../format.js";
import { execute, explained } from "../execution.js";
import { inventInstruction } from "../instruction.js";
import { decimalSlip, hexField, slipsIn, swapped } from "../numbers.js";

/** @import { Draw, Question, Stray } from "../words.js" */
/** @import { Execution } from "../execution.js" */

/**
 * The offset that ends an instruction, and where the machine found that it leads.
 * @param {Execution} execution
 */
export function offsetOf({ row, bytes, step, registers, next }) {
  const isIndexed = row.mode === "INDEXED";
  const count = isIndexed ? bytes.length - row.length : row.mode === "RELATIVE16" ? 2 : 1;
  const held = joined(bytes.slice(-count));
  const target = row.extra ? registers.PC : Number(step.effectiveAddress);
  const distance = signed(held, 8 * count);
  return {
    count,
    held,
    distance,
    // Through a pointer, the effective address is one step further than the offset leads.
    target: isIndexed && step.text.includes("[") ? next + distance : target,
  };
}

/**
 * @param {Draw} draw
 * @returns {Question}
 */
export function askBranch(draw) {
  const { step68, random, at, say } = draw;
  let instruction = inventInstruction(draw);
  // An operand in ,PC shows its offset, and one in brackets leads on to another address.
  while (/,PC$|\[/.test(instruction.text)) instruction = inventInstruction(draw);
  const execution = execute(step68, instruction.setup);
  const { bytes, next } = execution;
  const { count, held, distance, target } = offsetOf(execution);
  const { length } = bytes;
  const values = { next, length, target, distance, offset: dollar(held, 8 * count) };
  /**
   * A student may take the instruction for a byte or two longer or shorter.
   * @param {(error: number) => number} answerWith
   * @returns {Stray[]}
   */
  const miscounted = (answerWith) =>
    [1, -1, 2]
      .filter((error) => error < length)
      .map((error) => ["wrong-length", answerWith(error)]);

  if (draw.skill ? draw.skill === "read" : random.chance(0.4)) {
    const field = hexField("address", say("field.address"), target, 16);
    /** @type {Stray[]} */
    const strays = [
      ["from-start", at + distance],
      ["unsigned", next + held],
      ["wrong-way", next + Math.abs(distance)],
      ["offset-for-address", held],
      ["swapped", count === 2 ? next + swapped(held) : NaN],
      ...miscounted((error) => target - error),
    ];
    const text = instruction.text.replace(dollar(target, 16), "?");
    return {
      prompt: say("ask.target"),
      statement: { lines: [{ address: at, bytes: hexBytes(bytes), text }] },
      fields: [field],
      slips: () => [
        ...slipsIn(field, strays, { ...values, offset: distance }),
        decimalSlip(field, target),
      ],
      working: [say("working.target", values)],
      execution,
      picture: "path",
      skill: "read",
    };
  }

  const field = hexField("offset", say("field.offset"), held, 8 * count);
  /** @type {Stray[]} */
  const strays = [
    ["from-start", target - at],
    ["twos-complement", Math.abs(distance), { offset: distance, held: values.offset }],
    ["backward", -distance],
    ["ones-complement", distance < 0 ? distance - 1 : NaN],
    ["address-for-offset", target],
    ["swapped", count === 2 ? swapped(held) : NaN],
  ];
  const blanked = `${hexBytes(bytes.slice(0, -count))}${" ??".repeat(count)}`;
  return {
    prompt: say("ask.offset"),
    statement: { lines: [{ address: at, bytes: blanked, text: instruction.text }] },
    fields: [field],
    slips: () => [
      ...slipsIn(field, strays, values),
      { code: "slip.address-for-offset", gives: { offset: dollar(target, 16) } },
      decimalSlip(field, distance),
      decimalSlip(field, held),
      ...slipsIn(
        field,
        miscounted((error) => distance + error),
        values,
      ),
    ],
    working: [
      say("working.offset", values),
      ...(execution.row.extra ? [] : explained(execution, "address")),
    ],
    execution,
    picture: "bytes",
    skill: "encode",
  };
}
