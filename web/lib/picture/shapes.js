// The few shapes that every drawing is made of. They are SVG elements as plain data, and take their
// colours from a style sheet, by their kind and tone.

/**
 * @typedef {import("../explain/account.js").Tone} Tone
 * @typedef {[x: number, y: number]} Point
 * @typedef {{ x: number, y: number, width: number, height: number }} Frame
 *
 * @typedef {object} Shape
 * @property {"rect" | "circle" | "path" | "text"} tag
 * @property {Record<string, string | number>} attributes
 * @property {string} [text]
 * @property {Frame} [frame] the room that a text may take, or where a byte can be picked
 * @property {Point[]} [points] of a wire
 * @property {string} [name] of a register's arrow, so that it can be seen to move
 * @property {number} [address] of a byte that can be picked
 * @property {boolean} [lands] its value arrives in this cycle
 *
 * @typedef {object} Drawing
 * @property {number} width
 * @property {number} height
 * @property {Shape[]} shapes
 * @property {{ points: Point[], text: string, tone: Tone }[]} journeys what travels, in order
 */

/** No font that the page uses is wider on average, for its size. */
const CHARACTER_WIDTH = 0.61;
const SMALLEST = 8.5;

/** @param {string} kind @param {Tone} tone */
const classes = (kind, tone) => `${kind.replaceAll(" ", "-shape ")}-shape ${tone}-tone`;

/**
 * @param {string} kind
 * @param {Tone} tone
 * @param {Frame} frame
 * @returns {Shape}
 */
export const rectangle = (kind, tone, frame, rx = 6) => ({
  tag: "rect",
  attributes: { class: classes(kind, tone), ...frame, rx },
});

/**
 * @param {string} kind
 * @param {Tone} tone
 * @param {Point} centre
 * @param {number} r
 * @returns {Shape}
 */
export const circle = (kind, tone, [cx, cy], r) => ({
  tag: "circle",
  attributes: { class: classes(kind, tone), cx, cy, r },
});

/**
 * Text that is too long for its room gets smaller, and is then cut.
 * @param {string} kind
 * @param {Tone} tone
 * @param {string} whole
 * @param {Point} place its y is the middle of the line
 * @param {{ size?: number, room?: number, anchor?: "start" | "middle" | "end" }} [options]
 * @returns {Shape}
 */
export function text(kind, tone, whole, [x, y], { size = 10, room = 999, anchor = "start" } = {}) {
  const fitting = Math.floor((10 * room) / (whole.length * CHARACTER_WIDTH)) / 10;
  const height = Math.min(size, Math.max(SMALLEST, fitting));
  const most = Math.floor(room / (height * CHARACTER_WIDTH) + 0.01);
  const shown = whole.length > most ? `${whole.slice(0, most - 1)}…` : whole;
  const width = shown.length * height * CHARACTER_WIDTH;
  const left = x - { start: 0, middle: width / 2, end: width }[anchor];
  const baseline = Math.round(10 * (y + 0.36 * height)) / 10;
  return {
    tag: "text",
    attributes: {
      class: classes(kind, tone),
      x,
      y: baseline,
      "font-size": height,
      "text-anchor": anchor,
    },
    text: shown,
    frame: { x: left, y: y - 0.42 * height, width, height: 0.84 * height },
  };
}

/**
 * @param {string} kind
 * @param {Tone} tone
 * @param {Point[]} points
 * @returns {Shape}
 */
export const line = (kind, tone, points) => ({
  tag: "path",
  attributes: { class: classes(kind, tone), d: `M${points.join("L")}` },
  points,
});

/**
 * A wire with a head at its end. Its last stretch is level or upright.
 * @param {string} kind
 * @param {Tone} tone
 * @param {Point[]} points
 * @returns {Shape[]}
 */
export function arrow(kind, tone, points) {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const [dx, dy] = [Math.sign(x - fromX), Math.sign(y - fromY)];
  const [backX, backY] = [x - 6 * dx, y - 6 * dy];
  const corners = [
    [x, y],
    [backX + 3.5 * dy, backY + 3.5 * dx],
    [backX - 3.5 * dy, backY - 3.5 * dx],
  ];
  return [
    line(kind, tone, [...points.slice(0, -1), [x - 4 * dx, y - 4 * dy]]),
    { tag: "path", attributes: { class: classes("head", tone), d: `M${corners.join("L")}Z` } },
  ];
}

/**
 * The number of one stage of a path.
 * @param {number} number
 * @param {Tone} tone
 * @param {Point} centre
 */
export const badge = (number, tone, centre) => [
  circle("solid", tone, centre, 7),
  text("inverse", tone, String(number), centre, { size: 10, anchor: "middle" }),
];
