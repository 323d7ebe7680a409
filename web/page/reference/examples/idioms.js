// What the examples need to be written once for all three processors. try-it.js explains their
// notation.
import { hexAddress } from "../../../lib/format.js";
import { registerBits, shownName } from "../../../lib/registers.js";
import { shortName } from "../descriptions.js";
import { vectorFor } from "../interrupts.js";

/** @import { Cpu, Opcode } from "../words.js" */
/** @typedef {Record<string, (idioms: ReturnType<typeof idiomsFor>) => (string | string[])[]>} Examples */

export const END = "SWI ;end";

/**
 * @param {Cpu} cpu
 * @param {Opcode} row
 */
export function idiomsFor(cpu, row) {
  const isHc11 = cpu === "hc11";
  return {
    name: row.name,
    shortName: shortName(row),
    mode: row.mode,
    isHc11,
    register: shownName(cpu, row.register ?? ""),
    other: shownName(cpu, row.other ?? ""),
    isWide: registerBits(row.register ?? "A") > 8,
    setStack: `LDS #${isHc11 ? "$DFFF" : "$8000"} ;stack`,
    setCarry: `${isHc11 ? "SEC" : "ORCC #%00000001"} ;setCarry`,

    /**
     * @param {string} register
     * @param {string | number} value
     */
    load: (register, value, remark = "start") =>
      `LD${register === "SP" ? "S" : register} #${value} ;${remark}`,

    /** @param {...string} lines */
    data: (...lines) => ["", `ORG ${isHc11 ? "$D000" : "$2000"}`, ...lines],

    /** @param {string} cause whose vector is to lead to the label "handler" */
    vector: (cause) => [
      "",
      `ORG ${hexAddress(Number(vectorFor(cpu, cause)))}`,
      "FDB handler ;vector",
    ],
  };
}
