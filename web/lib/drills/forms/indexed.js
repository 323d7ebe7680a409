// The indexed forms, each with the wrong places that students find for it.
import { dollar, hexAddress, signed, wrapped } from "../../format.js";
import { registerBits } from "../../registers.js";
import { FIRST, FULL, numberFor, withSign } from "../levels.js";
import { decimalAsHex, hexAsDecimal } from "../numbers.js";
import { anySize, dataAddress, list, NAMES } from "./operand.js";
import { distance } from "./plain.js";

/** @import { Draw, Stray } from "../words.js" */
/** @import { Form, Operand } from "./operand.js" */
/** @typedef {NonNullable<Operand["twins"]>} Twins */

const INDEX_REGISTERS = list("X Y U S");

/**
 * @param {Draw} draw
 * @param {string} [wanted] W, for the 6309's own forms
 */
function indexing(draw, wanted) {
  const { cpu, random, level } = draw;
  const bases = level === FIRST ? "X" : level < FULL || cpu === "hc11" ? "X Y" : "X X Y Y U S";
  const base = wanted ?? random.pick(list(bases));
  const held = dataAddress(draw);
  // An instruction that changes W would muddle a question about indexing by it.
  const family = base === "W" ? "6809" : cpu;
  const names = [...anySize(family), ...(cpu === "6809" ? list("LEAX LEAY") : [])];
  return { base, held, family, common: { base, names, registers: { [base]: held } } };
}

/**
 * @param {string} base
 * @param {(register: string) => string} write
 * @returns {Twins}
 */
function otherRegisters(base, write) {
  if (base === "W") return [];
  return INDEX_REGISTERS.map((other) => ["index-register", write(other), { register: base }]);
}

/**
 * @param {string} [wanted]
 * @returns {Form}
 */
export const noOffset = (wanted) => (draw) => {
  const { base, held, common } = indexing(draw, wanted);
  const twins = otherRegisters(base, (other) => `,${other}`);
  return { ...common, text: `,${base}`, place: held, twins };
};

/**
 * @param {Draw} draw
 * @param {5 | 8 | 16} bits
 */
function pickOffset(draw, bits) {
  if (draw.cpu === "hc11")
    return numberFor(draw, draw.random.chance(0.5) ? "lowOfHc11" : "highOfHc11");
  return withSign(draw, numberFor(draw, `offset${bits}`), 0.45);
}

/**
 * @param {5 | 8 | 16} bits
 * @param {{ register?: string, range?: 5 | 8 | 16 }} [options] `range` is the bits that its value needs
 * @returns {Form}
 */
export const constantOffset =
  (bits, { register, range = bits } = {}) =>
  (draw) => {
    const { base, held, common } = indexing(draw, register);
    const offset = pickOffset(draw, range);
    const size = Math.abs(offset);
    const isHex = size > 99 || (size > 16 && draw.random.chance(0.5));
    const number = isHex ? dollar(size, size > 0xff ? 16 : 8) : String(size);
    const written = offset < 0 ? `-${number}` : number;
    const isHc11 = draw.cpu === "hc11";

    /** @type {Stray[]} */
    const strays = [
      isHex
        ? ["read-as-decimal", held + hexAsDecimal(offset), { number }]
        : ["read-as-hex", held + decimalAsHex(offset), { number }],
      ["no-offset", held, { register: base }],
    ];
    if (offset < 0) strays.unshift(["wrong-way", held + size]);
    if (isHc11) strays.unshift(["signed", held + signed(offset, 8)]);

    /** @type {Twins} */
    const twins = isHc11 ? [] : otherRegisters(base, (other) => `${written},${other}`);
    if (!isHc11) twins.push(["longer", `<${written},${base}`], ["longer", `>${written},${base}`]);
    if (offset < 0) {
      const values = { offset, held: dollar(offset, bits) };
      twins.push(["twos-complement", `${size},${base}`, values]);
      twins.push(["unsigned", `${wrapped(offset, bits)},${base}`, values]);
    } else if (size <= 0xff) {
      for (const copied of [decimalAsHex(size), hexAsDecimal(size)])
        twins.push(["digits-copied", `${copied},${base}`, { number: size }]);
    }
    return { ...common, text: `${written},${base}`, place: held + offset, strays, twins };
  };

/**
 * @param {string} accumulator
 * @returns {Form}
 */
export const accumulatorOffset = (accumulator) => (draw) => {
  const { base, held, common } = indexing(draw);
  const bits = registerBits(accumulator);
  const size = numberFor(draw, bits === 8 ? "held8" : "held16");
  const offset = withSign(draw, size, bits === 8 ? 0.6 : 0.3);
  const content = wrapped(offset, bits);
  return {
    ...common,
    text: `${accumulator},${base}`,
    registers: { ...common.registers, [accumulator]: content },
    place: held + offset,
    strays: [
      bits === 8
        ? ["unsigned", held + content, { offset }]
        : ["low-half", held + (content & 0xff), { register: accumulator }],
      ["no-offset", held, { register: base }],
    ],
    twins: otherRegisters(base, (other) => `${accumulator},${other}`),
  };
};

/**
 * @param {-2 | -1 | 1 | 2} change
 * @param {string} [wanted]
 * @returns {Form}
 */
export const stepping = (change, wanted) => (draw) => {
  const { base, held, family, common } = indexing(draw, wanted);
  const size = Math.abs(change);
  /** @param {string} register */
  const write = (register, signs = size) =>
    change > 0 ? `,${register}${"+".repeat(signs)}` : `,${"-".repeat(signs)}${register}`;
  const values = { register: base };
  return {
    ...common,
    text: write(base),
    names: NAMES[family][size === 1 ? "bytes" : "words"],
    place: held + Math.min(change, 0),
    change,
    strays:
      change > 0
        ? [["incremented-first", held + change, values]]
        : [
            ["decremented-last", held, values],
            ["step-size", held - (3 - size)],
          ],
    twins: [["step-size", write(base, 3 - size)], ...otherRegisters(base, write)],
  };
};

/**
 * With ,PCR the operand is the address to reach.
 * @param {boolean} isLong
 * @returns {Form}
 */
export const towards = (isLong) => (draw) => {
  const { cpu, at } = draw;
  const target = at + distance(draw, isLong);
  return {
    text: `${hexAddress(target)},PCR`,
    names: [...anySize(cpu), ...(cpu === "6809" ? ["LEAX"] : [])],
    place: target,
    target,
    strays: [["pcr-added", target + at]],
  };
};

/**
 * With ,PC it is the offset.
 * @param {boolean} isLong
 * @returns {Form}
 */
export const fromPc = (isLong) => (draw) => {
  const { cpu, at } = draw;
  const offset = distance(draw, isLong) & ~3;
  // The place depends on the length, so these are all alike in having a prefix or none.
  const names = list(cpu === "6309" ? "LDE LDF LDW STW" : "LDA LDB LDD STA LEAX");
  const next = at + (cpu === "6309" ? 4 : 3) + Number(isLong);
  return {
    text: `${offset < 0 ? "-" : ""}${dollar(Math.abs(offset), isLong ? 16 : 8)},PC`,
    names,
    place: next + offset,
    target: next + offset,
    strays: [
      ["from-start", at + offset, { next }],
      ["wrong-way", next + Math.abs(offset)],
    ],
  };
};

/**
 * @param {Form} form
 * @returns {Form}
 */
export const indirect = (form) => (draw) => {
  const { text, twins = [], value: _, ...rest } = form(draw);
  /** @type {Twins} */
  const bracketed = twins.map(([code, twin, values]) => [code, `[${twin}]`, values]);
  return {
    ...rest,
    text: `[${text}]`,
    isIndirect: true,
    twins: [["indirect-bit", text], ...bracketed],
  };
};
