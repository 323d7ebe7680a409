// Controls that several panels use.
import { fill, h, listen } from "./dom.js";
import { keyNames, say } from "./words.js";

/**
 * @param {string} label
 * @param {() => void} act
 * @param {string} [classes]
 */
export function button(label, act, classes = "") {
  return /** @type {HTMLButtonElement} */ (
    h("button.button", { type: "button", class: classes, onclick: act }, label)
  );
}

/**
 * A small button that stays pressed. The style sheets act on that.
 * @param {string} sign
 * @param {string} label
 * @param {string} classes
 */
export function toggle(sign, label, classes) {
  const flip = () =>
    element.setAttribute("aria-pressed", String(element.matches("[aria-pressed=false]")));
  const element = h(
    "button.button.small",
    {
      type: "button",
      class: classes,
      title: label,
      "aria-label": label,
      "aria-pressed": "false",
      onclick: flip,
    },
    sign,
  );
  return element;
}

/**
 * @param {string} label for a screen reader
 * @param {[string, string][]} choices each one's value and text
 * @param {(value: string) => void} choose
 * @param {string} [classes]
 */
export function select(label, choices, choose, classes = "plain-select") {
  const options = choices.map(([value, text]) => h("option", { value }, text));
  const element = /** @type {HTMLSelectElement} */ (
    h("select", { "aria-label": label, class: classes }, options)
  );
  element.addEventListener("change", () => choose(element.value));
  return element;
}

/** @param {Record<string, unknown>} attributes */
export function textField(attributes) {
  const plain = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  return /** @type {HTMLInputElement} */ (h("input.field", { ...plain, ...attributes }));
}

/**
 * Writes only what has changed, which spares the browser and a screen reader needless work.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  const { firstChild: first, lastChild } = element;
  if (!(first instanceof Text && first === lastChild && text)) {
    if (first || text) element.textContent = text;
  } else if (first.data !== text) first.data = text;
}

/**
 * @param {Element} element
 * @param {string} name
 * @param {string | number | boolean} value
 */
export function setAttribute(element, name, value) {
  if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/**
 * @param {HTMLSelectElement | HTMLInputElement} control
 * @param {string} value
 */
export function setChoice(control, value) {
  if (control.value !== value) control.value = value;
}

/**
 * A function that calls `build` only when it is given another key than last time.
 * @param {() => void} build
 */
export function whenChanged(build) {
  /** @type {unknown[]} */
  let built = [];
  return (/** @type {unknown[]} */ ...key) => {
    if (key.length === built.length && key.every((part, index) => part === built[index])) return;
    built = key;
    build();
  };
}

/**
 * @param {[string, string][]} choices each tab's name and text
 * @param {(name: string) => void} choose
 */
export function tabs(choices, choose) {
  const buttons = choices.map(([name, text]) =>
    h(
      "button.tab.panel-title",
      { type: "button", role: "tab", "data-tab": name, onclick: () => choose(name) },
      text,
    ),
  );
  const element = h("div.tabs", { role: "tablist" }, buttons);
  element.addEventListener("keydown", ({ key, target }) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!move) return;
    const shown = buttons.filter(({ hidden }) => !hidden);
    const next = shown.at(
      (shown.indexOf(/** @type {HTMLElement} */ (target)) + move) % shown.length,
    );
    next?.focus();
    next?.click();
  });
  /**
   * @param {string} chosen
   * @param {string[]} [offered] if not all of them
   */
  const show = (chosen, offered) => {
    for (const each of buttons) {
      const name = String(each.dataset.tab);
      each.toggleAttribute("hidden", offered?.includes(name) === false);
      setAttribute(each, "aria-selected", name === chosen);
      setAttribute(each, "tabindex", name === chosen ? 0 : -1);
    }
  };
  return { element, show };
}

/**
 * @typedef {object} MenuChoice
 * @property {string} label
 * @property {() => void} act
 * @property {string} [keys]
 * @property {boolean} [disabled]
 * @property {boolean} [isChosen]
 * @property {string} [language] of the label, if it is not the page's
 *
 * @typedef {MenuChoice | "-"} MenuItem
 *
 * @param {string} label for a screen reader
 * @param {() => MenuItem[]} items asked for each time that it opens
 * @param {string} [classes]
 */
export function menu(label, items, classes = "") {
  const list = h("div.menu-list", { hidden: true });
  const opener = h(
    "button.button",
    { type: "button", "aria-label": label, title: label, "aria-expanded": "false" },
    classes.includes("named") ? label : "⋯",
  );
  const element = h("div.menu", { class: classes }, opener, list);
  /** @param {boolean} open */
  const show = (open) => {
    list.hidden = !open;
    opener.setAttribute("aria-expanded", String(open));
  };
  /** @param {MenuItem} item */
  const row = (item) => {
    if (item === "-") return h("hr");
    const onclick = () => {
      show(false);
      opener.focus();
      item.act();
    };
    return h(
      "button",
      {
        type: "button",
        disabled: item.disabled,
        lang: item.language,
        "aria-current": item.isChosen && "true",
        onclick,
      },
      item.label,
      item.isChosen && h("span", { "aria-hidden": "true" }, "✓"),
      item.keys && h("kbd", { "aria-hidden": "true" }, keyNames(item.keys)),
    );
  };
  opener.addEventListener("click", () => {
    fill(list, items().map(row));
    show(Boolean(list.hidden));
  });
  element.addEventListener("keydown", ({ key }) => {
    const move = { ArrowUp: -1, ArrowDown: 1 }[key];
    const rows = [.../** @type {NodeListOf<HTMLElement>} */ (list.querySelectorAll(":enabled"))];
    const at = rows.indexOf(/** @type {HTMLElement} */ (document.activeElement));
    if (move) rows.at(at < 0 && move < 0 ? -1 : (at + move) % rows.length)?.focus();
    if (key !== "Escape") return;
    show(false);
    opener.focus();
  });
  for (const type of /** @type {const} */ (["pointerdown", "focusin"])) {
    listen(type, ({ target }) => element.contains(/** @type {Node} */ (target)) || show(false));
  }
  return element;
}

/**
 * Opens a modal dialog, which removes itself when it closes.
 * @param {string} title
 * @param {(close: () => void) => import("./dom.js").Child[]} content
 */
export function openDialog(title, content) {
  const dialog = /** @type {HTMLDialogElement} */ (h("dialog.dialog", { "aria-label": title }));
  const close = () => dialog.close();
  const closer = h(
    "button.dialog-close",
    { type: "button", "aria-label": say("close"), onclick: close },
    "×",
  );
  fill(dialog, h("h2", {}, title), content(close), closer);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Asks before something that cannot be undone.
 * @param {string} label of the button that does it
 * @param {string} warning
 * @param {() => void} act
 * @param {HTMLElement} [other] a button for what the user may want to do first
 */
export function confirmFirst(label, warning, act, other) {
  openDialog(label, (close) => {
    const go = () => {
      close();
      act();
    };
    return [
      h("p", {}, warning),
      h(
        "p.dialog-row",
        {},
        button(say("cancel"), close),
        other,
        button(say("go-ahead"), go, "primary"),
      ),
    ];
  });
}
