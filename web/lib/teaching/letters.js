// Finds the links in a student's letter or a teacher's list, and a program among a letter's words.
import { unseal } from "../links/envelope.js";
import { withoutRedirection } from "../links/fields.js";
import { fromWindows, visibleText, withoutEntities } from "./wrappers.js";

const LINK =
  /#(?:v\d+(?:=|%3D)[^\W_]*|(?:cpu|src|(?:lang|embed|step)(?=\S{0,60}src))(?:=|%3D)(?:(?!\]\()[^\s"<>\\{}])*)/gi;
const MAY_HOLD_LINK = /(#|%23)(v\d|cpu|src|lang|embed|step)/i;
const ADDRESS = /(?:https?|file):\/\/\S*/i;
const CELL_END = /[\t;|]/;
const NAME_HEADING =
  /^\W*((first|last|full|given|family|student|your|votre|tu)\W*)?(name|surname|student|nom|prénom|étudiante?|élève|nombre|apellidos?|alumn[oa]|estudiante)( complet| completo| de famille| et prénom| y apellidos?)?\W*$/i;
const MOST_WRAPPED_LINES = 100;
const MOST_WORDS_IN_NAME = 6;

/**
 * A mail program breaks a long link into lines. Its checksum shows where it ends.
 * @param {string} link
 * @param {string[]} following lines
 */
function rejoined(link, following) {
  let whole = link;
  for (const line of ["", ...following]) {
    whole += line.match(/^[>\s]*([^\W_]*)/)?.[1];
    if (unseal(whole.slice(1))) return whole;
    if (!/^[>\s]*[^\W_]*\s*$/.test(line)) break;
  }
  return link;
}

/** @param {string} text @returns {{ line: string, links: { link: string, index: number }[] }[]} */
function linesWithLinks(text) {
  const lines = withoutRedirection(withoutEntities(text)).split(/\r\n?|\n/);
  return lines.map((line, at) => ({
    line,
    links: [...line.matchAll(LINK)].map(({ 0: link, index }) => {
      const mayGoOn = /^#v\d+=\w/.test(link) && index + link.length >= line.trimEnd().length;
      return {
        index,
        link: mayGoOn ? rejoined(link, lines.slice(at + 1, at + MOST_WRAPPED_LINES)) : link,
      };
    }),
  }));
}

/**
 * The different links to programs in a text.
 * @param {string} text
 */
export function linksIn(text) {
  const lines = MAY_HOLD_LINK.test(text) ? linesWithLinks(text) : [];
  const all = lines.flatMap(({ links }) => links.map(({ link }) => link));
  // In prose, "#cpu=6809" is no link.
  return [...new Set(all.filter((link) => /^#v|%|&/i.test(link)))];
}

/** @param {Uint8Array} bytes */
function decodedList(bytes) {
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return fromWindows(bytes);
  }
}

/**
 * A spreadsheet's rows, with tabs between their cells.
 * @param {string} csv
 */
function withTabs(csv) {
  const separator = /;"?(https?|file):|^[^\n,]*;/.test(csv) ? ";" : ",";
  return csv.replace(/"((?:[^"]|"")*)"|[,;]/g, (whole, quoted) =>
    whole === separator ? "\t" : (quoted?.replaceAll('""', '"').replace(/\s+/g, " ") ?? whole),
  );
}

/** @param {string} text beside a link; of several columns, dates, numbers and addresses are left out */
function nameIn(text) {
  const cells = text
    .slice(0, 300)
    .split(CELL_END)
    .map((cell) => cell.replace(/^[\s*>"[(,–—-]*(\d+[.)]\s)?|[\s*":,.=<()[\]–—-]+$/g, ""))
    .filter(Boolean);
  const words = cells
    .filter((cell) => !/[\d@]/.test(cell))
    .slice(0, 2)
    .join(" ");
  const name = [words, cells[0] ?? ""].find(
    (each) => each && each.split(/\s+/).length <= MOST_WORDS_IN_NAME,
  );
  return name?.replace(/\s+/g, " ").slice(0, 80).normalize() ?? "";
}

/**
 * The columns that a table's heading calls names, so that a remark in another is not taken for one.
 * @param {ReturnType<typeof linesWithLinks>} lines
 */
function nameColumns(lines) {
  const heading = lines[lines.findIndex(({ links }) => links.length > 0) - 1]?.line ?? "";
  const cells = heading.normalize().split(CELL_END);
  return cells.length > 1 ? [...cells.keys()].filter((at) => NAME_HEADING.test(cells[at])) : [];
}

/**
 * Each line's link, with the name that stands before, after or above it. Two students may have the
 * same link, and an address that has lost its program is a hand-in too.
 * @param {string} name of the file
 * @param {Uint8Array} bytes
 * @returns {{ link: string, label: string }[]}
 */
export function listedLinks(name, bytes) {
  const text = decodedList(bytes);
  if (/^\s*\{\s*"/.test(text) || linksIn(text).length === 0) return [];
  const withTargets = (/\.csv$/i.test(name) ? withTabs(text) : text).replace(
    /<a\s[^<>]*?href="([^"]*)"[^<>]*>/gi,
    " $1 ",
  );
  const lines = linesWithLinks(visibleText(name, withTargets)).filter(({ line }) => line.trim());
  const isBare = (/** @type {number} */ at) =>
    lines[at]?.links.length === 0 && !ADDRESS.test(lines[at].line);
  const columns = nameColumns(lines);
  const listed = lines.flatMap(({ line, links }, at) => {
    const own =
      links.length > 0 ? [...new Set(links.map(({ link }) => link))] : (line.match(ADDRESS) ?? []);
    const words = line.replace(/[<(]?(?:(?:https?|file):\/\/|#(?:v\d|cpu=|src=))[^\s"]*/gi, " ");
    const cells = words.split(CELL_END);
    const named = columns
      .map((column) => nameIn(cells[column] ?? ""))
      .join(" ")
      .trim();
    const label = own.length === 1 ? named || nameIn(words) : "";
    const above = isBare(at - 1) && columns.length === 0 ? nameIn(lines[at - 1].line) : "";
    return own.map((link) => ({ link, label, above, isLink: links.length > 0 }));
  });
  // One line above a bare list is its title, and no student.
  const areNamedAbove = listed.every(({ label, above }) => label || above);
  return listed.filter(({ isLink }) => isLink).length < 2
    ? []
    : listed.map(({ link, label, above }) => ({
        link,
        label: label || (areNamedAbove ? above : ""),
      }));
}

/**
 * Whether a line that does not assemble may be a misspelt instruction.
 * @param {string} line
 */
function looksLikeCode(line) {
  const statement = line.replace(/;.*/, "").trimEnd();
  const isSentence = /\p{L}{2}\s?[,.:!?]$/u.test(statement) && !/[#$]\w+[,.]/.test(statement);
  if (isSentence || !/^[\s\p{L}_.]/u.test(statement)) return false;
  return (
    /^\s+[a-z]{2,5}(\s+\S+)?$|^\S*(\t|\s\s)\s*\.?[a-z]{2,5}(\s|$)/i.test(statement) ||
    /^(\S+\s+)?(?!lab|tp)[a-z]{2,5}\s+[#$,[]\S+/i.test(statement) ||
    /^(\w+:?\s)?[A-Z]{3,5}(\s[a-z_]\S*)?$|^[a-z_]\w*:?\s[a-z]{3,5}(\s\S+)?$/.test(statement)
  );
}

/**
 * Blanks out a greeting above the program and a signature below it.
 * @param {string} source
 * @param {import("../program/program.js").Placement[]} placements
 * @param {Set<number>} faulty the lines that have errors
 */
export function withoutLetter(source, placements, faulty) {
  const sound = placements.map(({ line }) => line).filter((line) => !faulty.has(line));
  const isOutside = (/** @type {number} */ line) =>
    line < sound[0] || line > sound[sound.length - 1];
  return source
    .split("\n")
    .map((text, index) =>
      faulty.has(index + 1) && isOutside(index + 1) && !looksLikeCode(text) ? "" : text,
    )
    .join("\n");
}
