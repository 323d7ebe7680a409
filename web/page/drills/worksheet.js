// For a teacher: the link to a set, and the set as a worksheet with its answer key.

import { drillFragment, problemWithSeed } from "../../lib/drills/link.js";
import { makeQuestion, ticketOfSet } from "../../lib/drills/questions.js";
import { KINDS } from "../../lib/drills/subjects.js";
import { tablesFor } from "../../lib/drills/tables.js";
import { createHosting } from "../share/hosting.js";
import { copy } from "../ui/clipboard.js";
import { fill, h, withCode } from "../ui/dom.js";
import { buttonRow, checkboxes } from "../ui/forms.js";
import { button, textField } from "../ui/widgets.js";
import { answerLine, drawStatement, drawTables } from "./drawing.js";
import { nameOf, say } from "./words.js";

/** @import { DrillSet } from "../../lib/drills/link.js" */
/** @import { Cpu, Field, Step68 } from "../../lib/drills/words.js" */
/** @typedef {DrillSet & { count: string }} Sheet as typed, so perhaps not valid */

const MOST_QUESTIONS = 100;
const TYPING_PAUSE_MS = 250;

/**
 * @param {Step68} step68
 * @param {Sheet} sheet
 */
function problemWith(step68, { seed, count, kinds }) {
  if (!/^\d+$/.test(count) || Number(count) < 1 || Number(count) > MOST_QUESTIONS)
    return say("bad.count", { most: MOST_QUESTIONS });
  return kinds.length === 0 ? say("kinds.keep-one") : problemWithSeed(step68, seed);
}

/** @param {Field} field */
function drawBlank({ label, form, choices }) {
  if (choices) return choices.map(([, text]) => h("span.sheet-choice", {}, text));
  return h("span.sheet-blank", { class: `drill-for-${form.kind}` }, label);
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {DrillSet} set
 * @param {number} count
 */
function drawPages(step68, cpu, set, count) {
  const questions = Array.from({ length: count }, (_, index) =>
    makeQuestion(step68, ticketOfSet({ ...set, cpu }, index + 1)),
  );
  const tables = tablesFor(
    step68,
    cpu,
    questions.flatMap(({ needs }) => needs ?? []),
  );
  const names = { cpu: step68.messages.say(`terms.cpu.${cpu}`), seed: set.seed };
  const asked = questions.map(({ prompt, statement, fields }) =>
    h(
      "li",
      {},
      h("p", {}, prompt),
      drawStatement(statement),
      h("div.sheet-blanks", {}, fields.flatMap(drawBlank)),
    ),
  );
  const answered = questions.map(({ fields, working }) =>
    h(
      "li",
      {},
      h("b.mono.sheet-answer", {}, answerLine(fields)),
      h("p", {}, withCode(working.join(" "))),
    ),
  );
  return [
    h(
      "section.panel.sheet-page",
      {},
      h(
        "header",
        {},
        h("h2", {}, say("sheet.title", names)),
        h("span.sheet-blank", {}, say("sheet.name")),
      ),
      h("ol.sheet-questions", {}, asked),
      tables.length > 0 &&
        h("div.sheet-tables", {}, h("h3", {}, say("sheet.tables")), drawTables(tables)),
    ),
    h(
      "section.panel.sheet-page.sheet-key",
      {},
      h("h2", {}, say("sheet.key", names)),
      h("ol", {}, answered),
    ),
  ];
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Sheet} sheet which this keeps up to date
 * @param {{ onStart: (set: DrillSet) => void, onBack: () => void }} actions
 */
export function createWorksheet(step68, cpu, sheet, { onStart, onBack }) {
  const seed = textField({ value: sheet.seed, oninput: drawSoon });
  const count = textField({ value: sheet.count, inputmode: "numeric", oninput: drawSoon });
  const link = textField({ readonly: true, onfocus: () => link.select() });
  const hosting = createHosting(drawSoon);
  const problem = h("p.problem", { role: "alert" });
  const notice = h("p.quiet", { role: "status" });
  const pages = h("div.sheet-pages");
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let waiting;

  function drawSoon() {
    Object.assign(sheet, { seed: seed.value.trim(), count: count.value.trim() });
    clearTimeout(waiting);
    waiting = setTimeout(draw, TYPING_PAUSE_MS);
  }

  /** Returns whether there is a set to show. */
  function draw() {
    clearTimeout(waiting);
    const fault = problemWith(step68, sheet);
    fill(problem, fault);
    fill(notice);
    link.value = fault ? "" : hosting.base() + drillFragment(sheet, cpu);
    fill(pages, fault ? [] : drawPages(step68, cpu, sheet, Number(sheet.count)));
    return !fault;
  }

  const side = h(
    "div.drill-side.panel.sheet-settings",
    {},
    h("h2.drill-prompt", {}, say("teacher")),
    h("p.quiet", {}, say("teacher.intro")),
    h("label.drill-field", {}, say("teacher.seed"), seed),
    h("label.drill-field", {}, say("teacher.count"), count),
    checkboxes(
      say("kinds"),
      KINDS.map((kind) => [kind, nameOf(kind)]),
      sheet.kinds,
      (kinds) => {
        sheet.kinds = kinds;
        draw();
      },
    ),
    problem,
    h("label.drill-field", {}, say("teacher.link"), link),
    hosting.element,
    buttonRow(
      button(say("teacher.print"), () => draw() && window.print(), "primary"),
      button(say("teacher.copy"), () => draw() && copy(link, notice)),
      button(
        say("teacher.start"),
        () => draw() && onStart({ seed: sheet.seed, kinds: sheet.kinds }),
      ),
      button(say("teacher.back"), onBack),
    ),
    notice,
  );
  draw();
  return { element: h("div.drill-columns", {}, side, pages), focus: () => seed.focus() };
}
