// Checks the program: by its own cases, or by those of a lesson's exercise.

import { isError } from "../../lib/program/diagnostics.js";
import { bytesKey } from "../../lib/program/program.js";
import { breathe, renderAll } from "./render.js";
import { settingsOf } from "./source.js";

/**
 * @typedef {import("../../lib/grading/exercise.js").Exercise} Exercise
 * @typedef {import("../../lib/grading/check.js").CaseResult} CaseResult
 *
 * @typedef {object} Task The exercise of a lesson's page.
 * @property {Exercise} exercise
 * @property {Exercise | null} target the same with the target's limits
 * @property {string} starter
 *
 * @typedef {object} Outcome
 * @property {string} source that was checked
 * @property {import("../../lib/program/program.js").Program} program with the cases that it was given
 * @property {string | null} problem why it could not be run
 * @property {CaseResult[]} cases so far
 * @property {"running" | "passed" | "failed"} state
 * @property {CaseResult[] | null} target the cases again with the target's limits, once all pass
 * @property {import("../../lib/grading/causes.js").Findings | null} findings once the search after a failure is over
 * @property {boolean} isStarter its bytes are still the starter's, so there is no slip to look for
 * @property {boolean} isEdited its text is not the starter's
 * @property {number} told how much of the first cause has been asked for: one of TOLD
 */

/** A tutor gives away one thing at a time. */
export const TOLD = { place: 1, kind: 2, edit: 3 };

const MS_BETWEEN_TURNS = 30;

export class Checker {
  #source;
  #settingFor = -1;
  /** @type {Task | undefined} */
  task;
  /** @type {Outcome | null} */
  outcome = null;
  /** @type {number | null} the case that is in the machine, for stepping */
  loadedCase = null;
  /** @type {(metTarget: boolean) => void} */
  onPassed = () => {};

  /** @param {import("./source.js").Source} source */
  constructor(source) {
    this.#source = source;
  }

  forget() {
    this.outcome = this.loadedCase = null;
  }

  /** Whether the program is a model answer, from which an exercise is being made. */
  get isSetting() {
    return (
      this.#settingFor === this.#source.opened ||
      settingsOf(this.#source.program, "hide").length > 0
    );
  }

  startSetting() {
    this.#settingFor = this.#source.opened;
    renderAll();
  }

  get canCheck() {
    return this.task !== undefined || this.#source.program.cases.length > 0;
  }

  get exercise() {
    return this.task?.exercise;
  }

  #program() {
    return this.exercise?.apply(this.#source.text) ?? this.#source.program;
  }

  /** The source's program, with the exercise's cases if one of them is to be stepped through. */
  programToLoad() {
    const program = this.loadedCase === null ? null : this.#program();
    if (program?.ok && program.cases[Number(this.loadedCase)]) return program;
    this.loadedCase = null;
    return this.#source.program;
  }

  async check() {
    const { step68, text: source } = this.#source;
    const { starter, target } = this.task ?? {};
    const program = this.#program();
    const faults = [...(this.exercise?.diagnostics ?? []), ...program.diagnostics];
    const problem =
      faults.find(isError)?.message ??
      (program.segments.length === 0 ? step68.messages.say("checks.no-program") : null);
    /** @type {Outcome} */
    const outcome = {
      source,
      program,
      problem,
      cases: [],
      state: "running",
      target: null,
      findings: null,
      isStarter:
        starter !== undefined &&
        bytesKey(step68.assemble(starter, { cpu: program.cpu })) === bytesKey(program),
      isEdited: source !== starter,
      told: TOLD.place,
    };
    this.outcome = outcome;
    // The first result shows at once. A case that never ends takes a while, so the page gets
    // further turns between them.
    let nextTurn = 0;
    for (const result of problem ? [] : step68.runCases(program)) {
      outcome.cases.push(result);
      if (performance.now() < nextTurn) continue;
      renderAll();
      await breathe();
      if (this.outcome !== outcome) return;
      nextTurn = performance.now() + MS_BETWEEN_TURNS;
    }
    const hasPassed = outcome.cases.length > 0 && outcome.cases.every(({ passed }) => passed);
    outcome.state = hasPassed ? "passed" : "failed";
    if (hasPassed && target?.ok) outcome.target = step68.check(source, { against: target }).cases;
    if (hasPassed) this.onPassed(outcome.target?.every(({ passed }) => passed) ?? false);
    renderAll();
    if (!hasPassed && !problem && !outcome.isStarter) await this.#searchCauses(outcome);
  }

  /** @param {Outcome} outcome */
  async #searchCauses(outcome) {
    const { step68, cpu } = this.#source;
    const search = step68.searchCauses(outcome.source, {
      cpu,
      against: this.exercise,
    });
    try {
      while (this.current === outcome && !outcome.findings) {
        outcome.findings = search.next().value ?? null;
        await breathe();
      }
    } finally {
      search.return(/** @type {never} */ (undefined));
    }
    renderAll();
  }

  /** The outcome, unless the program has been edited since. */
  get current() {
    return this.outcome?.source === this.#source.text ? this.outcome : null;
  }

  /** The likeliest cause of the present failure, if one is known. */
  get cause() {
    return this.current?.findings?.causes[0] ?? null;
  }
}
