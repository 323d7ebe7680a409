// What a teacher needs to know, in a screenful.
import { h, withCode } from "../ui/dom.js";
import { buttonRow } from "../ui/forms.js";
import { button } from "../ui/widgets.js";
import { card } from "./cards.js";
import { say } from "./words.js";

const TOPICS = ["show", "cases", "hand-ins", "lessons", "privacy"];

/** @param {import("../model/types.js").Router} router */
export function createHelp(router) {
  const more = buttonRow(
    button(say("help.cases.more"), () => router.show("reference", "settings")),
  );
  const cards = TOPICS.map((topic) =>
    card(
      say(`help.${topic}`),
      h("p", {}, withCode(say(`help.${topic}.text`))),
      topic === "cases" && more,
    ),
  );
  return { element: h("div.teach-columns", {}, cards) };
}
