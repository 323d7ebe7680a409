// The two screens, which are plain memory. While one has the focus, the keyboard is the machine's.

import { printable } from "../../lib/format.js";
import { h } from "../ui/dom.js";
import { setText } from "../ui/widgets.js";
import { say } from "./board.js";
import { createContact, PAD } from "./contacts.js";

/** @import { Board, Device } from "./board.js" */

/** Bits 0, 1 and 2 are blue, green and red, and bit 3 makes them bright. */
// biome-ignore format: a table
const COLOURS = [
  0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xaa5500, 0xaaaaaa,
  0x555555, 0x5555ff, 0x55ff55, 0x55ffff, 0xff5555, 0xff55ff, 0xffff55, 0xffffff,
];

/** @type {Record<string, string>} */
const TYPED_KEYS = { Enter: "\r", Backspace: "\b" };

/**
 * @param {Board} board
 * @param {string} label
 */
function keyboardAttributes(board, label) {
  const pad = board.devices.list().find(({ type }) => type === "keys");
  const contacts = new Map(pad && PAD.map(({ key }, bit) => [key, createContact(board, pad, bit)]));
  const contactFor = (/** @type {string} */ key) =>
    contacts.get(key.length === 1 ? key.toLowerCase() : key);
  return {
    tabindex: 0,
    role: "application",
    "aria-label": label,
    title: say("screen.hint"),
    onkeydown(/** @type {KeyboardEvent} */ event) {
      const contact = contactFor(event.key);
      const typed = event.key.length === 1 ? event.key : TYPED_KEYS[event.key];
      if (event.ctrlKey || event.metaKey || event.altKey || !(contact || typed)) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.repeat && contact) return;
      contact?.press();
      if (typed) board.stepper.type(typed);
    },
    onkeyup: (/** @type {KeyboardEvent} */ event) => contactFor(event.key)?.release(),
    onblur() {
      for (const contact of contacts.values()) contact.release();
    },
  };
}

/**
 * @param {Board} board
 * @param {Device} device
 */
export function textView(board, { address, size, settings: [columns, rows] }) {
  const glass = h("pre");
  const element = h("div.board-text", keyboardAttributes(board, say("device.text")), glass);
  element.style.setProperty("--columns", String(columns));
  return {
    element,
    render() {
      const codes = board.machine.read(address, size);
      const text = Array.from(codes, (code) => printable(code) ?? (code < 0x80 ? " " : "█")).join(
        "",
      );
      const lines = Array.from({ length: rows }, (_, row) =>
        text.slice(row * columns, (row + 1) * columns),
      );
      setText(glass, lines.join("\n"));
    },
  };
}

/**
 * @param {Board} board
 * @param {Device} device
 */
export function pixelsView(board, { address, size, settings: [width, height] }) {
  const canvas = /** @type {HTMLCanvasElement} */ (h("canvas", { width, height }));
  const picture = new ImageData(width, height);
  const pixels = new DataView(picture.data.buffer);
  return {
    element: h("div.board-pixels", keyboardAttributes(board, say("device.pixels")), canvas),
    render() {
      const bytes = board.machine.read(address, size);
      for (let i = 0; i < size; i++) pixels.setUint32(4 * i, (COLOURS[bytes[i] & 15] << 8) | 0xff);
      canvas.getContext("2d")?.putImageData(picture, 0, 0);
    },
  };
}
