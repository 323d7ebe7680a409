// Files in and out of the browser.
import { h, listen } from "./dom.js";

/** A little more than the assembler takes, so that it can refuse the rest in its own words. */
const MOST_BYTES_READ = 2 * 1024 * 1024 + 1;

/**
 * A file of exported work is JSON, and no source starts like that.
 * @param {Uint8Array} bytes
 */
export function isWorkFile(bytes) {
  return /^\s*\{\s*("|$)/.test(new TextDecoder().decode(bytes.subarray(0, 100)));
}

/**
 * A draft's name without what a file system would refuse.
 * @param {string} name
 * @param {string} extension
 */
export function fileName(name, extension) {
  const stem = name.replace(/[\p{C}<>:"/\\|?*\s]+/gu, " ").replace(/^[ .]+|[ .]+$|\.asm$/gi, "");
  return `${stem || "program"}.${extension}`;
}

/**
 * @param {string} name
 * @param {string | Uint8Array} contents
 */
export function download(name, contents) {
  const url = URL.createObjectURL(new Blob([/** @type {BlobPart} */ (contents)]));
  h("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 10_000);
}

/** @param {File} file */
export async function readFile(file) {
  return new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer());
}

/** @typedef {{ name: string, file: File }} Picked `name` has the folders that were picked too. */

/**
 * A hidden input, to be put in the page and clicked.
 * @param {(files: Picked[]) => unknown} open
 * @param {Record<string, unknown>} [attributes]
 */
export function createFilePicker(open, attributes) {
  const picker = /** @type {HTMLInputElement} */ (
    h("input", { type: "file", hidden: true, ...attributes })
  );
  picker.addEventListener("change", async () => {
    const files = [...(picker.files ?? [])].map((file) => ({
      name: file.webkitRelativePath || file.name,
      file,
    }));
    if (files.length > 0) await open(files);
    picker.value = ""; // so that the same file can be opened again
  });
  return picker;
}

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<Picked[]>}
 */
async function filesUnder(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((done, fail) =>
      /** @type {FileSystemFileEntry} */ (entry).file(done, fail),
    );
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((done, fail) => reader.readEntries(done, fail));
    if (batch.length === 0) return files;
    for (const each of batch)
      if (!each.name.startsWith(".")) files.push(...(await filesUnder(each)));
  }
}

/** @type {WeakMap<EventTarget, (files: Promise<Picked[]>) => void>} */
const dropZones = new WeakMap();

/**
 * Files dropped on this element are its own business.
 * @param {HTMLElement} element
 * @param {(files: Picked[]) => unknown} open
 */
export function dropZone(element, open) {
  dropZones.set(element, (files) => files.then(open));
  return element;
}

/** @param {(files: Promise<Picked[]>) => void} open called for files or folders dropped anywhere else */
export function acceptDroppedFiles(open) {
  const carriesFiles = (/** @type {DragEvent} */ event) =>
    event.dataTransfer?.types.includes("Files");
  listen("dragover", (event) => carriesFiles(event) && event.preventDefault());
  // Captured, or the editor would paste the file into the present program.
  const drop = (/** @type {DragEvent} */ event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    const lists = [...event.dataTransfer.items].map((item) => {
      const entry = item.webkitGetAsEntry();
      const file = item.getAsFile();
      return entry?.isDirectory ? filesUnder(entry) : file ? [{ name: file.name, file }] : [];
    });
    const own = event
      .composedPath()
      .map((target) => dropZones.get(target))
      .find(Boolean);
    (own ?? open)(Promise.all(lists).then((all) => all.flat()));
  };
  listen("drop", drop, { capture: true });
}
