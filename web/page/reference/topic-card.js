// One topic on a card: what it is on one side, and a program that shows it on the other.
import { figurePlace, momentAt } from "../picture/fetch.js";
import { h, withCode } from "../ui/dom.js";
import { table } from "../ui/table.js";
import { button } from "../ui/widgets.js";
import { exampleOf } from "./try-it.js";

/** @import { Setting } from "./section-layout.js" */
/** @import { Row, Topic } from "./topics.js" */

/** @param {Row} row */
function cellsOf({ address, code, text, bits }) {
  const boxes = bits?.map((bit) => h("span", {}, bit ?? "–"));
  return [
    address && h("td.mono.ref-address", {}, address),
    code && h(address ? "th.mono" : "td.mono", { scope: address && "row" }, code),
    [...withCode(text), boxes && h("div.ref-bits", {}, boxes)],
  ].filter(Boolean);
}

/**
 * @param {Setting} setting
 * @param {ReturnType<typeof exampleOf>} example
 */
function exampleBox({ say, onTry }, { excerpt, name, source, cpu }) {
  const lines = excerpt.map(({ code, comment }) =>
    h("div", {}, code || " ", comment && h("span.quiet", {}, `; ${comment}`)),
  );
  const onclick = () => onTry({ name, source, cpu });
  return h(
    "div.ref-example",
    {},
    h("div.mono.ref-listing", {}, lines),
    button(say("tryIt"), onclick, "small ref-try"),
  );
}

/**
 * @param {Setting} setting
 * @param {Topic} topic
 */
export function topicCard(setting, topic) {
  const { step68, cpu, say, open } = setting;
  const { heading, isCode, spellings, forms, summary, example, section } = topic;
  const program = example.length > 0 ? exampleOf(step68, cpu, topic) : null;
  const onclick = () => open(section);
  return h(
    "article.panel.ref-entry.ref-topic",
    { tabindex: -1, "aria-label": heading },
    h(
      "div",
      {},
      h(
        "div.ref-card-head",
        {},
        h(isCode ? "h3.ref-name" : "h3.ref-heading", {}, heading),
        forms.map((form) => h("code", {}, form)),
      ),
      h("p.ref-summary", {}, withCode(summary)),
      program?.drawn &&
        figurePlace(({ drawFigure }) =>
          drawFigure(step68, program.cpu, program.source, momentAt(program.drawn)),
        ),
      spellings.length > 0 && h("p.ref-note", {}, say("alias", { alias: spellings.join(", ") })),
      topic.table.length > 0 && table({ classes: "ref-facts", rows: topic.table.map(cellsOf) }),
    ),
    program ? exampleBox(setting, program) : button(say("showTable"), onclick, "small ref-try"),
  );
}
