// Sentences, numbers and dates in the page's language.

import { numberText } from "../../lib/format.js";
import { timeText } from "../../lib/grading/mismatches.js";
import { groupDigits } from "../../lib/messages.js";

/** @type {import("../../lib/messages.js").Messages} */
export let catalog;

/** @param {import("../../lib/messages.js").Messages} messages */
export function useMessages(messages) {
  catalog = messages;
}

/**
 * @param {string} name of a file in the catalog
 * @returns {(key: string, values?: import("../../lib/messages.js").Values) => string}
 */
export const wordsIn = (name) => (key, values) => catalog.say(`${name}.${key}`, values);

/**
 * The first screen waits only for page.json, so the page's other words are in page-later.json.
 * @type {ReturnType<typeof wordsIn>}
 */
export const say = (key, values) =>
  catalog.say(`${catalog.has(`page.${key}`) ? "page" : "page-later"}.${key}`, values);
export const term = wordsIn("terms");

/** @param {number} count */
export function grouped(count) {
  return groupDigits(count, catalog.language);
}

/**
 * @param {number} value
 * @param {number} digits at most this many significant ones
 */
export function rounded(value, digits) {
  return numberText(value, catalog.language, digits);
}

/**
 * @param {number} value
 * @param {string} unit under "unit." in terms.json
 * @param {number} digits
 */
export function quantity(value, unit, digits) {
  return catalog.say(`terms.unit.${unit}`, { value: rounded(value, digits) });
}

/** @param {number} seconds */
export function duration(seconds, digits = 5) {
  return timeText(catalog, seconds, digits);
}

/** @param {number} hertz */
export function frequency(hertz, digits = 7) {
  const [unit, scale] = hertz >= 1e6 ? ["MHz", 1e6] : hertz >= 1e3 ? ["kHz", 1e3] : ["Hz", 1];
  return quantity(hertz / scale, unit, digits);
}

/**
 * In the page's language, and in the order of the reader's region if the browser names one for it.
 * @param {number} time in milliseconds since 1970
 */
export function dateAndTime(time) {
  const regional = navigator.languages.find((each) => each.startsWith(`${catalog.language}-`));
  const locale = regional?.match(/^[a-z]+-([A-Z]{2}|\d{3})\b/)?.[0] ?? catalog.language;
  return new Date(time).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });
}

/** @param {string} keys such as "Shift+F8", which is "Maj+F8" on a French keyboard */
export function keyNames(keys) {
  return keys.replace(/\w+/g, (key) =>
    catalog.has(`terms.key.${key}`) ? term(`key.${key}`) : key,
  );
}
