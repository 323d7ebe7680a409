// The address that a link starts with. This page's own is of no use to others if it is a file.

import { pageAddress } from "../model/address-bar.js";
import { readStored, writeStored } from "../model/storage.js";
import { h } from "../ui/dom.js";
import { textField } from "../ui/widgets.js";
import { say } from "./words.js";

/** @param {string} text */
function webAddress(text) {
  try {
    return /^https?:\/\/\S+$/i.test(text) ? new URL(text).href.split("#")[0] : null;
  } catch {
    return null;
  }
}

/** @param {() => void} onChange */
export function createHosting(onChange) {
  const isFile = location.protocol === "file:";
  if (!isFile && !/^(localhost|127(\.\d+){3}|\[::1\])$/.test(location.hostname)) {
    return { element: null, base: pageAddress };
  }
  const field = textField({ inputmode: "url", value: readStored("hosted")?.address });
  const typed = () => field.value.trim();
  const problem = h("p.problem", { role: "status" });
  field.addEventListener("input", () => {
    const isWrong = typed() !== "" && !webAddress(typed());
    field.setAttribute("aria-invalid", String(isWrong));
    problem.textContent = isWrong ? say("hosted.wrong") : "";
    if (!isWrong) writeStored("hosted", { address: typed() });
    onChange();
  });
  const element = h(
    "div",
    {},
    h("p.quiet", {}, say(isFile ? "local.file" : "local.server")),
    h("label.share-field", {}, say("hosted"), field),
    problem,
  );
  return { element, base: () => webAddress(typed()) ?? pageAddress() };
}
