// A link to be passed on: as text to copy or send, and as a QR code.

import { writeLink } from "../../lib/links/link.js";
import { copy } from "../ui/clipboard.js";
import { fill, h } from "../ui/dom.js";
import { button, openDialog, textField } from "../ui/widgets.js";
import { createHosting } from "./hosting.js";
import { createQrCode } from "./qr.js";
import { say } from "./words.js";

/** @import { Child } from "../ui/dom.js" */

/** Many mail and chat programs stop at about this length. */
const LONG_LINK = 2000;

/**
 * @param {import("../../lib/step68.js").Step68} step68
 * @param {(base: string, fragment: string) => void} [onShown]
 * @param {Child[]} [extras] to stand beside the QR code
 */
export function createLinkBox(step68, onShown, extras = []) {
  const field = textField({ "aria-label": say("link"), readonly: true });
  const outcome = h("p.quiet", { role: "status" });
  const copyButton = button(say("copy"), () => copy(field, outcome), "primary");
  // A phone's own list of ways to send. Closing that list rejects, which is no error.
  const sendButton = button(say("send"), () =>
    navigator.share({ url: field.value }).catch(() => {}),
  );
  const problem = h("div");
  const hosting = createHosting(draw);
  const qr = createQrCode();
  let shown = { fragment: "", about: "", trouble: "" };
  let asked = 0;

  function draw() {
    const { fragment, about, trouble } = shown;
    field.value = fragment && hosting.base() + fragment;
    copyButton.disabled = !fragment;
    sendButton.hidden = !fragment || !navigator.canShare?.({ url: field.value });
    outcome.textContent = about;
    const { length } = field.value;
    fill(
      problem,
      trouble && h("p.problem", { role: "alert" }, trouble),
      length > LONG_LINK && h("p.quiet", {}, say("long", { length })),
    );
    qr.show(field.value);
    onShown?.(hosting.base(), fragment);
  }

  const beside = h("div", {}, outcome, problem, extras, hosting.element);
  const element = h(
    "div.link-box",
    {},
    h("div.dialog-row", {}, field, copyButton, sendButton),
    h("div.share-columns", {}, beside, qr.element),
  );

  return {
    element,
    /**
     * @param {string | Parameters<typeof writeLink>[1]} link its fragment, or what to pack into one
     * @param {string} about what the link holds
     */
    async show(link, about) {
      const turn = ++asked;
      const next = { fragment: "", about, trouble: "" };
      try {
        next.fragment = typeof link === "string" ? link : await writeLink(step68, link);
      } catch (error) {
        const { code, message } = /** @type {Error & { code?: string }} */ (error);
        next.trouble = code ? message : say("too-many-marks");
      }
      if (turn !== asked) return;
      shown = next;
      draw();
    },
    /**
     * Opens a dialog around the link, which is selected.
     * @param {string} title
     * @param {Child} above
     * @param {...Child} below
     */
    open(title, above, ...below) {
      openDialog(title, () => [above, element, ...below]);
      field.focus();
      field.setSelectionRange(0, field.value.length, "backward");
      field.scrollLeft = 0;
    },
  };
}
