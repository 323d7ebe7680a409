// Branches, calls, stacks and interrupts.
import { flagsIn, registerBits } from "../registers.js";

/** @typedef {import("./scene.js").Scene} Scene */

/** Each condition's usual name after a comparison, by the low four bits of the opcode. */
const CONDITION_NAMES = "BRA BRN BHI BLS BHS BLO BNE BEQ BVC BVS BPL BMI BGE BLT BGT BLE".split(
  " ",
);

/**
 * Each byte that was pushed or pulled, in order.
 * @param {Scene} scene
 */
export function stackedBytes(scene) {
  const cycles = scene.cyclesFor("STACK");
  return cycles.map(({ address, value, kind, register = "" }, index) => {
    // A push writes the low byte first, and a pull reads it last.
    const isSecond = cycles[index - 1]?.register === register;
    const half = isSecond === (kind === "write") ? "stack.high" : "stack.low";
    const name = scene.shown(register);
    return {
      address,
      value,
      label: registerBits(register) === 8 ? name : scene.say(half, { register: name }),
    };
  });
}

/** @param {Scene} scene */
function stackSentences(scene) {
  const bytes = stackedBytes(scene);
  const { operation, register, mode } = scene.row ?? {};
  const pointer = (operation === "PUSH" || operation === "PULL") && register ? register : "S";
  if (bytes.length === 0) return mode === "LIST" ? [scene.say("stack.nothing")] : [];
  const pushes = scene.cyclesFor("STACK")[0].kind === "write";
  const values = {
    count: bytes.length,
    bytes: scene.list(bytes.map((byte) => scene.say(pushes ? "stack.to" : "stack.from", byte))),
    pointer: scene.shown(pointer),
    before: scene.register("before", pointer),
    after: scene.register("after", pointer),
  };
  const registers = new Set(scene.cyclesFor("STACK").map((cycle) => cycle.register));
  return [
    scene.say(pushes ? "stack.pushed" : "stack.pulled", values),
    scene.say("stack.pointer", values),
    mode === "LIST" && registers.size > 1 && scene.say("stack.fixed-order"),
  ];
}

/** @param {Scene} scene */
function twinRemark(scene) {
  const { branch, jumped } = scene.facts;
  if (!branch || branch.twinWouldJump === jumped) return null;
  const name = CONDITION_NAMES[branch.condition];
  // After anything but a comparison, C and N are seldom meant as "lower" or "less".
  const compared = /COMPARE|SUBTRACT/.test(scene.flagSetterRow?.operation ?? "COMPARE");
  if (["BHS", "BLO", "BPL", "BMI"].includes(name) && !compared) return null;
  const twin = `${scene.row?.mode === "RELATIVE16" ? "L" : ""}${CONDITION_NAMES[branch.twin]}`;
  if (name === "BPL" || name === "BMI") return scene.say("branch.twin.overflow", { twin });
  return scene.say(branch.twin >= 12 ? "branch.twin.signed" : "branch.twin.unsigned", { twin });
}

/** @param {Scene} scene */
function outcome(scene) {
  const { jumped, target } = scene.facts;
  if (jumped) return scene.say("branch.taken", { target: scene.place(target) });
  return scene.say("branch.not-taken", { next: scene.place(scene.register("after", "PC")) });
}

/** @param {Scene} scene */
function branchSentences(scene) {
  const { branch } = scene.facts;
  if (!branch) return [];
  const flags = flagsIn(scene.cpu, branch.flags);
  const values = {
    count: flags.length,
    flags: scene.list(flags.map((flag) => `${flag} = ${scene.flag("before", flag)}`)),
    setter: scene.flagSetter,
  };
  return [
    outcome(scene),
    scene.say(`branch.${CONDITION_NAMES[branch.condition]}`),
    branch.setBy && scene.say(`branch.set-by.${branch.setBy.kind}`, values),
    twinRemark(scene),
  ];
}

/** @param {Scene} scene */
function vectorSentence(scene) {
  const [high] = scene.cyclesFor("VECTOR");
  if (!high) return null;
  return scene.say("vector", {
    vector: high.address,
    handler: scene.place(scene.register("after", "PC")),
  });
}

/**
 * What set this step off, where that is not an ordinary instruction.
 * @param {Scene} scene
 */
function openingSentence(scene) {
  const { facts, row, takesVector: trapped } = scene;
  if (facts.kind === "wait") return scene.say("waiting");
  if (facts.line === "reset") return scene.say("entry.reset");
  if (facts.line) {
    const key = scene.cyclesFor("STACK").length > 0 ? "entry" : "entry.stacked-already";
    return scene.say(key, { line: facts.line.toUpperCase(), address: scene.place(facts.address) });
  }
  const isUndefined =
    !row || row.operation === "FACTORY_TEST" || (trapped && row.operation === "BLOCK_MOVE");
  if (isUndefined) return scene.say(trapped ? "undefined.trapped" : "undefined.skipped");
  return null;
}

/** @param {Scene} scene */
export function controlSentences(scene) {
  const { row } = scene;
  const key = `control.${row?.operation}`;
  const returns = row?.mode === "LIST" && scene.stacksPc("read");
  const values = {
    target: scene.place(scene.register("after", "PC")),
    next: scene.place(scene.nextAddress),
  };
  const idleStop = row?.operation === "STOP_CLOCK" && scene.flag("before", "S");
  return [
    openingSentence(scene),
    row?.extra === "MASK_AND_TARGET" && outcome(scene),
    idleStop
      ? scene.say("control.stop-disabled")
      : scene.context.messages.has(`explain.${key}`) && scene.say(key, values),
    ...branchSentences(scene),
    returns && scene.say("control.pulls-pc", values),
    ...stackSentences(scene),
    vectorSentence(scene),
  ];
}
