// A link to a place in the page itself.
import { h } from "./dom.js";

/**
 * @param {string} href for a new tab, and to be copied
 * @param {() => void} go what a plain click does instead
 * @param {...import("./dom.js").Child} children
 */
export function link(href, go, ...children) {
  const onclick = (/** @type {MouseEvent} */ event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go();
  };
  return h("a", { href, onclick }, ...children);
}
