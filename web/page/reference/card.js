// One instruction on a card, for the reference and for the editor's hover.
import { opcodeText, timingText } from "../../lib/notation.js";
import { h } from "../ui/dom.js";
import { table } from "../ui/table.js";
import { flagsOf, lengthText, syntaxText } from "./notation.js";
import { wordsOf } from "./words.js";

/** @import { Entry } from "./entries.js" */
/** @import { Cpu, Say, Step68 } from "./words.js" */

/**
 * @param {Say} say
 * @param {Cpu} cpu
 * @param {Entry} entry
 */
function flagStrip(say, cpu, entry) {
  const cells = flagsOf(cpu, entry.rows[0]).map(({ flag, symbol, meaning }) => {
    const title = say("mark", { flag, meaning: say(`mark.${meaning}`) });
    return h(
      "span.ref-flag",
      { role: "img", title, "aria-label": title, class: meaning === "kept" && "ref-flag-kept" },
      h("span", {}, flag),
      h("b", {}, symbol),
    );
  });
  return h("div.ref-flags", {}, cells);
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Entry} entry
 */
function modeTable(step68, cpu, entry) {
  const say = wordsOf(step68);
  const columns = ["mode", "syntax", "opcode", "bytes", "cycles", cpu === "6309" && "native"];
  const rows = entry.rows.map((row) => {
    // A long operand may wrap after a comma.
    const syntax = syntaxText(say, row)
      .split(/(?<=,)/)
      .flatMap((part) => [part, h("wbr")]);
    return [
      h("td.quiet", {}, step68.messages.say(`terms.mode.${row.mode}`)),
      h("td.mono", {}, syntax),
      h("td.mono.ref-bytes", {}, opcodeText(row)),
      lengthText(row),
      timingText(row, row.timing),
      timingText(row, row.nativeTiming),
    ];
  });
  return table({
    classes: "ref-modes",
    heads: columns.map((key) => key && say(`column.${key}`)),
    rows,
  });
}

/**
 * @param {Step68} step68
 * @param {Cpu} cpu
 * @param {Entry} entry
 * @param {HTMLElement} [action] a control to put beside the name
 */
export function instructionCard(step68, cpu, entry, action) {
  const say = wordsOf(step68);
  return h(
    "div.ref-card",
    {},
    h(
      "div.ref-card-head",
      {},
      h("h3.ref-name", {}, entry.name),
      entry.alias && h("span.quiet", {}, say("alias", { alias: entry.alias })),
      entry.only6309 && h("span.ref-badge", {}, say("only6309")),
      action,
    ),
    h("p.ref-summary", {}, entry.summary),
    h("div.ref-effect", {}, h("div.mono", {}, entry.operation), flagStrip(say, cpu, entry)),
    modeTable(step68, cpu, entry),
    entry.note && h("p.ref-note", {}, entry.note),
  );
}
