// Puts a drawing on the page, in the form that fits its width, and sets its bytes moving.
import { pill } from "../../lib/picture/drawing.js";
import { h } from "../ui/dom.js";
import { svg } from "../ui/svg.js";
import { setAttribute } from "../ui/widgets.js";

/**
 * @typedef {import("../../lib/picture/shapes.js").Drawing} Drawing
 * @typedef {import("../../lib/picture/shapes.js").Shape} Shape
 * @typedef {{ draw: (isStacked: boolean) => Drawing, words: string }} Drawable
 */

/** In less width than this, memory beside the processor would be too small to read. */
const WIDE_ENOUGH = 385;

const REDUCED_MOTION = matchMedia("(prefers-reduced-motion: reduce)");
export const mayMove = () => !REDUCED_MOTION.matches;

/** @param {Shape} shape */
export const elementOf = ({ tag, attributes, text }) =>
  svg(tag, attributes, ...(tag === "text" ? [String(text)] : []));

/**
 * @param {Drawing["journeys"][number]} journey
 * @param {KeyframeAnimationOptions} timing
 */
function traveller({ points, text, tone }, timing) {
  const element = svg("g", { opacity: 0 }, ...pill(text, tone, [0, 0]).map(elementOf));
  let length = 0;
  const distances = points.map(([x, y], at) => {
    const [fromX, fromY] = points[Math.max(0, at - 1)];
    length += Math.hypot(x - fromX, y - fromY);
    return length;
  });
  const keyframes = points.map(([x, y], at) => ({
    offset: distances[at] / length,
    opacity: 1,
    transform: `translate(${x}px, ${y}px)`,
  }));
  element.animate(keyframes, { ...timing, easing: "ease-in-out" });
  return element;
}

/**
 * Most shapes stay from one drawing to the next, and the browser need not lay those out again.
 * @param {SVGElement} image
 * @param {Shape[]} shapes
 * @param {WeakMap<Element, string>} keys what each of its children shows
 */
function redraw(image, shapes, keys) {
  const spare = new Map([...image.children].map((child) => [keys.get(child), child]));
  const elements = shapes.map((shape) => {
    const key = `${Object.values(shape.attributes)} ${shape.text}`;
    const element = /** @type {SVGElement} */ (spare.get(key) ?? elementOf(shape));
    spare.delete(key);
    keys.set(element, key);
    return element;
  });
  const kept = new Set(/** @type {Element[]} */ (elements));
  for (const child of [...image.children]) if (!kept.has(child)) child.remove();
  let next = image.firstChild;
  for (const element of elements) {
    if (element === next) next = element.nextSibling;
    else image.insertBefore(element, next);
  }
  return elements;
}

export function createCanvas() {
  const image = svg("svg", { role: "img", preserveAspectRatio: "xMidYMin meet" });
  const element = h("div.canvas", {}, image);
  /** @type {Drawable | null} */
  let shown = null;
  let isStacked = false;
  const keys = new WeakMap();
  /** @type {Animation[]} */
  const playing = [];
  /** @type {Map<string | undefined, unknown>} the outline of each register's arrow */
  let arrows = new Map();

  /**
   * @param {Drawable} picture
   * @param {number} duration in milliseconds; 0 for a still drawing
   */
  function show(picture, duration = 0) {
    shown = picture;
    const { width, height, shapes, journeys } = picture.draw(isStacked);
    const elements = redraw(image, shapes, keys);
    for (const animation of playing.splice(0)) animation.cancel();
    setAttribute(image, "viewBox", `0 0 ${width} ${height}`);
    setAttribute(image, "aria-label", picture.words);
    element.style.setProperty("--width", `${width}px`);
    const earlier = arrows;
    arrows = new Map(shapes.map(({ name, attributes }) => [name, attributes.d]));
    canvas.onDrawn(shapes, elements);
    if (duration === 0) return;
    const leg = 0.4 * duration;
    image.append(
      ...journeys.map((each, at) => traveller(each, { delay: at * leg, duration: leg })),
    );
    for (const [at, { name, lands, attributes }] of shapes.entries()) {
      if (lands)
        playing.push(elements[at].animate({ opacity: [0, 0, 1], offset: [0, 0.85] }, 2.2 * leg));
      const from = name && earlier.get(name);
      if (from && from !== attributes.d)
        playing.push(
          elements[at].animate({ d: [`path("${from}")`, `path("${attributes.d}")`] }, leg),
        );
    }
  }

  new ResizeObserver(() => {
    const { width } = element.getBoundingClientRect(); // as large as a presentation makes it
    const isNarrow = width < WIDE_ENOUGH;
    if (width === 0 || isNarrow === isStacked) return;
    isStacked = isNarrow;
    // The drawing changes this element's height, which must not happen while it is being measured.
    requestAnimationFrame(() => shown && show(shown));
  }).observe(element);

  /** @type {(shapes: Shape[], elements: SVGElement[]) => void} */
  const onDrawn = () => {};
  const canvas = { element, image, show, onDrawn };
  return canvas;
}

/** @param {import("../../lib/picture/picture.js").Picture} picture */
export function captionOf({ marks, notation, sentence }) {
  if (notation) return h("p.cycle-words", {}, h("code", {}, notation), " ", sentence);
  const stages = marks.map(({ tone, text }, at) =>
    h("li", {}, h("b", { class: `${tone}-tone` }, at + 1), text),
  );
  return stages.length > 0 && h("ol.stages", {}, stages);
}
