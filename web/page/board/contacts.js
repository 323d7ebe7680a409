// Things to press: switches, push buttons, the keypad and the game pad.

import { h } from "../ui/dom.js";
import { setAttribute, setText } from "../ui/widgets.js";
import { say } from "./board.js";

/** @import { Board, Device } from "./board.js" */

/** The machine runs in slices, so a shorter tap could fall between two of them. */
const SHORTEST_PRESS_MS = 80;

/**
 * One momentary contact. Nobody can hold it and click Step as well, so it latches while the machine
 * stands still.
 * @param {Board} board
 * @param {Device} device
 * @param {number} control
 */
export function createContact(board, device, control) {
  /** @type {number | null} */
  let pressedAt = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let opening;
  return {
    press() {
      clearTimeout(opening);
      const wasClosed = (board.stateOf(device).active >> control) & 1;
      pressedAt = board.isRunning ? performance.now() : null;
      board.operate(device, control, board.isRunning ? 1 : 1 - wasClosed);
    },
    release() {
      if (pressedAt === null) return;
      const wait = pressedAt + SHORTEST_PRESS_MS - performance.now();
      pressedAt = null;
      opening = setTimeout(() => board.operate(device, control, 0), Math.max(0, wait));
    },
  };
}

/**
 * @param {ReturnType<typeof createContact>} contact
 * @param {string} classes
 * @param {string} label
 * @param {string} [face]
 */
function pushButton({ press, release }, classes, label, face) {
  /** @param {KeyboardEvent} event @param {() => void} action */
  function onKey(event, action) {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) action();
  }
  const button = h(
    "button",
    {
      type: "button",
      class: classes,
      "aria-label": label,
      onpointerdown(/** @type {PointerEvent} */ event) {
        if (event.button !== 0) return;
        button.setPointerCapture(event.pointerId);
        press();
      },
      onlostpointercapture: release,
      onblur: release,
      onkeydown: (/** @type {KeyboardEvent} */ event) => onKey(event, press),
      onkeyup: (/** @type {KeyboardEvent} */ event) => onKey(event, release),
      oncontextmenu: (/** @type {Event} */ event) => event.preventDefault(), // a long touch
      // A screen reader sends a click with no pointer and no key before it.
      onclick(/** @type {MouseEvent} */ event) {
        if (event.detail > 0) return;
        press();
        release();
      },
    },
    face,
  );
  return button;
}

/**
 * Makes a device's buttons, and shows which of them are down.
 * @param {Board} board
 * @param {Device} device
 */
function pushButtons(board, device) {
  /** @type {Map<number, HTMLElement>} */
  const buttons = new Map();
  return {
    /** @param {number} control @param {string} classes @param {string} label @param {string} [face] */
    add(control, classes, label, face) {
      const button = pushButton(createContact(board, device, control), classes, label, face);
      buttons.set(control, button);
      return button;
    },
    render() {
      const { active } = board.stateOf(device);
      for (const [control, button] of buttons)
        setAttribute(button, "aria-pressed", Boolean((active >> control) & 1));
    },
  };
}

/** @param {string} pin */
const printed = (pin) => h("small", { "aria-hidden": "true" }, pin);

/**
 * Bit 0 goes on the right, as in a number.
 * @param {string[]} pins
 * @param {HTMLElement[]} controls
 */
function labelledRow(pins, controls) {
  const cells = controls.map((control, index) =>
    h("span.board-cell", {}, control, printed(pins[index])),
  );
  return h("div.board-row", {}, cells.reverse());
}

/**
 * @param {Board} board
 * @param {Device} device
 */
export function switchesView(board, device) {
  const { pins, isActiveLow } = device.groups[0];
  const isClosed = (/** @type {number} */ index) => (board.stateOf(device).active >> index) & 1;
  const levers = pins.map(() => h("span", { "aria-hidden": "true" }));
  const switches = pins.map((pin, index) =>
    h(
      "button.board-switch",
      {
        type: "button",
        role: "switch",
        "aria-label": say("switch.label", { pin }),
        onclick: () => board.operate(device, index, 1 - isClosed(index)),
      },
      levers[index],
    ),
  );
  return {
    element: labelledRow(pins, switches),
    render() {
      const { active } = board.stateOf(device);
      for (const [index, each] of switches.entries()) {
        const closed = (active >> index) & 1;
        setAttribute(each, "aria-checked", Boolean(closed));
        setText(levers[index], String(closed ^ Number(isActiveLow)));
      }
    },
  };
}

/**
 * @param {Board} board
 * @param {Device} device
 */
export function buttonsView(board, device) {
  const { pins } = device.groups[0];
  const buttons = pushButtons(board, device);
  const row = pins.map((pin, bit) => buttons.add(bit, "board-push", say("button.label", { pin })));
  return { element: labelledRow(pins, row), render: buttons.render };
}

/**
 * The keys are numbered along the rows, so a key's face is what a scan of the matrix counts up to.
 * @param {Board} board
 * @param {Device} device
 */
export function keypadView(board, device) {
  const [rows, columns] = device.groups.map(({ pins }) => pins);
  const buttons = pushButtons(board, device);
  const keys = rows.map((rowPin, row) =>
    columns.map((columnPin, column) => {
      const key = (row * columns.length + column).toString(16).toUpperCase();
      const label = say("key.label", { key, row: rowPin, column: columnPin });
      return buttons.add(4 * row + column, "board-key", label, key);
    }),
  );
  const element = h(
    "div.board-keypad",
    {},
    keys.flatMap((row, index) => [printed(rows[index]), ...row]),
    ["", ...columns].map(printed),
  );
  element.style.setProperty("--columns", String(columns.length));
  return { element, render: buttons.render };
}

/** The game pad's buttons in the order of their bits, each with its key on the keyboard. */
export const PAD = [
  { name: "up", face: "↑", key: "ArrowUp" },
  { name: "down", face: "↓", key: "ArrowDown" },
  { name: "left", face: "←", key: "ArrowLeft" },
  { name: "right", face: "→", key: "ArrowRight" },
  { name: "a", face: "A", key: "z" },
  { name: "b", face: "B", key: "x" },
];

/**
 * @param {Board} board
 * @param {Device} device
 */
export function padView(board, device) {
  const buttons = pushButtons(board, device);
  const keys = PAD.map(({ name, face }, bit) => {
    const key = buttons.add(bit, "board-key", say(`pad.${name}`), face);
    key.style.gridArea = name;
    return key;
  });
  return { element: h("div.board-pad", {}, keys), render: buttons.render };
}
