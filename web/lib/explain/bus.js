// Each bus cycle with its purpose, and how the count adds up.
import { byteRoles } from "./bytes.js";
import { stackedBytes } from "./control.js";

/** @typedef {import("./scene.js").Scene} Scene */

/** @type {Record<string, import("./account.js").Tone>} */
const TONES = {
  OPCODE: "code",
  POSTBYTE: "code",
  OPERAND: "code",
  POINTER: "address",
  VECTOR: "address",
  DATA: "data",
  STACK: "data",
};

/** @param {Scene} scene */
export function busCycles(scene) {
  const roles = byteRoles(scene);
  const stacked = stackedBytes(scene);
  return scene.facts.bus.map(({ address, value, kind, purpose }, index, bus) => {
    const tone = TONES[purpose] ?? "plain";
    const half = bus[index - 1]?.purpose === purpose ? "low" : "high";
    const suffix = tone === "data" ? `.${kind}` : tone === "address" ? `.${half}` : "";
    const role = tone === "code" ? roles.shift() : null;
    const key = role ? `FETCH.${role}` : purpose + suffix;
    const values = {
      address,
      value,
      register: purpose === "STACK" ? stacked.shift()?.label : null,
    };
    return {
      address,
      value: kind === "internal" ? null : value,
      kind,
      tone,
      label: scene.say(role ? `role.${role}` : `cycle.${key}`, values),
      sentence: scene.say(`cycle.${key}.sentence`, values),
    };
  });
}

/**
 * The count as the tables give it: a base, and what the operand adds.
 * @param {Scene} scene
 */
export function cycleSum({ facts, row }) {
  const extra = facts.cycles - facts.baseCycles;
  if (!row || extra <= 0 || (row.mode === "INDEXED" && extra !== facts.formCycles))
    return String(facts.cycles);
  return `${facts.baseCycles} + ${extra}`;
}

/** @param {Scene} scene */
export function cycleSentences(scene) {
  const { facts, row } = scene;
  const { cycles, bus } = facts;
  const data = scene.cyclesFor("DATA", "STACK", "POINTER", "VECTOR");
  const counts = {
    fetch: scene.cyclesFor("OPCODE", "POSTBYTE", "OPERAND").length,
    read: data.filter(({ kind }) => kind === "read").length,
    write: data.filter(({ kind }) => kind === "write").length,
    inside: scene.cyclesFor("DISCARDED", "ADDRESSING", "INTERNAL").length,
  };
  const parts = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([key, count]) => scene.say(`cycles.${key}`, { count }));
  const addsForm = row?.mode === "INDEXED" && facts.formCycles > 0 && cycleSum(scene).includes("+");
  return [
    bus.length < cycles
      ? scene.say("cycles.cut-short", { count: cycles, shown: bus.length })
      : scene.say("cycles.total", { count: cycles, parts: scene.list(parts) }),
    bus.some(({ kind }) => kind === "internal") && scene.say("cycles.idle"),
    addsForm && scene.say("cycles.indexed", { base: facts.baseCycles, extra: facts.formCycles }),
    !facts.busOrderKnown && scene.say("cycles.order-unknown"),
  ];
}
