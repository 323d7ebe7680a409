// A table of steps for the student to complete. Its first row shows how.
import { readAnswer } from "../../lib/lesson/answers.js";
import { columnsOf } from "../../lib/lesson/predict.js";
import { h } from "../ui/dom.js";
import { textField } from "../ui/widgets.js";
import { say } from "../ui/words.js";
import { spoken } from "./spoken.js";

/** @import { Cell, Truth } from "../../lib/lesson/predict.js" */

/**
 * @param {import("../model/question.js").Question} question
 * @param {Truth} truth
 * @param {() => void} submit
 */
export function createTraceTable({ prediction, attempt }, { rows }, submit) {
  const heads = columnsOf(prediction).map((ask) =>
    ["address", "taken", "cycles", "length"].includes(ask)
      ? say(`table.${ask}`)
      : ask.replace("cc.", ""),
  );
  /** @type {(Cell & { field: HTMLInputElement, name: string })[]} */
  const blanks = [];

  /** @param {Cell} cell @param {string} name */
  function blank(cell, name) {
    const at = blanks.length;
    const field = textField({
      "aria-label": name,
      value: attempt.cells[at] ?? "",
      size: spoken(cell.answer, cell.form).length,
      enterkeyhint: "next",
    });
    field.oninput = () => {
      attempt.cells[at] = field.value;
      field.removeAttribute("aria-invalid");
    };
    field.onkeydown = ({ key }) => {
      if (key !== "Enter") return;
      const empty = blanks.find((each) => !each.field.value.trim());
      if (empty) empty.field.focus();
      else submit();
    };
    blanks.push({ ...cell, field, name });
    return field;
  }

  const body = rows.map(({ step, cells }, row) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, step),
      cells.map((cell, column) => {
        const name = say("table.cell", { column: heads[column], number: row + 1, step });
        return h(
          "td",
          {},
          !cell ? "–" : row === 0 ? spoken(cell.answer, cell.form) : blank(cell, name),
        );
      }),
    ),
  );

  /** @param {(typeof blanks)[number]} blank */
  function isRight(blank) {
    const typed = blank.field.value.trim().toLowerCase();
    if (blank.form.kind !== "yes-no") return readAnswer(typed, blank.form) === blank.answer;
    return typed !== "" && spoken(blank.answer, blank.form).toLowerCase()[0] === typed[0];
  }

  return {
    element: h(
      "table.trace-table",
      {},
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          [say("table.after"), ...heads].map((head) => h("th", { scope: "col" }, head)),
        ),
      ),
      h("tbody", {}, body),
    ),
    /** Marks the first cell that is not right, since the later ones follow from it, and gives it. */
    firstFault() {
      const blank = blanks.find((each) => !isRight(each));
      const isEmpty = !blank?.field.value.trim();
      if (!isEmpty) blank?.field.setAttribute("aria-invalid", "true");
      blank?.field.focus();
      return blank && { name: blank.name, isEmpty };
    },
    complete() {
      for (const blank of blanks) {
        blank.field.value = spoken(blank.answer, blank.form);
        blank.field.readOnly = true;
        blank.field.removeAttribute("aria-invalid");
      }
    },
  };
}
