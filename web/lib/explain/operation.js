// What an instruction calculated or copied, with its numbers.
import { binary, dollar, signed } from "../format.js";
import { registerBits } from "../registers.js";

/** @typedef {import("./scene.js").Scene} Scene */

/** Operations in which single bits matter, and the key under "logic." of their operator. */
const BITWISE = /** @type {Record<string, string>} */ ({
  AND: "AND",
  BIT_TEST: "AND",
  AND_MASK: "AND",
  TEST_MASK: "AND",
  BRANCH_IF_SET: "AND",
  BRANCH_IF_CLEAR: "AND",
  OR: "OR",
  OR_MASK: "OR",
  SET_BITS: "OR",
  XOR: "XOR",
  XOR_MASK: "XOR",
  CLEAR_BITS: "AND_NOT",
});
const SHIFTS = /^(SHIFT|ROTATE|COMPLEMENT|DECIMAL_ADJUST)/;

/**
 * The calculation in binary, one row under the other.
 * @param {Scene} scene
 * @returns {{ label: string, bits: string, hex: string }[]}
 */
export function bitRows(scene) {
  const { calculation } = scene.facts;
  const operation = scene.row?.operation ?? "";
  /** @param {string} label @param {number} value @param {number} bits */
  const row = (label, value, bits) => ({
    label,
    bits: binary(value, bits),
    hex: dollar(value, bits),
  });
  /** @param {number} before @param {number} after @param {number} bits */
  const change = (before, after, bits) => [
    row(scene.say("bits.before"), before, bits),
    row(scene.say("bits.after"), after, bits),
  ];
  if (operation.endsWith("_FLAGS")) {
    return change(scene.register("before", "CC"), scene.register("after", "CC"), 8);
  }
  if (!calculation) return [];
  const { left, right, result, bits } = calculation;
  if (operation in BITWISE) {
    const sign = scene.say(`logic.${BITWISE[operation]}`);
    return [row("", left, bits), row(sign, right, bits), row("=", result, bits)];
  }
  return SHIFTS.test(operation) || operation.endsWith("_BIT") ? change(left, result, bits) : [];
}

/** @param {Scene} scene */
function copySentence(scene) {
  const { row, facts } = scene;
  const isPair = row?.mode === "PAIR";
  const from = isPair ? scene.registerCalled(facts.postbyte >> 4) : String(row?.other);
  const to = String(scene.destination);
  const values = {
    from: scene.shown(from),
    to: scene.shown(to),
    toValue: scene.registerText("after", to),
    fromValue: scene.registerText("after", from),
  };
  if (row?.operation === "EXCHANGE") return scene.say("do.EXCHANGE", values);
  // TSX and TXS allow for SP standing one below the last byte pushed.
  if (!isPair && (from === "S" || to === "S"))
    return scene.say(from === "S" ? "do.from-sp" : "do.to-sp", values);
  return scene.say(
    registerBits(from) === registerBits(to) ? "do.TRANSFER" : "do.TRANSFER.mixed",
    values,
  );
}

/** @param {Scene} scene */
function divisionSentence(scene) {
  const { row, facts } = scene;
  const { left = 0, right = 0, bits = 8 } = facts.calculation ?? {};
  if (right === 0) return scene.say("do.divide-by-zero");
  if (row?.operation !== "DIVIDE_SIGNED") {
    const values = {
      left,
      right,
      quotient: scene.register("after", "X"),
      remainder: scene.register("after", "D"),
    };
    const tooLarge = scene.flag("after", "V");
    return scene.say(tooLarge ? "do.divide-overflow" : `do.${row?.operation}`, values);
  }
  const [high, low] = bits === 8 ? ["A", "B"] : ["D", "W"];
  const values = {
    high,
    low,
    left: signed(left, 2 * bits),
    right: signed(right, bits),
    quotient: signed(scene.register("after", low), bits),
    remainder: signed(scene.register("after", high), bits),
  };
  return scene.say(scene.flag("after", "V") ? "do.divide-overflow" : "do.DIVIDE_SIGNED", values);
}

/** @param {Scene} scene */
function blockMoveSentences(scene) {
  const { postbyte } = scene.facts;
  const [from, to] = [postbyte >> 4, postbyte & 15].map((code) => scene.registerCalled(code));
  const left = scene.register("after", "W");
  const copied = scene.say(left ? "do.BLOCK_MOVE.paused" : "do.BLOCK_MOVE", {
    count: scene.register("before", "W") - left,
    from: scene.registerText("before", from),
    to: scene.registerText("before", to),
  });
  return [copied, left > 0 && scene.say("do.BLOCK_MOVE.left", { count: left })];
}

/** @param {Scene} scene */
function singleBitSentence(scene) {
  const { postbyte, calculation, addressing } = scene.facts;
  const to = postbyte & 7;
  const from = (postbyte >> 3) & 7;
  return scene.say(`do.${scene.row?.operation}`, {
    register: ["CC", "A", "B"][postbyte >> 6],
    place: scene.place(addressing?.effective ?? 0),
    from,
    to,
    incoming: (Number(calculation?.right) >> from) & 1,
    bit: (Number(calculation?.result) >> to) & 1,
  });
}

/** @param {Scene} scene */
function keyFor({ row, facts }) {
  const operation = String(row?.operation);
  if (operation in BITWISE) return /TEST|BRANCH/.test(operation) ? "do.bit-test" : "do.bitwise";
  if (operation === "LOAD" && facts.addressing) return "do.LOAD.memory";
  if (operation === "DECIMAL_ADJUST" && !facts.calculation?.right) return "do.DECIMAL_ADJUST.none";
  return `do.${operation}`;
}

/**
 * Branches, calls and stacks are control.js's.
 * @param {Scene} scene
 */
export function operationSentences(scene) {
  const { row, facts } = scene;
  if (!row) return [];
  switch (row.operation) {
    case "TRANSFER":
    case "EXCHANGE":
      return [copySentence(scene)];
    case "DIVIDE":
    case "DIVIDE_FRACTION":
    case "DIVIDE_SIGNED":
      return [divisionSentence(scene)];
    case "BLOCK_MOVE":
      return facts.postbyte >> 4 > 4 || (facts.postbyte & 15) > 4 ? [] : blockMoveSentences(scene);
    case "COMBINE_BIT":
    case "LOAD_BIT":
    case "STORE_BIT":
      return [singleBitSentence(scene)];
  }
  const key = keyFor(scene);
  if (scene.takesVector || !scene.context.messages.has(`explain.${key}`)) return [];

  const { left = 0, result = 0, bits = 8 } = facts.calculation ?? {};
  const { destination } = scene;
  const values = {
    destination: scene.destinationText,
    other: row.other,
    place: scene.place(facts.addressing?.effective ?? 0),
    sign: row.operation in BITWISE ? scene.say(`logic.${BITWISE[row.operation]}`) : null,
    carry: scene.flag("before", "C"),
    narrow: dollar(left, bits / 2),
    product: dollar(result, 2 * bits),
    signedProduct: signed(result, 32),
    was: destination && scene.registerText("before", destination),
    now: destination && scene.registerText("after", destination),
  };
  const isWideAccess = bits > 8 && scene.cyclesFor("DATA").length > 1;
  return [scene.say(key, scene.numbers, values), isWideAccess && scene.say("do.high-byte-first")];
}
