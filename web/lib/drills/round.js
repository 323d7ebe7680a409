// Free practice: which question a round of ten asks next, and how a missed one comes back.
import { OPERATIONS } from "./kinds/operations.js";
import { FULL } from "./levels.js";
import { makeQuestion } from "./questions.js";
import { Random } from "./random.js";
import { PROOF } from "./standing.js";
import { KINDS, subjectsOf } from "./subjects.js";
import { ARITHMETIC, isMixed, SKILLS } from "./topics.js";

/** @import { Standing } from "./standing.js" */
/** @import { Focus } from "./topics.js" */
/** @import { Cpu, Kind, Skill, Step68, Ticket } from "./words.js" */
/** @typedef {{ subject: string, kind: Kind, skill?: Skill }} Sort of question */

export const ROUND_LENGTH = 10;
/** So many other questions stand between a miss and its return. */
const GAP = 2;
/** Small numbers make few instructions, so a new one is drawn for up to this often. */
const DRAWS = 8;
/** How much more often a mode comes up while the map lacks a tick for it. */
const UNPROVEN_WEIGHT = 3;

/**
 * @param {Cpu} cpu
 * @param {string[]} subjects
 * @param {Kind[]} kinds
 * @returns {Sort[]}
 */
function sortsOf(cpu, subjects, kinds) {
  return kinds.flatMap((kind) =>
    subjects
      .filter((subject) => subjectsOf(cpu, kind).includes(subject))
      .flatMap((subject) =>
        SKILLS[kind].length
          ? SKILLS[kind].map((skill) => ({ subject, kind, skill }))
          : { subject, kind },
      ),
  );
}

/**
 * Named kinds are asked of named subjects. One that has no partner in the focus stands by itself.
 * @param {Standing} standing
 * @param {Focus} focus
 */
function sortsIn({ cpu, met }, focus) {
  if (isMixed(focus)) return sortsOf(cpu, met, KINDS);
  const { subjects, kinds } = focus;
  const paired = sortsOf(cpu, subjects, kinds);
  const loneSubjects = subjects.filter((each) => !paired.some(({ subject }) => subject === each));
  const loneKinds = kinds.filter((each) => !paired.some(({ kind }) => kind === each));
  // In a round on one mode, its name is no question.
  const telling = KINDS.filter((kind) => kind !== "mode" || subjects.length > 1);
  return [
    ...paired,
    ...sortsOf(cpu, loneSubjects, telling),
    ...loneKinds.flatMap((kind) => {
      // Results and flags are learnt on calculations, and the loads of nine modes would swamp those.
      const pool =
        kind === "result"
          ? [...new Set([...ARITHMETIC, ...met])].filter((each) => each in OPERATIONS[cpu])
          : met;
      const known = sortsOf(cpu, pool, [kind]);
      return known.length ? known : sortsOf(cpu, subjectsOf(cpu, kind).slice(0, 1), [kind]);
    }),
  ];
}

/**
 * From 1 for a topic that is always answered rightly to 6 for one that never is.
 * @param {boolean[]} recent
 */
function weightOf(recent) {
  const wrong = recent.filter((isRight) => !isRight).length;
  // As though half an answer more had been right and half wrong, which puts a new topic between.
  return 1 + (5 * (wrong + 0.5)) / (recent.length + 1);
}

/**
 * Weak subjects and kinds come up more often, and a mode is read before it is encoded.
 * @param {Standing} standing
 * @param {Sort[]} sorts
 * @param {Random} random
 * @param {Ticket} [last]
 */
function pickSort({ recordOf, rows }, sorts, random, last) {
  /** @param {string} subject */
  function lackOf(subject) {
    const row = rows.find((each) => each.subject === subject);
    return row && /** @type {const} */ (["read", "encode"]).find((skill) => row[skill] < PROOF);
  }
  /** @param {Sort[]} some @param {(sort: Sort) => boolean} test */
  const preferring = (some, test) => (some.some(test) ? some.filter(test) : some);

  const subject = random.pickWeighted(
    [...new Set(sorts.map((sort) => sort.subject))],
    (each) => weightOf(recordOf(each).recent) * (lackOf(each) ? UNPROVEN_WEIGHT : 1),
  );
  const lack = lackOf(subject);
  const own = sorts.filter((sort) => sort.subject === subject);
  const due = preferring(own, ({ skill }) => !lack || skill === lack);
  const fresh = preferring(due, ({ kind }) => kind !== last?.kind);
  return random.pickWeighted(fresh, ({ kind }) => weightOf(recordOf(kind).recent));
}

/**
 * The missed questions that a round may bring back.
 * @param {Standing} standing
 * @param {Focus} focus
 * @param {Ticket[]} missed
 */
export function owedIn(standing, focus, missed) {
  const sorts = sortsIn(standing, focus);
  return missed.filter(
    ({ cpu, subject, kind }) =>
      cpu === standing.cpu &&
      (isMixed(focus) || sorts.some((sort) => sort.subject === subject && sort.kind === kind)),
  );
}

/**
 * @param {Step68} step68
 * @param {Standing} standing
 * @param {object} round
 * @param {Focus} round.focus
 * @param {Ticket[]} round.asked so far
 * @param {Ticket[]} missed in this round or an earlier one, oldest first
 * @param {string} seed
 * @returns {Ticket}
 */
export function nextTicket(step68, standing, { focus, asked }, missed, seed) {
  const { cpu, levelOf } = standing;
  const last = asked.at(-1);
  const owed = owedIn(standing, focus, missed).find(
    (ticket) => !asked.slice(-GAP).some((each) => each.seed === ticket.seed),
  );
  // Never two running, so that a bad day still has new questions in it.
  if (owed && !last?.again) {
    const level = Math.min(owed.level ?? FULL, levelOf(owed.subject, owed.skill));
    return { ...owed, level, again: (owed.again ?? 0) + 1 };
  }
  const sort = pickSort(standing, sortsIn(standing, focus), new Random(`${seed}/choice`), last);
  const met = [...new Set([...standing.met, ...focus.subjects])];
  const level = levelOf(sort.subject, sort.skill);
  /** @param {Ticket} ticket */
  const textOf = (ticket) => makeQuestion(step68, ticket).execution.step.text;
  const seen = asked.filter(({ subject }) => subject === sort.subject).map(textOf);
  for (let draw = 1; ; draw++) {
    const ticket = { cpu, ...sort, seed: `${seed}/${draw}`, level, met };
    if (draw === DRAWS || !seen.includes(textOf(ticket))) return ticket;
  }
}

/**
 * The missed questions after one more answer. Each processor keeps a round's worth of the latest.
 * @param {Ticket[]} missed
 * @param {Ticket} ticket
 * @param {boolean} isRight
 */
export function missedAfter(missed, ticket, isRight) {
  const own = missed.filter(({ cpu, seed }) => cpu === ticket.cpu && seed !== ticket.seed);
  const others = missed.filter(({ cpu }) => cpu !== ticket.cpu);
  return [...others, ...(isRight ? own : [...own, ticket]).slice(-ROUND_LENGTH)];
}

/**
 * Whether something from storage is a ticket that a question can be made of.
 * @param {any} ticket
 */
export function isTicket(ticket) {
  const { cpu, kind, subject, seed, level, met, skill, again = 0 } = ticket ?? {};
  return (
    Object.keys(OPERATIONS).includes(cpu) &&
    sortsOf(cpu, [subject], KINDS).some((sort) => sort.kind === kind && sort.skill === skill) &&
    typeof seed === "string" &&
    Array.isArray(met) &&
    [level, again].every((count) => Number.isSafeInteger(count) && count >= 0) &&
    level <= FULL
  );
}
