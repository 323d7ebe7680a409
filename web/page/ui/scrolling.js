// Scrolling makes the browser lay the page out, so it waits until every panel has been drawn.

/**
 * Scrolls one box only; scrollIntoView would move the whole page on a phone.
 * @param {HTMLElement} box
 * @param {Element | null | undefined} inner
 */
export function keepInView(box, inner) {
  queueMicrotask(() => {
    if (!inner?.isConnected) return;
    const outer = box.getBoundingClientRect();
    const { top, bottom, height } = inner.getBoundingClientRect();
    if (top - height < outer.top) box.scrollTop -= outer.top - top + height;
    else if (bottom > outer.bottom) box.scrollTop += bottom - outer.bottom + height / 2;
  });
}

/**
 * @param {HTMLElement} box
 * @param {"start" | "end"} place
 */
export function scrollTo(box, place) {
  queueMicrotask(() => {
    box.scrollTop = place === "end" ? box.scrollHeight : 0;
  });
}

/** @param {Element | null | undefined} element */
export function bringIntoView(element) {
  queueMicrotask(() => element?.scrollIntoView({ block: "nearest" }));
}
