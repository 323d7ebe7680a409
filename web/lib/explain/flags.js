// Why each flag that a step wrote has its value.
import { signed } from "../format.js";
import { flagMark, flagsIn } from "../registers.js";

/** @typedef {import("./scene.js").Scene} Scene */

/** The order in which they are explained. */
const ORDER = "NZCVHIFXES";

/** @param {number} number */
const operand = (number) => (number < 0 ? `(−${-number})` : String(number));

/**
 * An addition or subtraction written out in decimal, or null for any other operation.
 * @param {Scene} scene
 * @param {"unsigned" | "signed" | "nibble"} reading
 */
function sumOf(scene, reading) {
  const { bits = 8, left: first = 0, right: second = 0 } = scene.facts.calculation ?? {};
  const [left, right] = [first, second].map((value) =>
    reading === "signed" ? signed(value, bits) : reading === "nibble" ? value & 15 : value,
  );
  const carry = scene.carryIn;
  /** @type {Record<string, [number, number[]]>} the direction, and the terms */
  const sums = {
    ADD: [1, [left, right]],
    ADD_CARRY: [1, [left, right, carry]],
    INCREMENT: [1, [left, 1]],
    SUBTRACT: [-1, [left, right]],
    SUBTRACT_CARRY: [-1, [left, right, carry]],
    COMPARE: [-1, [left, right]],
    DECREMENT: [-1, [left, 1]],
    NEGATE: [-1, [0, left]],
  };
  const found = sums[scene.row?.operation ?? ""];
  if (!found) return null;
  const [direction, [start, ...rest]] = found;
  const total = rest.reduce((sum, term) => sum + direction * term, start);
  const terms = [String(start), ...rest.map(operand)].join(direction > 0 ? " + " : " − ");
  return { direction, text: `${terms} = ${total}`.replaceAll("-", "−") };
}

/**
 * The key under "why." that gives the reason.
 * @param {Scene} scene
 * @param {string} flag
 * @param {number} value
 */
function reasonKey(scene, flag, value) {
  const { row, cpu } = scene;
  const operation = row?.operation ?? "";
  if (!"HNZVC".includes(flag)) return flag === "E" ? `E.${value}` : "masked";
  const mark = row && flagMark(cpu, row, flag);
  if (mark === "?") return "undefined";
  if ((mark === "0" || mark === "1") && Number(mark) === value) return `always.${value}`;
  if (operation === "DIVIDE_SIGNED" && scene.facts.calculation?.right === 0) return "zero-divisor";
  if (operation === "DIVIDE_SIGNED" && scene.flag("after", "V")) return "division-overflow";
  if (row?.register === "Q" && operation !== "DIVIDE_SIGNED" && operation !== "SIGN_EXTEND") {
    return `${flag}.of-d.${value}`;
  }
  const family = operation
    .replace(/^DIVIDE.*/, "DIVIDE")
    .replace(/^(SHIFT|ROTATE)_(LEFT)?.*/, "SHIFT$2");
  const particular = `${flag}.${operation === "DIVIDE_SIGNED" && flag === "C" ? operation : family}.${value}`;
  if (scene.context.messages.has(`explain.why.${particular}`)) return particular;
  if (flag === "C" && family.startsWith("SHIFT")) return "C.shifted-out";
  if (flag === "C" && sumOf(scene, "unsigned")?.direction === -1) return `C.borrow.${value}`;
  return `${flag}.${value}`;
}

/**
 * Whether the flags were loaded as a whole or by name, and not worked out from a result.
 * @param {Scene} scene
 */
function areLoaded(scene) {
  const { row, facts } = scene;
  if (!row) return false;
  if (/_FLAGS$|^(RESUME|WAIT|PULL|TRANSFER|EXCHANGE|COMBINE_BIT|LOAD_BIT)$/.test(row.operation))
    return true;
  return (
    row.mode === "PAIR" &&
    scene.destination === "CC" &&
    row.operation !== "COMPARE" &&
    Boolean(facts.calculation)
  );
}

/** @param {Scene} scene */
export function flagSentences(scene) {
  const written = flagsIn(scene.cpu, scene.facts.written >>> 24);
  if (written.length === 0) {
    const isQuiet =
      !scene.row || /BRANCH|JUMP|CALL|RETURN|NOTHING|SYNC|STOP/.test(scene.row.operation);
    return isQuiet
      ? []
      : [scene.say(scene.row?.operation === "PULL" ? "flags.untouched.pull" : "flags.untouched")];
  }
  if (areLoaded(scene)) {
    const flags = scene.list(written.map((flag) => `${flag} = ${scene.flag("after", flag)}`));
    const isPulled = scene
      .cyclesFor("STACK")
      .some(({ register, kind }) => register === "CC" && kind === "read");
    return [
      scene.say(isPulled ? "flags.pulled" : "flags.loaded", { flags, count: written.length }),
    ];
  }
  const { numbers } = scene;
  return [...ORDER]
    .filter((flag) => written.includes(flag))
    .map((flag) => {
      const value = scene.flag("after", flag);
      const reading = flag === "V" ? "signed" : flag === "H" ? "nibble" : "unsigned";
      const reason = scene.say(`why.${reasonKey(scene, flag, value)}`, numbers, {
        value,
        sum: sumOf(scene, reading)?.text ?? null,
        line: { I: "IRQ", F: "FIRQ", X: "XIRQ", S: "STOP" }[flag] ?? null,
      });
      return scene.say("flags.because", { flag, value, reason });
    });
}
