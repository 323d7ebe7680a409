// Things that are legal, and that a student has often not meant.
import { printable } from "../format.js";
import { lineAt } from "../program/program.js";

/** @typedef {import("./scene.js").Scene} Scene */

/** @param {Scene} scene */
function negativeAccumulator(scene) {
  const { offsetRegister, offset = 0 } = scene.facts.addressing ?? {};
  if (!offsetRegister || offset >= 0 || !"ABEF".includes(offsetRegister)) return null;
  return scene.say("remark.signed-offset", { register: offsetRegister, unsigned: offset + 256 });
}

/** @param {Scene} scene */
function widerThanVariable(scene) {
  const { program, facts } = scene;
  const [first, second] = scene.cyclesFor("DATA");
  if (scene.row?.mode === "BLOCK") return null; // TFM reads one byte and writes another
  if (!program || !second || second.address === first.address || facts.form) return null;
  const own = scene.label(first.address);
  const neighbour = scene.label(second.address);
  if (
    !own ||
    !neighbour ||
    `${own}${neighbour}`.includes("+") ||
    lineAt(program, first.address) === lineAt(program, second.address)
  )
    return null;
  return scene.say("remark.wider", { own, neighbour });
}

/** @param {Scene} scene */
function adjustWithoutAddition(scene) {
  const { carrySetBy, halfCarrySetBy } = scene.facts;
  if (!carrySetBy || carrySetBy.kind === "user") return null;
  const added =
    scene.flagSetterRow?.operation.startsWith("ADD") && halfCarrySetBy?.step === carrySetBy.step;
  if (added) return null;
  return scene.say(scene.flagSetter ? "remark.daa" : "remark.daa.first", {
    setter: scene.flagSetter,
  });
}

/** @param {Scene} scene */
function otherReadings(scene) {
  const { row, facts } = scene;
  if (!scene.isImmediate || !/^(LOAD|COMPARE)$/.test(String(row?.operation))) return null;
  const { right = 0, bits } = facts.calculation ?? {};
  // The same byte in the other readings, since hex, decimal and characters are easily mixed up.
  if (bits !== 8 || right < 10) return null;
  const character = printable(right);
  const also = character ? ".character" : right > 127 ? ".signed" : "";
  return scene.say(`remark.readings${also}`, scene.numbers, { character });
}

/** @param {Scene} scene */
export function remarks(scene) {
  return [negativeAccumulator, widerThanVariable, adjustWithoutAddition, otherReadings].map(
    (remark) => remark(scene),
  );
}
