// The pieces that the Teach view's tabs are made of.
import { h, withCode } from "../ui/dom.js";
import { createFilePicker } from "../ui/files.js";
import { say } from "./words.js";

/** @import { Child } from "../ui/dom.js" */

/**
 * @param {string} title
 * @param {...(Child | Child[])} children
 */
export const card = (title, ...children) =>
  h("section.panel.teach-card", {}, h("h2.panel-title", {}, title), ...children);

/** @param {string[]} keys */
export const steps = (keys) =>
  h(
    "ol.teach-steps",
    {},
    keys.map((key) => h("li", {}, withCode(say(key)))),
  );

/**
 * A real file input that looks like a button.
 * @param {string} text
 * @param {Parameters<typeof createFilePicker>[0]} open
 * @param {Record<string, unknown>} [attributes] of the input
 */
export function fileButton(text, open, attributes) {
  return h(
    "label.button.file-button",
    {},
    text,
    createFilePicker(open, { hidden: false, ...attributes }),
  );
}

/** @param {string | null} text */
export const problemNote = (text) => text && h("p.problem", { role: "alert" }, text);
