// Words how a case went.

import { dollar, joined } from "../format.js";
import { placeText } from "../program/files.js";
import { addressText, instructionAt, isPutThere, lineOfCode, opcodeOf } from "../program/places.js";
import { brokenRule } from "./broken-rules.js";
import { readable, valuesText } from "./clauses.js";
import { mismatch, timeText, usualHertz } from "./mismatches.js";
import { notationOf } from "./notations.js";

/**
 * @import { Clause } from "./clauses.js"
 * @import { Handle } from "../binding/handle.js"
 *
 * @typedef {object} Failure
 * @property {string} message
 * @property {string | null} subject as the exercise writes it; null if the program did not end
 * @property {string | null} expected
 * @property {string | null} actual
 * @property {{ expected: string, actual: string }} [shown] the same as the message has them, if the case does not write them in hex
 * @property {Waveform} [waveform] if it is about what pins did
 *
 * @typedef {object} Waveform
 * @property {[number, number][]} levels the cycle of each of the last changes, and the value from then on
 * @property {number} end the cycle at which the run was over
 * @property {number} hertz
 * @property {Clause} wanted
 *
 * @typedef {object} CaseResult
 * @property {string} name
 * @property {boolean} passed
 * @property {Failure[]} failures
 * @property {import("../machine/machine.js").Reason} reason why its run stopped
 * @property {number} cycles
 * @property {{ role: string, text: string }[]} played what it gave, ran and expected, as far as it got; with numbers for any `?`
 * @property {string | null} hint of a failed case, the first mistake of its run that points at a cause
 *
 * @typedef {object} Facts As run_staged in web/wasm/case_exports.c gives them.
 * @property {number} limit
 * @property {{ first: number, last: number, exit: number, test: number }} [loop] that it does not leave
 * @property {{ victim: string, store: number, from: number, branch: number, step: number }} [runaway] see grader/runaways.h
 * @property {Played[]} played
 * @property {(Played & { kind: string, found: number[], waveform?: Pick<Waveform, "levels" | "end"> })[]} failures
 *
 * @typedef {{ clause: number, values?: number[], highs?: number[] }} Played
 */

/** @param {string} message @returns {Failure} */
const plainFailure = (message) => ({ message, subject: null, expected: null, actual: null });

/**
 * What a loop is waiting for: the value, where its test is a plain one for equality.
 * @param {Handle} handle
 * @param {NonNullable<Facts["loop"]>} loop
 */
function awaited(handle, { first, last, exit, test }) {
  const { messages, machine } = handle;
  if (exit < 0) return messages.say("checks.loop.no-exit");
  const values = {
    exit: instructionAt(handle, exit),
    test: test < 0 ? null : instructionAt(handle, test),
  };
  if (!values.test || test === exit) return messages.say("checks.loop.exit", values);
  const row = opcodeOf(handle, test);
  const leavesWhenEqual = opcodeOf(handle, exit)?.name.endsWith(
    exit === last && first <= exit ? "BNE" : "BEQ",
  );
  const isImmediate = row?.operation === "COMPARE" && row.mode.startsWith("IMMEDIATE");
  if (
    !leavesWhenEqual ||
    !row?.register ||
    !(isImmediate || /^(DECREMENT|COUNT_DOWN|LOAD|LOAD_ADDRESS|TEST)$/.test(row.operation))
  ) {
    return messages.say("checks.loop.test", values);
  }
  const size = row.mode === "IMMEDIATE16" ? 2 : 1;
  const operand = joined([...machine.read((test + row.length - size) & 0xffff, size)]);
  return messages.say("checks.loop.value", {
    ...values,
    register: row.register,
    value: isImmediate ? dollar(operand, 8 * size) : "0",
  });
}

/**
 * @param {Handle} handle
 * @param {NonNullable<Facts["runaway"]>} runaway
 */
function runawayText(handle, { victim, store, from, branch }) {
  const { messages } = handle;
  const wreck = messages.say("checks.runaway", {
    store: instructionAt(handle, store),
    from: addressText(handle.machine.program, from),
    victim: messages.say(`checks.runaway.${victim}`),
  });
  if (branch < 0) return wreck;
  return `${wreck} ${messages.say("checks.runaway.branch", { branch: instructionAt(handle, branch) })}`;
}

/**
 * @param {Handle} handle
 * @param {import("../machine/machine.js").Reason} reason
 * @param {Facts} facts
 * @returns {Failure}
 */
function didNotEnd(handle, reason, { limit, loop, runaway }) {
  const { messages, machine } = handle;
  if (runaway) return plainFailure(runawayText(handle, runaway));
  const mistake = machine.mistakes.findLast(({ stops }) => stops);
  if (reason === "mistake" && mistake) {
    if (isPutThere(handle, mistake.address)) {
      const place = addressText(machine.program, mistake.address);
      return plainFailure(
        messages.say("checks.mistake-in-copy", { place, mistake: mistake.message }),
      );
    }
    const key = mistake.line ? "checks.mistake-on-line" : "checks.mistake";
    return plainFailure(messages.say(key, { line: placeText(mistake), mistake: mistake.message }));
  }
  const [first, last] = loop ? [lineOfCode(handle, loop.first), lineOfCode(handle, loop.last)] : [];
  if (loop && first && last) {
    const opening =
      reason === "limit"
        ? messages.say("checks.limit", { count: limit })
        : messages.say("checks.loop.runs-away");
    const place = messages.say(first === last ? "checks.loop.line" : "checks.loop.lines", {
      first,
      last,
    });
    return plainFailure(`${opening} ${place} ${awaited(handle, loop)}`);
  }
  const line = lineOfCode(handle, machine.getRegister("pc"));
  return plainFailure(
    messages.say(`checks.${reason}${line ? "-on-line" : ""}`, { count: limit, line }),
  );
}

/**
 * @param {import("../messages.js").Messages} messages
 * @param {string} kind
 * @param {Clause} clause
 */
function lackOfRoom(messages, kind, { text, label, offset = 0, values, bits, overlaps }) {
  const isFromLabel = label && offset >= 0;
  const count = (values.length * bits) / 8 + (isFromLabel ? offset : 0);
  const name = isFromLabel ? label : text;
  return plainFailure(messages.say(`checks.${kind}`, { name, count, other: overlaps ?? null }));
}

/**
 * @param {Handle} handle
 * @param {Facts["failures"][number]} failure
 * @param {Clause | undefined} clause
 * @param {Facts} facts
 * @param {import("../machine/machine.js").Reason} reason
 * @returns {Failure}
 */
function wordFailure(handle, { kind, found, waveform }, clause, facts, reason) {
  const { messages } = handle;
  const hertz = usualHertz(handle.machine.cpu);
  if (kind === "stale-answers") return plainFailure(messages.say("checks.stale-answers"));
  if (!clause || (kind === "unfinished" && clause.subject !== "place"))
    return didNotEnd(handle, reason, facts);
  const name = clause.text;
  if (kind === "unfinished") {
    const missed = messages.say(
      clause.role === "call" ? "checks.not-returned" : "checks.not-reached",
      { name },
    );
    return plainFailure(
      `${missed} ${reason === "end" ? messages.say("checks.ends-first") : didNotEnd(handle, reason, facts).message}`,
    );
  }
  if (kind === "stack-moved") {
    return plainFailure(
      messages.say(found[0] < 0 ? "checks.stack-left" : "checks.stack-taken", {
        name,
        count: Math.abs(found[0]),
      }),
    );
  }
  if (kind === "mismatch") {
    return {
      ...mismatch(messages, clause, found, hertz, notationOf(clause, handle.machine.program)),
      ...(waveform && { waveform: { ...waveform, hertz, wanted: clause } }),
    };
  }
  return /^(uses|never)$/.test(clause.role)
    ? plainFailure(brokenRule(handle, kind, clause, found[0]))
    : lackOfRoom(messages, kind, clause);
}

/**
 * Which moment of a script it was, unless there is only one.
 * @param {Handle} handle
 * @param {Clause[]} steps as far as they were played
 * @param {CaseResult["played"]} played the same, as text
 */
function momentOf({ messages, machine }, steps, played) {
  const moves = steps.filter(({ role }) => role === "run" || role === "call");
  const last = moves.at(-1);
  if (!last) return null;
  if (last.subject === "place") {
    const count = moves.filter(({ role, text }) => role === last.role && text === last.text).length;
    if (last.role === "call" && moves.length === 1) return null;
    return messages.say(last.role === "call" ? "checks.after-call" : "checks.at-place", {
      name: last.text,
      count,
    });
  }
  if (!moves.some(({ subject }) => subject === "time")) return null;
  const time = timeText(messages, machine.cycles / usualHertz(machine.cpu), 3);
  const change = played
    .slice(steps.indexOf(moves[0]))
    .findLast(({ role }) => role === "given")?.text;
  return change
    ? messages.say("checks.at-time-after", { time, change })
    : messages.say("checks.at-time", { time });
}

/**
 * A symptom's line is seldom the one to mend, and to call it the cause would mislead.
 * @param {Handle} handle
 * @param {Facts} facts
 */
function likelySlip(handle, { runaway }) {
  return handle.machine.mistakes.find(({ stops, line, isSymptom, step, address }) => {
    const isWreckage = runaway && (step >= runaway.step || address === runaway.store);
    return line && !stops && !isSymptom && !isWreckage && !isPutThere(handle, address);
  });
}

/**
 * @param {Handle} handle of the machine, where the case's run has left it
 * @param {string} name
 * @param {Clause[]} clauses as they were staged
 * @param {Facts} facts
 * @param {import("../machine/machine.js").Reason} reason
 * @returns {CaseResult}
 */
export function wordCase(handle, name, clauses, facts, reason) {
  const { messages, machine } = handle;
  /** @param {Played} played @returns {Clause} */
  const asPlayed = ({ clause, values, highs }) => ({
    ...clauses[clause],
    ...(values && { values, highs }),
  });
  /** @param {Played} step */
  const textOf = (step) => {
    const clause = asPlayed(step);
    const isDrawn = step.values && clause.role === "given";
    if (!isDrawn) return clause.written;
    const notation = notationOf(clause, machine.program);
    return `${clause.text}=${valuesText(clause, readable(clause), 0, notation)}`;
  };
  const played = facts.played.map((step) => ({
    role: clauses[step.clause].role,
    text: textOf(step),
  }));
  const failures = facts.failures.map((each) =>
    wordFailure(handle, each, "clause" in each ? asPlayed(each) : undefined, facts, reason),
  );
  // The case's name cannot say which moment or which numbers it was.
  const drawn = facts.played.filter(
    ({ values, clause }) => values && clauses[clause].role === "given",
  );
  const [first] = failures;
  const moment =
    first?.subject && !first.waveform && momentOf(handle, facts.played.map(asPlayed), played);
  if (moment) first.message += ` ${moment}`;
  if (first && drawn.length > 0 && !/^(unused|needless)$/.test(facts.failures[0].kind)) {
    first.message += ` ${messages.say("checks.with-values", { values: drawn.map(textOf).join(" ") })}`;
  }
  const slip = failures.length > 0 && likelySlip(handle, facts);
  const hints = [
    // A wrecked program may still come to an end, and then its failure is a wrong value.
    facts.runaway && facts.failures[0].kind !== "unfinished" && runawayText(handle, facts.runaway),
    slip && messages.say("checks.hint", { line: placeText(slip), mistake: slip.message }),
  ];
  return {
    name,
    passed: failures.length === 0,
    failures,
    reason,
    cycles: machine.cycles,
    played,
    hint: hints.filter(Boolean).join(" ") || null,
  };
}
