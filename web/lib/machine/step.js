// A step as the library hands it out.
import { accountOf } from "../explain/account.js";
import { Scene } from "../explain/scene.js";

/**
 * @typedef {object} BusCycle
 * @property {number} address
 * @property {number | null} value null in an internal cycle
 * @property {"read" | "write" | "internal"} kind
 *
 * @typedef {object} Step
 * @property {"instruction" | "interrupt" | "wait"} kind
 * @property {number} number counted from 1
 * @property {number} address
 * @property {Uint8Array} bytes
 * @property {string} text
 * @property {number} cycles
 * @property {number | null} effectiveAddress an operand's final address, or a branch's target
 * @property {BusCycle[]} bus
 * @property {string[]} explanation
 * @property {import("../explain/account.js").Account} account the same with its pictures
 */

const SCENE = Symbol.for("step68.scene");

/**
 * All the facts behind a step, for its picture.
 * @param {Step} step
 */
export const sceneOf = (step) => /** @type {Scene} */ (Reflect.get(step, SCENE));

/**
 * @param {import("../messages.js").Messages} messages
 * @param {{ text?: string, line?: string, routine?: string }} facts
 */
export function titleOf(messages, { text, line, routine }) {
  return text ?? routine ?? line?.toUpperCase() ?? messages.say("terms.waiting");
}

/**
 * @param {import("../binding/handle.js").Handle} handle
 * @param {number} pointer to the facts from web/wasm/step_exports.c
 * @returns {Step | null}
 */
export function takeStep(handle, pointer) {
  /** @type {import("../explain/scene.js").Facts} */
  const facts = handle.core.json(pointer);
  if (facts.stop) return null;
  const scene = new Scene(handle, facts);
  /** @type {import("../explain/account.js").Account | undefined} */
  let account;
  const step = {
    kind: facts.kind,
    number: facts.number,
    address: facts.address,
    bytes: Uint8Array.from(facts.bytes),
    text: titleOf(handle.messages, facts),
    cycles: facts.cycles,
    effectiveAddress: facts.addressing?.effective ?? null,
    bus: facts.bus.map(({ address, value, kind }) => ({
      address,
      value: kind === "internal" ? null : value,
      kind,
    })),
    // The words are only found for someone who reads them.
    get account() {
      account ??= accountOf(scene);
      return account;
    },
    get explanation() {
      return this.account.sentences.map(({ text }) => text);
    },
  };
  return Object.defineProperties(step, {
    account: { enumerable: false },
    [SCENE]: { value: scene },
  });
}
