// One question: Enter checks the answer, and Enter again goes on.

import { judge } from "../../lib/drills/judge.js";
import { makeQuestion } from "../../lib/drills/questions.js";
import { tablesFor } from "../../lib/drills/tables.js";
import { hex } from "../../lib/format.js";
import { byteChip } from "../account/panel.js";
import { figurePlace, momentAt } from "../picture/fetch.js";
import { fill, h, withCode } from "../ui/dom.js";
import { buttonRow } from "../ui/forms.js";
import { button } from "../ui/widgets.js";
import { createAnswerEntry } from "./answer-entry.js";
import { answerLine, drawStatement, drawTables } from "./drawing.js";
import { say } from "./words.js";

/** @import { Step68, Ticket } from "../../lib/drills/words.js" */

/**
 * @typedef {object} Attempt A question and how far the student is with it, in no language.
 * @property {Ticket} ticket
 * @property {Record<string, string>} typed
 * @property {"right" | "wrong" | "revealed" | null} outcome
 *
 * @typedef {object} Actions
 * @property {(question: import("../../lib/drills/words.js").Question) => void} onAnswer
 * @property {() => void} onNext
 * @property {(source: string) => void} onTry
 */

/**
 * @param {Step68} step68
 * @param {Attempt} attempt which this keeps up to date
 * @param {Actions} actions
 */
export function createCard(step68, attempt, { onAnswer, onNext, onTry }) {
  const { ticket, typed } = attempt;
  const question = makeQuestion(step68, ticket);
  const { fields, needs, tempting } = question;

  const verdict = h("div.drill-verdict", { role: "status" });
  const entry = createAnswerEntry(question, typed, () => fill(verdict));
  const { source, account } = question.execution;
  const instruction = question.statement.lines[0]?.text ?? "";
  /** @param {number} address */
  const point = (address) => {
    typed.address = entry.inputOf().value = hex(address, 4);
    go.click();
  };
  const pointing =
    tempting &&
    figurePlace(({ createPointing }) =>
      createPointing(
        step68,
        ticket.cpu,
        source,
        momentAt("first"),
        { instruction, tempting, hidesBytes: true },
        point,
      ),
    );
  const working = h("div.drill-working", { hidden: true });
  const go = h("button.button.primary", { type: "submit", onclick: onsubmit }, say("check"));
  const reveal = button(say("reveal"), () => finish("revealed"));
  const form = h(
    "form.drill-form",
    { "aria-labelledby": "drill-prompt" },
    pointing,
    entry.element,
    verdict,
    buttonRow(
      go,
      reveal,
      h(
        "button.text-button.drill-link.drill-try",
        { type: "button", onclick: () => onTry(source) },
        say("try"),
      ),
    ),
  );

  /**
   * Enter presses the button too. A frame sandboxed without forms never gets a submit event.
   * @param {Event} event
   */
  function onsubmit(event) {
    event.preventDefault();
    if (attempt.outcome) return onNext();
    const marked = judge(question, typed, say);
    if (marked.outcome !== "unreadable") return finish(marked.outcome);
    fill(verdict, h("p.drill-unread", {}, withCode(marked.problem)));
    entry.inputOf(marked.field).focus();
  }

  /** @param {NonNullable<Attempt["outcome"]>} outcome */
  function finish(outcome) {
    attempt.outcome = outcome;
    showOutcome(outcome);
    onAnswer(question);
    go.focus();
  }

  /** @param {NonNullable<Attempt["outcome"]>} outcome */
  function showOutcome(outcome) {
    const marked = outcome === "revealed" ? null : judge(question, typed, say);
    const { wrong = [], slips = [] } = marked?.outcome === "wrong" ? marked : {};
    entry.lock(marked && wrong);
    fill(
      verdict,
      h(
        "div.drill-outcome",
        { class: `drill-${outcome}` },
        h("strong", {}, say(outcome)),
        slips.map(({ code, values }) => h("p", {}, withCode(say(code, values)))),
        outcome !== "right" &&
          h(
            "p.drill-answer",
            {},
            h("span", {}, say("answer")),
            " ",
            h("b.mono", {}, answerLine(fields)),
          ),
      ),
    );
    fill(
      working,
      h("h3.panel-title", {}, say("working")),
      question.picture === "bytes" && h("div.path", {}, account.bytes.map(byteChip)),
      question.picture === "path" &&
        figurePlace(({ drawFigure }) => drawFigure(step68, ticket.cpu, source, momentAt("first"))),
      question.example && drawStatement({ lines: [], registers: question.example }),
      question.working.map((sentence) => h("p", {}, withCode(sentence))),
    );
    pointing?.remove();
    working.hidden = false;
    reveal.hidden = true;
    go.textContent = say("next");
  }

  if (attempt.outcome) showOutcome(attempt.outcome);
  const element = h(
    "div.drill-question",
    {},
    Boolean(ticket.again) && h("p.drill-again", {}, say("round.again")),
    h("h2.drill-prompt", { id: "drill-prompt" }, question.prompt),
    drawStatement(question.statement),
    form,
    working,
    needs && drawTables(tablesFor(step68, ticket.cpu, [needs])),
  );
  return {
    element,
    focus: () => (attempt.outcome ? go : entry.inputOf()).focus({ preventScroll: true }),
  };
}
