// Wiring: a form for each of the program's `;! device` lines. A change that the assembler accepts
// goes straight into the source, so a file or a link carries it.

import { isError } from "../../lib/program/diagnostics.js";
import { settingsOf } from "../model/source.js";
import { fill, h } from "../ui/dom.js";
import { select, setText, textField } from "../ui/widgets.js";
import { changeDetector, say } from "./board.js";
import { FORMS, formatLine, formFor } from "./device-line.js";
import { checkbox, chooser, removeButton } from "./widgets.js";

/** @import { Board } from "./board.js" */

/** @type {Record<string, string>} for the fields whose notation could not be guessed */
const PLACEHOLDERS = { colours: "red,green", names: '"A","B"' };

/**
 * How the assembler would read each of these lines, and what it would have against it.
 * @param {Board} board
 * @param {string[]} lines
 */
function tryLines({ source }, lines) {
  const program = source.step68.readProgram(source.withSetting("device", lines), source);
  const errors = program.diagnostics.filter(isError);
  return settingsOf(program, "device").map((setting) => ({
    form: formFor(setting),
    problem: errors.find(({ line }) => line === setting.line)?.message ?? "",
  }));
}

/**
 * @param {Board} board
 * @param {string[]} lines
 * @param {number} index
 */
function problemWith(board, lines, index) {
  const tried = tryLines(board, lines);
  return tried.length === lines.length ? tried[index].problem : say("wiring.not-a-line");
}

/**
 * @param {Board} board
 * @returns {[string, string][]}
 */
function lineChoices({ machine }) {
  const lines = machine.interruptLines.filter((line) => line !== "reset").reverse();
  return [...lines, "none"].map((line) => [
    line,
    line === "none" ? say("wiring.no-line") : line.toUpperCase(),
  ]);
}

/**
 * @param {Board} board
 * @param {import("./device-line.js").Field} field
 * @param {() => void} commit
 */
function fieldControl(board, field, commit) {
  const label = say(`field.${field.name}`);
  const change = (/** @type {Partial<typeof field>} */ changes) => {
    Object.assign(field, changes);
    commit();
  };
  const setTo = (/** @type {string} */ text) => change({ text: text.trim() });
  const isLine = field.name === "line";
  const input = isLine
    ? select(label, lineChoices(board), setTo, "field")
    : textField({ placeholder: PLACEHOLDERS[field.name], onchange: () => setTo(input.value) });
  input.value = isLine ? field.text.toLowerCase() || "irq" : field.text;
  return h(
    "div.board-field",
    {},
    h("label", {}, h("small", {}, label), input),
    field.isLow !== null && checkbox(say("wiring.low"), field.isLow, (isLow) => change({ isLow })),
  );
}

/** @param {Board} board */
export function wiringView(board) {
  const list = h("ul.board-lines");
  const typeChoice = chooser(say("wiring.type"), say("wiring.add"), add);
  const addProblem = h("p.problem", { "aria-live": "polite" });
  const cpuChanged = changeDetector();
  const boardName = () => (board.machine.cpu === "hc11" ? "evb" : "lab");
  /** @type {string[]} as the forms show them */
  let lines = [];

  /**
   * @param {ReturnType<typeof tryLines>[number]} tried
   * @param {number} index
   */
  function lineForm({ form: parsed, problem: fault }, index) {
    // A line that fits no form can still be mended as plain text.
    const fields = parsed?.fields ?? [{ name: "whole", text: lines[index], isLow: null }];
    const name = parsed ? say(`device.${parsed.type}`) : say("wiring.other");
    const problem = h("p.problem", { "aria-live": "polite" }, fault);

    function commit() {
      const changed = [...lines];
      changed[index] = parsed ? formatLine(parsed) : fields[0].text;
      setText(problem, problemWith(board, changed, index));
      if (problem.textContent) return;
      lines = changed;
      board.source.replaceSetting("device", changed);
    }

    function remove() {
      replaceLines(lines.filter((_, other) => other !== index));
      typeChoice.focus();
    }

    return h(
      "li",
      {},
      h(
        "div",
        { role: "group", "aria-label": name },
        h(
          "div.board-line-head",
          {},
          h("b", {}, name),
          removeButton(say("wiring.remove", { name }), remove),
        ),
        h(
          "div.board-fields",
          {},
          fields.map((field) => fieldControl(board, field, commit)),
        ),
        problem,
      ),
    );
  }

  /** @param {string[]} shown */
  function show(shown) {
    lines = [...shown];
    fill(list, lines.length > 0 ? tryLines(board, lines).map(lineForm) : []);
    setText(addProblem, "");
  }

  /** @param {string[]} changed */
  function replaceLines(changed) {
    show(changed);
    board.source.replaceSetting("device", changed);
  }

  /** @param {string} type */
  function add(type) {
    const examples = (FORMS[type][boardName()] ?? []).map((rest) => `;! device ${type} ${rest}`);
    const problemOf = (/** @type {string} */ line) =>
      problemWith(board, [...lines, line], lines.length);
    const fitting = examples.filter((line) => !problemOf(line));
    const line = fitting.find((each) => !lines.includes(each)) ?? fitting[0];
    if (!line) return setText(addProblem, problemOf(examples[0]));
    replaceLines([...lines, line]);
    list.lastElementChild?.querySelector("input")?.focus();
  }

  function render() {
    const isNewChip = cpuChanged(board.machine.cpu);
    if (isNewChip) {
      const types = Object.keys(FORMS).filter((type) => FORMS[type][boardName()]);
      typeChoice.offer(types, (type) => say(`device.${type}`));
    }
    const { text, program } = board.source;
    const settings = settingsOf(program, "device").map(
      ({ line }) => text.split("\n", line)[line - 1],
    );
    const isEditing = list.contains(document.activeElement);
    if (isNewChip || (!isEditing && settings.join("\n") !== lines.join("\n"))) show(settings);
  }

  const element = h(
    "div",
    {},
    list,
    h("div.board-tools", {}, typeChoice.elements),
    addProblem,
    h("p.board-note", {}, say("wiring.note")),
  );
  return { element, render };
}
