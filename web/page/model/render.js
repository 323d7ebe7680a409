// The signal to draw. Whatever changes the model calls `renderAll`, and each panel then brings
// itself up to date.

/** @type {(() => void)[]} */
let views = [];

/** @param {() => void} view */
export function onRender(view) {
  views.push(view);
}

let isPutOff = false;

export function renderAll() {
  if (!isPutOff) for (const view of views) view();
}

/**
 * For an action that moves the model several times: only where it ends is drawn.
 * @param {() => void} act
 */
export function renderAfter(act) {
  const wasPutOff = isPutOff;
  isPutOff = true;
  try {
    act();
  } finally {
    isPutOff = wasPutOff;
    renderAll();
  }
}

export function forgetViews() {
  views = [];
}

/** Gives the browser a turn, in the middle of long work. */
export const breathe = () => new Promise((resume) => setTimeout(resume));
