// Pieces that several sections are built from.
import { h, withCode } from "../ui/dom.js";

/** @import { Child } from "../ui/dom.js" */
/** @import { Cpu, Say, Step68 } from "./words.js" */

/**
 * @typedef {object} Setting What a section needs to build itself.
 * @property {Step68} step68
 * @property {Cpu} cpu
 * @property {Say} say
 * @property {(topic: string) => void} open shows a section, or else what a search for it finds
 * @property {(program: { name: string, source: string, cpu: Cpu }) => void} onTry
 */

/** @param {string} text */
export const intro = (text) => h("p.quiet.ref-intro", {}, withCode(text));

/**
 * @param {string} title
 * @param {...Child} content
 */
export function titled(title, ...content) {
  return h("div.ref-block", {}, h("h3.ref-subtitle", {}, title), content);
}
