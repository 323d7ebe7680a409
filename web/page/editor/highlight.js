// Colours the source: instructions as code, addresses as addresses, values as data.
import { RangeSetBuilder } from "@codemirror/state";
import { Decoration, ViewPlugin } from "@codemirror/view";
import { fieldsOf, vocabularyOf } from "./fields.js";

/** @import { Source } from "../model/types.js" */

const MARKS = Object.fromEntries(
  ["label", "operation", "address", "data", "gap", "comment", "setting"].map((name) => [
    name,
    Decoration.mark({ class: `tok-${name}` }),
  ]),
);
const TERM = /"[^"]*"?|'.'?|[$%]?[\p{L}\d_.@?$]+/gu;
const REGISTER = /^(?:[ABDEFWXYUSV]|PCR?|CCR?|DP|SP)$/i;
const DATA_DIRECTIVE = /^\.?(FCB|FC[CNS]|DB|BYTE|ASCI\w+|RMB|DS|FILL|ZMB|BSZ)$/i;
const LONGEST_LINE = 1000;

/**
 * @param {import("@codemirror/view").EditorView} view
 * @param {Source} source
 */
function colours(view, source) {
  /** @type {RangeSetBuilder<Decoration>} */
  const builder = new RangeSetBuilder();
  if (source.isImage || source.program.layout !== "plain") return builder.finish();
  const { doc } = view.state;
  for (
    let number = doc.lineAt(view.viewport.from).number;
    number <= doc.lineAt(view.viewport.to).number;
    number++
  ) {
    const line = doc.line(number);
    if (line.length > LONGEST_LINE) continue;
    const { label, operation, operand, comment } = fieldsOf(line.text, vocabularyOf(source));
    /** @param {{ from: number, to: number }} range @param {string} name */
    const add = ({ from, to }, name) =>
      to > from && builder.add(line.from + from, line.from + to, MARKS[name]);
    add(label, "label");
    add(operation, "operation");
    const isData = operand.text.startsWith("#") || DATA_DIRECTIVE.test(operation.text);
    for (const { 0: term, index } of operand.text.matchAll(TERM)) {
      if (REGISTER.test(term)) continue;
      const from = operand.from + index;
      add({ from, to: from + term.length }, isData && !/^\p{L}/u.test(term) ? "data" : "address");
    }
    const codeEnd = line.text.slice(0, comment.from).trimEnd().length;
    if (comment.text && codeEnd > 0) add({ from: codeEnd, to: comment.from }, "gap");
    add(comment, /^[;*]!/.test(comment.text) && !operation.text ? "setting" : "comment");
  }
  return builder.finish();
}

/** @param {Source} source */
export function highlighting(source) {
  const reading = () => `${source.isImage} ${source.program.layout} ${source.cpu}`;
  return ViewPlugin.define(
    (view) => ({
      decorations: colours(view, source),
      reading: reading(),
      /** @param {import("@codemirror/view").ViewUpdate} update */
      update(update) {
        if (!update.docChanged && !update.viewportChanged && this.reading === reading()) return;
        this.reading = reading();
        this.decorations = colours(update.view, source);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  );
}
