// The vectors, and the order in which registers go on the stack.
import { registerBits } from "../../lib/registers.js";

/** @import { Cpu } from "./words.js" */

/**
 * @typedef {object} Vector
 * @property {number} address
 * @property {string} cause its key in the catalog
 * @property {"all" | "fast" | "none"} stacks
 * @property {string} sets the mask flags that taking it sets
 * @property {string} [maskedBy]
 * @property {string} [enable] the bits that let an on-chip device ask for it
 */

/** @type {Vector[]} */
const VECTORS_6809 = [
  { address: 0xfffe, cause: "reset", stacks: "none", sets: "FI" },
  { address: 0xfffc, cause: "nmi", stacks: "all", sets: "FI" },
  { address: 0xfffa, cause: "swi", stacks: "all", sets: "FI" },
  { address: 0xfff8, cause: "irq", stacks: "all", sets: "I", maskedBy: "I" },
  { address: 0xfff6, cause: "firq", stacks: "fast", sets: "FI", maskedBy: "F" },
  { address: 0xfff4, cause: "swi2", stacks: "all", sets: "" },
  { address: 0xfff2, cause: "swi3", stacks: "all", sets: "" },
];

/** From $FFF2 downwards, which is also their order of priority. */
const MASKABLE_HC11 = Object.entries({
  irq: "",
  rti: "RTII",
  ic1: "IC1I",
  ic2: "IC2I",
  ic3: "IC3I",
  oc1: "OC1I",
  oc2: "OC2I",
  oc3: "OC3I",
  oc4: "OC4I",
  oc5: "I4/O5I",
  tof: "TOI",
  paov: "PAOVI",
  pai: "PAII",
  spi: "SPIE",
  sci: "RIE, TIE, TCIE, ILIE",
}).map(
  /** @returns {Vector} */
  ([cause, enable], index) => {
    return { address: 0xfff2 - 2 * index, cause, stacks: "all", sets: "I", maskedBy: "I", enable };
  },
);

/** @type {Record<Cpu, Vector[]>} */
const VECTORS = {
  6809: VECTORS_6809,
  6309: [...VECTORS_6809, { address: 0xfff0, cause: "trap", stacks: "all", sets: "" }],
  hc11: [
    { address: 0xfffe, cause: "reset", stacks: "none", sets: "SXI" },
    { address: 0xfffc, cause: "clock", stacks: "none", sets: "SXI", enable: "CME" },
    { address: 0xfffa, cause: "cop", stacks: "none", sets: "SXI", enable: "NOCOP = 0" },
    { address: 0xfff4, cause: "xirq", stacks: "all", sets: "XI", maskedBy: "X" },
    { address: 0xfff8, cause: "illegal", stacks: "all", sets: "I" },
    { address: 0xfff6, cause: "swi", stacks: "all", sets: "I" },
    ...MASKABLE_HC11,
  ],
};

/** @param {Cpu} cpu */
export function vectorsOf(cpu) {
  return VECTORS[cpu];
}

/**
 * @param {Cpu} cpu
 * @param {string} cause
 */
export const vectorFor = (cpu, cause) => VECTORS[cpu].find((each) => each.cause === cause)?.address;

/**
 * The three bytes of RAM that BUFFALO points a 68HC11 vector at. Reset has none.
 * @param {Vector} vector
 */
export function monitorSlot({ address, cause }) {
  return cause === "reset" ? null : 0xc4 + ((address - 0xffd6) / 2) * 3;
}

/** From the lowest address up. */
const FRAMES = {
  entire: "CC A B DP X Y U PC",
  native: "CC A B E F DP X Y U PC",
  fast: "CC PC",
  all: "CC B A X Y PC",
  call: "PC",
};

/** @type {Record<Cpu, (keyof typeof FRAMES)[]>} */
const FRAME_KINDS = {
  6809: ["entire", "fast", "call"],
  6309: ["entire", "native", "fast", "call"],
  hc11: ["all", "call"],
};

/**
 * Each kind of stack frame, byte by byte, with offsets from the stack pointer after the push.
 * @param {Cpu} cpu
 */
export function framesOf(cpu) {
  const first = cpu === "hc11" ? 1 : 0;
  return FRAME_KINDS[cpu].map((kind) => {
    const bytes = FRAMES[kind].split(" ").flatMap((register) => {
      const halves = registerBits(register) > 8 ? ["high", "low"] : [null];
      return halves.map((half) => ({ register, half }));
    });
    return { kind, bytes: bytes.map((byte, index) => ({ ...byte, offset: first + index })) };
  });
}
