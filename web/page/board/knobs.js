// Things to turn: a potentiometer, and the square-wave source.

import { h } from "../ui/dom.js";
import { setAttribute, setText } from "../ui/widgets.js";
import { quantity } from "../ui/words.js";
import { DIGITS, say } from "./board.js";

/** @import { Board, Device } from "./board.js" */

/**
 * @param {string} label
 * @param {{ min: number, max: number, step: number }} range
 * @param {(position: number) => void} turn
 */
function slider(label, range, turn) {
  const input = /** @type {HTMLInputElement} */ (
    h("input", {
      type: "range",
      ...range,
      "aria-label": label,
      oninput: () => turn(input.valueAsNumber),
    })
  );
  const readout = h("span", { "aria-hidden": "true" });
  let shown = "";
  return {
    element: h("div.board-slider", {}, input, readout),
    /** @param {number} position @param {string} text */
    show(position, text) {
      // Moved only when the machine has, so that it never fights the hand that is on it.
      if (text === shown) return;
      shown = text;
      if (!input.matches(":active")) input.valueAsNumber = position;
      setText(readout, text);
      setAttribute(input, "aria-valuetext", text);
    },
  };
}

/**
 * @param {Board} board
 * @param {Device} device
 */
export function potView(board, device) {
  const label = say("pot.label", { pin: device.groups[0].pins[0] });
  const knob = slider(label, { min: 0, max: 5000, step: 20 }, (millivolts) =>
    board.operate(device, 0, millivolts),
  );
  return {
    element: knob.element,
    render() {
      const { millivolts } = board.stateOf(device);
      knob.show(millivolts, quantity(millivolts / 1000, "V", DIGITS));
    },
  };
}

/** In cycles: round numbers from 10 to 8,000,000. */
const PERIODS = [1, 10, 100, 1e3, 1e4, 1e5].flatMap((scale) =>
  [10, 12, 16, 20, 25, 32, 40, 50, 64, 80].map((each) => each * scale),
);

/**
 * @param {Board} board
 * @param {Device} device
 */
export function waveView(board, device) {
  const pin = device.groups[0].pins[0];
  // Faster is to the right, as on a signal generator.
  const periods = [...PERIODS].reverse();
  const frequency = slider(
    say("wave.frequency", { pin }),
    { min: 0, max: periods.length - 1, step: 1 },
    (index) => board.operate(device, 0, periods[index]),
  );
  const duty = slider(say("wave.duty", { pin }), { min: 5, max: 95, step: 5 }, (percent) => {
    const { period } = board.stateOf(device);
    board.operate(device, 1, Math.min(period - 1, Math.ceil((period * percent) / 100)));
  });
  return {
    element: h("div", {}, frequency.element, duty.element),
    render() {
      const { period, high } = board.stateOf(device);
      const percent = Math.round((100 * high) / period);
      frequency.show(periods.filter((each) => each > period).length, board.frequency(period));
      duty.show(percent, say("wave.high", { percent }));
    },
  };
}
