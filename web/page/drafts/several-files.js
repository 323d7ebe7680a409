// Opens several files, a folder or a zip as one program.
import {
  baseName,
  isZip,
  joinFiles,
  textsOf,
  withoutCommonFolder,
} from "../../lib/program/files.js";
import {
  isClutter,
  isSourceName,
  isWantedBy,
  NAME_ORDER,
  programsAmong,
  textOf,
} from "../../lib/program/projects.js";
import { readZip, ZIP_LIMITS, ZipError } from "../../lib/zip.js";
import { addDraft, newDraft } from "../model/drafts.js";
import { readFile } from "../ui/files.js";
import { catalog, say } from "../ui/words.js";

/** @import { Notices, Router, Source } from "../model/types.js" */
/** @typedef {import("../../lib/program/files.js").NamedText} NamedText */

/** Only sources and what they include are read, and neither is larger than the assembler takes. */
const MOST_BYTES = 2 * 1024 * 1024;

/**
 * @param {import("../ui/files.js").Picked} picked
 * @returns {Promise<{ name: string, read: () => Promise<Uint8Array> | Uint8Array }[]>}
 */
async function contentsOf({ name, file }) {
  if (!isZip(new Uint8Array(await file.slice(0, 4).arrayBuffer())) || !/\.zip$/i.test(name)) {
    return [{ name, read: () => readFile(file) }];
  }
  const entries = readZip(
    new Uint8Array(await file.arrayBuffer()),
    (_, size) => size <= MOST_BYTES,
  );
  return entries.flatMap(({ name, bytes }) => (bytes ? { name, read: () => bytes } : []));
}

/**
 * The sources among them, and whatever else those include.
 * @param {import("../../lib/step68.js").Step68} step68
 * @param {import("../ui/files.js").Picked[]} picked
 */
async function sourcesAmong(step68, picked) {
  const all = (await Promise.all(picked.map(contentsOf)))
    .flat()
    .filter(({ name }) => !isClutter(name));
  all.sort((one, other) => NAME_ORDER.compare(one.name, other.name));
  /** @type {NamedText[]} */
  let files = [];
  let wanted = all.filter(({ name }) => isSourceName(name));
  if (wanted.length === 0) wanted = all.filter(({ name }) => /\.txt$/i.test(name));
  if (wanted.length === 0)
    wanted = all.filter(({ name }) => /\.(s19|srec|hex|ihx)$/i.test(name)).slice(0, 1);
  /** @type {Map<string, Uint8Array>} */
  const read = new Map();
  while (wanted.length > 0) {
    for (const each of wanted) read.set(each.name, await each.read());
    const texts = textsOf(step68, [...read]);
    const bad = texts.find(({ problem }) => problem);
    if (bad) throw new Error(`${bad.name}: ${bad.problem}`);
    files = texts;
    const program = step68.assemble(textOf(files));
    wanted = all.filter((each) => !read.has(each.name) && isWantedBy(program, each.name));
  }
  return withoutCommonFolder(files);
}

/** @param {NamedText[]} files */
const nameOf = ([{ name }]) => baseName(name).replace(/\.\w+$/, "");

/**
 * @param {{ source: Source, router: Router, notices: Notices }} model
 * @param {import("../ui/files.js").Picked[]} picked
 */
export async function openSeveral({ source: { step68, cpu }, router, notices }, picked) {
  const files = await sourcesAmong(step68, picked).catch((error) => {
    throw error instanceof ZipError
      ? new Error(catalog.say(`checks.hand-in.zip-${error.message}`, ZIP_LIMITS))
      : error;
  });
  if (files.length === 0) throw new Error(say("file.no-source"));
  const whole = step68.assemble(textOf(files));
  // A folder may hold a week's separate programs, which cannot all lie at the same addresses.
  const apart = whole.ok ? [] : programsAmong(step68, files);
  const isSound = (/** @type {NamedText[]} */ group) => step68.assemble(textOf(group)).ok;
  const [first, ...others] =
    apart.length > 1 && apart.some(isSound) ? apart : [mainFirst(step68, files)];
  for (const group of others)
    addDraft(newDraft({ name: nameOf(group), source: textOf(group), cpu, detectsCpu: true }));
  await router.openText(textOf(first), null, nameOf(first));
  if (others.length > 0)
    notices.showNote(say("file.several-programs", { count: others.length + 1 }));
}

/**
 * Files come in no order that means anything, so the module that names the start, or that no other
 * needs, is put first.
 * @param {import("../../lib/step68.js").Step68} step68
 * @param {NamedText[]} files
 */
function mainFirst(step68, files) {
  const main = programsAmong(step68, files).sort((one, other) => other.length - one.length)[0];
  return [...new Set([...main, ...files])];
}

/**
 * Adds a file to the program in the editor.
 * @param {Source} source
 * @param {string} mainName for that program's text, if it is a single file
 * @param {[string, Uint8Array]} added its name and contents
 */
export function addFile(source, mainName, added) {
  const own = source.files.length > 0 ? source.files : [{ name: mainName, text: source.text }];
  const [, file] = textsOf(source.step68, [[mainName, source.text], added]);
  if (file.problem) throw new Error(file.problem);
  source.edit(joinFiles([...own.filter(({ name }) => name !== file.name), file]));
}
