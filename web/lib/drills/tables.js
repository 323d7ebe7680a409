// The pieces of the data sheet that a question needs: always more rows than the one that answers it.
import { hex } from "../format.js";
import { blockOperand, LISTED_REGISTERS, opcodeText, timingText } from "../notation.js";
import { postbytePattern } from "../postbytes.js";
import { rowAt } from "./execution.js";
import { list } from "./forms/operand.js";
import { wordsOf } from "./words.js";

/** @import { IndexForm } from "../step68.js" */
/** @import { Cpu, Draw, Opcode, Step68 } from "./words.js" */

/**
 * @typedef {object} Needs
 * @property {"opcodes" | "cycles"} facts
 * @property {string[]} names of instructions
 * @property {string[]} syntaxes of indexed forms
 *
 * @typedef {{ title: string, head: string[], rows: string[][], notes: string[] }} Table
 */

/** Indexed forms that are shown together. */
const FAMILIES = [
  ",R n,R",
  "A,R B,R D,R",
  "E,R F,R W,R",
  ",R+ ,R++ ,-R ,--R",
  "n,PCR n",
  ",W n,W ,W++ ,--W",
].map(list);

const COLUMNS = list(
  "INHERENT IMMEDIATE DIRECT INDEXED INDEXED_X INDEXED_Y EXTENDED RELATIVE REGISTERS",
);

/** @param {Opcode} row */
export const postbyteIndex = (row) => row.length - 1;

/** @param {IndexForm} form */
export const offsetBits = ({ bytes }) => 8 * bytes || 5;

/**
 * @param {Step68} step68
 * @param {Opcode} row
 * @param {number[]} bytes
 */
export function indexFormOf(step68, row, bytes) {
  if (row.mode !== "INDEXED") return undefined;
  const postbyte = bytes[postbyteIndex(row)];
  const forms = step68.indexForms();
  /** @param {number} wanted */
  const find = (wanted) => forms.find((form) => form.postbyte === wanted);
  // The table has each form for X, but those for W have no register field to clear.
  return postbyte < 0x80 ? find(0) : (find(postbyte) ?? find(postbyte & 0x9f));
}

/**
 * @param {Draw} draw
 * @param {Needs["facts"]} facts
 * @param {string[]} names
 * @param {number[]} bytes of the instruction, whose indexed form is among those shown
 * @returns {Needs}
 */
export function needsOf({ step68, cpu }, facts, names, bytes) {
  const form = indexFormOf(step68, /** @type {Opcode} */ (rowAt(step68, cpu, bytes)), bytes);
  const family = FAMILIES.find((each) => form && each.includes(form.syntax));
  return { facts, names, syntaxes: family ?? [] };
}

/** @param {Opcode} row */
const columnOf = ({ mode }) =>
  /PAIR|LIST|BLOCK/.test(mode) ? "REGISTERS" : mode.replace(/\d+$/, "");

/**
 * @param {Cpu} cpu
 * @param {string} usual
 * @param {string} native
 */
const bothTimings = (cpu, usual, native) => (cpu === "6309" ? `${usual} (${native})` : usual);

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Needs["facts"]} facts
 * @param {Opcode[]} rows
 * @returns {Table}
 */
function instructionTable(step68, cpu, facts, rows) {
  const say = wordsOf(step68);
  /** @param {Opcode} row */
  const labelOf = (row) => (row.mode === "BLOCK" ? `${row.name} ${blockOperand(row)}` : row.name);
  /** @param {Opcode} row */
  const cellOf = (row) =>
    facts === "opcodes"
      ? opcodeText(row)
      : bothTimings(cpu, timingText(row, row.timing), timingText(row, row.nativeTiming));
  const columns = COLUMNS.filter((column) => rows.some((row) => columnOf(row) === column));
  /** @param {(row: Opcode) => unknown} test @param {string} note */
  const noteIf = (test, note) => (rows.some(test) ? [say(`note.${note}`)] : []);
  return {
    title: say(`table.${facts}`),
    head: [
      say("column.name"),
      ...columns.map((column) =>
        column.includes("_") ? `n,${column.at(-1)}` : say(`column.${column}`),
      ),
    ],
    rows: [...new Set(rows.map(labelOf))].sort().map((label) => [
      label,
      ...columns.map((column) => {
        const row = rows.find((each) => labelOf(each) === label && columnOf(each) === column);
        return row ? cellOf(row) : "";
      }),
    ]),
    notes:
      facts === "opcodes"
        ? [
            ...noteIf(({ extra }) => extra === "MASK_FIRST", "masks"),
            ...noteIf(
              ({ extra }) => extra === "MASK_LAST" || extra === "MASK_AND_TARGET",
              "masks-last",
            ),
            ...noteIf(({ extra }) => extra === "BIT_NUMBERS", "bits"),
          ]
        : [
            ...noteIf(({ mode }) => mode === "LIST", "list-cycles"),
            ...noteIf(({ mode }) => mode === "BLOCK", "block-cycles"),
            ...noteIf(({ mode, timing }) => mode === "RELATIVE16" && timing[1], "long-cycles"),
            ...noteIf(() => cpu === "6309", "native"),
          ],
  };
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Needs} needs
 * @returns {Table}
 */
function formTable(step68, cpu, { facts, syntaxes }) {
  const say = wordsOf(step68);
  /** @param {IndexForm | undefined} form */
  const cellOf = (form) => {
    if (!form) return "";
    if (facts === "opcodes") return postbytePattern(form);
    return bothTimings(cpu, `+${form.cycles}`, `+${form.nativeCycles}`);
  };
  const shown = FAMILIES.flat().filter((syntax) => syntaxes.includes(syntax));
  const all = step68.indexForms();
  const rows = shown.flatMap((syntax) =>
    [0, 1, 2].flatMap((bytes) => {
      const forms = all.filter((form) => form.syntax === syntax && form.bytes === bytes);
      if (forms.length === 0) return [];
      const size = syntax.startsWith("n")
        ? ` ${say("form.bits", { bits: offsetBits(forms[0]) })}`
        : "";
      const cells = [false, true].map((wanted) =>
        cellOf(forms.find(({ indirect }) => indirect === wanted)),
      );
      return [[syntax + size, ...cells]];
    }),
  );
  return {
    title: say(facts === "opcodes" ? "table.postbytes" : "table.extra"),
    head: list("form plain indirect").map((key) => say(`column.${key}`)),
    rows,
    notes: [
      ...(facts === "opcodes" ? [say("note.postbytes")] : []),
      ...(shown.includes("n,R") ? [say("note.offsets")] : []),
    ],
  };
}

/**
 * The postbytes that name registers.
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Opcode[]} rows
 * @returns {Table[]}
 */
function registerTables(step68, cpu, rows) {
  const say = wordsOf(step68);
  const tables = [];
  if (rows.some(({ mode }) => mode === "PAIR" || mode === "BLOCK")) {
    const names = list(cpu === "6309" ? "D X Y U S W V A B DP E F" : "D X Y U S A B CC DP");
    // The assembler knows the codes: each of these lines is an opcode and a postbyte.
    const source = names.map((name) => ` TFR ${name},${name}\n`).join("");
    const { bytes } = step68.assemble(source, { cpu }).segments[0];
    tables.push({
      title: say("table.codes"),
      head: [say("column.register"), ...names],
      rows: [[say("column.code"), ...names.map((_, index) => hex(bytes[2 * index + 1] & 15, 1))]],
      notes: [say("note.pair")],
    });
  }
  if (rows.some(({ mode }) => mode === "LIST")) {
    const bits = [...LISTED_REGISTERS.keys()].reverse();
    tables.push({
      title: say("table.list"),
      head: [say("column.register"), ...bits.map((bit) => LISTED_REGISTERS[bit])],
      rows: [[say("column.bit"), ...bits.map(String)]],
      notes: [say("note.list")],
    });
  }
  return tables;
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Needs[]} all of one question, or of a whole worksheet
 * @returns {Table[]}
 */
export function tablesFor(step68, cpu, all) {
  return /** @type {const} */ (["opcodes", "cycles"]).flatMap((facts) => {
    const own = all.filter((needs) => needs.facts === facts);
    if (own.length === 0) return [];
    const names = own.flatMap((needs) => needs.names);
    const syntaxes = own.flatMap((needs) => needs.syntaxes);
    const rows = step68.opcodes({ cpu }).filter(({ name }) => names.includes(name));
    return [
      instructionTable(step68, cpu, facts, rows),
      ...(syntaxes.length ? [formTable(step68, cpu, { facts, names, syntaxes })] : []),
      ...(facts === "opcodes" ? registerTables(step68, cpu, rows) : []),
    ];
  });
}
