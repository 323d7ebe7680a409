// Predict the result of an instruction whose difficulty is in finding its operand.

import { execute, explained } from "../execution.js";
import { inventInstruction } from "../instruction.js";
import { FULL } from "../levels.js";
import { decimalSlip, registerField, slipsIn, swapped } from "../numbers.js";
import { lineOf, MOST_DECOYS, wrongAddresses } from "./address.js";
import { flagFields, flagSlips, randomFlags } from "./flags.js";

/** @import { Instruction } from "../instruction.js" */
/** @import { Draw, Question, Stray } from "../words.js" */

/**
 * What each misconception would load. This puts something different in the wrong places.
 * @param {Instruction} instruction
 * @returns {Stray[]}
 */
function wrongValues(instruction) {
  const { name, operand, dataAt, size, putData } = instruction;
  const { value = NaN } = operand;
  if (dataAt === undefined) return [["hash", putData(value)]];
  const addresses = wrongAddresses(instruction);
  if (name.startsWith("LEA"))
    return [...addresses, ["value-for-address", putData(dataAt), { name }]];

  const followed = addresses
    .filter(([code]) => !/^(swapped|offset-last)$/.test(code))
    .slice(0, MOST_DECOYS);
  if (followed.length === 0) putData(dataAt + size);
  /** @type {Stray[]} */
  const found = followed.map(([code, address, values]) => [
    code === "pointer-place" ? "pointer-value" : code,
    putData(address),
    values,
  ]);
  return [
    ...found,
    ["no-hash", value < 256 ** size ? value : NaN],
    ["address-for-value", size === 2 ? dataAt : NaN, { name }],
    ["swapped", size === 2 ? swapped(putData(dataAt)) : NaN],
  ];
}

/**
 * @param {Draw} draw
 * @returns {Question}
 */
export function askLoad(draw) {
  const { step68, say } = draw;
  const instruction = inventInstruction(draw, /^(LD[^Q]|LEA)/);
  const { operand, setup } = instruction;
  const wrong = wrongValues(instruction);
  setup.flags = randomFlags(draw);
  const execution = execute(step68, setup);
  const { base = "", change = 0, registers = {} } = operand;

  const result = registerField(draw, execution, String(execution.row.register));
  const moved = change ? [registerField(draw, execution, base)] : [];
  // A student who has yet to meet the flags must not fail a question about a mode on them.
  const asksFlags = draw.level === FULL && draw.hasMet("sums");
  return {
    prompt: asksFlags || change ? say("ask.result") : say("ask.load", { register: result.name }),
    statement: {
      lines: lineOf(instruction, execution),
      registers,
      flags: asksFlags ? setup.flags : {},
      memory: setup.memory,
    },
    fields: [result, ...moved, ...(asksFlags ? flagFields(draw, execution) : [])],
    slips: () => [
      ...slipsIn(result, wrong),
      decimalSlip(result, execution.registers[result.name]),
      ...moved.flatMap((field) =>
        slipsIn(field, [
          ["unmoved", registers[base], { register: base }],
          ["step-size", registers[base] + 2 / change],
        ]),
      ),
      ...(asksFlags ? flagSlips(draw, execution, [result]) : []),
    ],
    working: [
      ...explained(execution, "address", "operation"),
      ...(asksFlags ? explained(execution, "flag") : []),
    ],
    execution,
    picture: "path",
  };
}
