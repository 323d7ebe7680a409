// From an embedded page to the full one, with the program as the reader has edited it.

import { plainLink } from "../model/address-bar.js";
import { withoutEmbedding } from "../model/embedding.js";
import { onRender } from "../model/render.js";
import { h } from "../ui/dom.js";
import { whenChanged } from "../ui/widgets.js";
import { say } from "../ui/words.js";

/** @import { Source } from "../model/types.js" */

/** @param {Source} source */
export function createFullPageLink(source) {
  const link = /** @type {HTMLAnchorElement} */ (
    h(
      "a.full-page-link",
      { target: "_blank", rel: "noopener" },
      say("embed.open"),
      h("span", { "aria-hidden": "true" }, " ↗"),
    )
  );
  const update = whenChanged(() => {
    link.href = source.isEdited
      ? plainLink(source.text, source.cpu)
      : withoutEmbedding(location.href);
  });
  onRender(() => update(source.program));
  return link;
}
