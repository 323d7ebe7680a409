// Which document is open in the editor, and saving it. Opening one never replaces another: every
// link, file and example becomes a draft of its own.

import {
  familyOf,
  findDraft,
  isOfLesson,
  isUnsaved,
  LONGEST_NAME,
  nameOf,
  newDraft,
  newerThan,
  saveDraft,
} from "./drafts.js";
import { recallOpen, rememberOpen } from "./last-open.js";
import { renderAll } from "./render.js";

/**
 * @typedef {import("./drafts.js").Draft} Draft
 * @typedef {import("../../lib/binding/wasm.js").Cpu} Cpu
 */

const PLAYGROUND = "playground";

export class Documents {
  #source;
  onSaved = () => {};
  /** @type {Map<string, Draft>} by the key of a lesson's page, or PLAYGROUND */
  #open = new Map();
  #key = "";
  /** @type {Map<string, Draft>} by id, those that were opened and need not be stored, for Back */
  #untouched = new Map();
  /** @type {Draft | null} a later version of the open draft, from another tab, an import or an earlier visit */
  newer = null;

  /** @param {import("./source.js").Source} source */
  constructor(source) {
    this.#source = source;
    for (const [key, id] of Object.entries(recallOpen().drafts ?? {})) {
      const draft = findDraft(String(id));
      if (draft) this.#open.set(key, draft);
    }
    source.onChange((change) => change === "edited" && this.save());
    window.addEventListener("storage", () => this.lookForNewer());
  }

  /** @param {string} key */
  #say(key) {
    return this.#source.step68.messages.say(`page.${key}`);
  }

  lookForNewer() {
    const known = this.newer;
    this.newer = this.current ? newerThan(this.current) : null;
    if (this.newer || known) renderAll();
  }

  /** The version that was on show stays among the drafts, unless the newer one has grown out of it. */
  showNewer() {
    if (!this.newer) return;
    this.#show(this.#key, this.newer);
    this.onSaved();
  }

  #remember() {
    const saved = [...this.#open]
      .filter(([, { saved }]) => saved)
      .map(([key, { id }]) => [key, id]);
    const { drafts: earlier } = recallOpen();
    rememberOpen({
      drafts: { ...(typeof earlier === "object" && earlier), ...Object.fromEntries(saved) },
    });
  }

  /** The draft that is in the editor. */
  get current() {
    return this.#open.get(this.#key);
  }

  /** An edit is drawn before it is saved, so this goes by the editor's text. */
  get name() {
    return nameOf({ ...this.current, source: this.#source.text });
  }

  get title() {
    return this.name || this.#say("draft.untitled");
  }

  get playgroundTitle() {
    return nameOf(this.#open.get(PLAYGROUND)) || this.#say("view.playground");
  }

  get playgroundId() {
    return this.#open.get(PLAYGROUND)?.id;
  }

  /** @param {Partial<Draft>} [changes] */
  save(changes) {
    const { text: source, cpu, detectsCpu } = this.#source;
    const draft = { .../** @type {Draft} */ (this.current), source, cpu, detectsCpu, ...changes };
    const wasUnsaved = isUnsaved(draft.id);
    const saved = saveDraft(draft);
    this.#open.set(this.#key, saved);
    this.onSaved();
    this.#remember();
    if (wasUnsaved !== isUnsaved(saved.id) || saved.id !== draft.id) renderAll();
  }

  /** @param {Draft["extras"]} extras to be stored with the open draft, when next it is saved */
  attach(extras) {
    if (this.current) this.current.extras = extras;
  }

  /** @param {string} typed empty to go back to the first comment */
  rename(typed) {
    this.save({ name: typed.trim().slice(0, LONGEST_NAME) });
    renderAll();
  }

  /**
   * @param {string} key
   * @param {Draft} draft
   */
  #makeCurrent(key, draft) {
    this.#open.set(key, draft);
    this.#key = key;
    this.#remember();
    this.newer = newerThan(draft);
  }

  /**
   * @param {string} key
   * @param {Draft} draft
   */
  #show(key, draft) {
    this.#makeCurrent(key, draft);
    this.#source.open(draft.source, draft.cpu, draft.detectsCpu);
  }

  showPlayground() {
    if (this.#key === PLAYGROUND) return;
    const draft = this.#open.get(PLAYGROUND);
    if (draft) this.#show(PLAYGROUND, findDraft(draft.id) ?? draft);
    else this.openNew({ source: this.#say("playground.starter"), cpu: "6809", detectsCpu: true });
  }

  /**
   * A page's program, or what the student has made of it. If the editor has that program
   * already, perhaps with its comments in another language, the machine stays where it is.
   * @param {string} key
   * @param {{ source: string, cpu: Cpu }} original
   */
  showLessonPage(key, { source, cpu }) {
    const known = this.#open.get(key);
    const isEdited = known && (known.saved > 0 || known.source !== known.original);
    /** @type {Draft} */
    const fresh = { id: key, name: "", source, cpu, saved: 0, original: source };
    const isOnShow = key === this.#key;
    const draft =
      (isEdited && ((!isOnShow && findDraft(known.id)) || known)) ||
      newerThan(fresh) ||
      findDraft(key) ||
      fresh;
    const isSame =
      this.#key !== PLAYGROUND &&
      this.#source.text === draft.source &&
      this.#source.cpu === draft.cpu &&
      (draft === this.current || !(draft.extras || this.current?.extras));
    if (!isSame && (!isOnShow || draft.saved > 0)) {
      this.#show(key, draft);
      return;
    }
    this.#makeCurrent(key, draft);
    this.#source.reassemble(draft.source);
  }

  /** @param {Draft} draft */
  openDraft(draft) {
    if (isOfLesson(draft.id)) this.openNew({ source: draft.source, cpu: draft.cpu });
    else this.#show(PLAYGROUND, draft);
  }

  /**
   * Makes this the draft that a lesson's page shows, where two tabs or an import have left several.
   * @param {Draft} draft
   */
  useForLessonPage(draft) {
    this.#open.set(familyOf(draft), draft);
  }

  /**
   * Makes this the playground's draft again, if it is still there.
   * @param {unknown} id
   */
  returnTo(id) {
    if (id === this.playgroundId) return;
    const draft = findDraft(String(id)) ?? this.#untouched.get(String(id));
    if (!draft) return;
    this.#open.set(PLAYGROUND, draft);
    if (this.#key === PLAYGROUND) this.#key = "";
  }

  /**
   * It becomes a draft once it is edited or saved.
   * @param {Parameters<typeof newDraft>[0]} contents
   */
  openNew(contents) {
    const draft = newDraft(contents);
    this.#untouched.set(draft.id, draft);
    this.#show(PLAYGROUND, draft);
  }
}
