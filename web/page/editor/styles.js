// Keeps the editor within a Content-Security-Policy that allows no inline styles.
import { EditorView } from "@codemirror/view";
import { StyleModule } from "style-mod";

/**
 * CodeMirror writes its rules as the text of a new <style> element. A script may add rules to a sheet
 * that is allowed, so they go into an empty one, which stands before the page's own in the cascade.
 */
export function allowEditorStyles() {
  const { sheet } = /** @type {HTMLStyleElement} */ (document.getElementById("editor-styles"));
  let mounted = "";
  StyleModule.mount = (_, modules) => {
    const rules = [modules]
      .flat()
      .map((module) => module.getRules())
      .join("\n");
    // It asks again for each document, and a changed sheet has the whole page styled afresh.
    if (rules === mounted) return;
    mounted = rules;
    if (sheet?.cssRules.length) sheet.deleteRule(0);
    sheet?.insertRule(`@media all { ${rules} }`);
  };
}

/** Left to replace a selection itself, the browser keeps its colours in `style` attributes. */
export const plainTypingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { state } = view;
    if (inputType !== "insertText" || !data || state.selection.main.empty) return false;
    view.dispatch(state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
    return true;
  },
});
