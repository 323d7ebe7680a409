// The parts, laid out on the board with their names and pins printed beside them.
import { hexAddress } from "../../lib/format.js";
import { h } from "../ui/dom.js";
import { say } from "./board.js";
import { buttonsView, keypadView, padView, switchesView } from "./contacts.js";
import { potView, waveView } from "./knobs.js";
import { lcdView } from "./lcd.js";
import { digitsView, ledsView } from "./lights.js";
import { pixelsView, textView } from "./screens.js";

/** @import { Board, Device, View } from "./board.js" */

/**
 * In the order in which they are laid out.
 * @type {Record<string, (board: Board, device: Device) => View>}
 */
const VIEWS = {
  pixels: pixelsView,
  text: textView,
  lcd: lcdView,
  digits: digitsView,
  leds: ledsView,
  switches: switchesView,
  buttons: buttonsView,
  keypad: keypadView,
  keys: padView,
  pot: potView,
  wave: waveView,
};

/** @param {string[]} pins as "PB0–PB7", or one by one if they are no run */
function pinsText(pins) {
  const numbers = pins.map((pin) => Number(pin.at(-1)));
  const stride = numbers[1] - numbers[0];
  const isRun = pins.every(
    (pin, index) => pin === pins[0].slice(0, -1) + (numbers[0] + index * stride),
  );
  return pins.length > 2 && isRun && Math.abs(stride) === 1
    ? `${pins[0]}–${pins.at(-1)}`
    : pins.join(",");
}

/**
 * The register behind lab's own LEDs or switches, if this part is one of those.
 * @param {Device} part
 * @param {Device[]} devices
 */
function portOf(part, devices) {
  const pin = part.groups[0]?.pins[0];
  const type = pin === "LED0" ? "led-port" : pin === "SW0" ? "switch-port" : null;
  return part.isPlaced ? undefined : devices.find((device) => device.type === type);
}

/** @param {Device[]} devices */
function shownParts(devices) {
  const hasScreen = devices.some(({ type }) => type === "text" || type === "pixels");
  const types = Object.keys(VIEWS);
  // What the program has asked for comes before what is always there.
  const rank = (/** @type {Device} */ part) =>
    types.indexOf(part.type) + (portOf(part, devices)?.isPlaced === false ? types.length : 0);
  return devices
    .filter((part) => part.type in VIEWS && !(portOf(part, devices) ?? part).isDisplaced)
    .filter((part) => part.type !== "keys" || part.isPlaced || hasScreen)
    .sort((a, b) => rank(a) - rank(b));
}

/**
 * @param {Board} board
 * @param {Device[]} devices
 * @returns {View}
 */
export function benchView(board, devices) {
  const parts = shownParts(devices);
  const views = parts.map((part) => VIEWS[part.type](board, part));
  const modules = parts.map((part, index) => {
    const { size, address } = portOf(part, devices) ?? part;
    const place = size
      ? hexAddress(address)
      : part.groups.map(({ pins }) => pinsText(pins)).join(" ");
    const name = say(`device.${part.type}`);
    return h(
      "div.board-part",
      { role: "group", "aria-label": say("part.label", { name, place }) },
      h("div.board-print", { "aria-hidden": "true" }, h("b", {}, name), h("span", {}, place)),
      views[index].element,
    );
  });
  const hasButtons = parts.some(({ type }) => ["buttons", "keypad", "keys"].includes(type));
  const element = h(
    "div.board-bench",
    {},
    modules.length > 0 ? modules : h("p.board-hint", {}, say("part.none")),
    hasButtons && h("p.board-hint", {}, say("part.latch-hint")),
  );
  return {
    element,
    render() {
      for (const view of views) view.render();
    },
  };
}
