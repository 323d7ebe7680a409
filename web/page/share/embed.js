// The HTML that puts a link into a course page, with a choice of panels.
import { PANELS } from "../../lib/lesson/panels.js";
import { FOR_AN_IFRAME } from "../model/panels.js";
import { copy } from "../ui/clipboard.js";
import { h } from "../ui/dom.js";
import { buttonRow, checkboxes } from "../ui/forms.js";
import { button } from "../ui/widgets.js";
import { say as sayForPage } from "../ui/words.js";
import { say } from "./words.js";

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @param {string[]} [first] the panels that are chosen at first */
export function createEmbedSection(first = FOR_AN_IFRAME) {
  let chosen = PANELS.filter((panel) => first.includes(panel));
  let shown = { base: "", fragment: "", name: "" };
  const code = /** @type {HTMLTextAreaElement} */ (
    h("textarea.field", { "aria-label": say("embed.code"), readonly: true, rows: 3 })
  );
  const outcome = h("span.quiet", { role: "status" });
  const write = () => {
    const { base, fragment, name } = shown;
    const address = `${escaped(base)}${fragment}&embed=1&panels=${chosen.join()}`;
    const title = escaped(say("embed.frame-title", { name }));
    code.value = `<iframe title="${title}" width="100%" height="520" src="${address}"></iframe>`;
    outcome.textContent = "";
    element.hidden = !fragment;
  };
  const boxes = checkboxes(
    say("embed.panels"),
    PANELS.map((panel) => [panel, sayForPage(`panel.${panel}`)]),
    chosen,
    (panels) => {
      chosen = panels;
      write();
    },
  );
  const element = h(
    "details.share-more.share-embed",
    {},
    h("summary", {}, say("embed")),
    boxes,
    code,
    buttonRow(
      button(say("embed.copy"), () => copy(code, outcome)),
      outcome,
    ),
  );
  /** @param {typeof shown} link */
  const show = (link) => {
    shown = link;
    write();
  };
  return { element, show };
}
