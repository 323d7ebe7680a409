// Assemble by hand, and decode bytes. Both compare machine code, so they share their diagnoses.

import { hexAddress, hexBytes } from "../../format.js";
import { isError } from "../../program/diagnostics.js";
import { execute, explained, rowAt } from "../execution.js";
import { amongOthers, inventInstruction } from "../instruction.js";
import { split } from "../numbers.js";
import { indexFormOf, needsOf, postbyteIndex } from "../tables.js";
import { modeName } from "../words.js";
import { offsetOf } from "./branch.js";

/** @import { Instruction } from "../instruction.js" */
/** @import { Draw, Field, Question, Slip, Values } from "../words.js" */
/** @import { Execution } from "../execution.js" */

/** How an instruction is read whose only fault is that it cannot reach its target. */
const OUT_OF_REACH = "out of reach";

/**
 * @param {Draw} draw
 * @param {string} line
 * @returns {string | { problem: string }} its bytes
 */
function assembleLine({ step68, cpu, at, say }, line) {
  const [code] = line.replace(/\s+/g, " ").replace(/[−–]/g, "-").split(";");
  const program = step68.assemble(` ORG ${hexAddress(at)}\n ${code}\n`, { cpu });
  const error = program.diagnostics.find(isError);
  if (error)
    return error.code.startsWith("branch-too-far") ? OUT_OF_REACH : { problem: error.message };
  if (program.placements[0]?.content !== "code") return { problem: say("unread.instruction") };
  return hexBytes(program.segments[0].bytes);
}

/**
 * The offset as it comes out when it is not measured from the next instruction.
 * @param {Execution} execution
 * @param {boolean} isDecoding
 * @returns {[string, number[], Values?][]}
 */
function wrongOffsets(execution, isDecoding) {
  const { bytes, next } = execution;
  const { count, distance, target } = offsetOf(execution);
  const start = bytes.slice(0, -count);
  /** @param {number} offset */
  const ending = (offset) => [...start, ...split(offset, count)];
  if (isDecoding) {
    return [
      ["from-start", ending(distance - bytes.length), { next }],
      ["wrong-way", ending(Math.abs(distance))],
    ];
  }
  return [
    ["from-start", ending(distance + bytes.length), { next }],
    ["ones-complement", distance < 0 ? ending(distance - 1) : []],
    ["address-for-offset", ending(target)],
    ["address-for-offset", [...start, ...split(target, 2)]],
  ];
}

/**
 * The right bytes, with one left out or two changed round.
 * @param {Draw} draw
 * @param {Execution} execution
 * @returns {[string, number[], Values?][]}
 */
function wrongLayouts({ step68 }, execution) {
  const { row, bytes } = execution;
  /** @param {number} index */
  const without = (index) => bytes.filter((_, each) => each !== index);
  /** @param {number} index */
  const exchanged = (index) => [
    ...bytes.slice(0, index),
    bytes[index + 1],
    bytes[index],
    ...bytes.slice(index + 2),
  ];
  const form = indexFormOf(step68, row, bytes);
  const last = bytes.length - 2;
  const endsInWord = /16$|EXTENDED/.test(row.mode) || form?.bytes === 2;
  /** @type {[string, number[], Values?][]} */
  const wrong = [];
  if (row.opcode > 0xff) wrong.push(["no-prefix", without(0), { prefix: bytes[0] }]);
  if (form) wrong.push(["no-postbyte", without(postbyteIndex(row))]);
  if (endsInWord) wrong.push(["swapped", exchanged(last)]);
  if (endsInWord && bytes[last] === 0) wrong.push(["short-operand", without(last)]);
  if (row.extra?.startsWith("MASK"))
    wrong.push(["mask-order", exchanged(row.opcode > 0xff ? 2 : 1)]);
  return wrong;
}

/**
 * @param {Draw} draw
 * @param {Instruction} instruction
 * @param {Execution} execution
 * @param {string} given the student's bytes, or those of the student's instruction
 * @param {boolean} isDecoding
 * @returns {Slip[]}
 */
function codeSlips(draw, { name, operand, text }, execution, given, isDecoding) {
  const { step68, cpu, at } = draw;
  /** @param {string} code @param {unknown} bytes @param {Values} [values] @returns {Slip} */
  const slip = (code, bytes, values) => ({
    code: `slip.${code}`,
    gives: { code: typeof bytes === "string" ? bytes : null },
    values,
  });
  if (given === OUT_OF_REACH) return [slip("out-of-reach", given)];

  const twins = [...(operand.twins ?? [])];
  if (operand.base && !operand.isIndirect) twins.push(["indirect-bit", `[${operand.text}]`]);
  // Bytes do not tell whether the source had ,PC and an offset, or ,PCR and an address.
  const counted = operand.target !== undefined && (isDecoding || !/,PC\b/.test(text));
  if (counted && isDecoding) {
    const { held, target } = offsetOf(execution);
    const written = execution.step.text.slice(name.length + 1);
    twins.push(["offset-for-address", written.replace(hexAddress(target), String(held))]);
  }
  const wrong = [
    ...(counted ? wrongOffsets(execution, isDecoding) : []),
    ...wrongLayouts(draw, execution),
  ];
  const slips = [
    ...twins.map(([code, twin, values]) =>
      slip(code, assembleLine(draw, `${name} ${twin}`), values),
    ),
    ...wrong.map(([code, bytes, values]) => slip(code, hexBytes(bytes), values)),
  ];

  const bytes = given.split(" ").map((byte) => Number.parseInt(byte, 16));
  const row = rowAt(step68, cpu, bytes);
  const other = row?.name === name && modeName(step68, row.mode);
  if (other && other !== modeName(step68, execution.row.mode)) {
    const values = { name, other, mode: execution.account.mode };
    slips.push(slip("other-mode", given, values));
  }
  if (isDecoding) return [...slips, slip("assembles-to", given, { bytes: given })];
  const [line, more] = step68.disassemble(bytes, { cpu, address: at });
  const isInstruction = !more && !line.text.startsWith("FCB");
  return isInstruction ? [...slips, slip("bytes-mean", given, { text: line.text })] : slips;
}

/**
 * @param {Draw} draw
 * @param {boolean} isDecoding
 * @returns {Question}
 */
function askCode(draw, isDecoding) {
  const { step68, cpu, at, say } = draw;
  const instruction = inventInstruction(draw);
  const { text, operand } = instruction;
  const execution = execute(step68, instruction.setup);
  const answer = hexBytes(execution.bytes);
  const address = operand.target === undefined ? undefined : at;
  const [line] = step68.disassemble(execution.bytes, { cpu, address: at });

  // Two bits of a PC-relative postbyte are ignored, and ,X may be read as 0,X.
  const postbyte = postbyteIndex(execution.row);
  const ignored = text.includes(",PC") ? [0x20, 0x40, 0x60] : [];
  const zero = /^\[?,\w\]?$/.test(operand.text) && assembleLine(draw, text.replace(",", "0,"));
  /** @type {Field} */
  const field = isDecoding
    ? {
        name: "code",
        label: say("field.instruction"),
        form: { kind: "text", bits: 0 },
        answer,
        shown: line.text,
        alsoRight: typeof zero === "string" ? [zero] : [],
        read: (typed) => assembleLine(draw, typed),
      }
    : {
        name: "code",
        label: say("field.bytes"),
        form: { kind: "bytes", bits: 0 },
        answer,
        alsoRight: ignored.map((bits) =>
          hexBytes(execution.bytes.map((byte, index) => (index === postbyte ? byte | bits : byte))),
        ),
      };
  return {
    prompt: say(isDecoding ? "ask.decode" : "ask.assemble"),
    statement: { lines: [isDecoding ? { address, bytes: answer } : { address, text }] },
    fields: [field],
    slips: ({ code }) => codeSlips(draw, instruction, execution, code, isDecoding),
    working: explained(execution, "address"),
    example: execution.step.effectiveAddress === null ? undefined : operand.registers,
    execution,
    picture: "bytes",
    needs: needsOf(draw, "opcodes", amongOthers(draw, instruction), execution.bytes),
  };
}

/** @param {Draw} draw */
export const askAssemble = (draw) => askCode(draw, false);

/** @param {Draw} draw */
export const askDecode = (draw) => askCode(draw, true);
