// What a round can be about: modes, other subjects and kinds of question, and the skills that they show.
import { KINDS, SUBJECTS, subjectsOf } from "./subjects.js";

/** @import { Cpu, Kind, Skill } from "./words.js" */

/**
 * @typedef {object} Focus What a round keeps to. With neither, it is on all that has been met.
 * @property {string[]} subjects
 * @property {Kind[]} kinds
 */

/**
 * @param {string} [topic] a subject or a kind; with none, the round is mixed
 * @returns {Focus}
 */
export function focusOn(topic) {
  const kinds = KINDS.filter((kind) => kind === topic);
  return { subjects: topic && kinds.length === 0 ? [topic] : [], kinds };
}

/** @param {Focus} focus */
export const isMixed = ({ subjects, kinds }) => subjects.length + kinds.length === 0;

/**
 * The modes in the order of the course, each with its name in lessons and links.
 * @type {Record<string, string>}
 */
const MODES = {
  immediate: "immediate",
  extended: "extended",
  direct: "direct",
  relative: "relative",
  offset: "constant-offset",
  accumulator: "accumulator-offset",
  auto: "auto-increment",
  indirect: "indirect",
  pc: "pc-relative",
};

/** What `result` stands for where it is named with no topic. */
export const ARITHMETIC = ["sums", "differences"];

/**
 * Counting cycles shows neither skill, and a branch can be asked either way round.
 * @type {Record<Kind, Skill[]>}
 */
export const SKILLS = {
  mode: ["read"],
  address: ["read"],
  result: ["read"],
  assemble: ["encode"],
  decode: ["encode"],
  branch: ["read", "encode"],
  cycles: [],
};

/** @param {string} subject */
export const isMode = (subject) => Object.hasOwn(MODES, subject);

/** @param {string} topic a subject or a kind */
export const wordFor = (topic) => (isMode(topic) ? MODES[topic] : topic);

/**
 * All that a processor is asked about, the modes first.
 * @param {Cpu} cpu
 */
export function subjectsOn(cpu) {
  const asked = KINDS.flatMap((kind) => subjectsOf(cpu, kind));
  return [...new Set([...Object.keys(MODES), ...SUBJECTS])].filter((each) => asked.includes(each));
}

/**
 * Words that mean nothing on this processor are left out.
 * @param {Cpu} cpu
 * @param {string[]} words
 * @returns {Focus}
 */
export function focusOf(cpu, words) {
  return {
    subjects: subjectsOn(cpu).filter((subject) => words.includes(wordFor(subject))),
    kinds: KINDS.filter((kind) => words.includes(kind)),
  };
}

/**
 * The tally of one skill in one mode, or else that of the whole subject.
 * @param {string} subject
 * @param {Skill} [skill]
 */
export const tallyName = (subject, skill) =>
  skill && isMode(subject) ? `${subject}-${skill}` : subject;

/**
 * The tallies that an answer counts for.
 * @param {import("./words.js").Ticket} ticket
 * @param {import("./words.js").Question} question
 */
export function talliesOf({ kind, subject }, { skill = SKILLS[kind][0] }) {
  return [...new Set([kind, subject, tallyName(subject, skill)])];
}
