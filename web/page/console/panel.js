// The terminal. It appears once a program prints or waits for a key.

import { onRender } from "../model/render.js";
import { h } from "../ui/dom.js";
import { scrollTo } from "../ui/scrolling.js";
import { setText, whenChanged } from "../ui/widgets.js";
import { say } from "../ui/words.js";

/** @import { Display, Simulator, Source, Stepper } from "../model/types.js" */

/** More than this would slow the page down. The library keeps 256 KB. */
const MOST_CHARACTERS_SHOWN = { paused: 16_000, running: 2000 };

/** @type {Record<string, string>} */
const SPECIAL_KEYS = { Enter: "\r", Backspace: "\b", Delete: "\x7f" };

/**
 * What a terminal would show: CR, LF or both start a line, and a backspace rubs out.
 * @param {string} output
 */
function terminalText(output) {
  /** @type {string[]} */
  const shown = [];
  for (const character of output.replaceAll("\0", "").replace(/\r+\n|\n\r|\r/g, "\n")) {
    if (character === "\b" && shown.at(-1) !== "\n") shown.pop();
    else if (character === "\f") shown.length = 0;
    else if (character === "\n" || character === "\t" || (character >= " " && character !== "\x7f"))
      shown.push(character);
  }
  return shown.join("");
}

/**
 * A program that takes its keys by interrupt never has to wait for one.
 * @param {Simulator} simulator
 */
function listensByInterrupt({ machine, cameBy, lastStep }) {
  const isDevice = (/** @type {{ address: number }} */ { address }) =>
    machine.contentAt(address) === "device";
  if (cameBy && !lastStep?.bus.some(isDevice)) return false; // a step cannot have changed that
  return machine.devices.chains().some(({ flagName, enabled }) => flagName === "RDRF" && enabled);
}

/** @param {{ source: Source, simulator: Simulator, stepper: Stepper, display: Display }} model */
export function createConsolePanel({ source, simulator, stepper, display }) {
  const text = h("span", { "data-console": true });
  // A real field, so that a phone shows its keyboard and paste works.
  const keys = /** @type {HTMLTextAreaElement} */ (
    h("textarea.console-keys", {
      rows: 1,
      "aria-label": say("console.keys"),
      autocapitalize: "off",
      autocomplete: "off",
      spellcheck: "false",
    })
  );
  const screen = h("pre.panel-body.console", {}, text, keys);
  const hint = h("span.panel-note");
  const element = h(
    "section.panel.console-panel",
    { hidden: true },
    h("div.panel-head", {}, h("h2.panel-title", {}, say("console")), hint),
    screen,
  );

  // Programs for the lab console's simulator expect Enter to be a line feed; serial ones, a return.
  const enter = () => (source.program.style === "asxxxx" ? "\n" : "\r");
  /** @param {string} typed */
  const send = (typed) => stepper.type(typed.replace(/\r\n?|\n/g, enter()));
  keys.addEventListener("keydown", (event) => {
    const isControl =
      event.ctrlKey && !event.altKey && /^[a-z]$/i.test(event.key) && !/[vc]/i.test(event.key);
    const key = isControl
      ? String.fromCharCode(event.key.toUpperCase().charCodeAt(0) - 64)
      : SPECIAL_KEYS[event.key];
    if (!key) return;
    event.preventDefault();
    send(key);
  });
  const sendTyped = (/** @type {Event} */ event) => {
    if (/** @type {InputEvent} */ (event).isComposing || !keys.value) return;
    const typed = keys.value;
    keys.value = "";
    send(typed);
  };
  keys.addEventListener("input", sendTyped);
  keys.addEventListener("compositionend", sendTyped);
  screen.addEventListener("click", () => getSelection()?.isCollapsed && keys.focus());

  let usedIn = -1;
  let awaitedKey = false;
  const show = whenChanged(() => {
    const most = MOST_CHARACTERS_SHOWN[simulator.isFast ? "running" : "paused"];
    text.textContent = terminalText(simulator.machine.output.slice(-most));
    scrollTo(screen, "end");
  });
  onRender(() => {
    const { output } = simulator.machine;
    const waits = simulator.heldBy === "input";
    // Once there it stays, so that the page does not jump about on Reset.
    if (
      output ||
      waits ||
      display.showsConsole ||
      (element.hidden && listensByInterrupt(simulator))
    )
      usedIn = source.opened;
    element.hidden = usedIn !== source.opened;
    setText(hint, waits ? say("console.waiting") : "");
    show(output, element.hidden, simulator.isFast);
    if (simulator.awaitsKey && !awaitedKey && !document.activeElement?.closest(".cm-editor"))
      keys.focus({ preventScroll: true });
    awaitedKey = simulator.awaitsKey;
  });
  return element;
}
