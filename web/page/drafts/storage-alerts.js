// Says when the browser will not keep the user's work, or has damaged it, and offers a download.

import { DRAFT, findDraft, nameOf } from "../model/drafts.js";
import { onWrite, readStored, unreadEntries, writeStored } from "../model/storage.js";
import { download, fileName } from "../ui/files.js";
import { say } from "../ui/words.js";

/** @import { Notices } from "../model/types.js" */

/** @param {Notices} notices */
export function downloadWork(notices) {
  import("./work-file.js").then(
    ({ exportWork }) => download("step68-work.json", exportWork()),
    (error) => notices.failedToFetch(error),
  );
}

/** @param {Notices} notices */
const offerOfWork = (notices) => ({
  label: say("storage.download.all"),
  act: () => downloadWork(notices),
});

export function downloadDamaged() {
  const entries = unreadEntries("damaged").map(({ slot, text }) => `${slot}\n${text}\n\n`);
  download("step68-damaged.txt", entries.join(""));
}

/** @param {string} id */
function downloadDraft(id) {
  const draft = findDraft(id);
  if (draft) download(fileName(nameOf(draft), "asm"), draft.source);
}

const WEEK_MS = 7 * 24 * 3600 * 1000;
let hasAskedToKeep = false;

/**
 * Safari clears a site's storage after a week with no visit, unless it is on the home screen.
 * @param {Notices} notices
 */
async function askToKeep(notices) {
  hasAskedToKeep = true;
  const isKept = await navigator.storage?.persist?.().catch(() => false);
  const isSafari =
    navigator.vendor.startsWith("Apple") && !matchMedia("(display-mode: standalone)").matches;
  if (isKept || !isSafari || notices.alert || Date.now() - readStored("reminded")?.at < WEEK_MS)
    return;
  writeStored("reminded", { at: Date.now() });
  notices.showAlert({
    text: say("storage.safari"),
    isReminder: true,
    action: offerOfWork(notices),
  });
}

/**
 * Each draft is spoken of once, and progress once, until storage takes it again.
 * @param {Notices} notices
 */
export function alertToRefusals(notices) {
  /** @type {Map<string, Notices["alert"]>} */
  const said = new Map();
  onWrite((key, refusal) => {
    const isDraft = key.startsWith(DRAFT);
    if (!isDraft && !/^(progress|drills)\b/.test(key)) return;
    const subject = isDraft ? key : "progress";
    if (!refusal) {
      if (!hasAskedToKeep) askToKeep(notices);
      if (notices.alert && notices.alert === said.get(subject)) notices.showAlert(null);
      said.delete(subject);
    } else if (!said.has(subject) && (isDraft || !notices.alert)) {
      const action = isDraft
        ? {
            label: say("storage.download.source"),
            act: () => downloadDraft(key.slice(DRAFT.length)),
          }
        : offerOfWork(notices);
      const alert = { text: say(`storage.${refusal}.${isDraft ? "draft" : "progress"}`), action };
      said.set(subject, alert);
      notices.showAlert(alert);
    }
  });
}

/** @param {Notices} notices */
export function alertToUnreadEntries(notices) {
  if (notices.alert) return;
  if (unreadEntries("damaged").length > 0) {
    const action = { label: say("storage.download.damaged"), act: downloadDamaged };
    notices.showAlert({ text: say("storage.damaged"), action });
  } else if (unreadEntries("newer").length > 0) {
    notices.showAlert({ text: say("storage.newer") });
  }
}
