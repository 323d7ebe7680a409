// A question that the student answers before the machine does.

import { hexAddress } from "../../lib/format.js";
import { readAnswer } from "../../lib/lesson/answers.js";
import { figurePlace } from "../picture/fetch.js";
import { fill, h } from "../ui/dom.js";
import { bringIntoView } from "../ui/scrolling.js";
import { button, textField } from "../ui/widgets.js";
import { say } from "../ui/words.js";
import { prose } from "./prose.js";
import { spoken } from "./spoken.js";
import { createTraceTable } from "./trace-table.js";

/**
 * @typedef {import("../../lib/lesson/answers.js").Form} Form
 * @typedef {import("../../lib/lesson/predict.js").Truth} Truth
 * @typedef {import("../model/question.js").Question} Question
 */

/** @type {Partial<Record<Form["kind"], string[]>>} */
const CHOICES = { bit: ["0", "1"], "yes-no": ["yes", "no"] };

const wrongMark = () => h("b.wrong", {}, `✗ ${say("predict.wrong")}`);

/**
 * What to say of a wrong answer that the lesson has not foreseen.
 * @param {string} guess
 * @param {Truth} truth
 */
function usualSlip(guess, { answer, form, contents }) {
  if (contents.includes(guess)) return "contents";
  if (form.kind !== "hex" || !guess.startsWith("$")) return "again";
  const asDecimal = readAnswer(guess.slice(1), { ...form, kind: "decimal" });
  if (asDecimal === readAnswer(answer, { ...form, kind: "decimal" })) return "in-decimal";
  if (readAnswer(`%${guess.slice(1)}`, form) === answer) return "in-binary";
  return guess.length > answer.length ? "too-large" : "again";
}

/**
 * No form, since a frame that is sandboxed without them could not submit it.
 * @param {Form} form
 * @param {(typed: string) => void} guess
 */
function answerRow(form, guess) {
  const choices = CHOICES[form.kind];
  if (choices)
    return h(
      "div.answer-row",
      {},
      choices.map((each) => button(spoken(each, form), () => guess(each), "choice")),
    );
  const field = textField({
    "aria-label": say("predict.answer"),
    placeholder: say(`predict.form.${form.kind}`),
    enterkeyhint: "go",
  });
  field.addEventListener("keydown", ({ key }) => key === "Enter" && guess(field.value));
  return h("div.answer-row", {}, field);
}

/**
 * @param {Question} question
 * @param {Truth} truth
 * @param {(typed: string) => void} guess
 */
function pointingPlace({ step68, cpu, source, prediction }, { form }, guess) {
  const tempting = prediction.wrong.map(({ answer }) =>
    Number(readAnswer(answer, form)?.replace("$", "0x")),
  );
  const pointing = {
    instruction: prediction.at,
    tempting: tempting.filter((each) => each <= 0xffff),
  };
  return figurePlace(({ createPointing }) =>
    createPointing(step68, cpu, source, prediction, pointing, (address) =>
      guess(hexAddress(address)),
    ),
  );
}

/**
 * What is said of the latest answer.
 * @param {Question} question
 */
function replyTo({ truth, prediction, attempt: { guess, isAnswered } }) {
  if (!truth) return isAnswered && prose(prediction.why);
  const { form, answer, rows } = truth;
  const shown = (/** @type {string} */ value) =>
    rows.length === 0 && h("code", {}, spoken(value, form));
  if (isAnswered) {
    const verdict =
      guess === answer
        ? h("b.right", {}, `✓ ${say("predict.right")}`)
        : rows.length === 0 && h("span.quiet", {}, say("predict.machine"));
    return [h("p.verdict", {}, shown(answer), verdict), prose(prediction.why)];
  }
  if (guess === null || rows.length > 0) return null;
  const slip = prediction.wrong.find((each) => readAnswer(each.answer, form) === guess);
  return [
    h("p.verdict", {}, shown(guess), wrongMark()),
    slip
      ? prose(slip.reply)
      : h("p", {}, say(`predict.${usualSlip(guess, truth)}`, { bits: form.bits })),
  ];
}

/**
 * @param {Question} question
 * @param {HTMLElement | null} after the text that waits for the answer; null for something to try,
 *   which has its own button
 */
export function createPrediction(question, after) {
  const { truth, prediction, attempt, fault } = question;
  const title = !after ? "try" : prediction.steps ? "table" : "predict";
  const head = [h("h3", {}, say(title)), prose(prediction.question)];
  const card = h("div.lesson-card", { class: title });
  const element = h("div", {}, card, after);
  if (fault) {
    fill(card, head, h("p.problem", {}, fault));
    return { element, answer() {} };
  }
  const reply = h("div.reply", { role: "status", tabindex: -1 });
  const giveUp = button(
    say(truth ? "predict.show" : "try.show"),
    () => {
      question.reveal();
      showReply();
    },
    "small",
  );
  const table = truth?.rows.length ? createTraceTable(question, truth, answer) : null;
  const row = truth && !table ? answerRow(truth.form, tryAnswer) : null;
  const pointing = truth && prediction.as === "point" && pointingPlace(question, truth, tryAnswer);
  const field = row?.querySelector("input");
  if (field && !after) {
    field.ariaLabel = say("try.field");
    row?.append(button(say("try.answer"), answer));
  }
  const entry = h("div", {}, pointing, row);

  function showReply() {
    const { guess, isAnswered } = attempt;
    const hadFocus = element.contains(document.activeElement);
    entry.hidden = isAnswered;
    if (after) after.hidden = !isAnswered;
    giveUp.hidden = isAnswered || Boolean(after && guess === null);
    fill(reply, replyTo(question));
    if (isAnswered) table?.complete();
    if (isAnswered && hadFocus) reply.focus({ preventScroll: true });
  }

  /** @param {string} typed */
  function tryAnswer(typed) {
    if (question.guess(typed)) showReply();
    else fill(reply, h("p.problem", {}, say(`predict.unreadable.${truth?.form.kind}`)));
    bringIntoView(reply);
  }

  /** @param {ReturnType<typeof createTraceTable>} table */
  function tryTable(table) {
    const fault = table.firstFault();
    if (!fault) return tryAnswer(String(truth?.answer));
    attempt.guess = "";
    showReply();
    fill(
      reply,
      h("p.verdict", {}, !fault.isEmpty && wrongMark()),
      h("p", {}, say(fault.isEmpty ? "table.empty" : "table.wrong", { cell: fault.name })),
    );
    bringIntoView(reply);
  }

  /** With nothing new in the field, the Answer button leads to the question. */
  function answer() {
    if (table) return tryTable(table);
    if (field?.value.trim()) tryAnswer(field.value);
    else if (attempt.guess === null) {
      const key = pointing ? "point" : field ? `unreadable.${truth?.form.kind}` : "choose";
      fill(reply, h("p.quiet", {}, say(`predict.${key}`)));
    }
    if (attempt.isAnswered) return;
    bringIntoView(reply);
    (field ?? row?.querySelector("button"))?.focus();
  }

  fill(card, head, table?.element, entry, reply, giveUp);
  showReply();
  return { element, answer };
}
