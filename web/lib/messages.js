// Puts facts into words. The sentences are in web/messages, one folder a language.
//
// A sentence names its values in braces, with an optional format: "{address:word}" is $12AB. An
// entry that depends on a number is an object of plural forms, chosen by the value `count`. A
// form that it lacks, such as the "many" of French and Spanish for millions, is served by "other".
import { binary, hex, hexAddress, numberText } from "./format.js";

/**
 * @typedef {string | Record<string, string>} Entry
 * @typedef {Record<string, string | number | null | undefined>} Values
 */

export const LANGUAGES = BUILT_LANGUAGES;

/** @param {string} locale such as fr-CA or fr_CA.UTF-8, which are both French */
export const languageOf = (locale) => locale.toLowerCase().split(/[-_.@]/)[0];

/** The files of a catalog that the library itself speaks from. */
const LIBRARY_PARTS = [
  "board",
  "causes",
  "checks",
  "diagnostics",
  "evb",
  "explain",
  "links",
  "mistakes",
  "terms",
];

/**
 * Each file is fetched only when it is wanted.
 * @param {string} language
 * @param {string[]} parts
 * @returns {Promise<Record<string, Record<string, Entry>>>}
 */
async function fetchParts(language, parts) {
  const files = await Promise.all(
    parts.map((part) => import(`../messages/${language}/${part}.json`)),
  );
  return Object.fromEntries(parts.map((part, index) => [part, files[index].default]));
}

/** @param {number} value */
const withMinus = (value) => String(value).replace("-", "−");

/**
 * Thousands are never parted by a point, which half of the Spanish-speaking world takes for a
 * decimal point.
 * @param {number} count
 * @param {string} language
 */
export function groupDigits(count, language) {
  return numberText(Math.round(count), language).replaceAll(".", "\u202f");
}

/** @type {Record<string, (value: number, language: string) => string>} */
const FORMATS = {
  byte: (value) => `$${hex(value, 2)}`,
  word: hexAddress,
  bits: (value) => `%${binary(value, 8)}`,
  grouped: groupDigits,
  // Both ways, since the source may have said either.
  both: (value) => (value > 9 ? `${value} ($${hex(value, 2)})` : withMinus(value)),
};

export class Messages {
  language = "en";
  /** @type {Record<string, Record<string, Entry>>} */
  #catalog = {};
  #parts;
  #later;
  #fetchNow;
  #plurals = new Intl.PluralRules("en");
  #lists = new Intl.ListFormat("en");

  /**
   * @param {string[]} [later] files of the catalog that `use` leaves until they are included
   * @param {(language: string, part: string) => Record<string, Entry>} [fetchNow] gives one of
   *   those, if it is needed before then
   */
  constructor(later = [], fetchNow = () => ({})) {
    this.#parts = new Set(LIBRARY_PARTS.filter((part) => !later.includes(part)));
    this.#later = later;
    this.#fetchNow = fetchNow;
  }

  /**
   * From now on, speaks this language.
   * @param {string} language
   * @param {string[]} [parts] more files of the catalog, such as "page"
   */
  async use(language, parts = []) {
    for (const part of parts) this.#parts.add(part);
    /** @type {Record<string, Record<string, Entry>>} */
    const catalog = {};
    // More may be included, still in the old language, while these are on their way.
    for (let lacking = [...this.#parts]; lacking.length > 0; ) {
      Object.assign(catalog, await fetchParts(language, lacking));
      lacking = [...this.#parts].filter((part) => !(part in catalog));
    }
    this.#catalog = catalog;
    this.language = language;
    this.#plurals = new Intl.PluralRules(language);
    this.#lists = new Intl.ListFormat(language === "en" ? "en-GB" : language);
  }

  /** @param {...string} parts more files of the catalog, such as "reference" */
  async include(...parts) {
    const { language } = this;
    const fetched = await fetchParts(language, parts);
    for (const part of parts) this.#parts.add(part);
    if (language === this.language) Object.assign(this.#catalog, fetched);
    else await this.include(...parts);
  }

  /** @param {string} key */
  #entry(key) {
    const dot = key.indexOf(".");
    const part = key.slice(0, dot);
    if (this.#later.includes(part)) this.#catalog[part] ??= this.#fetchNow(this.language, part);
    return this.#catalog[part]?.[key.slice(dot + 1)];
  }

  /** @param {string} key */
  has(key) {
    return this.#entry(key) !== undefined;
  }

  /**
   * @param {string} key a file of the catalog, a dot, and an entry in it
   * @param {Values} [values]
   */
  say(key, values = {}) {
    const entry = this.#entry(key);
    if (entry === undefined) throw new Error(`There is no message ${key}`);
    const template =
      typeof entry === "string"
        ? entry
        : (entry[this.#plurals.select(Number(values.count))] ?? entry.other);
    return template.replace(/\{(\w+)(?::(\w+))?\}/g, (_, name, format) => {
      const value = values[name];
      if (value === undefined) throw new Error(`The message ${key} needs a value for ${name}`);
      if (typeof value !== "number") return value ?? "";
      return format ? FORMATS[format](value, this.language) : withMinus(value);
    });
  }

  /** @param {string[]} items joined as "a, b and c" */
  list(items) {
    return this.#lists.format(items);
  }
}
