// A lesson's settings, and the reading of a file that is written for two processors.
import { LessonError, linesOf, oneOf } from "./blocks.js";
import { PANELS } from "./panels.js";

/**
 * @typedef {import("./blocks.js").Line} Line
 * @typedef {import("../binding/wasm.js").Cpu} Cpu
 *
 * @typedef {object} Settings
 * @property {Cpu[]} cpus the text is written for the first
 * @property {string[]} panels
 * @property {string[]} drill what the lesson's drill practises
 * @property {string} reference what to look up
 * @property {string[]} addresses such as "$20=$D0": the pages of memory that the second has elsewhere
 * @property {string} translates the language of the original, in a file that holds only words
 */

const CPUS = /** @type {const} */ (["6809", "6309", "hc11"]);
const NAMES = ["cpu", "panels", "drill", "reference", "addresses", "translates"];

/** @type {Record<string, string>} the same thing, as the 68HC11 spells it */
export const HC11_WORDS = {
  LDA: "LDAA",
  LDB: "LDAB",
  STA: "STAA",
  STB: "STAB",
  ORA: "ORAA",
  ORB: "ORAB",
  CMPD: "CPD",
  CMPX: "CPX",
  CMPY: "CPY",
  6809: "68HC11",
};

/**
 * @param {string} text
 * @returns {{ settings: Settings, body: Line[] }}
 */
export function readSettings(text) {
  const lines = linesOf(text);
  const first = lines.findIndex(({ text }) => text.trim());
  const isRule = (/** @type {number} */ at) => lines[at]?.text.trim() === "---";
  const end = isRule(first) ? lines.findIndex((_, at) => at > first && isRule(at)) : -1;
  /** @type {Settings} */
  const settings = {
    cpus: ["6809"],
    panels: PANELS,
    drill: [],
    reference: "",
    addresses: [],
    translates: "",
  };
  for (const { line, text } of lines.slice(first + 1, Math.max(0, end))) {
    const [word, ...words] = text.split(/[\s:,"']+/).filter(Boolean);
    const name = word && oneOf(word, NAMES, line);
    if (name === "cpu")
      settings.cpus = [...new Set([words[0] ?? "", ...words])].map((cpu) => oneOf(cpu, CPUS, line));
    if (name === "panels") settings.panels = words.map((each) => oneOf(each, PANELS, line));
    if (name === "drill" || name === "addresses") settings[name] = words;
    if (name === "reference" || name === "translates") settings[name] = words.join(" ");
    if (settings.cpus.length > 2) throw new LessonError("two-cpus", line);
  }
  return { settings, body: lines.slice(end + 1) };
}

/**
 * @param {string} text written for the first processor
 * @param {Settings} settings
 */
function respelled(text, { cpus, addresses }) {
  const pages = new Map(addresses.map((pair) => /** @type {[string, string]} */ (pair.split("="))));
  const words = cpus[1] === "hc11" ? HC11_WORDS : {};
  return text
    .replace(/(\$[\dA-F]{2})(?=[\dA-F]{2}\b)/g, (page) => pages.get(page) ?? page)
    .replace(/(?<![\w$])([A-Z]{3,4}|6809)\b( {2,})?/g, (all, word, gap = "") =>
      // An operand keeps its column.
      word in words ? (words[word] + gap.slice(0, 1)).padEnd(gap && all.length) : all,
    );
}

/**
 * The lines as the student of one processor reads them: without the stretches between `:::` lines
 * that are for the other, and with one side of each `{{first|second}}`.
 * @param {Line[]} lines
 * @param {Settings} settings
 * @param {Cpu} cpu
 * @returns {Line[]}
 */
export function linesFor(lines, settings, cpu) {
  const { cpus } = settings;
  if (cpus.length === 1) return lines;
  const isSecond = cpu === cpus[1];
  let only = { cpu: "", line: 0 };
  const kept = lines.flatMap(({ line, text }) => {
    const name = text.match(/^:::\s*(\S*)\s*$/)?.[1];
    if (name !== undefined) only = { cpu: name && oneOf(name, cpus, line), line };
    if (name !== undefined || (only.cpu && only.cpu !== cpu)) return [];
    const parts = text.split(/\{\{(.*?\|.*?)\}\}/).map((part, index) => {
      if (index % 2) return part.split("|")[Number(isSecond)];
      return isSecond && !only.cpu ? respelled(part, settings) : part;
    });
    return { line, text: parts.join("") };
  });
  if (only.cpu) throw new LessonError("open-stretch", only.line);
  return kept;
}

/** @param {Settings} settings @param {Cpu} cpu */
export const referenceFor = (settings, cpu) =>
  linesFor([{ line: 1, text: settings.reference }], settings, cpu)[0].text;
