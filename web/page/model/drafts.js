// Drafts in the browser's storage. Each has a key of its own, and a tab never writes over one that
// another tab has changed since: it carries on in a copy.
import { expectShape, readStored, removeStored, storedKeys, writeStored } from "./storage.js";

/**
 * @typedef {object} Draft
 * @property {string} id
 * @property {string} name empty unless a file or the user has given it one
 * @property {string} source
 * @property {import("../../lib/binding/wasm.js").Cpu} cpu
 * @property {boolean} [detectsCpu] nobody has chosen one, so it follows the text
 * @property {number} saved when, in milliseconds; 0 if it never has been
 * @property {string} [origin] the draft or link that it is a version of
 * @property {import("./keeper.js").Extras} [extras]
 * @property {string} [original] a lesson's program, until the draft is saved
 */

export const DRAFT = "draft.";
export const LONGEST_NAME = 80;

/** @type {Record<string, (value: any) => boolean>} */
const FIELDS = {
  source: (source) => typeof source === "string",
  cpu: (cpu) => ["6809", "6309", "hc11"].includes(cpu),
  saved: (saved) => Number.isInteger(saved) && saved >= 0 && saved < 8e15,
  name: (name = "") => typeof name === "string" && name.length <= LONGEST_NAME,
};

/** @param {any} draft */
export const damagedField = (draft) =>
  Object.keys(FIELDS).find((key) => !FIELDS[key](draft?.[key]));

expectShape(DRAFT, (draft) => !damagedField(draft));

/** @param {any} draft @returns {Omit<Draft, "id" | "saved">} */
export const contentsOf = ({ name = "", source, cpu, detectsCpu, origin, extras }) => ({
  name,
  source,
  cpu,
  ...(detectsCpu === true && { detectsCpu }),
  ...(typeof origin === "string" && { origin }),
  ...(extras && { extras }),
});

/** @param {string} id */
export const isOfLesson = (id) => id.startsWith("lesson-");

/**
 * The key of the lesson's page that a draft belongs to, if any. A copy's id goes on after a ~.
 * @param {string} id
 */
const pageKeyOf = (id) => (isOfLesson(id) ? id.split("~")[0] : null);

/** What all the versions of one piece of work have in common. @param {Draft} draft */
export const familyOf = ({ id, origin }) => pageKeyOf(id) ?? origin ?? id;

/** @param {Draft} one @param {Draft} other */
const isSameWork = (one, other) =>
  one.source === other.source &&
  one.cpu === other.cpu &&
  JSON.stringify(one.extras) === JSON.stringify(other.extras);

/**
 * The latest version of this work, if that is newer and different.
 * @param {Draft} draft
 */
export function newerThan(draft) {
  const latest = allDrafts().find((each) => familyOf(each) === familyOf(draft));
  return latest && latest.saved > draft.saved && !isSameWork(latest, draft) ? latest : null;
}

const freshId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);

/**
 * One that has never been saved.
 * @param {Pick<Draft, "source" | "cpu"> & Partial<Draft>} contents
 * @returns {Draft}
 */
export function newDraft({ name = "", ...contents }) {
  return { id: freshId(), name: name.slice(0, LONGEST_NAME), ...contents, saved: 0 };
}

/**
 * The same work, under an id of its own.
 * @param {Draft} draft
 */
const copyOf = (draft) =>
  isOfLesson(draft.id)
    ? { ...draft, id: `${familyOf(draft)}~${freshId()}` }
    : { ...draft, id: freshId(), origin: familyOf(draft) };

/** @type {Map<string, Draft>} those that storage has refused, which last as long as the tab */
const unsaved = new Map();

/** @param {string} id */
export const isUnsaved = (id) => unsaved.has(id);

/**
 * The words of the first comment, or of a lesson's heading; else the first line that has any.
 * @param {string} source
 */
export function nameFrom(source) {
  const lines = source.slice(0, 4000).split("\n");
  const worded = lines.filter((line) => /\p{L}/u.test(line) && !/^\s*[;*]!/.test(line));
  const comment = worded
    .map((line) => line.match(/(?:^\s*\*|^# |;)(.*\p{L}.*)/u)?.[1])
    .find(Boolean);
  const words = (comment ?? worded[0] ?? "").replace(/^[\s;*=-]+|[\s;*=.-]+$/g, "");
  return [...words.replace(/\s+/g, " ").split(". ")[0]].slice(0, 40).join("").trim();
}

/**
 * The one that it was given, else one from its text; empty if there is neither.
 * @param {Partial<Draft>} [draft]
 */
export const nameOf = ({ name, source = "" } = {}) => name || nameFrom(source);

/**
 * @param {string} id
 * @returns {Draft | null}
 */
export function findDraft(id) {
  const found = unsaved.get(id) ?? readStored(DRAFT + id);
  return found && { id, ...contentsOf(found), saved: found.saved };
}

/** The latest first. */
export function allDrafts() {
  return [...new Set([...storedKeys(DRAFT), ...unsaved.keys()])]
    .flatMap((id) => findDraft(id) ?? [])
    .sort((one, other) => other.saved - one.saved);
}

/**
 * @param {Draft} draft as this tab last read or saved it, with its changes
 * @param {number} [now]
 * @returns {Draft} the draft to carry on with
 */
export function saveDraft(draft, now = Math.max(Date.now(), draft.saved + 1)) {
  const stored = readStored(DRAFT + draft.id);
  const isTaken = stored && stored.saved !== draft.saved;
  const { id, ...own } = isTaken ? copyOf(draft) : draft;
  const contents = contentsOf(own);
  // Until storage takes it, it keeps the time of the stored one, by which it knows that for its own.
  const kept = { id, ...contents, saved: stored && !isTaken ? draft.saved : now };
  unsaved.delete(draft.id);
  unsaved.set(id, kept);
  if (!writeStored(DRAFT + id, { ...contents, saved: now })) return kept;
  unsaved.delete(id);
  return { ...kept, saved: now };
}

/**
 * Adds a draft from elsewhere, unless it is here already. Returns whether it did.
 * @param {Draft} draft
 * @param {Draft[]} [known]
 */
export function addDraft(draft, known = allDrafts()) {
  const isSame = (/** @type {Draft} */ other) =>
    isSameWork(other, draft) &&
    other.name === draft.name &&
    pageKeyOf(other.id) === pageKeyOf(draft.id);
  if (known.some(isSame)) return false;
  saveDraft(findDraft(draft.id) ? copyOf(draft) : draft, draft.saved || Date.now());
  return true;
}

/** @param {string} id */
export function deleteDraft(id) {
  unsaved.delete(id);
  removeStored(DRAFT + id);
}
