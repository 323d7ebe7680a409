// The Drafts dialog, which also tells how an import went.

import { allDrafts, deleteDraft, isOfLesson, isUnsaved, nameOf } from "../model/drafts.js";
import { isStorageBlocked, removeEntry, unreadEntries } from "../model/storage.js";
import { fill, h } from "../ui/dom.js";
import { button, openDialog } from "../ui/widgets.js";
import { dateAndTime, say as sayOfPage, term, wordsIn } from "../ui/words.js";
import { downloadDamaged } from "./storage-alerts.js";
import { importWork, MOST_MEGABYTES, WorkFileError } from "./work-file.js";

/** @import { Documents, Notices, Router } from "../model/types.js" */

/**
 * @typedef {import("../model/drafts.js").Draft} Draft
 *
 * @typedef {object} Host
 * @property {Documents} documents
 * @property {Router} router
 * @property {Notices} notices
 * @property {() => HTMLElement} workButtons
 */

const say = wordsIn("drafts");

/**
 * It asks twice, since there is no way to undo it.
 * @param {() => void} act
 */
function deleteButton(act) {
  const press = () => {
    if (element.textContent === say("confirm")) act();
    else element.textContent = say("confirm");
  };
  const element = button(say("delete"), press, "small");
  return element;
}

/**
 * @param {Router} router
 * @param {Draft} draft
 */
function titleOf(router, draft) {
  const page = router.course?.pageOf(draft.id);
  if (page) return say("lesson-page", { lesson: page.entry.title, page: page.number });
  return nameOf(draft) || sayOfPage("draft.untitled");
}

/**
 * @param {Host} host
 * @param {Draft} draft
 * @param {{ close: () => void, redraw: () => void }} dialog
 */
function draftRow({ router, documents }, draft, { close, redraw }) {
  const { id } = draft;
  const state = isUnsaved(id) ? ".unsaved" : documents.current?.id === id ? ".open" : "";
  const details = say(`details${state}`, {
    cpu: term(`cpu.${draft.cpu}`),
    when: dateAndTime(draft.saved),
  });
  const onclick = () => {
    close();
    router.openDraft(draft);
  };
  const opener = h(
    "button.draft",
    { type: "button", "data-draft": id, onclick },
    titleOf(router, draft),
    h("small.quiet", {}, details),
  );
  const remove = () => {
    deleteDraft(id);
    redraw();
  };
  return h("li", {}, opener, deleteButton(remove));
}

/** @param {() => void} redraw */
function unreadNotes(redraw) {
  const damaged = unreadEntries("damaged");
  const newer = unreadEntries("newer");
  const discard = () => {
    for (const entry of damaged) removeEntry(entry);
    redraw();
  };
  return [
    damaged.length > 0 &&
      h(
        "div.work-row",
        {},
        h("span.problem", {}, say("damaged", { count: damaged.length })),
        button(sayOfPage("storage.download.damaged"), downloadDamaged, "small"),
        deleteButton(discard),
      ),
    newer.length > 0 && h("p.quiet", {}, say("newer", { count: newer.length })),
  ];
}

/**
 * @param {Host} host
 * @param {string} [news]
 */
export function openDraftsDialog(host, news) {
  const list = h("div.draft-list", { tabindex: -1 });
  const dialog = openDialog(say("title"), () => [
    news && h("p.work-news", { role: "status" }, news),
    list,
    host.workButtons(),
  ]);
  const redraw = () => {
    const drafts = allDrafts();
    const actions = { close: () => dialog.close(), redraw };
    const rows = (/** @type {boolean} */ ofLessons) =>
      drafts
        .filter(({ id }) => isOfLesson(id) === ofLessons)
        .map((draft) => draftRow(host, draft, actions));
    const ofLessons = rows(true);
    const own = rows(false);
    const open = list.querySelector("details")?.open ?? own.length === 0;
    fill(
      list,
      h("p.quiet", {}, say(isStorageBlocked() ? "blocked" : drafts.length ? "about" : "none")),
      h("ul.drafts", {}, own),
      ofLessons.length > 0 &&
        h(
          "details",
          { open },
          h("summary", {}, say("lessons", { count: ofLessons.length })),
          h("ul.drafts", {}, ofLessons),
        ),
      unreadNotes(redraw),
    );
    list.focus();
  };
  redraw();
}

/**
 * @param {Host} host
 * @param {File} file
 */
export async function importFile(host, file) {
  const { name } = file;
  const bytes = new Uint8Array(await file.slice(0, MOST_MEGABYTES * 2 ** 20 + 1).arrayBuffer());
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  host.notices.showAlert(null);
  try {
    const { added, isStored } = importWork(bytes);
    if (host.router.view === "lessons") host.router.course?.enter();
    host.documents.lookForNewer();
    host.documents.showNewer();
    const news = !isStored ? "imported.unsaved" : added ? "imported" : "imported.no-drafts";
    openDraftsDialog(host, say(news, { name, count: added }));
  } catch (error) {
    if (!(error instanceof WorkFileError)) throw error;
    const problem = say(`refused.${error.code}`, error.values);
    host.notices.showAlert({ text: say("refused", { name, problem }) });
  }
}
