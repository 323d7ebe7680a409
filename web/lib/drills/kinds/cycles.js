// Count the cycles of an instruction, or of a loop.

import { dollar } from "../../format.js";
import { inColumns } from "../../notation.js";
import { execute, explained } from "../execution.js";
import { amongOthers, inventInstruction } from "../instruction.js";
import { hexAsDecimal, slipsIn } from "../numbers.js";
import { indexFormOf, needsOf, offsetBits } from "../tables.js";
import { modeName } from "../words.js";

/** @import { Draw, Field, Opcode, Question, Stray } from "../words.js" */
/** @import { Setup, Execution } from "../execution.js" */

/** How often a loop goes round, at each level. */
const PASSES = [
  [2, 3, 4],
  [3, 4, 5, 10],
  [3, 4, 5, 8, 10, 12, 16, 20, 32, 50, 100],
];

/** Each loads a counter, and counts it down. */
const COUNTERS = {
  6809: ["LDA DECA", "LDB DECB", "LDX LEAX -1,X"],
  6309: ["LDE DECE", "LDW DECW", "LDD DECD"],
  hc11: ["LDAA DECA", "LDX DEX", "LDY DEY"],
};

/**
 * @param {Draw} draw
 * @param {Execution} execution
 * @param {boolean} isNative
 * @returns {Stray[]}
 */
function wrongCounts({ step68, cpu }, execution, isNative) {
  const { row, cycles, step, bytes, account } = execution;
  /** @param {Opcode} each */
  const timingOf = (each) => (isNative ? each.nativeTiming : each.timing);
  const [base, taken] = timingOf(row);
  /** @type {Stray[]} */
  const counts = [];

  const form = indexFormOf(step68, row, bytes);
  if (form) {
    const key = isNative ? "nativeCycles" : "cycles";
    counts.push(["no-extra", base]);
    for (const other of step68.indexForms().filter(({ syntax }) => syntax === form.syntax)) {
      if (other.bytes === form.bytes && form.indirect)
        counts.push(["no-indirect", base + other[key]]);
      if (other.indirect === form.indirect)
        counts.push(["offset-size", base + other[key], { bits: offsetBits(form) }]);
    }
    counts.push(["only-extra", form[key] || NaN]);
  }
  if (row.mode === "LIST") counts.push(["per-register", base + step.text.split(",").length]);
  if (row.mode === "LIST" || row.mode === "BLOCK") counts.push(["no-bytes-moved", base]);
  if (row.mode === "RELATIVE16" && taken) counts.push(["taken", base], ["not-taken", taken]);

  /** @param {string} mode */
  const nameOf = (mode) =>
    modeName(step68, mode) + (/^INDEXED_/.test(mode) ? ` (${mode.at(-1)})` : "");
  const others = step68
    .opcodes({ cpu })
    .filter(({ name, mode }) => name === row.name && mode !== row.mode);
  for (const other of others.sort((a, b) => a.opcode - b.opcode)) {
    const values = { other: nameOf(other.mode), mode: form ? account.mode : nameOf(row.mode) };
    counts.push(["other-column", timingOf(other)[0], values]);
  }
  counts.push(["bytes-for-cycles", bytes.length]);
  return counts.filter(([, count]) => count !== cycles);
}

/**
 * The parts that both sorts of question share. On the 6309 this chooses the timing too.
 * @param {Draw} draw
 * @param {Setup} plain
 */
function timed({ step68, cpu, random, say }, plain) {
  const isNative = cpu === "6309" && random.chance(0.7);
  const native = { ...plain, registers: { MD: 1, ...plain.registers } };
  const execution = execute(step68, isNative ? native : plain);
  /** @type {Field} */
  const field = {
    name: "cycles",
    label: say("field.cycles"),
    form: { kind: "decimal", bits: 0 },
    answer: String(execution.cycles),
  };
  /** @param {Stray[]} counts */
  function slipsFor(counts) {
    if (cpu !== "6309") return slipsIn(field, counts);
    const { cycles } = execute(step68, isNative ? plain : native);
    return slipsIn(field, [[isNative ? "emulation-timing" : "native-timing", cycles], ...counts]);
  }
  const remark = cpu === "6309" ? say(isNative ? "given.native" : "given.emulation") : undefined;
  return { execution, field, slipsFor, remark, isNative };
}

/**
 * @param {Draw} draw
 * @returns {Question}
 */
function askLoop(draw) {
  const { cpu, random, at, say } = draw;
  const [load, ...down] = random.pick(COUNTERS[cpu]).split(" ");
  const passes = PASSES[draw.level][random.between(0, PASSES[draw.level].length - 1)];
  const number = passes % 16 === 0 ? dollar(passes, 8) : String(passes);
  const [top, ...rest] = [...Array(random.between(0, 2)).fill("NOP"), down.join(" ")];
  const lines = [`${load} #${number}`, `loop: ${top}`, ...rest, "BNE loop"];
  const setup = { cpu, at, lines, registers: {}, flags: {}, memory: new Map() };
  const { execution, field, slipsFor, remark } = timed(draw, setup);

  const once = execution.steps.slice(0, lines.length);
  const first = once[0].cycles;
  const pass = (execution.cycles - first) / passes;
  const names = lines.map((line) => line.replace("loop: ", "").split(" ")[0]);
  return {
    prompt: say("ask.loop"),
    statement: { lines: lines.map((line) => ({ text: inColumns(line) })), remark },
    fields: [field],
    slips: () =>
      slipsFor([
        ["one-pass", first + pass, { passes }],
        ["no-setup", pass * passes],
        ["setup-repeated", (first + pass) * passes],
        ["pass-count", execution.cycles - pass, { passes }],
        ["pass-count", execution.cycles + pass, { passes }],
        [
          "read-as-decimal",
          number[0] === "$" ? first + pass * hexAsDecimal(passes) : NaN,
          { number },
        ],
        ["no-extra", load === "LDX" && cpu === "6809" ? execution.cycles - passes : NaN],
      ]),
    working: once.map(({ address, text, cycles }) => {
      const count = execution.steps.filter((step) => step.address === address).length;
      return say("working.loop", { text, count, each: cycles, total: count * cycles });
    }),
    execution,
    needs: needsOf(draw, "cycles", names, [...once[once.length - 2].bytes]),
  };
}

/**
 * @param {Draw} draw
 * @returns {Question}
 */
export function askCycles(draw) {
  if (draw.subject === "loops") return askLoop(draw);
  const instruction = inventInstruction(draw);
  const { name, text, setup } = instruction;
  for (const flag of Object.keys(setup.flags)) setup.flags[flag] = draw.random.between(0, 1);
  const { execution, field, slipsFor, remark, isNative } = timed(draw, setup);
  return {
    prompt: draw.say("ask.cycles"),
    statement: {
      // How far a ,PCR operand has to reach decides its form.
      lines: [{ address: text.includes(",PCR") ? draw.at : undefined, text }],
      registers: name === "TFM" ? { W: setup.registers.W } : {},
      flags: setup.flags,
      remark,
    },
    fields: [field],
    slips: () => slipsFor(wrongCounts(draw, execution, isNative)),
    working: explained(execution, "cycles"),
    execution,
    needs: needsOf(draw, "cycles", amongOthers(draw, instruction), execution.bytes),
  };
}
