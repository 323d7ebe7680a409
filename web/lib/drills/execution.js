// Writes a question as a small program and tries it on the machine, which has the right answer.
import { dollar, hexAddress } from "../format.js";
import { sceneOf } from "../machine/step.js";
import { inColumns } from "../notation.js";
import { FLAG_NAMES, registerBits } from "../registers.js";

/** @import { Cpu, Opcode, Step68 } from "./words.js" */

/**
 * @typedef {object} Setup
 * @property {Cpu} cpu
 * @property {number} at
 * @property {string[]} lines each as "LDA 5,X" or "loop: DECB"
 * @property {Record<string, number>} registers
 * @property {Record<string, number>} flags
 * @property {Map<number, number>} memory
 * @property {number} [target] of a branch
 *
 * @typedef {ReturnType<typeof execute>} Execution
 */

/**
 * The row of the instruction that these bytes start with.
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {number[]} bytes
 */
export function rowAt(step68, cpu, [first, second]) {
  return step68
    .opcodes({ cpu })
    .find(({ opcode }) => opcode === (opcode > 0xff ? first * 256 + second : first));
}

/**
 * Bytes at neighbouring addresses, lowest first.
 * @param {Map<number, number>} memory
 */
export function runsOf(memory) {
  /** @type {{ address: number, bytes: number[] }[]} */
  const runs = [];
  for (const [address, byte] of [...memory].sort(([a], [b]) => a - b)) {
    if (!memory.has(address - 1)) runs.push({ address, bytes: [] });
    runs[runs.length - 1].bytes.push(byte);
  }
  return runs;
}

/** @param {Setup} setup */
function sourceOf({ cpu, at, lines, registers, flags, memory, target }) {
  const givens = [
    Object.entries(registers).map(([name, held]) => `${name}=${dollar(held, registerBits(name))}`),
    Object.entries(flags).map(([name, held]) => `cc.${name}=${held}`),
    ...runsOf(memory).map(({ address, bytes }) => [
      `[${hexAddress(address)}]=${bytes.map((byte) => dollar(byte, 8)).join(",")}`,
    ]),
  ];
  const landing = target === undefined ? [] : [`ORG ${hexAddress(target)}`, "SWI"];
  return [
    `;! cpu ${cpu}`,
    ...givens.filter(({ length }) => length).map((clauses) => `;! given ${clauses.join(" ")}`),
    "",
    ...[`ORG ${hexAddress(at)}`, ...lines, "SWI", ...landing].map(inColumns),
    "",
  ].join("\n");
}

/**
 * @param {Step68} step68
 * @param {Setup} setup
 */
export function execute(step68, setup) {
  const { cpu, lines, memory } = setup;
  const source = sourceOf(setup);
  const program = step68.assemble(source);
  if (!program.ok) throw new Error(`${program.diagnostics[0].message}\n${source}`);
  const machine = step68.createMachine({ cpu });
  try {
    machine.load(program);
    const step = machine.step();
    if (!step) throw new Error(`There is no step to take in\n${source}`);
    const steps = [step];
    // Only a loop has several lines, and it runs to its end.
    for (let next = lines.length > 1 && machine.step(); next; next = machine.step())
      steps.push(next);
    const bytes = [...step.bytes];
    return {
      source,
      step,
      steps,
      account: step.account,
      bytes,
      row: /** @type {Opcode} */ (sceneOf(step).row),
      next: step.address + bytes.length,
      cycles: machine.cycles,
      registers: Object.fromEntries(
        machine.registerNames.map((name) => [name.toUpperCase(), machine.getRegister(name)]),
      ),
      flags: Object.fromEntries([...FLAG_NAMES[cpu]].map((name) => [name, machine.getFlag(name)])),
      memory: new Map([...memory.keys()].map((address) => [address, machine.read(address, 1)[0]])),
    };
  } finally {
    machine.dispose();
  }
}

/**
 * What the machine says of its step, on these topics.
 * @param {Execution} execution
 * @param {...import("../explain/account.js").Topic} topics
 */
export function explained({ account }, ...topics) {
  return account.sentences.filter(({ topic }) => topics.includes(topic)).map(({ text }) => text);
}
