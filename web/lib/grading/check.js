// Runs all of a program's cases.

import { Machine } from "../machine/machine.js";
import { problem } from "../program/diagnostics.js";

/**
 * @typedef {import("./case-results.js").CaseResult} CaseResult
 * @typedef {import("../program/program.js").Program} Program
 *
 * @typedef {object} Verdict
 * @property {boolean} passed whether there are cases, and all of them pass
 * @property {import("../program/diagnostics.js").Diagnostic[]} diagnostics
 * @property {CaseResult[]} cases empty if the program cannot be run
 */

/**
 * The verdict on what cannot be run.
 * @param {Verdict["diagnostics"]} diagnostics
 * @returns {Verdict}
 */
export const unchecked = (diagnostics) => ({ passed: false, diagnostics, cases: [] });

/**
 * Gives the result of each case in turn, so that a caller can do other things between them.
 * @param {import("../binding/context.js").Context} context
 * @param {Program} program with no errors
 * @param {number} [maxCycles] for each case
 */
export function* runCases(context, program, maxCycles) {
  const machine = new Machine(context, program.cpu);
  try {
    for (const index of program.cases.keys()) {
      yield machine.runCase(program, index, { maxCycles });
    }
  } finally {
    machine.dispose();
  }
}

/**
 * @param {import("../binding/context.js").Context} context
 * @param {Program} program
 * @param {number} [maxCycles]
 * @returns {Verdict}
 */
export function checkCases(context, program, maxCycles) {
  const { ok, diagnostics, segments } = program;
  if (!ok) return unchecked(diagnostics);
  const lack = segments.length === 0 ? "no-program" : program.cases.length === 0 && "no-cases";
  if (lack) return unchecked([problem(context, lack), ...diagnostics]);
  const cases = [...runCases(context, program, maxCycles)];
  return { passed: cases.every(({ passed }) => passed), diagnostics, cases };
}
