// The Hand in dialog: a student's work with their name, as a file or a link.
import { h } from "../ui/dom.js";
import { download, fileName } from "../ui/files.js";
import { button, openDialog, textField } from "../ui/widgets.js";
import { withCases } from "./contents.js";
import { createLinkBox } from "./link-box.js";
import { say } from "./words.js";

/** @import { Checker, Source } from "../model/types.js" */

/** Not stored, since the next student may sit at the same computer. */
let lastName = "";

/** @param {{ source: Source, checker: Checker }} model */
function stateOf({ source: { step68, text, cpu }, checker }) {
  const { diagnostics, cases } = step68.check(text, {
    cpu,
    against: checker.exercise?.ok ? checker.exercise : undefined,
  });
  if (diagnostics.some(({ severity, code }) => severity === "error" && code !== "no-cases"))
    return say("hand-in.errors");
  const passed = cases.filter((each) => each.passed).length;
  return cases.length > 0 && say("hand-in.cases", { passed, count: cases.length });
}

/** @param {{ source: Source, checker: Checker }} model */
export function openHandInDialog(model) {
  const { step68, cpu } = model.source;
  // The name comes last, so that the lines keep their numbers.
  const work = withCases(model)
    .text.replace(/^;! student .*$/gm, "")
    .trimEnd();
  const signed = () => `${work}\n;! student ${lastName}\n`;
  const name = textField({
    maxlength: 80,
    autocomplete: "name",
    autocapitalize: "words",
    value: lastName,
    autofocus: true,
    oninput: update,
  });
  const save = button(
    say("hand-in.file"),
    () => download(fileName(lastName, "asm"), signed()),
    "primary",
  );
  const box = createLinkBox(step68);
  const asLink = h("details.share-more", {}, h("summary", {}, say("hand-in.link")), box.element);

  function update() {
    lastName = name.value.replace(/[\p{Cc}\s]+/gu, " ").trim();
    save.disabled = asLink.hidden = !lastName;
    if (lastName) box.show({ source: signed(), cpu }, say("hand-in.about-link"));
  }

  update();
  openDialog(say("hand-in"), () => [
    h("label.share-field", {}, say("hand-in.name"), name),
    h("p", {}, stateOf(model)),
    h("p.quiet", {}, say("hand-in.about")),
    h("p", {}, save),
    asLink,
  ]);
}
