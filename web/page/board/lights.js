// LEDs and seven-segment digits, as bright as the eye would find them.
import { h } from "../ui/dom.js";
import { svg } from "../ui/svg.js";
import { setAttribute } from "../ui/widgets.js";
import { say } from "./board.js";

/** @import { Board, Device } from "./board.js" */

/** How long the eye holds on to what it has seen. */
const PERSISTENCE_MS = 30;

/**
 * Gives a function that says for what share of the recent past each light was on. When the machine
 * stands still, that is simply whether it is on now.
 * @param {Board} board
 */
function createEye(board) {
  let last = {
    cycles: 0,
    time: 0,
    litCycles: /** @type {number[]} */ ([]),
    shares: /** @type {number[]} */ ([]),
  };
  return (/** @type {number[]} */ litCycles, /** @type {number[]} */ litNow) => {
    const { cycles } = board.machine;
    const time = performance.now();
    const elapsed = cycles - last.cycles;
    const fresh = 1 - Math.exp((last.time - time) / PERSISTENCE_MS);
    const isMoving = board.isRunning && elapsed >= 0 && last.shares.length > 0;
    const shares = litNow.map((lit, index) => {
      if (!isMoving) return lit;
      const seen = elapsed ? ((litCycles[index] - last.litCycles[index]) >>> 0) / elapsed : lit;
      return last.shares[index] + fresh * (Math.min(1, seen) - last.shares[index]);
    });
    last = { cycles, time, litCycles, shares };
    return shares;
  };
}

/**
 * @param {HTMLElement | SVGElement} light
 * @param {number} share of the time; the eye sees a little light as more than it is
 */
function shine(light, share) {
  const glow = Math.sqrt(Math.min(1, share)).toFixed(2);
  if (light.style.getPropertyValue("--glow") !== glow) light.style.setProperty("--glow", glow);
}

/**
 * @param {number} bits
 * @param {number} count
 */
const bitsOf = (bits, count) => Array.from({ length: count }, (_, bit) => (bits >> bit) & 1);

/**
 * @param {Board} board
 * @param {Device} device
 */
export function ledsView(board, device) {
  const { pins } = device.groups[0];
  const eye = createEye(board);
  const looks = board.looksOf(device);
  const leds = pins.map((_, index) =>
    h("span.board-led", { role: "img", "data-colour": looks?.[index].colour }),
  );
  // An LED with a colour and no name is called by its colour, for those who cannot tell it.
  const words = pins.map((_, index) => {
    const { name, colour } = looks?.[index] ?? {};
    return [name, colour && say(`colour.${colour}`)].flatMap((word) => word || []);
  });
  const isMixed = new Set(looks?.map(({ colour }) => colour)).size > 1;
  const isSignal = isMixed || looks?.some(({ name }) => name);
  const cells = leds.map((led, index) =>
    h(
      isSignal ? "span.board-lamp" : "span.board-cell",
      {},
      led,
      isSignal && h("b", { "aria-hidden": "true" }, words[index][0]),
      h("small", { "aria-hidden": "true" }, pins[index]),
    ),
  );
  const titles = pins.map((pin, index) =>
    words[index].length > 0 ? `${pin} (${words[index].join(", ")})` : pin,
  );
  return {
    // Lamps that each mean something stand one over another, as in a traffic light. The rest are
    // the bits of a number.
    element: isSignal ? h("div.board-signal", {}, cells) : h("div.board-row", {}, cells.reverse()),
    render() {
      const { active, litCycles } = board.stateOf(device);
      for (const [index, share] of eye(litCycles, bitsOf(active, pins.length)).entries()) {
        shine(leds[index], share);
        const state = share > 0.9 ? "on" : share > 0.02 ? "dim" : "off";
        setAttribute(leds[index], "aria-label", say(`led.${state}`, { pin: titles[index] }));
      }
    },
  };
}

const across = (/** @type {number} */ y) => `M7 ${y}l3-2.6h14l3 2.6-3 2.6h-14z`;
const down = (/** @type {number} */ x, /** @type {number} */ y) =>
  `M${x} ${y}l2.6 3v14l-2.6 3-2.6-3v-14z`;

/** a to g, and the point. */
const SEGMENTS = [
  across(4),
  down(28, 5),
  down(28, 27),
  across(48),
  down(6, 27),
  down(6, 5),
  across(26),
  "M33 48a2.4 2.4 0 1 0 0-.01z",
];
const SEGMENT_NAMES = "abcdefg.";

/** The segments of 0 to F. */
const FIGURES = [
  0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71,
];

/**
 * For someone who cannot see it: the figure, or else the letters of its segments.
 * @param {number[]} shares
 */
function reading(shares) {
  const lit = shares.map((share) => Number(share > 0.25));
  const figure = FIGURES.indexOf(lit.slice(0, 7).reduce((bits, on, bit) => bits | (on << bit), 0));
  if (figure >= 0) return figure.toString(16).toUpperCase() + (lit[7] ? "." : "");
  return `(${[...SEGMENT_NAMES].filter((_, bit) => lit[bit]).join("")})`;
}

/**
 * @param {Board} board
 * @param {Device} device
 */
export function digitsView(board, device) {
  const count = device.groups[1]?.pins.length ?? 1;
  const eye = createEye(board);
  const digits = Array.from({ length: count }, () => SEGMENTS.map((d) => svg("path", { d })));
  const element = h(
    "div.board-digits",
    { role: "img" },
    digits.map((paths) =>
      svg(
        "svg",
        { viewBox: "-2 0 42 52" },
        svg("g", { transform: "translate(2) skewX(-5)" }, ...paths),
      ),
    ),
  );
  return {
    element,
    render() {
      const { segments, litCycles } = board.stateOf(device);
      const seen = eye(
        litCycles,
        segments.flatMap((bits) => bitsOf(bits, 8)),
      );
      // Multiplexed digits are driven harder, to make up for their short turns.
      const shares = digits.map((_, digit) =>
        seen.slice(8 * digit, 8 * digit + 8).map((share) => share * count),
      );
      for (const [digit, paths] of digits.entries()) {
        for (const [segment, path] of paths.entries()) shine(path, shares[digit][segment]);
      }
      setAttribute(
        element,
        "aria-label",
        say("digits.reading", { text: shares.map(reading).join(" ") }),
      );
    },
  };
}
