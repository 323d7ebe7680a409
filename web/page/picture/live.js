// The picture of a running machine: a step plays its cycles, and then leaves its whole path.

import { sceneOf } from "../../lib/machine/step.js";
import { pictureAtRest, picturesOf } from "../../lib/picture/picture.js";
import { fill, h, refill, whenScreenEnds } from "../ui/dom.js";
import { button, setText, whenChanged } from "../ui/widgets.js";
import { catalog } from "../ui/words.js";
import { captionOf, createCanvas, mayMove } from "./canvas.js";
import { savePicture } from "./save.js";

/**
 * @typedef {import("../../lib/picture/picture.js").Picture} Picture
 * @typedef {import("../../lib/machine/step.js").Step} Step
 */

/** In milliseconds: one cycle by itself, and the most for one cycle of a step or for all of them. */
const TIME = { alone: 1100, inStep: 520, step: 3200 };
const MOST_CYCLES_PLAYED = 24;

/** @param {string} key @param {import("../../lib/messages.js").Values} [values] */
const say = (key, values) => catalog.say(`picture.${key}`, values);

/** @param {Picture["pins"]} pins */
function pinsLine(pins) {
  const names = { address: say("address"), data: say("data"), rw: "R/W" };
  return Object.entries(pins ?? {}).map(([name, level]) =>
    h("span", {}, `${names[/** @type {"rw"} */ (name)]} `, h("b", { "data-bus": name }, level)),
  );
}

/**
 * @param {import("../../lib/step68.js").Step68} step68
 * @param {import("../model/types.js").Simulator} simulator
 */
export function createLivePicture(step68, simulator) {
  const canvas = createCanvas();
  const caption = h("div.caption");
  const pins = h("p.pins", { role: "status" });
  const note = h("span");
  const atRest = () => pictureAtRest(step68, simulator.machine);
  /** What stays once all has been played. */
  let resting = atRest;
  const save = button(
    say("save"),
    () => savePicture(element, resting(), String(note.textContent)),
    "small",
  );
  const element = h(
    "div.picture",
    { "data-picture": true },
    canvas.element,
    caption,
    pins,
    h("p.picture-foot", {}, note, save),
  );
  /** @type {Picture | undefined} */
  let latest;
  let timer = 0;
  whenScreenEnds(() => clearTimeout(timer));
  /** How many cycles of the next step the Cycle button has shown. */
  let seen = 0;

  /** @param {Picture} picture */
  function show(picture, duration = 0) {
    const drawIt = () => latest === picture && canvas.show(picture, duration);
    // A drawing takes as long as all else that a step changes, so in motion it follows a frame later.
    const canWait = latest && mayMove();
    latest = picture;
    if (canWait) requestAnimationFrame(() => setTimeout(drawIt));
    else drawIt();
    refill(caption, captionOf(picture));
  }

  /**
   * @param {ReturnType<typeof picturesOf>} pictures
   * @param {number} cycle
   * @param {number} last
   * @param {number} duration of each
   */
  function play(pictures, cycle, last, duration) {
    if (cycle > last) return show(resting());
    show(pictures(cycle), duration);
    // While the picture is hidden, nothing draws it, and another machine may take this one's place.
    const { machine } = simulator;
    const goOn = () => simulator.machine === machine && play(pictures, cycle + 1, last, duration);
    timer = window.setTimeout(goOn, duration);
  }

  /** @param {Step} step */
  function showStep(step) {
    const { machine, cyclesShown, cameBy } = simulator;
    const pictures = picturesOf(step68, machine, step);
    const { length } = step.bus;
    const cycle = cyclesShown ?? (cameBy === "cycle" ? length : 0);
    resting = () => pictures(cyclesShown);
    if (cycle) {
      const { pins: levels, sentence } = pictures(cycle);
      const title = h("b", {}, say("cycle", { cycle, cycles: step.cycles }));
      fill(pins, title, pinsLine(levels), h("span.visually-hidden", {}, sentence));
    }
    if (!mayMove() || !(cycle || cameBy)) show(resting());
    else if (cycle) play(pictures, cycle, cycle, TIME.alone);
    else {
      const last = Math.min(length, MOST_CYCLES_PLAYED);
      play(pictures, seen + 1, last, Math.min(TIME.inStep, TIME.step / last));
    }
  }

  const draw = whenChanged(() => {
    const { shownStep: step, isFast, cyclesShown } = simulator;
    clearTimeout(timer);
    fill(pins);
    element.classList.toggle("is-behind", isFast);
    setText(note, say(step && !sceneOf(step).facts.busOrderKnown ? "order-unknown" : "model"));
    resting = atRest;
    if (step?.bus.length) showStep(step);
    else if (!isFast) show(resting());
    seen = cyclesShown ?? 0;
  });
  const render = () => draw(simulator.isFast || simulator.moves, simulator.cyclesShown);
  return { element, render };
}
