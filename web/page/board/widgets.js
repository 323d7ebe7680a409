// A section that costs nothing while it is folded.
import { h } from "../ui/dom.js";

/**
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
