// Writes the small program that shows an instruction or a topic at work.
//
// An example is a list of lines such as "loop: LDA #5 ;start", where the comment is a key of the
// catalog. Two kinds of comment are filled in by running the program, so they cannot be wrong:
// ";=A,C bits" tells those values after the line, and ";?" whether a branch was taken.
// A `;!` line stays as it is. Mnemonics are the 6809's, and are respelled for the 68HC11.
import { binary, dollar, signed } from "../../lib/format.js";
import { HC11_WORDS } from "../../lib/lesson/settings.js";
import { inColumns } from "../../lib/notation.js";
import { lineAt } from "../../lib/program/program.js";
import { registerBits } from "../../lib/registers.js";
import { shortName } from "./descriptions.js";
import { ARITHMETIC } from "./examples/arithmetic.js";
import { BITS } from "./examples/bits.js";
import { FLOW } from "./examples/flow.js";
import { idiomsFor } from "./examples/idioms.js";
import { MOVES } from "./examples/moves.js";
import { headedSource } from "./heading.js";
import { wordsOf } from "./words.js";

/** @import { Machine } from "../../lib/machine/machine.js" */
/** @import { Program } from "../../lib/program/program.js" */
/** @import { Entry } from "./entries.js" */
/** @import { Cpu, Opcode, Step68 } from "./words.js" */

const EXAMPLES = { ...ARITHMETIC, ...BITS, ...MOVES, ...FLOW };
const MOST_STEPS = 100;
const LEAST_CODE_WIDTH = 22;

/** @type {Record<string, (value: number, bits: number) => string>} */
const FORMATS = {
  decimal: (value) => String(value),
  signed: (value, bits) => String(signed(value, bits)),
  hex: dollar,
  bits: (value, bits) => `%${binary(value, bits).replaceAll(" ", "")}`,
};

/** @param {Cpu} cpu */
const originOf = (cpu) => `ORG ${cpu === "hc11" ? "$C000" : "$1000"}`;

/**
 * @param {Cpu} cpu
 * @param {string} code
 */
const spelled = (cpu, code) =>
  cpu === "hc11" ? code.replace(/\b[A-Z]+\b/g, (word) => HC11_WORDS[word] ?? word) : code;

/**
 * @param {Cpu} cpu
 * @param {string} line
 */
function parse(cpu, line) {
  if (line.startsWith(";!")) return { code: line, remark: "" };
  const [code, remark = ""] = line.split(";");
  return { code: inColumns(spelled(cpu, code)), remark };
}

/**
 * @param {Machine} machine
 * @param {Program} program
 * @param {string} remark registers, flags (".C") and labels of bytes, then a format
 */
function readValues(machine, program, remark) {
  const [names, format = "decimal"] = remark.split(" ");
  return names.split(",").map((name) => {
    if (name.startsWith(".")) return `${name[1]} = ${machine.getFlag(name[1])}`;
    const text = /^[a-z]/.test(name)
      ? FORMATS[format](machine.read(program.symbols.get(name) ?? 0)[0], 8)
      : FORMATS[format](machine.getRegister(name.toLowerCase()), registerBits(name));
    return `${name} = ${text}`;
  });
}

/**
 * Runs the lines, and gives the comments that depend on what happened, by each line's index.
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {ReturnType<typeof parse>[]} lines
 * @param {Opcode} [row] of the instruction on show
 */
function observe(step68, cpu, lines, row) {
  const say = wordsOf(step68);
  const program = step68.assemble(lines.map(({ code }) => code).join("\n"), { cpu });
  const machine = step68.createMachine({ cpu });
  /** @type {Map<number, string>} */
  const comments = new Map();
  try {
    machine.load(program);
    for (let count = 0; count < MOST_STEPS; count++) {
      const step = machine.step();
      if (step?.kind !== "instruction") break;
      const index = (lineAt(program, step.address) ?? 0) - 1;
      const remark = lines[index]?.remark ?? "";
      if (remark.startsWith("=")) {
        const values = readValues(machine, program, remark.slice(1)).join(", ");
        comments.set(index, say("try.now", { values }));
      } else if (remark === "?") {
        const taken = machine.getRegister("pc") !== step.address + step.bytes.length;
        const condition = row?.operation === "BRANCH" ? say(`condition.${shortName(row)}`) : null;
        const key = condition ? "try.taken" : "try.jumps";
        comments.set(index, say(taken ? key : "try.passes", { condition }));
      }
    }
  } finally {
    machine.dispose();
  }
  return comments;
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {string[]} example
 * @param {Opcode} [row]
 */
function commented(step68, cpu, example, row) {
  const say = wordsOf(step68);
  const lines = example.map((line) => parse(cpu, line));
  const mustRun = lines.some(({ remark }) => /^[=?]/.test(remark));
  const observed = mustRun ? observe(step68, cpu, lines, row) : new Map();
  return lines.map(({ code, remark }, index) => ({
    code,
    comment: remark && (observed.get(index) ?? say(`try.${remark}`)),
  }));
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {{ name: string, summary: string }} subject
 * @param {ReturnType<typeof commented>} lines
 * @returns {{ name: string, source: string, cpu: Cpu }} `name` is a title for the program
 */
function programOf(step68, cpu, { name, summary }, lines) {
  const say = wordsOf(step68);
  const body = lines.map(({ code, comment }) =>
    comment ? `${code.padEnd(31)} ; ${comment}` : code,
  );
  const title = say("try.title", { name, summary: summary.replaceAll("`", "") });
  return {
    name: say("try.name", { name }),
    source: headedSource(cpu, [title], body.join("\n")),
    cpu,
  };
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Entry} entry
 */
export function tryItFor(step68, cpu, entry) {
  const [row] = entry.rows;
  const example = [originOf(cpu), ...EXAMPLES[row.operation](idiomsFor(cpu, row)).flat()];
  return programOf(step68, cpu, entry, commented(step68, cpu, example, row));
}

/**
 * A topic's program, and as `excerpt` its telling lines, set closer for a card.
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {import("./topics.js").Topic} topic
 */
export function exampleOf(step68, cpu, { heading, summary, example, drawn = "" }) {
  const named = example[0].match(/^;! cpu (\w+)/)?.[1];
  const chip = /** @type {Cpu} */ (named ?? cpu);
  const start = example.findIndex((line) => !line.startsWith(";!"));
  const origin = example[start].startsWith("ORG") ? [] : [originOf(chip)];
  const lines = commented(step68, chip, [
    ...example.slice(0, start),
    ...origin,
    ...example.slice(start),
  ]);
  const shown = lines.filter((_, index) => index !== start || origin.length === 0);
  const commentedCode = shown.filter(({ comment }) => comment).map(({ code }) => code.length);
  const width = Math.max(LEAST_CODE_WIDTH, ...commentedCode) + 1;
  const excerpt = shown.map(({ code, comment }) => ({
    code: comment ? code.padEnd(width) : code,
    comment,
  }));
  // The heading names the processor, and one such line is enough.
  const body = lines.slice(named ? 1 : 0);
  return {
    ...programOf(step68, chip, { name: heading, summary }, body),
    excerpt,
    drawn: spelled(chip, drawn),
  };
}
