// The key to the flags and symbols on the cards.
import { FLAG_NAMES } from "../../lib/registers.js";
import { h, listen } from "../ui/dom.js";
import { entriesFor } from "./entries.js";
import { FLAG_MARKS } from "./notation.js";
import { titled } from "./section-layout.js";

/** @import { Setting } from "./section-layout.js" */

/**
 * @param {string} title
 * @param {string[][]} pairs a symbol and its meaning
 */
function definitions(title, pairs) {
  const items = pairs.flatMap(([symbol, meaning]) => [h("dt", {}, symbol), h("dd", {}, meaning)]);
  return titled(title, h("dl", {}, items));
}

/** @param {Setting} setting */
export function legend({ step68, cpu, say }) {
  const used = entriesFor(step68, cpu)
    .map(({ rows }) => rows[0].flags)
    .join("");
  const flags = [...FLAG_NAMES[cpu]].map((flag) => [flag, say(`flag.${flag}`)]);
  const marks = [..."*-01?#v"]
    .filter((mark) => used.includes(mark))
    .map((mark) => [FLAG_MARKS[mark].symbol, say(`mark.${FLAG_MARKS[mark].meaning}`)]);
  const symbols = [
    ["←", say("legend.arrow")],
    ["M", say("legend.operand")],
    [say("legend.address.symbol"), say("legend.address")],
    ["(X)", say("legend.pointer")],
    ["<", say("legend.direct")],
    ["4+", say("legend.plus")],
    ...(cpu === "hc11" ? [] : [["5/6", say("legend.either")]]),
    ...(cpu === "6309" ? [[say("column.native"), say("legend.native")]] : []),
  ];
  const lists = [
    definitions(say("legend.flags"), flags),
    definitions(say("legend.marks"), marks),
    definitions(say("legend.symbols"), symbols),
  ];
  const fold = h(
    "details.ref-legend",
    {},
    h("summary", {}, say("legend")),
    h("div.panel", {}, lists),
  );
  listen("beforeprint", () => fold.toggleAttribute("open", true));
  return fold;
}
