// Programs: plain data that the assembler and the image reader produce, and machines load.
import { checkBytes, checkInteger, wrongArgument } from "../arguments.js";
import { MEMORY_SIZE, stagedImage } from "../binding/staging.js";
import { groupClauses, takeClauses } from "../grading/clauses.js";
import { isError, wordCpuHint, wordDiagnostic } from "./diagnostics.js";
import { placeOf, placeText } from "./files.js";

/**
 * @typedef {{ address: number, bytes: Uint8Array }} Segment
 *
 * @typedef {object} Placement Where one source line's bytes went.
 * @property {number} line
 * @property {number} address
 * @property {number} length
 * @property {"code" | "data" | "reserved"} content
 * @property {number} operandColumn of an instruction that is not in a macro; else 0
 * @property {number[]} timing for cyclesText
 * @property {number[]} nativeTiming the same in the 6309's native mode
 *
 * @typedef {{ name: string, value: number, line: number, isLabel: boolean }} Definition
 *
 * @typedef {object} Wiring Where a device is and how it is connected.
 * @property {string} type such as "pia" or "leds"
 * @property {string | null} line the interrupt line that it pulls
 * @property {number} address
 * @property {number} size 0 for a part with no addresses
 * @property {{ pins: string[], isActiveLow: boolean }[]} groups in the order of its line
 * @property {number[]} settings the numbers on its line
 * @property {{ colour: string | null, name: string | null }[]} [looks] in a program, of each LED
 *   whose line gives colours or names
 *
 * @typedef {object} Setting A `;!` line. The last three are those of a sound `;! device` line.
 * @property {string} name the word after the mark, as it is written
 * @property {number} line
 * @property {number} column of the `!`
 * @property {string} [device] its type
 * @property {{ kind: string, text: string, isActiveLow: boolean }[]} [fields]
 * @property {string | null} [comment]
 *
 * @typedef {object} Program
 * @property {boolean} ok false if any diagnostic is an error
 * @property {import("./diagnostics.js").Diagnostic[]} diagnostics
 * @property {Segment[]} segments in order of address; reserved space emits nothing
 * @property {Map<string, number>} symbols
 * @property {number} entry
 * @property {import("../binding/wasm.js").Cpu} cpu
 * @property {import("./diagnostics.js").CpuHint | null} cpuHint
 * @property {boolean} isEntryGuessed it is an image that names no start
 * @property {import("./files.js").SourceFile[]} files empty for a single one
 * @property {string} style detected, unless one was asked for
 * @property {"plain" | "numbered" | "listing"} layout what stood to the left of the source
 * @property {string | null} board the one that a `;! board` line asks for
 * @property {Wiring[]} devices from its `;! device` lines
 * @property {import("../grading/clauses.js").Clause[]} given for every run
 * @property {import("../grading/clauses.js").Clause[]} expect of every case
 * @property {import("../grading/clauses.js").Clause[]} [script] those two in order, with any other lines above the first case
 * @property {import("../grading/clauses.js").Case[]} cases
 * @property {Setting[]} settings
 * @property {number} cpuLine the line that names the processor, or 0
 * @property {number} styleLine the line of a `;! style`, or 0
 * @property {Placement[]} placements in the order of the source
 * @property {Definition[]} definitions
 * @property {{ address: number, length: number, kind: string }[]} regions what each label covers
 * @property {{ first: number, last: number, page: number }[]} directPages the DP that the
 *   direct-mode instructions in each range were assembled for
 */

/** @param {import("../binding/wasm.js").Core} core */
function stagedSegments(core) {
  const { bytes, contents } = stagedImage(core);
  const reserved = core.facts.contents.indexOf("reserved");
  const blocks = new DataView(contents.buffer, contents.byteOffset, MEMORY_SIZE);
  /** @type {Segment[]} */
  const segments = [];
  for (let end = 0; end < MEMORY_SIZE; end++) {
    // Most of memory is empty, and is skipped four bytes at a time.
    while (end + 4 < MEMORY_SIZE && blocks.getUint32(end) === 0) end += 4;
    const address = end;
    while (end < MEMORY_SIZE && contents[end] > reserved) end++;
    if (end > address) segments.push({ address, bytes: bytes.slice(address, end) });
  }
  return segments;
}

/** The numbers in a PlacementRow of web/wasm/program_exports.c. */
const ROW_LENGTH = 9;

/**
 * @param {import("../binding/wasm.js").Core} core
 * @param {number} count
 * @returns {Placement[]}
 */
function takePlacements(core, count) {
  const rows = new Int32Array(core.memory.buffer, core.call.staged_placements());
  const timingAt = (/** @type {number} */ at) =>
    rows[at + 1] < 0 ? [rows[at]] : [rows[at], rows[at + 1]];
  const placements = [];
  for (let at = 0; at < count * ROW_LENGTH; at += ROW_LENGTH) {
    placements.push({
      line: rows[at],
      address: rows[at + 1],
      length: rows[at + 2],
      content: /** @type {Placement["content"]} */ (core.facts.contents[rows[at + 3]]),
      operandColumn: rows[at + 4],
      timing: timingAt(at + 5),
      nativeTiming: timingAt(at + 7),
    });
  }
  return placements;
}

/** @param {any[]} list four items a symbol, from write_symbol in web/wasm/program_exports.c */
function takeSymbols(list) {
  /** @type {Definition[]} */
  const definitions = [];
  /** @type {Map<string, number>} */
  const symbols = new Map();
  for (let at = 0; at < list.length; at += 4) {
    const [name, value] = [list[at], list[at + 1]];
    definitions.push({ name, value, line: list[at + 2], isLabel: list[at + 3] === 1 });
    if (!symbols.has(name)) symbols.set(name, value);
  }
  return { definitions, symbols };
}

/**
 * Each program's file, for a correction to quote. Its key is shared by any copy of the program.
 * @type {WeakMap<Placement[], string | Uint8Array>}
 */
const files = new WeakMap();

/**
 * The text of one of a program's lines, or null if that is not known.
 * @param {import("../binding/wasm.js").Core} core
 * @param {Program} program
 * @param {number} line
 */
export function lineText(core, { placements }, line) {
  const file = files.get(placements);
  if (!file) return null;
  const isPlain = typeof file === "string" && !/[\r\v\x85\u2028\u2029\ufeff]/.test(file);
  const text = isPlain ? file : (core.decode(file).text ?? "");
  files.set(placements, text);
  return text.split("\n", line)[line - 1] ?? null;
}

/**
 * @param {import("../binding/context.js").Context} context
 * @param {number} pointer to what assemble_file or read_image_file returned
 * @param {string | Uint8Array} [file] that it was assembled from
 * @returns {Program}
 */
export function takeProgram(context, pointer, file) {
  const { clauses, ...raw } = context.core.json(pointer);
  const placements = takePlacements(context.core, raw.placements);
  if (file) files.set(placements, file);
  return {
    ...raw,
    ...groupClauses(takeClauses(context.core, clauses)),
    diagnostics: raw.diagnostics.map((/** @type {any} */ each) =>
      wordDiagnostic(context, each, raw),
    ),
    cpuHint: wordCpuHint(context, raw),
    segments: stagedSegments(context.core),
    ...takeSymbols(raw.definitions),
    placements,
  };
}

/** @param {Program} program */
export function checkProgram(program) {
  if (!Array.isArray(program?.segments)) {
    throw wrongArgument("program", "what assemble or readImage returned", program);
  }
  if (program.ok === false) {
    const first = program.diagnostics?.find(isError);
    throw new Error(`program has errors; the first is on line ${first?.line}: ${first?.message}`);
  }
  checkInteger("program.entry", program.entry, 0xffff);
  for (const { address, bytes } of program.segments) {
    const length = checkBytes("program.segments[].bytes", bytes).length;
    checkInteger("program.segments[].address", address, MEMORY_SIZE - length);
  }
  return program;
}

/** @type {WeakMap<Program, Uint32Array>} */
const lineTables = new WeakMap();

/**
 * The source line that put a byte at this address, or null.
 * @param {Program} program
 * @param {number} address
 */
export function lineAt(program, address) {
  let lines = lineTables.get(program);
  if (!lines) {
    lines = new Uint32Array(MEMORY_SIZE);
    for (const { line, address, length, content } of program.placements ?? []) {
      if (content !== "reserved" || !lines[address]) lines.fill(line, address, address + length);
    }
    lineTables.set(program, lines);
  }
  return lines[address] || null;
}

/**
 * The same as a user knows it.
 * @param {Program | null} program
 * @param {number} address
 * @returns {{ file?: string, line: number | null }}
 */
export function placeAt(program, address) {
  const line = program && lineAt(program, address);
  return line ? placeOf(program, line) : { line: null };
}

/** @param {Program | null} program @param {number} address */
export const lineNameAt = (program, address) => placeText(placeAt(program, address));

/**
 * The assembled bytes from an address on, as far as they go without a gap.
 * @param {Program} program
 * @param {number} address
 * @param {number} most
 */
export function bytesAt(program, address, most) {
  let low = 0;
  for (let high = program.segments.length; high - low > 1; ) {
    const middle = (low + high) >> 1;
    if (program.segments[middle].address <= address) low = middle;
    else high = middle;
  }
  const segment = program.segments[low];
  if (!segment || address < segment.address) return new Uint8Array(0);
  return segment.bytes.subarray(address - segment.address, address - segment.address + most);
}

/**
 * Equal for two programs that put the same bytes at the same addresses.
 * @param {Program} program
 */
export const bytesKey = ({ segments }) =>
  segments.map(({ address, bytes }) => `${address}:${bytes}`).join(" ");
