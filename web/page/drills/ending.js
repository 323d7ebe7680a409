// The end of a round: its score, what it has shown, what will come back, and one way on.

import { PROOF } from "../../lib/drills/standing.js";
import { h } from "../ui/dom.js";
import { buttonRow } from "../ui/forms.js";
import { button } from "../ui/widgets.js";
import { nameOf, say } from "./words.js";

/** @import { Row } from "../../lib/drills/standing.js" */
/** @import { Ticket } from "../../lib/drills/words.js" */

/**
 * @param {object} summary
 * @param {string} summary.score
 * @param {Row[]} summary.before the map as the round began
 * @param {Row[]} summary.after
 * @param {Ticket[]} summary.owed
 * @param {[string, () => void][]} offers the first is the one to take
 */
export function createEnding({ score, before, after, owed }, offers) {
  const gains = after.flatMap((row, index) =>
    /** @type {const} */ (["read", "encode"])
      .filter((skill) => row[skill] === PROOF && before[index][skill] < PROOF)
      .map((skill) => say(`round.can-${skill}`, { mode: nameOf(row.subject) })),
  );
  const topics = new Set(owed.map(({ subject }) => nameOf(subject)));
  const buttons = offers.map(([text, act], index) => button(text, act, index ? "" : "primary"));
  buttons[0].setAttribute("aria-describedby", "drill-summary");
  const element = h(
    "div.drill-question.drill-ending",
    {},
    h(
      "div.drill-statement",
      { id: "drill-summary" },
      h("h2", {}, score),
      gains.map((gain) => h("p.drill-outcome.drill-right", {}, gain)),
      owed.length > 0 &&
        h(
          "p.drill-outcome",
          {},
          say("round.owed", { count: owed.length, topics: [...topics].join(", ") }),
        ),
    ),
    buttonRow(...buttons),
  );
  return { element, focus: () => buttons[0].focus({ preventScroll: true }) };
}
