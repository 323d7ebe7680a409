// The board as its views see it: the devices, their controls, and time at the chosen clock.
import { duration, frequency, wordsIn } from "../ui/words.js";

/** @import { Simulator, Source, Stepper } from "../model/types.js" */

/**
 * @typedef {import("../../lib/machine/board.js").Device} Device
 *
 * @typedef {object} View Built once; `render` only brings it up to date.
 * @property {HTMLElement} element
 * @property {() => void} render
 */

export const say = wordsIn("board");

/** How many significant digits a measurement shows. */
export const DIGITS = 4;

export class Board {
  #simulator;

  /** @param {{ source: Source, simulator: Simulator, stepper: Stepper }} model */
  constructor({ source, simulator, stepper }) {
    this.source = source;
    this.#simulator = simulator;
    this.stepper = stepper;
  }

  /** It may be replaced at any time. */
  get machine() {
    return this.#simulator.machine;
  }

  get devices() {
    return this.machine.devices;
  }

  /** @param {Device} device */
  stateOf(device) {
    return this.devices.state(device.index);
  }

  /**
   * The colours and names of a part's LEDs, which the program knows and the machine does not.
   * @param {Device} part
   */
  looksOf({ type, index, isPlaced }) {
    if (type !== "leds" || !isPlaced) return undefined;
    const placed = this.devices.list().filter((each) => each.type === type && each.isPlaced);
    const lines = this.machine.program?.devices.filter((each) => each.type === type);
    return lines?.[placed.findIndex((each) => each.index === index)]?.looks;
  }

  get isRunning() {
    return this.#simulator.isRunning && !this.#simulator.awaitsKey;
  }

  /** @param {number} cycles as a time at the page's clock */
  time(cycles) {
    return duration(cycles / this.#simulator.clockHz, DIGITS);
  }

  /** @param {number} period in cycles */
  frequency(period) {
    return frequency(this.#simulator.clockHz / period, DIGITS);
  }

  /**
   * @param {Device} device
   * @param {number} control
   * @param {number} amount
   */
  operate(device, control, amount) {
    // A key may be let go after the board that it was on has been rewired.
    if (this.devices.list()[device.index]?.type !== device.type) return;
    this.devices.operate(device.index, control, amount);
    this.stepper.changed();
  }
}

/** Gives a function that says whether a value differs from the one that it was given before. */
export function changeDetector() {
  let latest = "";
  return (/** @type {unknown} */ value) => {
    const before = latest;
    latest = JSON.stringify(value);
    return latest !== before;
  };
}
