// The ways into setting an exercise. The work itself is done in the playground, beside the machine.
import { h } from "../ui/dom.js";
import { dropZone, readFile } from "../ui/files.js";
import { buttonRow } from "../ui/forms.js";
import { button } from "../ui/widgets.js";
import { card, fileButton, steps } from "./cards.js";
import { modelAnswer } from "./samples.js";
import { say } from "./words.js";

/** @param {import("./view.js").Model} model */
export function createSetting({ router, checker }) {
  /** @param {string | Uint8Array} contents @param {string} name */
  const begin = async (contents, name) => {
    if (await router.openText(contents, null, name)) checker.startSetting();
  };
  /** @param {import("../ui/files.js").Picked[]} picked */
  const open = async ([{ file }]) => begin(await readFile(file), file.name);
  const useOwn = () => {
    router.show("playground");
    checker.startSetting();
  };
  const ways = buttonRow(
    button(say("set.sample"), () => begin(modelAnswer(), say("sample.name")), "primary"),
    fileButton(say("set.open"), open),
    button(say("set.own"), useOwn),
  );
  const element = h(
    "div",
    {},
    card(say("tab.set"), steps(["set.1", "set.2", "set.3", "set.4"]), ways),
  );
  return { element: dropZone(element, open) };
}
