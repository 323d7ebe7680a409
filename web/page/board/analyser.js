// A logic analyser: chosen pins against time, with the present at the right-hand edge.

import { h } from "../ui/dom.js";
import { svg } from "../ui/svg.js";
import { button, select, setAttribute, setText } from "../ui/widgets.js";
import { rounded } from "../ui/words.js";
import { changeDetector, DIGITS, say } from "./board.js";
import { chooser, removeButton } from "./widgets.js";

/**
 * @import { Board } from "./board.js"
 * @import { Trace } from "../../lib/machine/board.js"
 */

const WIDTH = 1000;
const [HIGH_Y, LOW_Y] = [3, 21];
/** In cycles; 0 is whatever fits the signals. */
const SPANS = [0, 100, 1e3, 1e4, 1e5, 1e6, 1e7];
const FIRST_CHOICES = 3;

/**
 * Drawn backward from the present, as far as the pin's past is known.
 * @param {Trace} trace
 * @param {number} now
 * @param {number} span
 */
function wavePath({ level, edges, since }, now, span) {
  const x = (/** @type {number} */ cycle) =>
    Math.max(0, WIDTH * (1 - (now - cycle) / span)).toFixed(1);
  let isHigh = level === 1;
  let path = `M${WIDTH} ${isHigh ? HIGH_Y : LOW_Y}`;
  for (let i = edges.length - 1; i >= 0 && edges[i] > now - span; i--) {
    isHigh = !isHigh;
    path += `H${x(edges[i])}V${isHigh ? HIGH_Y : LOW_Y}`;
  }
  return `${path}H${x(since)}`;
}

/**
 * Some three periods of the slowest pin, or else the whole run, as a round number of cycles.
 * @param {Trace[]} traces
 * @param {number} now
 */
function fittingSpan(traces, now) {
  const slowest = Math.max(0, ...traces.map(({ period }) => period ?? 0));
  const wanted = Math.max(20, slowest ? 3 * slowest : now);
  const decade = 10 ** Math.floor(Math.log10(wanted));
  return decade * ([1, 2, 5].find((each) => each * decade >= wanted) ?? 10);
}

/**
 * @param {Board} board
 * @param {string} pin
 * @param {() => void} remove
 */
function channel(board, pin, remove) {
  const wave = svg("path", {});
  const measure = h("span.board-note");
  const flip = () => {
    if (board.devices.trace(pin).isDriven) return;
    board.devices.setPin(pin, 1 - board.devices.getPin(pin));
    board.stepper.changed();
  };
  const level = button("", flip, "small");
  const element = h(
    "li",
    {},
    h("b", {}, pin),
    svg(
      "svg",
      { viewBox: `0 0 ${WIDTH} 24`, preserveAspectRatio: "none", "aria-hidden": "true" },
      wave,
    ),
    level,
    removeButton(say("analyser.remove", { pin }), remove),
    measure,
  );
  return {
    element,
    /** @param {Trace} trace @param {number} now @param {number} span */
    show(trace, now, span) {
      const { period, duty } = trace;
      setAttribute(wave, "d", wavePath(trace, now, span));
      setText(level, String(trace.level));
      const name = say("analyser.toggle", { pin, level: trace.level });
      setAttribute(level, "aria-label", name);
      setAttribute(level, "title", name);
      setAttribute(level, "aria-disabled", trace.isDriven);
      const values = period && {
        count: period,
        time: board.time(period),
        frequency: board.frequency(period),
        percent: rounded(Math.round(1000 * (duty ?? 0)) / 10, DIGITS),
      };
      setText(measure, values ? say("analyser.measure", values) : say("analyser.no-period"));
    },
  };
}

/** @param {Board} board */
export function analyserView(board) {
  /** @type {Map<string, ReturnType<typeof channel>>} */
  const channels = new Map();
  const list = h("ul.board-channels");
  const scale = h("p.board-note");
  const pinsChanged = changeDetector();
  let userHasChosen = false;

  const pinChoice = chooser(say("analyser.pin"), say("analyser.add"), (pin) => {
    userHasChosen = true;
    add(pin);
    render();
  });
  const spanChoice = select(
    say("analyser.span"),
    SPANS.map((count) => [
      String(count),
      say(count ? "analyser.cycles" : "analyser.fit", { count }),
    ]),
    render,
    "field",
  );

  /** @param {string} pin */
  function remove(pin) {
    channels.get(pin)?.element.remove();
    channels.delete(pin);
  }

  /** @param {string} pin */
  function add(pin) {
    if (channels.has(pin)) return;
    const added = channel(board, pin, () => {
      userHasChosen = true;
      remove(pin);
      pinChoice.focus();
      render();
    });
    channels.set(pin, added);
    list.append(added.element);
  }

  function render() {
    const { devices } = board;
    const { pinNames } = devices;
    if (pinsChanged(pinNames)) {
      pinChoice.offer(pinNames);
      for (const pin of [...channels.keys()]) remove(pin);
      userHasChosen = false;
    }
    if (!userHasChosen && channels.size === 0) {
      const moved = pinNames.filter((pin) => devices.trace(pin).edges.length > 0);
      for (const pin of moved.slice(0, FIRST_CHOICES)) add(pin);
    }
    const now = board.machine.cycles;
    const traces = [...channels.keys()].map((pin) => devices.trace(pin));
    const span = Number(spanChoice.value) || fittingSpan(traces, now);
    for (const [index, each] of [...channels.values()].entries())
      each.show(traces[index], now, span);
    const values = { count: span, time: board.time(span) };
    setText(scale, say(traces.length > 0 ? "analyser.scale" : "analyser.empty", values));
  }

  return {
    element: h("div", {}, list, scale, h("div.board-tools", {}, pinChoice.elements, spanChoice)),
    render,
  };
}
