// Builds elements. Strings always become text, so nothing that a user wrote can turn into markup.

/** @typedef {Node | string | number | null | undefined | false} Child */

/**
 * h("button.primary", { onclick: go, "aria-label": "Go" }, "Go")
 *
 * A function becomes a listener; an attribute that is false, null or undefined is left out.
 * @param {string} selector a tag and any classes
 * @param {Record<string, unknown>} [attributes]
 * @param {...(Child | Child[])} children
 */
export function h(selector, attributes = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length > 0) element.className = classes.join(" ");
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value === null || value === undefined) continue;
    if (typeof value === "function") {
      element.addEventListener(name.slice("on".length), /** @type {EventListener} */ (value));
    } else if (name === "class") {
      element.classList.add(...String(value).split(" ").filter(Boolean));
    } else {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children, leaving out those that are false, null or undefined.
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  const kept = children.flat().filter((child) => child || child === 0);
  element.replaceChildren(...kept.map((child) => (child instanceof Node ? child : String(child))));
}

/**
 * The same, but by changing the children that are there, which the browser then need not style and
 * lay out afresh. It is for what has no listeners.
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function refill(element, ...children) {
  const model = document.createElement("div");
  fill(model, ...children);
  copyChildren(element, model);
}

/** @param {Element} element @param {Element} model */
function copyChildren(element, model) {
  let old = element.firstChild;
  for (const fresh of [...model.childNodes]) {
    const next = old?.nextSibling ?? null;
    if (!old) element.append(fresh);
    else if (old.nodeName !== fresh.nodeName) old.replaceWith(fresh);
    else if (!old.isEqualNode(fresh)) copyNode(old, fresh);
    old = next;
  }
  while (old?.nextSibling) old.nextSibling.remove();
  old?.remove();
}

/** @param {Node} node @param {Node} model of the same kind */
function copyNode(node, model) {
  if (!(node instanceof Element && model instanceof Element)) {
    node.nodeValue = model.nodeValue;
    return;
  }
  for (const name of new Set([...node.getAttributeNames(), ...model.getAttributeNames()])) {
    const value = model.getAttribute(name);
    if (value === null) node.removeAttribute(name);
    else if (value !== node.getAttribute(name)) node.setAttribute(name, value);
  }
  copyChildren(node, model);
}

/**
 * Text in which `backticks` mark code.
 * @param {string} text
 */
export function withCode(text) {
  return text.split("`").map((part, index) => (index % 2 ? h("code", {}, part) : part));
}

let screen = new AbortController();

/** Drops all that `listen` and `whenScreenEnds` were given, before the panels are built afresh. */
export function startScreen() {
  screen.abort();
  screen = new AbortController();
}

/** @param {() => void} cleanUp */
export function whenScreenEnds(cleanUp) {
  screen.signal.addEventListener("abort", cleanUp);
}

/**
 * A listener on the window that lasts as long as the panels do.
 * @template {keyof WindowEventMap} Type
 * @param {Type} type
 * @param {(event: WindowEventMap[Type]) => void} listener
 * @param {AddEventListenerOptions} [options]
 */
export function listen(type, listener, options) {
  window.addEventListener(type, listener, { ...options, signal: screen.signal });
}
