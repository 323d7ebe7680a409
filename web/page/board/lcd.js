// The glass of a character LCD.
import { fill, h } from "../ui/dom.js";
import { svg } from "../ui/svg.js";
import { setAttribute } from "../ui/widgets.js";
import { changeDetector, say } from "./board.js";

/** Codes $E0 to $FF of the usual character set, which the data sheet calls A00. */
const SYMBOLS = "αäβεμσρg√⁻jˣ¢£ñöpqθ∞ΩüΣπxy千万円÷ █";
/** @type {Record<number, string>} */
const UNLIKE_ASCII = { 92: "¥", 126: "→", 127: "←", 223: "°" };
const OWN_CODES = 16;

/** @param {number} code */
function character(code) {
  if (code in UNLIKE_ASCII) return UNLIKE_ASCII[code];
  if (code >= 0xe0) return SYMBOLS[code - 0xe0];
  if (code > 0xa0) return String.fromCharCode(0xff61 + code - 0xa1); // half-width katakana
  return code >= 0x20 && code < 0x80 ? String.fromCharCode(code) : " ";
}

/** @param {number[]} rows of five dots each */
function ownGlyph(rows) {
  const dots = rows.flatMap((row, y) =>
    [0, 1, 2, 3, 4].map((x) => ((row << x) & 0x10 ? `M${x} ${y}h.9v.9h-.9z` : "")),
  );
  return svg("svg", { viewBox: "0 0 5 8" }, svg("path", { d: dots.join("") }));
}

/**
 * @param {import("./board.js").Board} board
 * @param {import("./board.js").Device} device
 */
export function lcdView(board, device) {
  const [columns, rows] = device.settings;
  const cells = Array.from({ length: columns * rows }, () => h("span"));
  const element = h("div.board-lcd", { role: "img" }, cells);
  element.style.setProperty("--columns", String(columns));
  const changed = changeDetector();
  return {
    element,
    render() {
      const state = board.stateOf(device);
      if (!changed(state)) return;
      for (const [place, code] of state.codes.entries()) {
        const first = 8 * (code % 8);
        const cell = cells[place];
        fill(
          cell,
          code < OWN_CODES ? ownGlyph(state.glyphs.slice(first, first + 8)) : character(code),
        );
        cell.classList.toggle("board-cursor", place === state.cursor && state.showsCursor);
        cell.classList.toggle("board-blink", place === state.cursor && state.blinks);
      }
      const text = state.codes.map(character).join("").replace(/ +/g, " ").trim();
      setAttribute(element, "aria-label", say(state.isOn ? "lcd.reading" : "lcd.off", { text }));
    },
  };
}
