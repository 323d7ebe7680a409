// A program of several files is one text, in which a `;! file` line starts each.
import { dollar } from "../format.js";

/**
 * @typedef {object} SourceFile
 * @property {string} name
 * @property {number} firstLine in the whole text
 * @property {boolean} isModule no other file includes it
 * @property {number[]} includes the indexes of those that it does
 *
 * @typedef {{ file?: string, line: number }} Place A single file has no name.
 * @typedef {{ name: string, text: string }} NamedText
 * @typedef {{ files?: SourceFile[] } | null} HasFiles
 */

const MARK = /^;! file "(.+)"$/;

/** @param {string} name */
const plainName = (name) => name.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, "").normalize() || "?";

/** @param {NamedText[]} files with \n for line ends */
export function joinFiles(files) {
  // A line of a file's own must not start another.
  const guarded = (/** @type {string} */ text) => text.replace(/^(?=;! file ")/gm, " ");
  return files.map(({ name, text }) => `;! file "${plainName(name)}"\n${guarded(text)}`).join("\n");
}

/** @param {string | Uint8Array} file */
function asDataLines(file) {
  const bytes = typeof file === "string" ? new TextEncoder().encode(file) : file;
  // One byte more than memory holds is enough to get the error.
  const values = Array.from(bytes.subarray(0, 0x10001), (byte) => dollar(byte, 8));
  const lines = [";! bytes"];
  while (values.length > 0) lines.push(` FCB ${values.splice(0, 16).join()}`);
  return lines.join("\n");
}

/**
 * Each file's text. One that an INCBIN names becomes FCB lines, so that it can travel as text too.
 * @param {import("../step68.js").Step68} step68
 * @param {[string, string | Uint8Array][]} files names and contents
 * @returns {(NamedText & { problem: string | null })[]}
 */
export function textsOf(step68, files) {
  const texts = files.map(([name, file]) => ({ name, ...step68.readText(file) }));
  const binaries = texts.flatMap(({ text }) =>
    [...text.matchAll(/\binc(?:lude)?bin[ \t]+(?:"([^"\n]+)|'([^'\n]+)|([^\s;]+))/gi)].map(
      (found) => baseName(found[1] ?? found[2] ?? found[3]).toLowerCase(),
    ),
  );
  return texts.map(({ name, text, problem }, index) =>
    binaries.includes(baseName(name).toLowerCase())
      ? { name, text: asDataLines(files[index][1]), problem: null }
      : { name, text, problem },
  );
}

/**
 * @param {string} whole
 * @returns {(NamedText & { firstLine: number })[]} empty for a single file
 */
export function splitFiles(whole) {
  if (!MARK.test(whole.slice(0, 1000).split("\n", 1)[0])) return [];
  const lines = whole.split("\n");
  const starts = lines.flatMap((line, index) => (MARK.test(line) ? index : []));
  return starts.map((start, index) => ({
    name: lines[start].replace(MARK, "$1"),
    text: lines.slice(start + 1, starts[index + 1]).join("\n"),
    firstLine: start + 2,
  }));
}

/**
 * @param {HasFiles} program
 * @param {number} line in the whole text
 * @returns {Place}
 */
export function placeOf(program, line) {
  const file = program?.files?.findLast(({ firstLine }) => firstLine - 1 <= line);
  return file ? { file: file.name, line: Math.max(1, line - file.firstLine + 1) } : { line };
}

/**
 * @param {HasFiles} program
 * @param {Place} place
 */
export function wholeLine(program, { file, line }) {
  return line + (program?.files?.find(({ name }) => name === file)?.firstLine ?? 1) - 1;
}

/**
 * What follows "line" in a sentence: "12", or "12 (io.asm)".
 * @param {{ file?: string, line: number | null }} place
 */
export const placeText = ({ file, line }) => (file ? `${line} (${file})` : line);

/** @param {string} path with either slash */
export const baseName = (path) => path.replace(/^.*[/\\]/, "");

/** @param {Uint8Array} bytes */
export const isZip = (bytes) =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] <= 5 && bytes[3] === bytes[2] + 1;

/**
 * @template {{ name: string }} Named
 * @param {Named[]} files
 */
export function withoutCommonFolder(files) {
  let folder = files[0]?.name.replace(/[^/\\]*$/, "") ?? "";
  while (!files.every(({ name }) => name.startsWith(folder)))
    folder = folder.replace(/[^/\\]*.$/, "");
  return files.map((file) => ({ ...file, name: file.name.slice(folder.length) }));
}
