// Holds the source to its rooms: a file may use its own room and those listed before it, and no
// files may use each other in a circle. Run it from the root; it prints each fault and fails.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * A room is a folder with all that is below it, but one that has other rooms inside holds only its
 * own files. Every source file under the top-level folders named here must be in a room.
 */
export const ROOMS = [
  "core/isa",
  "core/machine",
  "core/cpu",
  "core/devices",
  "core/boards",
  "core/mistakes",
  "core/run",
  "core/history",
  "assembler/support",
  "assembler/source",
  "assembler/expressions",
  "assembler/operands",
  "assembler/directives",
  "assembler/images",
  "assembler",
  "grader",
  "include",
  "library",
  "examples",
  "web/wasm",
  "web/lib",
  "cli",
  "web/page/model",
  "web/page/ui",
  "web/page/picture",
  "web/page/reference",
  "web/page/gallery",
  "web/page/editor",
  "web/page/controls",
  "web/page/registers",
  "web/page/account",
  "web/page/memory",
  "web/page/stack",
  "web/page/trace",
  "web/page/board",
  "web/page/console",
  "web/page/disassembly",
  "web/page/cases",
  "web/page/drafts",
  "web/page/lessons",
  "web/page/share",
  "web/page/drills",
  "web/page/teach",
  "web/page/home",
  "web/page/present",
  "web/page/embed",
  "web/page/offline",
  "web/page",
];

/**
 * For each language: its files, how one names another, and the folders besides its own in which
 * that name is looked for.
 */
const LANGUAGES = [
  { files: /\.(c|h|def)$/, use: /^[ \t]*#[ \t]*include[ \t]*"(.+?)"/gm, roots: [".", "include"] },
  { files: /\.(js|ts)$/, use: /\b(?:from |import ?\(?\s*)["'`](\.\.?\/.+?)["'`]/g, roots: [] },
  { files: /\.css$/, use: /@import (?:url\()?["'](.+?)["']/g, roots: [] },
];

const languageOf = (/** @type {string} */ file) => LANGUAGES.find(({ files }) => files.test(file));

/** @typedef {{ file: string, line: number, target: string, isType: boolean }} Use */

/**
 * @param {string} root
 * @param {string} folder
 * @returns {string[]}
 */
function filesIn(root, folder) {
  return readdirSync(`${root}/${folder}`, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(root, `${folder}/${entry.name}`) : `${folder}/${entry.name}`,
  );
}

/**
 * A name that leads to no file is left for the compiler to complain of.
 * @param {string} root
 * @param {string} file
 * @param {(typeof LANGUAGES)[number]} language
 * @returns {Use[]}
 */
function usesIn(root, file, { use, roots }) {
  const text = readFileSync(`${root}/${file}`, "utf8");
  return [...text.matchAll(use)].flatMap(({ 1: name, index }) => {
    const target = [posix.dirname(file), ...roots]
      .map((folder) => posix.join(folder, name))
      .find((path) => existsSync(`${root}/${path}`));
    const above = text.slice(0, index);
    const isType = above.lastIndexOf("/**") > above.lastIndexOf("*/");
    return target && languageOf(target)
      ? { file, line: above.split("\n").length, target, isType }
      : [];
  });
}

/**
 * Each use that closes a circle, with the way round it.
 * @param {Use[]} uses
 */
function cyclesIn(uses) {
  const unitOf = (/** @type {string} */ file) => file.replace(/\.[ch]$/, ".[ch]");
  /** @type {{ use: Use, circle: string[] }[]} */
  const cycles = [];
  const visited = new Set();
  /** @param {string[]} path of units, each used by the one before */
  const follow = (path) => {
    const unit = path[path.length - 1];
    if (visited.has(unit)) return;
    visited.add(unit);
    for (const use of uses.filter(({ file }) => unitOf(file) === unit)) {
      const next = unitOf(use.target);
      if (!path.includes(next)) follow([...path, next]);
      else if (next !== unit)
        cycles.push({ use, circle: [...path.slice(path.indexOf(next)), next] });
    }
  };
  for (const { file } of uses) follow([unitOf(file)]);
  return cycles;
}

/**
 * @param {string} root
 * @param {string[]} rooms
 * @returns {string[]} a line for each fault
 */
export function faultsIn(root, rooms) {
  const hasRooms = (/** @type {string} */ room) =>
    rooms.some((each) => each.startsWith(`${room}/`));
  const roomOf = (/** @type {string} */ file) =>
    rooms.find((room) =>
      hasRooms(room) ? posix.dirname(file) === room : file.startsWith(`${room}/`),
    );
  /** @type {string[]} */
  const faults = [];
  /** @type {Use[]} */
  const uses = [];
  const tops = new Set(rooms.map((room) => room.split("/")[0]));
  for (const file of [...tops].flatMap((top) => filesIn(root, top)).sort()) {
    const language = languageOf(file);
    if (language && roomOf(file)) uses.push(...usesIn(root, file, language));
    else if (language) faults.push(`${file}: lies in no room`);
  }
  for (const { file, line, target } of uses) {
    const [from = "", to] = [roomOf(file), roomOf(target)];
    if (!to) faults.push(`${file}:${line}: ${from} may not use ${target}, which lies in no room`);
    else if (rooms.indexOf(to) > rooms.indexOf(from))
      faults.push(`${file}:${line}: ${from} may not use the later room ${to} (${target})`);
  }
  // A JSDoc comment that names a type loads nothing, so it can close no circle.
  for (const { use, circle } of cyclesIn(uses.filter(({ isType }) => !isType))) {
    const between = `from ${roomOf(use.file)} to ${roomOf(use.target)}`;
    faults.push(`${use.file}:${use.line}: closes a cycle ${between}: ${circle.join(" → ")}`);
  }
  return faults;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const faults = faultsIn(".", ROOMS);
  for (const fault of faults) console.error(fault);
  process.exitCode = faults.length > 0 ? 1 : 0;
}
