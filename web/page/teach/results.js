// One row a student, and the slips that tripped the class.

import { isError } from "../../lib/program/diagnostics.js";
import { NAME_ORDER } from "../../lib/program/projects.js";
import { countPassed, firstProblem, namesOf, resultsCsv } from "../../lib/teaching/verdicts.js";
import { renderAll } from "../model/render.js";
import { fill, h } from "../ui/dom.js";
import { download, fileName } from "../ui/files.js";
import { rowHead, table, tableRow } from "../ui/table.js";
import { button, setText, whenChanged } from "../ui/widgets.js";
import { catalog } from "../ui/words.js";
import { card } from "./cards.js";
import { say } from "./words.js";

/** @import { Classroom, Row } from "./classroom.js" */

const MOST_CAUSES = 6;

/** @param {Row} row */
function remarkOn(row) {
  const best = row.programs > 1 && say("results.best-of", { count: row.programs, file: row.file });
  return [firstProblem(catalog, row), best].filter(Boolean).join(" ");
}

/** @type {Record<string, (one: Row, other: Row) => number>} */
const COLUMNS = {
  student: (one, other) => NAME_ORDER.compare(one.student, other.student),
  verdict: (one, other) =>
    Number(one.passed) - Number(other.passed) || one.verdict.localeCompare(other.verdict),
  cases: (one, other) => countPassed(one.cases) - countPassed(other.cases),
  problem: (one, other) => NAME_ORDER.compare(remarkOn(one), remarkOn(other)),
};

/**
 * @param {import("./view.js").Model} model
 * @param {Classroom} classroom
 * @param {Row} row
 */
function openProgram({ router, checker, loader }, { exercise }, { student, source, cases }) {
  if (!exercise || source === null) return;
  router.lookAt(exercise.joinedTo(source), exercise.apply(source).cpu, student);
  if (cases.length === 0) return;
  checker.check();
  const failed = cases.findIndex(({ passed }) => !passed);
  if (failed >= 0) loader.loadCase(failed);
}

/**
 * @param {Row} row
 * @param {() => void} open
 */
function drawRow(row, open) {
  const { student, verdict, passed, cases, source } = row;
  const [sign, tone] = passed ? ["✓", "right"] : source === null ? ["?", "quiet"] : ["✗", "wrong"];
  const opener = button(say("results.open"), open, "small");
  opener.setAttribute("aria-description", student);
  const said = [
    h("span", { "aria-hidden": "true" }, `${sign} `),
    catalog.say(`checks.verdict.${verdict}`),
  ];
  const cells = [
    rowHead(student),
    h("td", { class: tone }, said),
    cases.length > 0 && `${countPassed(cases)}/${cases.length}`,
    h("td", { class: passed && "quiet" }, remarkOn(row)),
    source !== null && opener,
  ];
  return tableRow(cells, { "data-student": student, "data-verdict": verdict });
}

/**
 * Each student counts once, for the likeliest cause, and only under words that are true of them.
 * @param {Row[]} rows
 */
function commonestCauses(rows) {
  /** @type {Map<string, string[]>} */
  const groups = new Map();
  for (const { student, verdict, causes, diagnostics } of rows) {
    const cause = verdict === "errors" ? diagnostics.find(isError) : causes?.[0];
    if (!cause) continue;
    const name = `teach.slip.${cause.code}`;
    const text =
      verdict !== "errors" && catalog.has(name)
        ? catalog.say(name)
        : cause.message.split(/(?<=\.) /)[0];
    groups.set(text, [...(groups.get(text) ?? []), student]);
  }
  const sorted = [...groups]
    .sort(([, one], [, other]) => other.length - one.length)
    .slice(0, MOST_CAUSES);
  const [, most] = sorted[0] ?? [];
  return sorted.map(([text, students]) => {
    const bar = h("i");
    bar.style.width = `${(100 * students.length) / most.length}%`;
    return h(
      "li",
      { title: students.join(", ") },
      h("span", {}, text),
      h("b", {}, students.length),
      bar,
    );
  });
}

/**
 * @param {import("./view.js").Model} model
 * @param {Classroom} classroom
 */
export function createResults(model, classroom) {
  const order = { column: "student", sign: 1 };
  const sorted = () =>
    [...classroom.rows].sort((one, other) => order.sign * COLUMNS[order.column](one, other));
  const heads = Object.keys(COLUMNS).map((column) => {
    const onclick = () => {
      Object.assign(order, { column, sign: order.column === column ? -order.sign : 1 });
      renderAll();
    };
    return h(
      "th",
      { scope: "col", "data-column": column },
      h("button.text-button", { type: "button", onclick }, catalog.say(`checks.column.${column}`)),
    );
  });
  const saveCsv = () => {
    // Where a comma marks decimals, Excel parts columns at semicolons. It goes by the computer's language.
    const usesComma = [catalog.language, navigator.language].some((each) =>
      (0.5).toLocaleString(each).includes(","),
    );
    const name = classroom.choices[classroom.chosen].name;
    download(
      fileName(name, "csv"),
      resultsCsv(catalog, sorted(), { separator: usesComma ? ";" : "," }),
    );
  };
  const summary = h("h2");
  const progress = /** @type {HTMLProgressElement} */ (
    h("progress", { "aria-label": say("results.progress") })
  );
  const save = button(say("results.csv"), saveCsv);
  const [causes, searching] = [h("ul.teach-causes"), h("p.quiet")];
  const causesCard = card(say("results.causes"), causes, searching);
  const marks = table({ classes: "teach-results", heads: [...heads, h("td")], rows: [] });
  const [body] = marks.tBodies;
  const element = h(
    "div.teach-outcome",
    {},
    h(
      "section.panel.teach-card",
      {},
      h("header", {}, h("div", { role: "status" }, summary), progress, save),
      marks,
    ),
    causesCard,
  );

  /** @type {WeakMap<Row, HTMLElement>} so that a row keeps the focus while others change */
  const drawn = new WeakMap();
  const build = whenChanged(() => {
    const rows = sorted();
    const names = namesOf(rows);
    const wanted = rows.map((row, index) => {
      const line = drawn.get(row) ?? drawRow(row, () => openProgram(model, classroom, row));
      drawn.set(row, line);
      setText(line.children[0], names[index] ?? row.student);
      if (row.causes) setText(line.children[3], remarkOn(row));
      return line;
    });
    if (
      wanted.length !== body.children.length ||
      wanted.some((line, index) => line !== body.children[index])
    )
      fill(body, wanted);
    for (const head of heads) {
      if (head.dataset.column === order.column)
        head.setAttribute("aria-sort", order.sign > 0 ? "ascending" : "descending");
      else head.removeAttribute("aria-sort");
    }
    fill(causes, commonestCauses(classroom.rows));
  });
  const render = () => {
    const { rows, students, exercise, unexplained } = classroom;
    element.hidden = !exercise || students.length === 0;
    const isDone = rows.length === students.length;
    Object.assign(progress, { hidden: isDone, max: students.length || 1, value: rows.length });
    setText(
      summary,
      isDone
        ? say("results.summary", { count: countPassed(rows), all: rows.length })
        : say("results.marking", { count: students.length }),
    );
    save.hidden = !isDone;
    build(rows, rows.length, unexplained.length, order.column, order.sign);
    setText(
      searching,
      unexplained.length > 0 ? say("results.searching", { count: unexplained.length }) : "",
    );
    causesCard.hidden = !causes.hasChildNodes() && unexplained.length === 0;
  };
  return { element, render };
}
