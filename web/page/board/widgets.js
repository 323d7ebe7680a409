// What the sections under the bench are built from.
import { h } from "../ui/dom.js";
import { button } from "../ui/widgets.js";

/**
 * A section that costs nothing while it is folded.
 * @param {import("../ui/dom.js").Child | import("../ui/dom.js").Child[]} title
 * @param {import("./board.js").View} content
 * @returns {import("./board.js").View & { element: HTMLDetailsElement }}
 */
export function fold(title, content) {
  const element = /** @type {HTMLDetailsElement} */ (
    h("details.board-fold", { ontoggle: render }, h("summary", {}, title), content.element)
  );

  function render() {
    if (element.open) content.render();
  }

  return { element, render };
}

/**
 * @param {string} label for a screen reader
 * @param {() => void} act
 */
export function removeButton(label, act) {
  return Object.assign(button("×", act, "small"), { ariaLabel: label });
}

/**
 * @param {string} text
 * @param {boolean} checked at first
 * @param {(checked: boolean) => void} change
 */
export function checkbox(text, checked, change) {
  const box = /** @type {HTMLInputElement} */ (
    h("input", { type: "checkbox", checked, onchange: () => change(box.checked) })
  );
  return h("label.board-check", {}, box, text);
}

/**
 * A list to choose from, and the button that acts on the choice.
 * @param {string} label of the list, for a screen reader
 * @param {string} action
 * @param {(value: string) => void} act
 */
export function chooser(label, action, act) {
  const list = /** @type {HTMLSelectElement} */ (h("select.field", { "aria-label": label }));
  return {
    elements: [list, button(action, () => act(list.value))],
    focus: () => list.focus(),
    /** @param {string[]} values */
    offer(values, textOf = (/** @type {string} */ value) => value) {
      list.replaceChildren(...values.map((value) => h("option", { value }, textOf(value))));
    },
  };
}
