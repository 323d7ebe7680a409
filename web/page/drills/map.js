// The map: whether the student can read, encode and use each mode, and their record on every topic.

import { PROOF } from "../../lib/drills/standing.js";
import { KINDS } from "../../lib/drills/subjects.js";
import { focusOn, subjectsOn, wordFor } from "../../lib/drills/topics.js";
import { h } from "../ui/dom.js";
import { rowHead, table, tableRow } from "../ui/table.js";
import { drawMarks } from "./drawing.js";
import { nameOf, say } from "./words.js";

/** @import { Lesson, Row, Standing, Step } from "../../lib/drills/standing.js" */
/** @import { Focus } from "../../lib/drills/topics.js" */
/** @import { Skill } from "../../lib/drills/words.js" */

/**
 * @typedef {object} Ways on from the map.
 * @property {(focus: Focus) => void} practise
 * @property {(lesson: Lesson) => void} openLesson
 */

/**
 * @param {string} text
 * @param {() => void} onclick
 * @param {string} [label] where the text says too little by itself
 */
const link = (text, onclick, label) =>
  h(
    "button.text-button.drill-link",
    { type: "button", onclick, title: label, "aria-label": label },
    text,
  );

/**
 * The words and the action of a button that takes the step.
 * @param {Step} step
 * @param {Ways} ways
 * @returns {[string, () => void]}
 */
export function offerOf({ subject, lesson }, { practise, openLesson }) {
  if (lesson)
    return [say(`next.${lesson.state}`, { title: lesson.title }), () => openLesson(lesson)];
  return [
    subject ? say("next.practise", { topic: nameOf(subject) }) : say("next.mixed"),
    () => practise(focusOn(subject)),
  ];
}

/**
 * @param {string} topic
 * @param {Ways} ways
 */
const topicHead = (topic, { practise }) =>
  rowHead(link(nameOf(topic), () => practise(focusOn(topic))));

/**
 * @param {string} sign
 * @param {string} label
 */
const mark = (sign, label) => h("span", { role: "img", "aria-label": label, title: label }, sign);

/**
 * @param {Row} row
 * @param {Skill} skill
 */
function skillCell(row, skill) {
  const count = row[skill];
  if (count === PROOF) return h("td.drill-can", {}, mark("✓", say("map.can")));
  if (!row.isMet && count === 0) return mark("–", say("map.unmet"));
  const marks = Array.from({ length: PROOF }, (_, index) => index < count || null);
  return drawMarks(marks, say("map.proof", { right: count, needed: PROOF }));
}

/**
 * @param {Row} row
 * @param {Ways} ways
 */
function useCell({ lesson }, { openLesson }) {
  if (!lesson) return "";
  const isDone = lesson.state === "done";
  const label = say(`next.${lesson.state}`, { title: lesson.title });
  const open = link(isDone ? "✓" : say("map.lesson"), () => openLesson(lesson), label);
  return h("td", { class: isDone && "drill-can" }, open);
}

/**
 * @param {Standing} standing
 * @param {[string, (() => void)?] | null} next what to do, and what starts it unless it is under way
 * @param {Ways} ways
 */
export function drawMap({ rows }, next, ways) {
  const heads = ["mode", "read", "encode", "use"].map((key) => say(`map.${key}`));
  const body = rows.map((row) =>
    tableRow(
      [
        topicHead(row.subject, ways),
        skillCell(row, "read"),
        skillCell(row, "encode"),
        useCell(row, ways),
      ],
      { "data-mode": wordFor(row.subject), class: !row.isMet && "quiet" },
    ),
  );
  return [
    h("h2.panel-title", {}, say("map")),
    table({ heads, rows: body }),
    next &&
      h(
        "p.drill-next",
        {},
        h("b", {}, say("map.next")),
        " ",
        next[1] ? link(next[0], next[1]) : next[0],
      ),
    h("p.quiet", {}, say("map.note", { needed: PROOF })),
  ];
}

/**
 * @param {Standing} standing
 * @param {Ways} ways
 */
export function drawRecord({ cpu, recordOf }, ways) {
  /** @param {string} topic */
  function row(topic) {
    const { asked, right, recent } = recordOf(topic);
    const label = say("progress.recent", {
      right: recent.filter(Boolean).length,
      count: recent.length,
    });
    return [
      topicHead(topic, ways),
      asked > 0 && drawMarks(recent, label),
      h("td.quiet", {}, asked > 0 && `${right}/${asked}`),
    ];
  }
  return [
    table({ caption: say("progress.kinds"), rows: KINDS.map(row) }),
    table({ caption: say("progress.subjects"), rows: subjectsOn(cpu).map(row) }),
  ];
}
