// Where a question is answered. Whatever is typed or chosen goes into `typed`, as text by field.

import { h } from "../ui/dom.js";
import { textField } from "../ui/widgets.js";

/** @import { Field } from "../../lib/drills/words.js" */

/**
 * @param {Field} field
 * @param {string} typed
 */
function drawField({ name, label, form, choices }, typed) {
  if (choices) {
    const options = choices.map(([value, text], index) =>
      h(
        "label.drill-choice",
        {},
        h("input", { type: "radio", name, value, checked: value === typed }),
        h("span", {}, text),
        h("kbd", { "aria-hidden": "true" }, index + 1),
      ),
    );
    return h("fieldset.choices.drill-choices", {}, h("legend.visually-hidden", {}, label), options);
  }
  const isCount = form.kind === "bit" || form.kind === "decimal";
  const input = textField({
    name,
    value: typed,
    maxlength: form.kind === "bit" ? 1 : 60,
    inputmode: isCount ? "numeric" : null,
    autocapitalize: "characters",
    autocorrect: "off",
    enterkeyhint: "go",
  });
  return h("label.drill-field", { class: `drill-for-${form.kind}` }, label, input);
}

/**
 * @param {import("../../lib/drills/words.js").Question} question
 * @param {Record<string, string>} typed which this keeps up to date
 * @param {() => void} onChange
 */
export function createAnswerEntry({ fields }, typed, onChange) {
  const drawn = fields.map((field) => drawField(field, typed[field.name] ?? ""));
  const flags = drawn.filter((_, index) => fields[index].form.kind === "bit");
  const element = h(
    "div.drill-fields",
    { oninput, onkeydown },
    drawn.filter((each) => !flags.includes(each)),
    flags.length > 0 && h("div.drill-flags", {}, flags),
  );
  const inputs = [...element.querySelectorAll("input")];
  // A flag's box holds one digit, so typing there must replace it.
  for (const input of inputs)
    if (input.maxLength === 1) input.addEventListener("focus", () => input.select());

  /** @param {Event} event */
  function oninput({ target }) {
    const input = /** @type {HTMLInputElement} */ (target);
    typed[input.name] = input.value;
    onChange();
    if (input.maxLength === 1 && /^[01]$/.test(input.value))
      inputs[inputs.indexOf(input) + 1]?.focus();
  }

  /** @param {KeyboardEvent} event */
  function onkeydown({ key, ctrlKey, metaKey, altKey }) {
    const numbered =
      fields[0].choices && !(ctrlKey || metaKey || altKey) && inputs[Number(key) - 1];
    if (!numbered) return;
    numbered.focus();
    numbered.click();
  }

  /** @param {string[] | null} wrong the names of those fields, or null if nothing was marked */
  function lock(wrong) {
    for (const input of inputs) {
      input.readOnly = true;
      input.disabled = input.type === "radio";
      if (wrong && (input.type !== "radio" || input.checked))
        input.setAttribute("aria-invalid", String(wrong.includes(input.name)));
    }
  }

  /** @param {string} [field] the first by default */
  const inputOf = (field) => inputs.find(({ name }) => name === field) ?? inputs[0];
  return { element, lock, inputOf };
}
