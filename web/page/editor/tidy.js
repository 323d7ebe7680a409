// Lines up labels, operations, operands and comments. Only the blanks between fields change.

import { isError } from "../../lib/program/diagnostics.js";
import { bytesKey } from "../../lib/program/program.js";
import { say } from "../ui/words.js";
import { fieldsOf, vocabularyOf } from "./fields.js";

/** @import { Notices, Source } from "../model/types.js" */

const TAB = 8;
const LONGEST_LABEL = 22;
const OPERAND_WIDTH = 16;

/**
 * The changes that tidy these lines, each as a line's index, a range in it, and what goes there.
 * @param {string[]} lines
 * @param {import("./fields.js").Vocabulary} vocabulary
 */
function changesFor(lines, vocabulary) {
  const parsed = lines.map((line) => fieldsOf(line, vocabulary));
  const widest = parsed.reduce(
    (most, { label, operation }) =>
      operation.text && label.text.length <= LONGEST_LABEL
        ? Math.max(most, label.text.length)
        : most,
    0,
  );
  const second = Math.ceil((widest + 1) / TAB) * TAB;
  const columns = [0, second, second + TAB, second + TAB + OPERAND_WIDTH];

  return parsed.flatMap(({ label, operation, operand, comment }, index) => {
    if (!label.text && !operation.text) return [];
    let end = 0;
    let column = 0;
    return [label, operation, operand, comment].flatMap((field, place) => {
      if (!field.text) return [];
      const gap = Math.max(columns[place] - column, place === 0 ? 0 : 1);
      const change = { index, from: end, to: field.from, insert: " ".repeat(gap) };
      end = field.to;
      column += gap + field.text.length;
      return lines[index].slice(change.from, change.to) === change.insert ? [] : change;
    });
  });
}

/** @param {import("../../lib/program/program.js").Program} program */
function outcome(program) {
  const errors = program.diagnostics.filter(isError).map(({ line }) => line);
  return JSON.stringify([program.entry, errors, bytesKey(program)]);
}

/**
 * @param {{ source: Source, notices: Notices }} model
 * @param {import("@codemirror/view").EditorView} view
 */
export function tidy({ source, notices }, view) {
  const { doc } = view.state;
  const changes = changesFor([...doc.iterLines()], vocabularyOf(source)).map(
    ({ index, from, to, insert }) => {
      const start = doc.line(index + 1).from;
      return { from: start + from, to: start + to, insert };
    },
  );
  // Blanks can matter, so the assembler must agree that the program is still the same.
  const transaction = view.state.update({ changes });
  const tidied = source.step68.assemble(source.withShown(transaction.newDoc.toString()), {
    cpu: source.cpu,
  });
  if (source.program.layout === "plain" && outcome(tidied) === outcome(source.program))
    view.dispatch(transaction);
  else notices.showNote(say("note.not-tidied"));
}
