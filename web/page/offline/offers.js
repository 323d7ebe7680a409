// What the page offers for use without a network: the single file, and a new version.

import { onRender, renderAll } from "../model/render.js";
import { removeStored, writeStored } from "../model/storage.js";
import { fill, h } from "../ui/dom.js";
import { download } from "../ui/files.js";
import { button, confirmFirst, whenChanged } from "../ui/widgets.js";
import { say } from "../ui/words.js";
import { SITE_VERSION } from "./installation.js";

/** @import { Notices, Source } from "../model/types.js" */

const SINGLE_FILE = "step68.html";

/**
 * @param {Notices} notices
 * @returns {import("../ui/widgets.js").MenuItem[]}
 */
export function singleFileItems(notices) {
  const act = async () => {
    try {
      const response = await fetch(SINGLE_FILE);
      if (!response.ok) throw new Error(`${SINGLE_FILE}: ${response.status}`);
      download(SINGLE_FILE, new Uint8Array(await response.arrayBuffer()));
    } catch (error) {
      notices.failedToFetch(error);
    }
  };
  return SITE_VERSION ? [{ label: say("offline.download"), act }] : [];
}

/** @param {string} source */
function canStore(source) {
  const fits = writeStored("trial", { source });
  if (fits) removeStored("trial");
  return fits;
}

/**
 * @param {Source} source
 * @param {import("./installation.js").Installation} installation
 * @param {import("../editor/panel.js").Editor} editor
 */
export function createUpdateNote(source, installation, editor) {
  const element = h("div", { role: "status" });
  let isPutOff = false;
  const putOff = () => {
    isPutOff = true;
    renderAll();
  };
  const reload = () => {
    editor.flush();
    if (canStore(source.text)) return installation.update();
    const save = button(say("menu.save.source"), () => download("program.asm", source.text));
    confirmFirst(say("offline.reload"), say("offline.unsaved"), () => installation.update(), save);
  };
  const note = h(
    "div.update-note",
    {},
    say("offline.update"),
    button(say("offline.reload"), reload, "small"),
    button(say("offline.later"), putOff, "small"),
  );
  const isShown = () => installation.hasUpdate && !isPutOff;
  const show = whenChanged(() => fill(element, isShown() && note));
  onRender(() => show(isShown()));
  return element;
}
