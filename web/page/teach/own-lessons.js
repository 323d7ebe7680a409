// A teacher's own lessons: proved as `step68 check` does, and shared as one set.

import { lessonsIn } from "../../lib/lesson/parse.js";
import { proveLessons } from "../../lib/lesson/prove.js";
import { joinFiles, placeText, textsOf } from "../../lib/program/files.js";
import { NAME_ORDER } from "../../lib/program/projects.js";
import { createLinkBox } from "../share/link-box.js";
import { fill, h } from "../ui/dom.js";
import { download, dropZone, fileName, readFile } from "../ui/files.js";
import { buttonRow } from "../ui/forms.js";
import { button } from "../ui/widgets.js";
import { catalog } from "../ui/words.js";
import { card, fileButton, problemNote, steps } from "./cards.js";
import { lessonTemplate } from "./samples.js";
import { say } from "./words.js";

/** @type {Map<string, { name: string, text: string, problem?: string | null }>} by name; it outlives the panels */
const files = new Map();

/**
 * @param {import("../../lib/step68.js").Step68} step68
 * @param {{ text: string, problem?: string | null }} file
 */
function faultsOf(step68, { text, problem }) {
  if (problem) return { count: 0, faults: [problem] };
  const { diagnostics, cases } = proveLessons(step68, text);
  const faults = [
    ...diagnostics.map((each) =>
      catalog.say("checks.on-line", { line: placeText(each), problem: each.message }),
    ),
    ...cases.flatMap(({ name, failures }) =>
      failures.map(({ message }) => catalog.say("checks.in-case", { name, problem: message })),
    ),
  ];
  return { count: cases.length, faults };
}

/** @param {import("./view.js").Model} model */
export function createOwnLessons({ source: { step68 }, router }) {
  const inOrder = () =>
    [...files.values()].sort((one, other) => NAME_ORDER.compare(one.name, other.name));
  const whole = () => (files.size === 1 ? inOrder()[0].text : joinFiles(inOrder()));
  const list = h("ul.teach-proofs", { "aria-live": "polite" });

  async function share() {
    const box = createLinkBox(step68);
    await box.show({ source: whole() }, say("lessons.link", { count: files.size }));
    const save = button(say("lessons.file"), () =>
      download(fileName(say("lessons.file-name"), "md"), whole()),
    );
    box.open(say("give"), null, buttonRow(save));
  }

  const actions = [
    button(say("give"), share, "primary"),
    button(say("lessons.try"), () => router.openText(whole(), null, say("lessons.file-name"))),
  ];
  const proofs = card(say("lessons.proofs"), list, buttonRow(...actions));

  function prove() {
    const proved = inOrder().map((file) => ({ ...file, ...faultsOf(step68, file) }));
    const rows = proved.map(({ name, count, faults }) => {
      const remove = () => files.delete(name) && prove();
      const verdict =
        faults.length === 0 && h("b.right", {}, `✓ ${say("lessons.proved", { count })}`);
      return h(
        "li",
        {},
        h("header", {}, h("b", {}, name), verdict, button(say("lessons.remove"), remove, "small")),
        faults.map(problemNote),
      );
    });
    fill(list, rows);
    proofs.hidden = files.size === 0;
    for (const each of actions) each.disabled = proved.some(({ count }) => count === 0);
  }

  /** @param {import("../ui/files.js").Picked[]} picked */
  async function open(picked) {
    for (const { file } of picked) {
      const [read] = textsOf(step68, [[file.name, await readFile(file)]]);
      // A set that was saved as one file comes apart again.
      for (const { name, text } of lessonsIn(read.text))
        files.set(name || file.name, { ...read, name: name || file.name, text });
    }
    prove();
  }

  const ways = buttonRow(
    button(say("lessons.template"), () =>
      download(fileName(say("sample.name"), "md"), lessonTemplate()),
    ),
    fileButton(say("lessons.open"), open, { multiple: true }),
  );
  prove();
  const element = h(
    "div.teach-job",
    {},
    card(say("tab.lessons"), steps(["lessons.1", "lessons.2", "lessons.3"]), ways),
    proofs,
  );
  return { element: dropZone(element, open) };
}
