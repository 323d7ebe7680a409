// The gallery: short programs by theme, each of which opens as a new draft.
import { h } from "../ui/dom.js";
import { openDialog } from "../ui/widgets.js";
import { catalog, term, wordsIn } from "../ui/words.js";
import { themesOf } from "./examples.js";

/** @import { Panels, Router } from "../model/types.js" */

const say = wordsIn("gallery");

/** @param {{ router: Router, panels: Panels }} model */
export function openGallery({ router, panels }) {
  /** @param {ReturnType<typeof themesOf>[number]["examples"][number]} example */
  function choice({ cpu, usesBoard, title, about, source }) {
    const onclick = async () => {
      dialog.close();
      const isOpen = await router.openText(source, cpu, title);
      if (!isOpen || !usesBoard) return;
      panels.showTab("board");
      panels.showPane("board");
    };
    return h(
      "li",
      {},
      h(
        "button.gallery-choice",
        { type: "button", onclick },
        h("b", {}, title),
        h("small", {}, term(`cpu.${cpu}`)),
        h("span", {}, about),
      ),
    );
  }

  const dialog = openDialog(say("title"), () => [
    h("p.quiet", {}, say("intro")),
    ...themesOf(catalog).flatMap(({ title, examples }) => [
      h("h3.panel-title.quiet", {}, title),
      h("ul", {}, examples.map(choice)),
    ]),
  ]);
  dialog.classList.add("wide", "gallery");
}
