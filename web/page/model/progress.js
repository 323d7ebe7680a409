// How far the student has come in each lesson. It only ever grows, so two tabs or an imported file
// can always be merged with it.
import { expectShape, readStored, storedKeys, writeStored } from "./storage.js";

/** In rising order. */
const LEVELS = /** @type {const} */ (["new", "started", "done", "target"]);

/** @typedef {(typeof LEVELS)[number]} Level */

const KEY = "progress.";
const PAGES = "pages";
const ID = /^[\w-]{1,80}$/;

expectShape(KEY, ({ level }) => LEVELS.includes(level));

/** @type {Map<string, Level>} for a browser that stores nothing */
const remembered = new Map();

/** @param {unknown} level */
const rank = (level) => Math.max(0, LEVELS.indexOf(/** @type {Level} */ (level)));

/** @param {string} id */
export function levelOf(id) {
  return LEVELS[Math.max(rank(readStored(KEY + id)?.level), rank(remembered.get(id)))];
}

/** @param {string} id */
export const isDone = (id) => rank(levelOf(id)) >= rank("done");

/**
 * Returns false if storage has refused it.
 * @param {string} id
 * @param {Level} level
 */
export function reach(id, level) {
  if (rank(level) <= rank(levelOf(id))) return true;
  remembered.set(id, level);
  return writeStored(KEY + id, { level });
}

/** @type {Set<string>} for a browser that stores nothing */
const pagesRemembered = new Set();

/** @returns {string[]} the keys of the pages on which the student has done what was asked */
export function pagesDone() {
  const stored = readStored(PAGES)?.done;
  return [...new Set([...(Array.isArray(stored) ? stored : []), ...pagesRemembered])];
}

/** @param {unknown} keys */
export function finishPages(keys) {
  const done = pagesDone();
  const added = Array.isArray(keys)
    ? keys.filter((key) => typeof key === "string" && key.length < 120 && !done.includes(key))
    : [];
  for (const key of added) pagesRemembered.add(key);
  if (added.length > 0) writeStored(PAGES, { done: pagesDone() });
}

/** @returns {Record<string, Level>} */
export function exportProgress() {
  const ids = new Set([...storedKeys(KEY), ...remembered.keys()]);
  return Object.fromEntries([...ids].map((id) => [id, levelOf(id)]));
}

/** @param {any} progress as exportProgress gives it */
export function isProgress(progress) {
  const isRecord = progress && typeof progress === "object" && !Array.isArray(progress);
  return (
    isRecord && Object.keys(progress).every((id) => ID.test(id) && LEVELS.includes(progress[id]))
  );
}

/**
 * Returns false if storage has refused some of it.
 * @param {Record<string, Level>} progress
 */
export function importProgress(progress) {
  return Object.entries(progress)
    .map(([id, level]) => reach(id, level))
    .every(Boolean);
}
