// The name of the playground's draft, above the editor.

import { isUnsaved, LONGEST_NAME } from "../model/drafts.js";
import { onRender, renderAll } from "../model/render.js";
import { h } from "../ui/dom.js";
import { textField } from "../ui/widgets.js";
import { say } from "../ui/words.js";

/** @import { Documents, Router } from "../model/types.js" */

/** @param {{ documents: Documents, router: Router }} model */
export function createDraftName({ documents, router }) {
  const label = say("draft.name");
  const field = textField({ "aria-label": label, title: label, maxlength: LONGEST_NAME });
  let shownId = "";
  field.addEventListener("input", () => documents.rename(field.value));
  field.addEventListener("keydown", ({ key }) => key === "Enter" && field.select());
  field.addEventListener("blur", () => setTimeout(renderAll));
  const warning = h("span.problem", {}, say("draft.unsaved"));
  const element = h("div.draft-name", {}, field, warning);
  onRender(() => {
    element.hidden = router.view !== "playground";
    const id = documents.current?.id ?? "";
    if (document.activeElement !== field || id !== shownId) field.value = documents.title;
    shownId = id;
    warning.hidden = !isUnsaved(id);
  });
  return element;
}
