// Gives one submission its verdict. Nothing that a file holds may stop the next from getting one.

import { unchecked } from "../web/lib/grading/check.js";
import { isLesson } from "../web/lib/lesson/blocks.js";
import { joinProofs } from "../web/lib/lesson/prove.js";
import { aboutFile } from "../web/lib/program/diagnostics.js";
import { faultText } from "../web/lib/teaching/entries.js";
import { linksIn } from "../web/lib/teaching/letters.js";
import { mark } from "../web/lib/teaching/marking.js";
import { verdictOf } from "../web/lib/teaching/verdicts.js";
import { unwrapped } from "../web/lib/teaching/wrappers.js";
import { causeOf, readStart, translationsIn } from "./files.js";

/**
 * @typedef {import("./call.js").Step68} Step68
 * @typedef {import("./submissions.js").Submission} Submission
 * @typedef {import("../web/lib/teaching/students.js").HandIn} HandIn
 * @typedef {import("../web/lib/teaching/verdicts.js").Checked} Checked
 * @typedef {{ file: string | null, verdict: string, student?: string, id?: string, programs?: number } & Checked} Result
 *
 * @typedef {object} Rules What is the same for every submission.
 * @property {string | Uint8Array} [exercise]
 * @property {import("../web/lib/binding/wasm.js").Cpu} [cpu]
 * @property {number} [maxCycles]
 * @property {boolean} [seeksCauses]
 */

/** @param {string} code @param {string} message */
const refusal = (code, message) => unchecked([aboutFile(code, message)]);

/**
 * Its bytes, or why there are none. A pipe can be read only once.
 * @param {Step68} step68
 * @param {Submission} submission
 * @returns {Uint8Array | Checked}
 */
function contentsOf({ messages }, { file, path, cause, isEmptyFolder, entry }) {
  const unreadable = (/** @type {string} */ cause) =>
    refusal("unreadable", messages.say("cli.file.cannot-read", { file, cause }));
  if (isEmptyFolder) return refusal("no-program", messages.say("cli.check.empty-folder"));
  if (cause) return unreadable(cause);
  if (entry?.fault) {
    const code = entry.fault.endsWith("too-large") ? "too-large" : "unreadable";
    return refusal(code, faultText(messages, entry));
  }
  if (entry)
    return (
      entry.bytes ?? refusal("not-text", messages.say("checks.hand-in.no-program", { files: file }))
    );
  try {
    return readStart(Buffer.from(path));
  } catch (error) {
    return unreadable(causeOf(messages, error));
  }
}

/**
 * A translation is joined to its original for one processor at a time, and each must hold.
 * @param {Step68} step68
 * @param {string} file
 * @param {Uint8Array} bytes
 * @returns {Checked}
 */
function proveLesson(step68, file, bytes) {
  const versions = translationsIn(file, bytes);
  if (versions.length < 2) return step68.checkLesson(versions[0]?.bytes ?? bytes);
  return joinProofs(
    versions.map(({ cpu, bytes }) => {
      const proofs = step68.checkLesson(bytes);
      for (const each of proofs.cases) each.name = `${cpu}: ${each.name}`;
      return proofs;
    }),
  );
}

/**
 * A file that is no program as it stands may still hold one, or a link to one.
 * @param {string} file
 * @param {string} text
 */
const wrapsProgram = (file, text) =>
  linksIn(text).length > 0 ||
  /^\s*\{\s*"format"/.test(text) ||
  (!isLesson(text) && Boolean(unwrapped(file, text)));

/**
 * @param {Step68} step68
 * @param {Rules} rules
 * @returns {(submission: Submission | HandIn) => Promise<Result>}
 */
export function createGrader(step68, { exercise, cpu, maxCycles, seeksCauses }) {
  const { messages } = step68;
  const against = exercise === undefined ? undefined : step68.readExercise(exercise, { cpu });

  /** @param {HandIn} handIn */
  async function markHandIn(handIn) {
    const rules = { against: /** @type {NonNullable<typeof against>} */ (against), maxCycles };
    const { source, ...row } = await mark(step68, handIn, rules);
    const causes =
      seeksCauses && !row.passed && source !== null && step68.check(source, rules).causes;
    return { ...row, ...(causes && { causes }) };
  }

  /**
   * @param {string} file
   * @param {Uint8Array} bytes
   * @returns {Checked | null} null if the program has to be taken out of the file first
   */
  function check(file, bytes) {
    try {
      const { text } = step68.readText(bytes);
      // A lesson of text alone can only be told by its name.
      if (!against && (/\.md$/i.test(file) || isLesson(text)))
        return proveLesson(step68, file, bytes);
      const checked = step68.check(bytes, { against, cpu, maxCycles });
      if (!against || checked.cases.length > 0) return checked;
      if (wrapsProgram(file, text)) return null;
      // Read as source, a lesson's every sentence is an error.
      return isLesson(text)
        ? refusal("is-lesson", messages.say("cli.call.is-lesson", { file }))
        : checked;
    } catch (error) {
      const problem = /** @type {Error} */ (error).message;
      return refusal("cannot-check", messages.say("cli.check.cannot-check", { problem }));
    }
  }

  /** @param {string} file @param {Checked} checked */
  function resultOf(file, checked) {
    const { passed, diagnostics, cases } = checked;
    const causes = seeksCauses && !passed ? checked.causes : undefined;
    return {
      file,
      passed,
      verdict: verdictOf(checked),
      diagnostics,
      cases,
      ...(causes && { causes }),
    };
  }

  return async (submission) => {
    if ("student" in submission) return markHandIn(submission);
    const { file } = submission;
    const contents = contentsOf(step68, submission);
    if (!(contents instanceof Uint8Array)) return resultOf(file, contents);
    const checked = check(file, contents);
    if (checked) return resultOf(file, checked);
    const entries = [{ name: file, bytes: contents }];
    const { student, files, programs, ...result } = await markHandIn({ student: "", entries });
    return { ...result, file };
  };
}
