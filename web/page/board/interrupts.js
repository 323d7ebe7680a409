// Why an interrupt does or does not come: the chain of flag, enable, mask and vector.
import { hexAddress } from "../../lib/format.js";
import { fill, h } from "../ui/dom.js";
import { changeDetector, say } from "./board.js";
import { checkbox } from "./widgets.js";

/**
 * @import { Board, Device } from "./board.js"
 * @import { Chain } from "../../lib/machine/board.js"
 */

/**
 * @param {string} link
 * @param {string} text
 * @param {boolean} isClosed
 */
function linkBox(link, text, isClosed) {
  const mark = h(
    "span",
    { role: "img", "aria-label": say(isClosed ? "link.closed" : "link.open") },
    isClosed ? "✓" : "✕",
  );
  return h(
    "span.board-link",
    { class: isClosed && "board-closed" },
    h("small", {}, say(`link.${link}`), mark),
    h("b", {}, text),
  );
}

/**
 * @param {Chain} chain
 * @param {Device} device
 */
function chainItem(chain, device) {
  const { flagName, enableName, maskName, vector, open } = chain;
  const line = chain.line?.toUpperCase() ?? "–";
  const bit = (/** @type {string | null} */ name, /** @type {boolean} */ on) =>
    name ? `${name}=${Number(on)}` : "–";
  const verdict = open === "mask" && !maskName ? "unarmed" : (open ?? "closed");
  return h(
    "li",
    {},
    h(
      "b",
      {},
      say(device.type === "hc11" ? "chain.title.on-chip" : "chain.title", {
        device: say(`device.${device.type}`),
        flag: flagName,
        line,
      }),
    ),
    h(
      "div.board-chain",
      {},
      linkBox("flag", bit(flagName, chain.flag), chain.flag),
      linkBox("enable", bit(enableName, chain.enabled), chain.enabled),
      vector !== null && linkBox("mask", bit(maskName, chain.masked), !chain.masked),
      vector !== null && linkBox("vector", hexAddress(vector), chain.hasHandler),
    ),
    h(
      "p",
      {},
      say(`chain.${verdict}`, { flag: flagName, enable: enableName, mask: maskName, vector }),
    ),
  );
}

/** @param {Board} board */
export function interruptsView(board) {
  const list = h("ul.board-chains");
  let showsAll = false;
  const showAll = checkbox(say("chain.show-all"), showsAll, (checked) => {
    showsAll = checked;
    render();
  });
  const changed = changeDetector();

  function render() {
    // A bare pin is always enabled, so it counts only while it asks.
    const isEnabled = (/** @type {Chain} */ chain) =>
      chain.enableName ? chain.enabled : chain.flag;
    const chains = board.devices
      .chains()
      .filter((chain) => showsAll || isEnabled(chain))
      .sort((a, b) => Number(isEnabled(b)) - Number(isEnabled(a)));
    if (!changed(chains)) return;
    const devices = board.devices.list();
    const items = chains.map((chain) => chainItem(chain, devices[chain.device]));
    fill(list, items.length > 0 ? items : h("li.quiet", {}, say("chain.none")));
  }

  return { element: h("div", {}, showAll, list), render };
}
