// What a step did to a device: the register that it reached, its bits, and the side effects.

import { dollar, printable } from "../format.js";
import { namesOfSetBits } from "../machine/board.js";

/**
 * @typedef {import("./scene.js").Scene} Scene
 *
 * @typedef {object} Touched A register that an access reached or changed.
 * @property {string} name
 * @property {string | null} bits
 * @property {number} size
 * @property {number} before
 * @property {number} after
 * @property {number} [byte] which of its bytes was reached, if any; 0 is the high one
 *
 * @typedef {object} Access As web/wasm/device_accesses.c writes it.
 * @property {string} device its type
 * @property {number} address
 * @property {number} value
 * @property {boolean} writes
 * @property {Touched[]} [registers]
 * @property {string[]} [rose]
 * @property {string[]} [fell]
 * @property {boolean} [printed]
 * @property {boolean} [tookKey]
 * @property {number} [request] 1 if the device began to ask for an interrupt, -1 if it ceased
 */

/**
 * @param {Scene} scene
 * @param {string} key in board.json
 * @param {import("../messages.js").Values} [values]
 */
function say(scene, key, values) {
  return scene.context.messages.say(`board.${key}`, values);
}

/**
 * @param {Scene} scene
 * @param {string} key
 * @param {string[]} names said only if there are any
 * @param {import("../messages.js").Values} [values]
 */
function sayOfAll(scene, key, names, values) {
  if (names.length === 0) return null;
  return say(scene, key, { ...values, names: scene.list(names), count: names.length });
}

/** @param {Access} access */
const reachedBy = (access) => access.registers?.find(({ byte }) => byte !== undefined);

/**
 * @param {Scene} scene
 * @param {Access} access
 * @param {Touched} register
 * @param {number | null} word both bytes of a register that was reached twice running
 */
function registerSentences(scene, access, register, word) {
  const verb = access.writes ? "write" : "read";
  const half = register.size === 2 && word === null ? [".high", ".low"][register.byte ?? 0] : "";
  const meaning = `register.${access.device}.${register.name.replace(/(?<=LATCH|COUNT)\d/, "")}`;
  const hasNames = register.bits && register.size === 1;
  const names = hasNames ? namesOfSetBits(register.bits, access.value) : [];
  return [
    say(scene, `access.${verb}${half}`, {
      register: register.name,
      address: access.address - (word === null ? 0 : 1),
      value: dollar(word ?? access.value, word === null ? 8 : 16),
    }),
    scene.context.messages.has(`board.${meaning}`) &&
      say(scene, meaning, { register: register.name }),
    hasNames && (sayOfAll(scene, "access.bits", names) ?? say(scene, "access.no-bits")),
  ];
}

/**
 * @param {Scene} scene
 * @param {Access} access
 * @param {Touched} register
 */
function changeSentences(scene, access, register) {
  const { name, before, after, size } = register;
  const isTarget = register.byte !== undefined;
  const hasNames = register.bits && size === 1;
  if (!hasNames) {
    // A port's level is told pin by pin.
    const movedPins = Boolean(access.rose?.length || access.fell?.length) && size === 1;
    if (isTarget || movedPins) return [];
    return [say(scene, "effect.becomes", { register: name, value: dollar(after, 8 * size) })];
  }
  if (scene.facts.chipRemark?.register === name) return []; // evb.js has more to say of it
  // A bit that simply took the value written is no side effect.
  const surprising = (before ^ after) & (isTarget && access.writes ? after ^ access.value : 0xff);
  return Object.entries({ clears: before, sets: after }).map(([verb, ones]) =>
    sayOfAll(scene, `effect.${verb}`, namesOfSetBits(register.bits, surprising & ones), {
      register: name,
    }),
  );
}

/**
 * @param {Scene} scene
 * @param {Access} access
 */
function effectSentences(scene, access) {
  const character = printable(access.value);
  const values = { character, value: access.value };
  const isLost = access.device === "acia" && reachedBy(access)?.name === "TDR" && !access.printed;
  return [
    access.printed && say(scene, character ? "effect.prints" : "effect.prints-code", values),
    access.tookKey && say(scene, character ? "effect.key" : "effect.key-code", values),
    isLost && say(scene, "effect.lost"),
    ...(access.registers ?? []).flatMap((register) => changeSentences(scene, access, register)),
    sayOfAll(scene, "effect.rise", access.rose ?? []),
    sayOfAll(scene, "effect.fall", access.fell ?? []),
    access.request === 1 && say(scene, "effect.requests"),
    access.request === -1 && say(scene, "effect.withdraws"),
  ];
}

/**
 * Whether these are the high and then the low byte of one register.
 * @param {Access | undefined} first
 * @param {Access | undefined} second
 */
function areHalves(first, second) {
  if (!first || !second || first.writes !== second.writes) return false;
  const [high, low] = [reachedBy(first), reachedBy(second)];
  return high?.byte === 0 && low?.byte === 1 && high.name === low.name;
}

/** @param {Scene} scene */
export function deviceSentences(scene) {
  const accesses = scene.facts.accesses ?? [];
  const sentences = accesses.flatMap((access, index) => {
    const { address } = access;
    if (access.device === "rom") return [say(scene, "access.rom", { address })];
    if (areHalves(access, accesses[index + 1])) return [];
    const high = areHalves(accesses[index - 1], access) ? accesses[index - 1] : null;
    const register = reachedBy(access);
    return [
      ...(register
        ? registerSentences(scene, access, register, high && high.value * 256 + access.value)
        : [say(scene, `access.${access.writes ? "write" : "read"}.nothing`, { address })]),
      ...(high ? effectSentences(scene, high) : []),
      ...effectSentences(scene, access),
    ];
  });
  // A read-modify-write reaches its register twice, and one description of it is enough.
  return [...new Set(sentences)];
}
