// The addressing mode, and how the effective address came about: in words and as a picture.
import { dollar, joined, signed } from "../format.js";

/**
 * @typedef {import("./scene.js").Scene} Scene
 * @typedef {import("./scene.js").Addressing} Addressing
 *
 * @typedef {object} Link One box of the picture.
 * @property {string} sign what joins it to the box before, such as "+" or "→"
 * @property {string} label
 * @property {string} text
 * @property {import("./account.js").Tone} tone
 * @property {boolean} [isEffective]
 * @property {boolean} [isUnused] on the way of a branch that is not taken
 */

/** @param {import("./scene.js").Cycle[]} cycles that carry one number between them */
const numberIn = (cycles) => dollar(joined(cycles.map(({ value }) => value)), 8 * cycles.length);

/** @param {Scene} scene */
function modeKey({ row, facts }) {
  if (row?.mode !== "INDEXED") return row?.mode ?? null;
  const base = facts.addressing?.baseRegister;
  if (facts.addressing?.pointer === undefined) return base === "PC" ? "PC_RELATIVE" : "INDEXED";
  if (!base) return "EXTENDED_INDIRECT";
  return base === "PC" ? "PC_RELATIVE_INDIRECT" : "INDEXED_INDIRECT";
}

/** @param {Scene} scene */
export function modeName(scene) {
  const key = modeKey(scene);
  return key && scene.context.messages.say(`terms.mode.${key}`);
}

/**
 * Which way the first address was reached, before any pointer was followed.
 * @param {Scene} scene
 * @param {Addressing} addressing
 */
export function wayOf({ row, facts }, { baseRegister, offsetRegister, change }) {
  if (!baseRegister) return row?.mode === "DIRECT" ? "page-zero" : "whole";
  if (baseRegister === "DP") return "direct";
  if (baseRegister === "PC") return "relative";
  if (offsetRegister) return "accumulator";
  if (change) return change > 0 ? "increment" : "decrement";
  return facts.form?.startsWith(",") ? "register" : "offset";
}

/** @param {Scene} scene */
export function addressSentences(scene) {
  const { row, facts } = scene;
  const name = modeName(scene);
  if (!row || !name) return [];
  const mode = name[0].toLocaleUpperCase(scene.context.messages.language) + name.slice(1);
  const { addressing } = facts;
  if (scene.isImmediate) {
    return [scene.say("address.immediate", { mode, value: numberIn(scene.cyclesFor("OPERAND")) })];
  }
  if (!addressing)
    return [scene.say(row.mode === "INHERENT" ? "address.inherent" : "address.postbyte", { mode })];

  const { base, offset, offsetRegister, change, pointer, effective } = addressing;
  const way = wayOf(scene, addressing);
  const values = {
    mode,
    base,
    offset,
    register: addressing.baseRegister,
    page: base >> 8,
    low: way === "direct" ? offset : base,
    accumulator: offsetRegister,
    held: offsetRegister && scene.registerText("before", offsetRegister),
    size: Math.abs(change || offset),
    moved: (base + change) & 0xffff,
    address: scene.place(pointer ?? effective),
  };
  const backward = offset < 0 && ["offset", "accumulator"].includes(way) ? ".negative" : "";
  return [
    scene.say(`address.${way}${backward}`, values),
    pointer !== undefined && scene.say("address.indirect", { address: scene.place(effective) }),
    way === "relative" && row.mode === "INDEXED" && scene.say("address.pc-or-pcr"),
  ];
}

/** @param {string} sign @param {string} label @param {number} address @returns {Link} */
function addressBox(sign, label, address) {
  return { sign, label, text: dollar(address, 16), tone: "address" };
}

/**
 * @param {string} label
 * @param {number} offset
 * @param {Link["tone"]} tone
 * @returns {Link}
 */
function addend(label, offset, tone) {
  return { sign: offset < 0 ? "−" : "+", label, text: String(Math.abs(offset)), tone };
}

/**
 * @param {Scene} scene
 * @param {Addressing} addressing
 * @returns {Link[]} the boxes that come before the first address
 */
function sumLinks(scene, addressing) {
  const { baseRegister, base, offsetRegister, offset } = addressing;
  const start = addressBox("", baseRegister ?? "", base);
  const lowByte = scene.say("box.low-byte");
  switch (wayOf(scene, addressing)) {
    case "page-zero":
      return [
        { sign: "", label: scene.say("box.page-zero"), text: "$00", tone: "plain" },
        { sign: ":", label: lowByte, text: dollar(base, 8), tone: "code" },
      ];
    case "direct":
      return [
        { ...start, text: dollar(base >> 8, 8) },
        { sign: ":", label: lowByte, text: dollar(offset, 8), tone: "code" },
      ];
    case "relative":
      return [
        { ...start, label: scene.say("box.next-pc") },
        addend(scene.say("role.offset"), offset, "code"),
      ];
    case "accumulator": {
      const label = `${offsetRegister} = ${scene.registerText("before", String(offsetRegister))}`;
      return [start, addend(label, offset, "data")];
    }
    case "decrement":
      return [start, addend(scene.say("box.first"), offset, "code")];
    case "offset":
      return [start, addend(scene.say("role.offset"), offset, "code")];
    case "whole":
      return [];
    default:
      return [start];
  }
}

/**
 * @param {Scene} scene
 * @returns {Link[]} what was read or written there, and where it went
 */
function valueLinks(scene) {
  const { row, facts, destination, isImmediate } = scene;
  const data = scene.cyclesFor(isImmediate ? "OPERAND" : "DATA");
  const named = facts.addressing && scene.label(facts.addressing.effective);
  /** @param {string} kind @param {string} sign @param {string} label @returns {Link[]} */
  const box = (kind, sign, label) => {
    const cycles = data.filter((cycle) => cycle.kind === kind);
    return cycles.length ? [{ sign, label, text: numberIn(cycles), tone: "data" }] : [];
  };
  if (row?.operation === "STORE")
    return box("write", "←", scene.say("box.from", { register: scene.shown(destination) }));

  const links = [
    ...box(
      "read",
      isImmediate ? "" : "→",
      scene.say(named ? "box.named-value" : "role.value", { label: named }),
    ),
    ...box("write", "→", scene.say("box.written")),
  ];
  if (!destination) return links;
  const key = row?.operation.startsWith("LOAD") ? "box.into" : "box.with";
  const tone = row?.operation === "LOAD_ADDRESS" ? "address" : "data";
  return [...links, { sign: "→", label: scene.say(key), text: scene.shown(destination), tone }];
}

/**
 * A branch that is not taken has a target all the same, but does not go there.
 * @param {Scene} scene
 * @param {Link[]} links
 * @param {number} start of those that lead to the target
 * @returns {Link[]}
 */
function withOutcome(scene, links, start) {
  if (scene.facts.jumped) return links;
  const onward = addressBox(";", scene.say("box.not-taken"), scene.register("after", "PC"));
  return [
    ...links.map((link, index) =>
      index < start ? link : { ...link, isEffective: false, isUnused: true },
    ),
    { ...onward, isEffective: start === 0 },
  ];
}

/**
 * @param {Scene} scene
 * @returns {Link[]}
 */
export function addressPath(scene) {
  const { row, facts } = scene;
  const { addressing } = facts;
  if (!addressing) return scene.isImmediate ? valueLinks(scene) : [];

  const links = sumLinks(scene, addressing);
  /** @param {string} key @param {number} address @param {boolean} isEffective */
  const addAddress = (key, address, isEffective) => {
    const sign =
      links.length === 0 ? "" : isEffective && addressing.pointer !== undefined ? "→" : "=";
    links.push({ ...addressBox(sign, scene.say(key), address), isEffective });
  };
  if (addressing.pointer !== undefined) addAddress("box.pointer", addressing.pointer, false);
  const isTarget = ["BRANCH", "JUMP", "CALL"].includes(row?.operation ?? "");
  addAddress(isTarget ? "box.target" : "box.effective", addressing.effective, true);
  if (row?.operation === "BRANCH") return withOutcome(scene, links, 0);
  links.push(...valueLinks(scene));

  if (addressing.change > 0) {
    const label = scene.say("box.then", {
      register: addressing.baseRegister,
      size: addressing.change,
    });
    links.push(addressBox(";", label, addressing.base + addressing.change));
  }
  if (row?.extra === "MASK_AND_TARGET") {
    const start = links.length;
    const offset = signed(facts.bytes[facts.bytes.length - 1], 8);
    links.push(
      addressBox(";", scene.say("box.next-pc"), scene.nextAddress),
      addend(scene.say("role.offset"), offset, "code"),
      addressBox("=", scene.say("box.target"), facts.target),
    );
    return withOutcome(scene, links, start);
  }
  return links;
}
