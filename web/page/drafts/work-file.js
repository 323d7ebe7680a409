// All of a user's work as one file. docs/links.md describes it.

import { addDraft, allDrafts, contentsOf, damagedField, isUnsaved } from "../model/drafts.js";
import { exportRecord, importRecord } from "../model/drill-record.js";
import { exportGuests, importGuests } from "../model/guests.js";
import {
  exportProgress,
  finishPages,
  importProgress,
  isProgress,
  pagesDone,
} from "../model/progress.js";

const WORK_FORMAT = "step68-work";
const VERSION = 1;
export const MOST_MEGABYTES = 32;
const MOST_DRAFTS = 5000;

/** Facts only: `drafts.refused.<code>` in the catalog words it. */
export class WorkFileError extends Error {
  /**
   * @param {string} code
   * @param {Record<string, string | number>} [values]
   */
  constructor(code, values = {}) {
    super(code);
    this.code = code;
    this.values = values;
  }
}

export function exportWork() {
  const work = {
    drafts: allDrafts(),
    progress: exportProgress(),
    drills: exportRecord(),
    guests: exportGuests(),
    pages: pagesDone(),
  };
  return `${JSON.stringify({ format: WORK_FORMAT, version: VERSION, ...work }, null, 1)}\n`;
}

/** @param {Uint8Array} bytes */
function parse(bytes) {
  if (bytes.length > MOST_MEGABYTES * 2 ** 20) {
    throw new WorkFileError("too-large", { most: MOST_MEGABYTES });
  }
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    const start = new TextDecoder().decode(bytes.subarray(0, 100));
    throw new WorkFileError(/^\s*\{/.test(start) ? "damaged" : "foreign");
  }
}

/**
 * @param {any} draft
 * @param {number} index
 * @returns {import("../model/drafts.js").Draft}
 */
function checkDraft(draft, index) {
  const hasId = typeof draft?.id === "string" && /^[\w~-]{1,120}$/.test(draft.id);
  const field = hasId ? damagedField(draft) : "id";
  if (field) throw new WorkFileError("draft", { field, number: index + 1 });
  return { id: draft.id, ...contentsOf(draft), saved: draft.saved };
}

/**
 * Merges a file with what is here. If any of it is bad, throws a WorkFileError and changes nothing.
 * @param {Uint8Array} bytes
 */
export function importWork(bytes) {
  const { format, version, drafts, progress, drills, guests, pages } = parse(bytes) ?? {};
  if (format !== WORK_FORMAT) throw new WorkFileError("foreign");
  if (Number.isInteger(version) && version > VERSION) throw new WorkFileError("newer", { version });
  const damaged = (/** @type {string} */ part) => new WorkFileError("part", { part });
  if (version !== VERSION) throw damaged("version");
  if (!Array.isArray(drafts) || drafts.length > MOST_DRAFTS) throw damaged("drafts");
  const checked = drafts.map(checkDraft);
  if (!isProgress(progress)) throw damaged("progress");
  // The last check, since it is also the first change.
  if (!importRecord(drills)) throw damaged("drills");

  importGuests(guests);
  finishPages(pages);
  const known = allDrafts();
  const added = checked.filter((draft) => addDraft(draft, known)).length;
  const isStored = importProgress(progress) && !allDrafts().some(({ id }) => isUnsaved(id));
  return { added, isStored };
}
