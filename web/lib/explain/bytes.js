// An instruction's bytes, each with its role, and a postbyte cut into its fields.

/**
 * @typedef {import("./scene.js").Scene} Scene
 * @typedef {{ bits: string, meaning: string }} Field
 * @typedef {{ bytes: number[], role: string, fields: Field[] }} ByteGroup
 */

const LISTED = ["PC", "U", "Y", "X", "DP", "B", "A", "CC"];

/**
 * @param {number} byte
 * @param {[number, string][]} widths each field's width and meaning, from bit 7 down
 */
function cut(byte, widths) {
  const bits = byte.toString(2).padStart(8, "0");
  let start = 0;
  return widths.map(([width, meaning]) => {
    start += width;
    return { bits: bits.slice(start - width, start), meaning };
  });
}

/** @param {Scene} scene */
function indexedFields(scene) {
  const { postbyte, form = "", addressing } = scene.facts;
  const base = addressing?.baseRegister ?? "";
  if (postbyte < 0x80) {
    const offset = scene.say("field.offset5", { offset: addressing?.offset });
    return cut(postbyte, [
      [1, scene.say("field.short")],
      [2, base],
      [5, offset],
    ]);
  }
  const extraBytes = scene.facts.bytes.length - (scene.row?.length ?? 0);
  const meaning = scene.say(`form.${form}`, { bits: 8 * extraBytes });
  const indirect = addressing?.pointer === undefined ? "field.not-indirect" : "field.indirect";
  // The 6309's W forms and [address] use up the register field.
  if (base === "W" || !base)
    return cut(postbyte, [[8, scene.say(`${indirect}.whole`, { form: meaning })]]);
  return cut(postbyte, [
    [1, ""],
    [2, base === "PC" ? scene.say("field.unused") : base],
    [1, scene.say(indirect)],
    [4, meaning],
  ]);
}

/** @param {Scene} scene */
function postbyteFields(scene) {
  const { postbyte } = scene.facts;
  const { mode, extra, register } = scene.row ?? {};
  if (extra === "BIT_NUMBERS") {
    return cut(postbyte, [
      [2, ["CC", "A", "B", "?"][postbyte >> 6]],
      [3, scene.say("field.from-bit", { bit: (postbyte >> 3) & 7 })],
      [3, scene.say("field.to-bit", { bit: postbyte & 7 })],
    ]);
  }
  if (mode === "INDEXED") return indexedFields(scene);
  if (mode === "LIST") {
    return cut(
      postbyte,
      LISTED.map((name) => [1, name === register ? "S" : name]),
    );
  }
  return cut(postbyte, [
    [4, scene.say("field.from", { register: scene.registerCalled(postbyte >> 4) })],
    [4, scene.say("field.to", { register: scene.registerCalled(postbyte & 15) })],
  ]);
}

/** @param {Scene} scene */
function operandRole({ row, facts, isImmediate }) {
  if (isImmediate) return "value";
  if (row?.mode === "DIRECT") return "low-address";
  return row?.mode === "EXTENDED" || facts.form === "n" ? "address" : "offset";
}

/**
 * The role of each byte of the instruction, as a key under "role." in the catalog.
 * @param {Scene} scene
 */
export function byteRoles(scene) {
  const fetches = scene.cyclesFor("OPCODE", "POSTBYTE", "OPERAND");
  const roles = fetches.map(({ purpose }, index) => {
    if (purpose === "OPERAND") return operandRole(scene);
    return fetches[index + 1]?.purpose === "OPCODE" ? "prefix" : purpose.toLowerCase();
  });
  const extra = scene.row?.extra;
  if (extra === "MASK_FIRST") roles[1] = "mask";
  if (extra === "MASK_LAST") roles.splice(-1, 1, "mask");
  if (extra === "MASK_AND_TARGET") roles.splice(-2, 2, "mask", "branch-offset");
  return roles;
}

/** @param {Scene} scene */
export function byteGroups(scene) {
  const roles = byteRoles(scene);
  /** @type {ByteGroup[]} */
  const groups = [];
  for (const [index, role] of roles.entries()) {
    if (role !== roles[index - 1]) {
      const fields = role === "postbyte" && scene.row ? postbyteFields(scene) : [];
      groups.push({ bytes: [], role: scene.say(`role.${role}`), fields });
    }
    groups[groups.length - 1].bytes.push(scene.facts.bytes[index]);
  }
  return groups;
}
