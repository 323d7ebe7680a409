// The licence notices of everything that the build ships, from each one's own files.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

/** @typedef {{ title: string, text: string }} Notice */

const DEBIAN_COPYRIGHT = "/usr/share/doc/emscripten/copyright";

const read = (/** @type {string[]} */ ...path) => readFileSync(join(...path), "utf8").trim();

/**
 * @param {import("esbuild").Metafile[]} metafiles
 * @returns {Notice[]}
 */
function packageNotices(metafiles) {
  const inputs = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = inputs.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(read(folder, "package.json"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    if (files.length === 0) throw new Error(`${name} is shipped, but has no licence file`);
    const text = files.map((file) => read(folder, file)).join("\n\n");
    return { title: `${name} ${version}`, text };
  });
}

/** Debian's package has no LICENSE, but a file of paragraphs that covers its tests too. */
function licenceFromDebian() {
  const paragraphs = existsSync(DEBIAN_COPYRIGHT) ? read(DEBIAN_COPYRIGHT).split("\n\n") : [];
  const wanted = [/^Files:\s+\*\n/, /^License: Expat\n/];
  const found = wanted.map((start) => paragraphs.find((each) => start.test(each)));
  if (!found.includes(undefined)) return found.join("\n\n").replace(/^ \.$/gm, "");
  console.warn("Emscripten's licence file was not found, so NOTICES.txt only names its licence.");
  return "Copyright the Emscripten authors, under the MIT licence.";
}

/**
 * Emscripten links its C library, which is musl with additions, into step68.wasm.
 * @returns {Notice[]}
 */
function compilerNotices() {
  const places = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "emcc"));
  const compiler = places.find(existsSync);
  if (!compiler) throw new Error("emcc is not on the PATH, so its licence cannot be found");
  const bin = dirname(realpathSync(compiler));
  // Homebrew keeps Emscripten's own files beside its commands.
  const root = existsSync(join(bin, "system")) ? bin : join(bin, "../libexec");
  const licence = existsSync(join(root, "LICENSE")) ? read(root, "LICENSE") : licenceFromDebian();
  return [
    { title: "Emscripten's runtime (in step68.wasm)", text: licence },
    { title: "musl (in step68.wasm)", text: read(root, "system/lib/libc/musl/COPYRIGHT") },
  ];
}

/**
 * Writes NOTICES.txt into dist and dist/site, and gives its text.
 * @param {import("esbuild").Metafile[]} metafiles of every bundle that is shipped
 */
export function writeNotices(metafiles) {
  const notices = [
    { title: "Step68", text: read("LICENSE") },
    ...packageNotices(metafiles),
    ...compilerNotices(),
  ];
  const rule = "=".repeat(80);
  const text = notices
    .map(({ title, text }) => `${rule}\n${title}\n${rule}\n\n${text}\n`)
    .join("\n");
  for (const folder of ["dist", "dist/site"]) writeFileSync(`${folder}/NOTICES.txt`, text);
  return text;
}
