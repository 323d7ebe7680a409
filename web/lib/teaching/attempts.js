// Finds all that may be a program among one student's files.

import { isError } from "../program/diagnostics.js";
import { baseName, textsOf } from "../program/files.js";
import { isSourceName, programsAmong, textOf } from "../program/projects.js";
import { linksIn, withoutLetter } from "./letters.js";
import { unwrapped, visibleText } from "./wrappers.js";

/**
 * @import { Exercise } from "../grading/exercise.js"
 * @import { NamedText } from "../program/files.js"
 * @import { Step68 } from "../step68.js"
 *
 * @typedef {object} Attempt
 * @property {string} file
 * @property {string} [source]
 * @property {boolean} [isLoose] it comes from a page or a note, and may have words around it
 * @property {string} [problem] why there is no source
 */

const REPORT =
  /^(read.?me|lisez.?moi|l[eé]eme|notes?|notas?|report|rapport|informe|memoria|compte.?rendu)(?!\p{L})/iu;
/** Canvas and browsers add this to the name of a file that comes again. */
const REPEAT = /(-\d{1,2}| ?\(\d{1,2}\))(?=\.\w+$)/;

/**
 * @param {Step68} step68
 * @param {string} file
 * @param {string} text
 * @returns {Attempt[] | null} null unless it is JSON, as exported work is
 */
function draftsIn(step68, file, text) {
  if (!/^\s*\{\s*"/.test(text)) return null;
  try {
    const { drafts } = JSON.parse(text);
    return drafts.map((/** @type {any} */ { name, id, source }) => ({
      file: `${file}: ${name || id}`,
      source: source.toString(),
    }));
  } catch {
    return text.includes("step68-work")
      ? [{ file, problem: step68.messages.say("checks.hand-in.damaged-work") }]
      : [];
  }
}

/**
 * @param {Step68} step68
 * @param {string} file
 * @param {string} text
 * @returns {Promise<Attempt[]>}
 */
function linkedFrom(step68, file, text) {
  // A link in a program's comment is where the exercise came from, and not the student's work.
  const own =
    isSourceName(file) && /^\s[ \t]*[a-z]{2,5}\s/im.test(text)
      ? text.replace(/;.*|^[ \t]*\*.*/gm, "")
      : text;
  return Promise.all(
    linksIn(`${own}\n\n.\n${visibleText(file, own)}`).map((link) =>
      step68.readLink(link).then(
        ({ source }) => ({ file, source }),
        ({ message }) => ({ file, problem: message }),
      ),
    ),
  );
}

/**
 * @param {Step68} step68
 * @param {Exercise} exercise
 * @param {string} file
 * @param {string} text from a page or a note
 * @returns {Attempt[]} none unless it has instructions
 */
function looseAttempt(step68, exercise, file, text) {
  if (step68.readText(text).isImage) return [{ file, source: text }];
  const { diagnostics, placements } = step68.assemble(text, {
    cpu: exercise.cpu,
    detectsCpu: true,
  });
  const faulty = new Set(diagnostics.filter(isError).map(({ line }) => line));
  const hasCode = placements.some(({ content, line }) => content === "code" && !faulty.has(line));
  return hasCode ? [{ file, source: withoutLetter(text, placements, faulty), isLoose: true }] : [];
}

/**
 * An included file that was handed in again takes the name that the program knows it by.
 * @param {NamedText[]} files of one folder
 */
function withLatestIncludes(files) {
  const includes = files
    .flatMap(({ text }) => text.match(/^[^;*\n]*\b(include|lib|use)\s.*/gim) ?? [])
    .join()
    .toLowerCase();
  const isIncluded = (/** @type {string} */ name) =>
    includes.includes(baseName(name).toLowerCase());
  const again = files.filter(
    ({ name }) => !isIncluded(name) && isIncluded(name.replace(REPEAT, "")),
  );
  const renamed = again.map((file) => ({ ...file, name: file.name.replace(REPEAT, "") }));
  const all = [...files.filter((file) => !again.includes(file)), ...renamed];
  return again.length > 0 ? [...new Map(all.map((file) => [file.name, file])).values()] : [];
}

/**
 * @param {Step68} step68
 * @param {Exercise} exercise
 * @param {NamedText[]} files
 */
function groupsAmong(step68, { cpu }, files) {
  const folderOf = (/** @type {NamedText} */ { name }) => name.replace(/[^/]*$/, "");
  const folders = [...new Set(files.map(folderOf))];
  // Each folder may hold an attempt of its own, or the program may lie across them.
  const apart =
    folders.length > 1
      ? folders.map((folder) => files.filter((file) => folderOf(file) === folder))
      : [];
  const whole = apart
    .flatMap((set) => programsAmong(step68, set, cpu))
    .filter((group) => group.length > 1 && step68.assemble(textOf(group), { cpu }).ok);
  const rest = files.filter((file) => !whole.some((group) => group.includes(file)));
  const groups = [
    ...whole,
    ...[rest, withLatestIncludes(rest)].flatMap((set) => programsAmong(step68, set, cpu)),
  ];
  // A second attempt may define a label that a broken first one lacks, and still stand by itself.
  const parts = groups.flatMap((group) =>
    group.slice(1).filter(({ text }) => /\sorg\s/i.test(text)),
  );
  return [...groups, ...parts.map((file) => [file])];
}

/**
 * @param {Step68} step68
 * @param {import("./entries.js").Entry[]} entries
 * @param {Exercise} exercise
 * @returns {Promise<{ attempts: Attempt[], hasText: boolean }>}
 */
export async function attemptsIn(step68, entries, exercise) {
  const read = entries.flatMap(({ name, bytes }) =>
    bytes ? [/** @type {[string, Uint8Array]} */ ([name, bytes])] : [],
  );
  const texts = textsOf(step68, read);
  /** @type {Attempt[]} */
  const found = [];
  const plain = [];
  for (const [index, { name: file, text: own, problem }] of texts.entries()) {
    // Exported work, or a page with pictures in it, may be more than the assembler reads.
    const text = problem ? new TextDecoder().decode(read[index][1]) : own;
    const drafts = draftsIn(step68, file, text);
    const blocks = drafts || (problem && text.includes("\0")) ? null : unwrapped(file, text);
    if (drafts) found.push(...drafts);
    else if (problem && !blocks)
      found.push(...(isSourceName(file) || !text.includes("\0") ? [{ file, problem }] : []));
    else {
      found.push(...(await linkedFrom(step68, file, text)));
      if (blocks)
        found.push(...blocks.flatMap((block) => looseAttempt(step68, exercise, file, block)));
      else plain.push({ name: file, text });
    }
  }
  const own = groupsAmong(step68, exercise, plain).flatMap((group) => {
    const [{ name: file }, source] = [group[0], textOf(group)];
    const isProgram =
      group.length > 1 || (isSourceName(file) && !found.some((each) => each.file === file));
    return isProgram ? { file, source } : looseAttempt(step68, exercise, file, source);
  });
  const all = [...own, ...found];
  // A report may quote a program, such as the lab sheet's.
  const work = all.filter(({ file }) => isSourceName(file) || !REPORT.test(baseName(file)));
  return {
    attempts: work.some(({ source }) => source?.trim()) ? work : all,
    hasText: texts.some(({ problem }) => !problem),
  };
}
