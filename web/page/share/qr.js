// A link as a QR code, which can fill the screen for the back row.
import { encode } from "uqr";
import { fill, h } from "../ui/dom.js";
import { svg } from "../ui/svg.js";
import { button, openDialog } from "../ui/widgets.js";
import { say } from "./words.js";

/** What the largest code holds with the least error correction. */
const MOST_BYTES = 2953;
/** Above this version, a module is under 7 pixels wide on a projector of 768 lines. */
const DENSE_VERSION = 21;
const QUIET_ZONE = 4;

/**
 * @param {boolean[][]} modules
 * @param {string} label
 */
function picture(modules, label) {
  const squares = modules.flatMap((row, y) => row.map((on, x) => (on ? `M${x} ${y}h1v1h-1z` : "")));
  const viewBox = `0 0 ${modules.length} ${modules.length}`;
  const attributes = { viewBox, class: "qr", role: "img", "aria-label": label };
  return svg("svg", attributes, svg("path", { d: squares.join("") }));
}

export function createQrCode() {
  const element = h("div.share-qr");
  /** @param {string} address in ASCII; empty if there is none */
  const show = (address) => {
    const { length } = address;
    if (length === 0 || length > MOST_BYTES) {
      fill(
        element,
        length > 0 && h("p.quiet", {}, say("qr.too-long", { length, most: MOST_BYTES })),
      );
      return;
    }
    const { data, version } = encode(address, { ecc: "L", boostEcc: true, border: QUIET_ZONE });
    const enlarge = () => {
      const dialog = openDialog(say("qr"), () => [picture(data, say("qr"))]);
      dialog.classList.add("qr-screen");
      dialog.addEventListener("click", () => dialog.close());
    };
    fill(
      element,
      picture(data, say("qr")),
      button(say("qr.enlarge"), enlarge),
      version > DENSE_VERSION && h("p.quiet", {}, say("qr.dense")),
    );
  };
  return { element, show };
}
