// Rows of buttons and of checkboxes.
import { h } from "./dom.js";

/** @param {...import("./dom.js").Child} buttons */
export const buttonRow = (...buttons) => h("div.button-row", {}, buttons);

/**
 * A checkbox or radio button inside its label.
 * @param {string} text
 * @param {Record<string, unknown>} attributes
 */
export function choice(text, attributes) {
  const input = /** @type {HTMLInputElement} */ (h("input", { type: "checkbox", ...attributes }));
  return { input, element: h("label", {}, input, text) };
}

/**
 * @template {string} Name
 * @param {string} legend
 * @param {[Name, string][]} choices each one's name and text
 * @param {Name[]} first those that are chosen at first
 * @param {(chosen: Name[]) => void} choose
 */
export function checkboxes(legend, choices, first, choose) {
  const boxes = choices.map(([name, text]) => ({
    name,
    ...choice(text, { checked: first.includes(name) }),
  }));
  const onchange = () => choose(boxes.flatMap(({ name, input }) => (input.checked ? [name] : [])));
  return h(
    "fieldset.choices",
    { onchange },
    h("legend.quiet", {}, legend),
    boxes.map(({ element }) => element),
  );
}
