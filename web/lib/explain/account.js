// The account of a step: everything that the page shows about it, built from the recorded facts.
import { partNames } from "../registers.js";
import { addressPath, addressSentences, modeName } from "./address.js";
import { busCycles, cycleSentences, cycleSum } from "./bus.js";
import { byteGroups } from "./bytes.js";
import { controlSentences, stackedBytes } from "./control.js";
import { deviceSentences } from "./devices.js";
import { chipSentences, routineSentences } from "./evb.js";
import { flagSentences } from "./flags.js";
import { bitRows, operationSentences } from "./operation.js";
import { remarks } from "./remarks.js";

/**
 * @typedef {"code" | "address" | "data" | "plain"} Tone The three colours, or none.
 * @typedef {"address" | "operation" | "device" | "flag" | "remark" | "cycles"} Topic
 *
 * @typedef {object} Account
 * @property {string | null} mode the addressing mode by name
 * @property {string} cycleSum such as "4 + 4"
 * @property {ReturnType<typeof byteGroups>} bytes
 * @property {ReturnType<typeof addressPath>} path from the base register to the destination
 * @property {ReturnType<typeof bitRows>} bits
 * @property {ReturnType<typeof stackedBytes>} stacked
 * @property {ReturnType<typeof busCycles>} bus
 * @property {{ topic: Topic, text: string }[]} sentences
 * @property {boolean} calls whether it enters a subroutine or a handler
 * @property {boolean} returns whether it leaves one
 * @property {string[]} written the registers and flags, as "A" and "cc.N"
 * @property {(when: "before" | "after", name: string) => number} register
 */

/**
 * @param {Topic} topic
 * @param {(string | null | false | undefined)[]} texts
 */
function about(topic, texts) {
  return texts.filter(Boolean).map((text) => ({ topic, text: String(text) }));
}

/** @param {import("./scene.js").Scene} scene */
function sentencesOf(scene) {
  const { routine } = scene.facts;
  // A call of the monitor and its return are one action, so the account of the call would mislead.
  if (routine) return about("operation", routineSentences(scene, routine));
  return [
    // What the step did comes first, and then how it found its address.
    ...about(
      "operation",
      scene.row?.extra === "MASK_AND_TARGET"
        ? [...controlSentences(scene), ...operationSentences(scene)]
        : [...operationSentences(scene), ...controlSentences(scene)],
    ),
    ...about("address", addressSentences(scene)),
    ...about("device", deviceSentences(scene)),
    ...about("flag", flagSentences(scene)),
    ...about("remark", [...remarks(scene), ...chipSentences(scene)]),
    ...about("cycles", cycleSentences(scene)),
  ];
}

/**
 * @param {import("./scene.js").Scene} scene
 * @returns {Account}
 */
export function accountOf(scene) {
  return {
    mode: modeName(scene),
    cycleSum: cycleSum(scene),
    bytes: byteGroups(scene),
    path: addressPath(scene),
    bits: bitRows(scene),
    stacked: stackedBytes(scene),
    bus: busCycles(scene),
    sentences: sentencesOf(scene),
    calls: scene.stacksPc("write") && scene.row?.operation !== "PUSH" && !scene.facts.routine,
    returns: scene.facts.routine ? !scene.stacksPc("write") : scene.stacksPc("read"),
    written: partNames(scene.context.core.facts.registers, scene.cpu, scene.facts.written),
    register: (when, name) => scene.register(when, name),
  };
}
