// Makes what students are given out of a model answer, in which `;! hide` and `;! show` enclose their part.
import { hex, hexAddress } from "../format.js";

/** @typedef {import("../program/program.js").Program} Program */

/** @param {Program} program @param {RegExp} name */
const linesNamed = ({ settings }, name) =>
  settings.filter((each) => name.test(each.name)).map(({ line }) => line);

/**
 * Whether a line lies in the students' part. With no `;! show`, that goes on to the end.
 * @param {Program} program
 * @returns {(line: number) => boolean}
 */
export function hiddenLines(program) {
  const [starts, ends] = [linesNamed(program, /^hide$/i), linesNamed(program, /^show$/i)];
  const latest = (/** @type {number[]} */ lines, /** @type {number} */ line) =>
    lines.findLast((each) => each <= line) ?? 0;
  // It never goes on into another file.
  const files = program.files.map(({ firstLine }) => firstLine - 1);
  return (line) => latest(starts, line) > Math.max(latest(ends, line), latest(files, line));
}

/** @param {Program} program */
export const hasHiddenPart = (program) => linesNamed(program, /^hide$/i).length > 0;

/** @param {string} text a line of source */
const isOrigin = (text) => /^(\s*[^\s;*]+)?\s+\.?org\s|^\.?org\s/i.test(text);

/**
 * What stands in for a hidden name. Values are numbers, since an expression may need other hidden names.
 * @param {Program} program
 * @param {import("../program/program.js").Definition} definition
 */
function standInFor({ regions }, { name, value, isLabel }) {
  const region =
    isLabel && regions.find(({ address, kind }) => address === value && kind !== "code");
  if (region) return `${name.padEnd(7)} RMB     ${region.length}`;
  return isLabel
    ? `${name}:`
    : `${name.padEnd(7)} EQU     ${value < 10 ? value : `$${hex(value, 2)}`}`;
}

/**
 * The model's lines that students get.
 * @param {Program} program
 * @param {string[]} lines
 * @param {Set<string>} needed hidden names, in lower case
 * @param {string} invitation to stand where their part goes
 */
function visibleLines(program, lines, needed, invitation) {
  const isHidden = hiddenLines(program);
  const settings = new Map(program.settings.map((each) => [each.line, each]));
  const fileMarks = new Set(program.files.map(({ firstLine }) => firstLine - 1));
  const wanted = program.definitions.filter(
    ({ name, line }) => isHidden(line) && needed.has(name.toLowerCase()),
  );
  const kept = lines.map((text, index) => {
    const [line, setting] = [index + 1, settings.get(index + 1)];
    if (fileMarks.has(line)) return [text];
    if (setting && /^hide$/i.test(setting.name)) return [`; ${invitation}`];
    if (!isHidden(line)) return setting ? [] : [text];
    // Two names of one place get its room once.
    return wanted
      .filter((each) => each.line === line)
      .map((each) =>
        each.isLabel &&
        wanted.some((other) => other.isLabel && other.value === each.value && other.line > line)
          ? `${each.name}:`
          : standInFor(program, each),
      );
  });
  // What remains must stay where the model has it.
  const origins = lines.flatMap((text, index) => (isOrigin(text) ? index + 1 : []));
  for (const [at, origin] of origins.entries()) {
    const own = program.placements.filter(
      ({ line }) => line > origin && line < (origins[at + 1] ?? Infinity),
    );
    const isNeeded = at === 0 || own.some(({ line }) => kept[line - 1].length > 0);
    if (isHidden(origin) && own.length > 0 && isNeeded)
      kept[origin - 1].unshift(`        ORG     ${hexAddress(own[0].address)}`);
  }
  return kept.flat();
}

/**
 * The model without its answer, and with its cases in a form that needs no model. Of the hidden lines,
 * only the names that the rest or the cases need remain.
 * @param {import("../step68.js").Step68} step68
 * @param {string} model with \n for line ends
 * @param {import("../grading/exercise.js").Exercise} exercise read from it
 */
export function starterOf(step68, model, exercise) {
  const { cpu } = exercise;
  const program = step68.assemble(model, { cpu });
  const settings = exercise
    .linesFor(model)
    .filter((line) => !/^\s*[;*]!\s*(hide|show|file)\b/i.test(line));
  // The instructions that showed the processor may all be hidden.
  if (!program.cpuLine && step68.assemble(model).cpuHint) settings.unshift(`;! cpu ${cpu}`);
  const invitation = step68.messages.say("checks.your-part");
  /** @type {Set<string>} */
  const needed = new Set();
  for (;;) {
    const lines = visibleLines(program, model.split("\n"), needed, invitation);
    const starter = `${lines.join("\n").replace(/^\n+/, "").trimEnd()}\n\n${settings.join("\n")}\n`;
    const count = needed.size;
    for (const { missingName } of step68.assemble(starter, { cpu }).diagnostics)
      if (missingName) needed.add(missingName.toLowerCase());
    if (needed.size === count) return starter;
  }
}
