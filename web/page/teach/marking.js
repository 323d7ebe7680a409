// The Mark tab: an exercise and the hand-ins go in, and the results stand below.

import { isWorthReading } from "../../lib/teaching/entries.js";
import { fill, h } from "../ui/dom.js";
import { dropZone, readFile } from "../ui/files.js";
import { buttonRow } from "../ui/forms.js";
import { button, openDialog, select, whenChanged } from "../ui/widgets.js";
import { card, fileButton, problemNote } from "./cards.js";
import { Classroom } from "./classroom.js";
import { createResults } from "./results.js";
import { say } from "./words.js";

/** @import { Picked } from "../ui/files.js" */

/** A download with photographs in it can be large, but a tab cannot hold much more than this. */
const LARGEST_FILE = 2 ** 30;

/** @type {Classroom | undefined} It outlives the panels, which another language builds afresh. */
let kept;

/**
 * @param {Picked} picked
 * @returns {Promise<import("../../lib/teaching/students.js").Entry>}
 */
async function entryOf({ name, file }) {
  if (file.size > LARGEST_FILE) return { name, bytes: null, fault: "too-large" };
  try {
    return {
      name,
      bytes: isWorthReading(name, file.size) ? new Uint8Array(await file.arrayBuffer()) : null,
    };
  } catch {
    return { name, bytes: null, fault: "unreadable" };
  }
}

/**
 * One folder holds a class. Several are a student's each.
 * @param {Classroom} classroom
 * @param {Picked[]} picked
 */
async function addFiles(classroom, picked) {
  const entries = await Promise.all(picked.map(entryOf));
  const inFolders = entries.filter(({ name }) => name.includes("/"));
  const tops = [...new Set(inFolders.map(({ name }) => name.split("/")[0]))];
  const isClass =
    tops.length === 1 && inFolders.length === entries.length && !/_assignsubmission_/.test(tops[0]);
  const inside = inFolders.map((each) => ({
    ...each,
    name: isClass ? each.name.slice(tops[0].length + 1) : each.name,
  }));
  classroom.add(
    tops.length > 0 ? [{ name: tops.join(", "), entries: inside }] : [],
    entries.filter(({ name }) => !name.includes("/")),
  );
}

/** @param {Classroom} classroom */
function askForLinks(classroom) {
  const field = /** @type {HTMLTextAreaElement} */ (
    h("textarea.field", { rows: 8, "aria-label": say("mark.links"), spellcheck: "false" })
  );
  openDialog(say("mark.paste"), (close) => {
    const add = () => {
      if (field.value.trim()) classroom.addPasted(field.value);
      close();
    };
    return [
      h("p.quiet", {}, say("mark.paste.about")),
      field,
      buttonRow(button(say("mark.add"), add, "primary")),
    ];
  });
}

/** @param {import("./view.js").Model} model */
export function createMarking(model) {
  const { source, documents } = model;
  kept ??= new Classroom(source.step68);
  const classroom = kept;
  if (classroom.choices.length > 0) classroom.choose(classroom.chosen); // for the new language

  /** @param {Picked[]} picked */
  const openExercise = async ([{ file }]) => classroom.useExercise(file.name, await readFile(file));
  /** @param {Picked[]} picked */
  const openHandIns = (picked) => addFiles(classroom, picked);
  const useOwn = button(say("mark.own"), () =>
    classroom.useExercise(documents.title, source.text, source.cpu),
  );
  const clear = button(say("mark.clear"), () => classroom.clear());
  const [aboutExercise, aboutHandIns] = [h("div"), h("p")];
  const results = createResults(model, classroom);

  const describe = whenChanged(() => {
    const { choices, chosen, problem, caseCount, students, handInNames: names } = classroom;
    const list = select(
      say("mark.which"),
      choices.map(({ name }, index) => [String(index), name]),
      (index) => classroom.choose(Number(index)),
      "button",
    );
    list.value = String(chosen);
    const count = !problem && h("span.quiet", {}, ` · ${say("mark.cases", { count: caseCount })}`);
    fill(
      aboutExercise,
      choices.length > 0
        ? h("p", {}, choices.length > 1 ? list : choices[0].name, count)
        : h("p.quiet", {}, say("mark.exercise.about")),
      problemNote(problem),
    );
    const named = names.length > 2 ? say("mark.files", { count: names.length }) : names.join(", ");
    const more =
      names.length > 0
        ? ` · ${say("mark.students", { count: students.length })}`
        : say("mark.hand-ins.about");
    fill(aboutHandIns, named, h("span.quiet", {}, more));
    clear.hidden = names.length === 0;
  });

  const exerciseCard = card(
    say("mark.exercise"),
    aboutExercise,
    buttonRow(
      fileButton(say("mark.choose"), openExercise, { "aria-label": say("mark.exercise") }),
      useOwn,
    ),
  );
  const handInsCard = card(
    say("mark.hand-ins"),
    aboutHandIns,
    buttonRow(
      fileButton(say("mark.choose-files"), openHandIns, {
        "aria-label": say("mark.hand-ins"),
        multiple: true,
      }),
      fileButton(say("mark.folder"), openHandIns, { webkitdirectory: true }),
      button(say("mark.paste"), () => askForLinks(classroom)),
      clear,
    ),
  );
  const element = h(
    "div.teach-job",
    {},
    h("div.teach-columns", {}, dropZone(exerciseCard, openExercise), handInsCard),
    results.element,
  );
  const render = () => {
    useOwn.hidden =
      source.program.cases.length === 0 || !source.program.ok || classroom.rows.length > 0;
    describe(classroom.rows);
    results.render();
  };
  return { element: dropZone(element, openHandIns), render };
}
