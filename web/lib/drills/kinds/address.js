// Find the effective address.
import { hexBytes } from "../../format.js";
import { execute, explained } from "../execution.js";
import { inventInstruction } from "../instruction.js";
import { FULL } from "../levels.js";
import { decimalSlip, hexField, slipsIn, swapped } from "../numbers.js";

/** @import { Instruction } from "../instruction.js" */
/** @import { Draw, Question, Statement, Stray } from "../words.js" */
/** @import { Execution } from "../execution.js" */

/** More wrong places than these would crowd the memory that is shown. */
export const MOST_DECOYS = 2;

/**
 * The effective address that each misconception finds. Where the operand is indirect, this puts
 * a pointer in each wrong place, so that the memory on show does not point out the right one.
 * @param {Instruction} instruction
 * @returns {Stray[]}
 */
export function wrongAddresses({ operand, dataAt = 0, putPointer }) {
  const { place = 0, isIndirect } = operand;
  const strays = (operand.strays ?? []).filter(([, found]) => found >= 0 && found !== place);
  if (!isIndirect) return strays;
  /** @type {Stray[]} */
  const wrong = [
    ["pointer-place", place],
    ["swapped", swapped(dataAt)],
  ];
  for (const [code, found, values] of strays.slice(0, MOST_DECOYS)) {
    const pointer = putPointer(found);
    wrong.push([code, pointer, values]);
    if (code === "no-offset") wrong.push(["offset-last", pointer + place - found]);
  }
  if (strays.length === 0) putPointer(place + 2);
  return wrong;
}

/**
 * An operand that counts from PC needs the instruction's address and length.
 * @param {Instruction} instruction
 * @param {Execution} execution
 * @returns {Statement["lines"]}
 */
export function lineOf({ text, setup }, { bytes }) {
  return [text.includes(",PC") ? { address: setup.at, bytes: hexBytes(bytes), text } : { text }];
}

/**
 * @param {Draw} draw
 * @returns {Question}
 */
export function askAddress(draw) {
  const { step68, say } = draw;
  const instruction = inventInstruction(draw);
  const { operand, setup, dataAt = 0, size } = instruction;
  const wrong = wrongAddresses(instruction);
  const execution = execute(step68, setup);
  const address = Number(execution.step.effectiveAddress);
  const field = hexField("address", say("field.address"), address, 16);
  // The data's own address is the answer.
  const pointers = [...setup.memory].filter(([each]) => each < dataAt || each >= dataAt + size);
  // A round begins by pointing. A set may be printed, and a pointer's place would tell too much.
  const isPointed =
    draw.skill && draw.level < FULL && !operand.isIndirect && execution.row.operation === "LOAD";
  return {
    prompt: say(isPointed ? "ask.point" : "ask.address"),
    tempting: isPointed
      ? wrong.slice(0, MOST_DECOYS).map(([, found]) => found & 0xffff)
      : undefined,
    statement: {
      lines: lineOf(instruction, execution),
      registers: operand.registers,
      memory: new Map(pointers),
    },
    fields: [field],
    slips: () => [
      ...slipsIn(field, [
        ...wrong,
        ["pcr-added", /,PCR$/.test(operand.text) ? address + execution.next : NaN],
      ]),
      decimalSlip(field, address),
    ],
    working: explained(execution, "address"),
    execution,
    picture: "path",
  };
}
