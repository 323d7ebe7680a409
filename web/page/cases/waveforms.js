// What the pins should have done, over what they did, on one scale of time.
import { hex } from "../../lib/format.js";
import { h } from "../ui/dom.js";
import { svg } from "../ui/svg.js";
import { duration, say } from "../ui/words.js";

/**
 * @import { Waveform } from "../../lib/grading/case-results.js"
 * @typedef {Waveform["levels"]} Levels
 */

const [WIDTH, HIGH, LOW] = [240, 3, 21];
const MOST_VALUES = 10;
const MOST_EDGES = 60;

/**
 * @param {number} from
 * @param {number} count of levels
 * @param {(index: number) => [length: number, value: number]} levelAt
 */
function inTurn(from, count, levelAt) {
  let cycle = from;
  return Array.from({ length: Math.min(count, MOST_EDGES) }, (_, index) => {
    const [length, value] = levelAt(index);
    cycle += length;
    return /** @type {Levels[number]} */ ([cycle - length, value]);
  });
}

/**
 * One wave that would do, beginning where the real one does.
 * @param {Waveform} waveform
 * @returns {{ from: number, to: number, ideal: Levels }}
 */
function idealOf({ levels, end, wanted: { subject, values, highs } }) {
  const start = levels[0]?.[0] ?? 0;
  const middle = (values[0] + Math.max(values[0], highs?.[0] ?? 0)) / 2;
  if (subject === "sequence") {
    const shown = values.slice(0, MOST_VALUES);
    const from = levels.at(-MOST_VALUES)?.[0] ?? start;
    return {
      from,
      to: end,
      ideal: inTurn(from, shown.length, (index) => [(end - from) / shown.length, shown[index]]),
    };
  }
  if (subject === "edges") {
    const count = Math.round(middle) + 1;
    return {
      from: start,
      to: end,
      ideal: inTurn(start, count, (index) => [
        (end - start) / count,
        ((levels[0]?.[1] ?? 0) + index) % 2,
      ]),
    };
  }
  const rises = levels.filter(([, value], index) => value && index > 0).map(([cycle]) => cycle);
  const [rise, nextRise] = rises.slice(-2);
  const fall = levels.find(([cycle]) => cycle > rise)?.[0] ?? 0;
  const [realPeriod, realHigh] = rises.length > 1 ? [nextRise - rise, fall - rise] : [0, 0];
  const period = subject === "period" ? middle : realPeriod > middle ? realPeriod : 2 * middle;
  const high =
    subject === "high" ? middle : realPeriod ? (period * realHigh) / realPeriod : period / 2;
  const span = 2.2 * Math.max(period, realPeriod);
  const from = rises.findLast((cycle) => cycle + span <= end) ?? rises[0] ?? start;
  return {
    from,
    to: from + span,
    ideal: inTurn(from, MOST_EDGES, (index) => (index % 2 ? [period - high, 0] : [high, 1])),
  };
}

/**
 * A pin is a line, and a port a row of boxes with its values.
 * @param {Levels} levels
 * @param {(cycle: number) => number} x
 * @param {number} end
 * @param {boolean} isPort
 */
function wave(levels, x, end, isPort) {
  const parts = levels
    .map(([cycle, value], index) => ({
      left: x(cycle),
      right: x(levels[index + 1]?.[0] ?? end),
      value,
    }))
    .filter(({ left, right }) => right > left);
  const path = parts.map(({ left, right, value }, index) =>
    isPort
      ? `M${left} ${HIGH}H${right}V${LOW}H${left}z`
      : `${index ? "V" : `M${left} `}${value ? HIGH : LOW}H${right}`,
  );
  const labels = parts
    .filter(({ left, right }) => isPort && right - left > 15)
    .map(({ left, right, value }) => svg("text", { x: (left + right) / 2, y: 16 }, hex(value, 2)));
  return svg(
    "svg",
    { viewBox: `-1 0 ${WIDTH + 2} 24` },
    svg("path", { d: path.join("") }),
    ...labels,
  );
}

/** @param {Waveform} waveform */
export function waveforms(waveform) {
  const { levels, end, hertz, wanted } = waveform;
  const { from, to, ideal } = idealOf(waveform);
  const x = (/** @type {number} */ cycle) =>
    Math.round(10 * WIDTH * Math.min(1, Math.max(0, (cycle - from) / (to - from || 1)))) / 10;
  const isPort = wanted.subject === "sequence" && wanted.bits > 1;
  // "Fewer than" and "other than" name no wave that would do.
  const hasIdeal = /^(=|<=|>=)$/.test(wanted.comparison);
  // The sentence above it says the same.
  return h(
    "div.waveforms",
    { "aria-hidden": "true" },
    hasIdeal &&
      h("div", { "data-wave": "wanted" }, say("cases.expected"), wave(ideal, x, to, isPort)),
    h("div", { "data-wave": "real" }, say("cases.actual"), wave(levels, x, end, isPort)),
    h("div.span", {}, duration((to - from) / hertz, 3)),
  );
}
