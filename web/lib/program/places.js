// Names for places in a program, to use in sentences.
import { hexAddress } from "../format.js";
import { bytesAt, lineAt, lineNameAt, lineText } from "./program.js";

/** @typedef {import("./program.js").Program} Program */

/** @type {WeakMap<Program, Map<number, string>>} */
const labelTables = new WeakMap();

/**
 * The program's labels by address; the first, where there are several.
 * @param {Program | null} program
 */
export function labelsOf(program) {
  if (!program) return new Map();
  let labels = labelTables.get(program);
  if (!labels) {
    labels = new Map();
    for (const { name, value, isLabel } of program.definitions ?? []) {
      if (isLabel && !labels.has(value)) labels.set(value, name);
    }
    labelTables.set(program, labels);
  }
  return labels;
}

/**
 * "table", or "table+3" inside that label's data; null if the program has no name for it.
 * @param {Program | null} program
 * @param {number} address
 * @returns {string | null}
 */
export function nameOf(program, address) {
  const labels = labelsOf(program);
  if (labels.has(address)) return labels.get(address);
  const region = regionAt(program, address);
  const label = region && region.kind !== "code" && labels.get(region.address);
  return label ? `${label}+${address - region.address}` : null;
}

/**
 * @param {Program | null} program
 * @param {number} address
 */
export function regionAt(program, address) {
  return program?.regions?.find(
    (each) => address >= each.address && address < each.address + each.length,
  );
}

/**
 * "$2003", or "$2003 (table+3)".
 * @param {Program | null} program
 * @param {number} address
 */
export function addressText(program, address) {
  const name = nameOf(program, address);
  return `${hexAddress(address)}${name ? ` (${name})` : ""}`;
}

/**
 * The row of the instruction at this address, as the program has it: memory may have been overwritten.
 * @param {import("../binding/handle.js").Handle} handle
 * @param {number} address
 */
export function opcodeOf({ context, machine }, address) {
  const program = machine.contentAt(address) === "code" && machine.program;
  const bytes = program ? bytesAt(program, address, 2) : machine.read(address, 2);
  return context.opcodeAt(machine.cpu, bytes);
}

/**
 * Of an instruction with two names, such as BCS and BLO, the one that the student wrote.
 * @param {import("../binding/handle.js").Handle} handle
 * @param {number} address
 */
function mnemonicAt(handle, address) {
  const { program } = handle.machine;
  const { name = "?", alias = null } = opcodeOf(handle, address) ?? {};
  const line = alias && program && lineAt(program, address);
  const words = line
    ? lineText(handle.core, program, line)
        ?.toUpperCase()
        .split(/[\s:;]+/, 2)
    : null;
  return alias && words?.includes(alias) ? alias : name;
}

/**
 * Whether the program has itself put what is here into the room of an RMB. As code, it has no line.
 * @param {import("../binding/handle.js").Handle} handle
 * @param {number} address
 */
export function isPutThere({ machine }, address) {
  const covering = (machine.program?.placements ?? []).filter(
    (each) => address >= each.address && address < each.address + each.length,
  );
  return (
    covering.length > 0 &&
    covering.every(({ content }) => content === "reserved") &&
    machine.contentAt(address) === "runnable"
  );
}

/**
 * The line of an instruction, to use in a sentence; null if it has none.
 * @param {import("../binding/handle.js").Handle} handle
 * @param {number} address
 */
export function lineOfCode(handle, address) {
  return isPutThere(handle, address) ? null : lineNameAt(handle.machine.program, address);
}

/**
 * An instruction by where it is: "CMPA on line 7", or "CMPA at $1003" if there is no source.
 * @param {import("../binding/handle.js").Handle} handle
 * @param {number} address
 */
export function instructionAt(handle, address) {
  const name = mnemonicAt(handle, address);
  const line = lineOfCode(handle, address);
  return handle.messages.say(line ? "terms.on-line" : "terms.at-address", { name, line, address });
}
