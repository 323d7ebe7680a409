// The sections that are plain tables: postbytes, branches, stacking and vectors.
import { hex, hexAddress } from "../../lib/format.js";
import { LISTED_REGISTERS } from "../../lib/notation.js";
import { postbytePattern, postbytesOf } from "../../lib/postbytes.js";
import { h } from "../ui/dom.js";
import { scrollBox, table } from "../ui/table.js";
import { branchesOf } from "./branches.js";
import { framesOf, monitorSlot, vectorsOf } from "./interrupts.js";
import { intro, titled } from "./section-layout.js";

/** @import { IndexForm } from "../../lib/step68.js" */
/** @import { Setting } from "./section-layout.js" */

/** @param {string} text */
const mono = (text) => h("span.mono", {}, text);
/** @param {string} text */
const bytes = (text) => h("span.mono.ref-bytes", {}, text);
/** @param {string} text */
const address = (text) => h("span.mono.ref-address", {}, text);

/**
 * @param {Setting} setting
 * @param {(string | false)[]} keys
 */
const heads = ({ say }, keys) => keys.map((key) => key && say(`column.${key}`));

/**
 * @param {string} label
 * @param {(string | false)[]} heads
 * @param {import("../ui/table.js").Cell[][]} rows
 */
const boxed = (label, heads, rows) =>
  scrollBox(label, table({ classes: "ref-table", heads, rows }));

/** @param {Setting} setting */
export function postbyteSection(setting) {
  const { step68, cpu, say } = setting;
  const costs = ["postbyte", "extraCycles", cpu === "6309" && "extraNative"];
  /** @param {IndexForm | undefined} form */
  const cells = (form) =>
    form
      ? [
          mono(form.indirect ? `[${form.syntax}]` : form.syntax),
          bytes(postbytePattern(form)),
          form.cycles,
          form.nativeCycles,
        ]
      : ["–", "", "", ""];
  const rows = postbytesOf(step68, cpu).map((row) => [
    h("span.ref-prose", {}, row.only6309 ? `${row.meaning} †` : row.meaning),
    row.bytes,
    ...cells(row.direct),
    ...cells(row.indirect),
  ]);
  const columns = heads(setting, ["form", "extraBytes", "syntax", ...costs, "indirect", ...costs]);
  return [
    intro(say("postbytes.intro")),
    intro(say("postbytes.key")),
    cpu === "6309" && intro(say("only6309.legend")),
    boxed(say("section.postbytes"), columns, rows),
  ];
}

/** @param {Setting} setting */
export function branchSection(setting) {
  const { step68, cpu, say, open } = setting;
  const branches = branchesOf(step68, cpu);
  /** @param {string | null} name */
  const link = (name) =>
    name
      ? h("button.text-button.mono.ref-link", { type: "button", onclick: () => open(name) }, name)
      : "–";
  const keys = ["branch", "opcode", "condition", "meaning", "opposite", "twin"];
  const columns = heads(setting, [...keys, cpu !== "hc11" && "long"]);
  const groups = [...new Set(branches.map(({ kind }) => kind))].map((kind) => {
    const rows = branches
      .filter((branch) => branch.kind === kind)
      .map((branch) => [
        [link(branch.name), branch.alias && ", ", branch.alias && link(branch.alias)],
        bytes(hex(branch.opcode, 2)),
        mono(branch.formula),
        branch.meaning,
        link(branch.opposite),
        link(branch.twin),
        link(branch.long),
      ]);
    const title = say(`branches.${kind}`);
    return titled(title, boxed(title, columns, rows));
  });
  return [intro(say("branches.intro")), h("div.ref-branches", {}, groups)];
}

/** @param {Setting} setting */
function listPostbyte({ say }) {
  const title = say("stacking.list");
  const columns = LISTED_REGISTERS.map((_, bit) => say("stacking.bit", { bit })).reverse();
  const row = LISTED_REGISTERS.map(mono).reverse();
  return titled(title, intro(say("stacking.list.intro")), boxed(title, columns, [row]));
}

/** @param {Setting} setting */
export function stackingSection(setting) {
  const { cpu, say } = setting;
  const isHc11 = cpu === "hc11";
  const frames = framesOf(cpu).map((frame) => {
    const title = say(`stacking.${frame.kind}`);
    const rows = frame.bytes.map(({ register, half, offset }) => [
      address(`${isHc11 ? "SP" : "S"} + ${offset}`),
      half ? say(`stacking.${half}`, { register }) : register,
    ]);
    return titled(title, boxed(title, heads(setting, ["position", "holds"]), rows));
  });
  return [
    intro(say(isHc11 ? "stacking.intro.hc11" : "stacking.intro")),
    h("div.ref-frames", {}, frames),
    !isHc11 && listPostbyte(setting),
  ];
}

/** @param {Setting} setting */
export function vectorSection(setting) {
  const { cpu, say } = setting;
  const isHc11 = cpu === "hc11";
  const rows = vectorsOf(cpu).map((vector) => {
    const slot = monitorSlot(vector);
    return [
      address(hexAddress(vector.address)),
      say(`vector.${vector.cause}`),
      say(`stacks.${vector.stacks}`),
      vector.maskedBy ?? "–",
      [...vector.sets].join(", ") || "–",
      vector.enable || "–",
      slot ? address(hexAddress(slot)) : "–",
    ];
  });
  const keys = ["vector", "cause", "stacks", "maskedBy", "sets"];
  const columns = heads(setting, [...keys, isHc11 && "enable", isHc11 && "slot"]);
  return [
    intro(say(isHc11 ? "vectors.intro.hc11" : "vectors.intro")),
    boxed(say("section.vectors"), columns, rows),
  ];
}
