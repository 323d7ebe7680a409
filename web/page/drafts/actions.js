// The ways to the user's work: the Drafts dialog, opening a file, and export and import.
import { isWantedBy } from "../../lib/program/projects.js";
import { pageAddress } from "../model/address-bar.js";
import { clearStorage } from "../model/storage.js";
import { h } from "../ui/dom.js";
import { createFilePicker, fileName, isWorkFile, readFile } from "../ui/files.js";
import { Part } from "../ui/parts.js";
import { button, confirmFirst } from "../ui/widgets.js";
import { say } from "../ui/words.js";
import { downloadWork } from "./storage-alerts.js";

/** @import { Documents, Notices, Router, Source } from "../model/types.js" */
/** @typedef {ReturnType<typeof createDraftActions>} DraftActions */

const DIALOG = new Part(() => import("./dialog.js"), "drafts");

/**
 * @param {{ source: Source, documents: Documents, router: Router,
 *   notices: Notices }} model
 */
export function createDraftActions({ source, documents, router, notices }) {
  const host = { documents, router, notices, workButtons };
  /** @param {(code: typeof import("./dialog.js")) => unknown} open */
  const withDialog = (open) =>
    DIALOG.use(notices, async (code) => {
      await router.fetchCourse(); // a lesson's draft goes by the lesson's title
      await open(code);
    });
  const importFile = (/** @type {File} */ file) =>
    withDialog((code) => code.importFile(host, file));
  const exportButton = () => button(say("work.export"), () => downloadWork(notices));

  function clearWork() {
    const clear = () => {
      clearStorage();
      history.replaceState(null, "", pageAddress());
      location.reload();
    };
    confirmFirst(say("work.clear"), say("work.clear.warning"), clear, exportButton());
  }

  function workButtons() {
    const picker = createFilePicker(([{ file }]) => importFile(file));
    return h(
      "div.work-row",
      {},
      h("span.quiet", {}, say("work.about")),
      exportButton(),
      button(say("work.import"), () => picker.click()),
      picker,
    );
  }

  const fetchSeveral = () => import("./several-files.js");

  /** @param {import("../ui/files.js").Picked} picked a source, an image, a lesson or exported work */
  async function openOne({ name, file }) {
    const bytes = await readFile(file);
    if (isWorkFile(bytes)) return importFile(file);
    if (router.view !== "playground" || !isWantedBy(source.program, name)) {
      return router.openText(bytes, null, file.name);
    }
    (await fetchSeveral()).addFile(source, fileName(documents.name, "asm"), [name, bytes]);
  }

  /** @param {import("../ui/files.js").Picked[] | Promise<import("../ui/files.js").Picked[]>} coming */
  async function openFiles(coming) {
    let name = "";
    try {
      const picked = await coming;
      name = picked[0]?.name.split("/")[0] ?? "";
      if (picked.length === 1 && !/\.zip$/i.test(name)) await openOne(picked[0]);
      else await (await fetchSeveral()).openSeveral({ source, router, notices }, picked);
    } catch (error) {
      const problem = /** @type {Error} */ (error).message;
      notices.showAlert({ text: say("file.refused", { name, problem }) });
    }
  }

  return {
    openDialog: () => withDialog((code) => code.openDraftsDialog(host)),
    openFiles,
    workButtons,
    clearWork,
  };
}
