// The reference must agree with the machine that it describes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/lib/step68.js";
import { LISTED_REGISTERS, timingText } from "../../web/lib/notation.js";
import { postbytePattern, postbytesOf } from "../../web/lib/postbytes.js";
import { flagBit } from "../../web/lib/registers.js";
import { branchesOf } from "../../web/page/reference/branches.js";
import { entriesFor, findEntry } from "../../web/page/reference/entries.js";
import { framesOf, monitorSlot, vectorsOf } from "../../web/page/reference/interrupts.js";
import { flagsOf, syntaxText } from "../../web/page/reference/notation.js";
import { searchEntries } from "../../web/page/reference/search.js";
import { tryItFor } from "../../web/page/reference/try-it.js";
import { wordsOf } from "../../web/page/reference/words.js";

const step68 = await load({ catalogs: ["reference"] });
const say = wordsOf(step68);
const START = 0x2000;

/** A bare machine about to run these lines, with a different byte in every register. */
function machineAt(cpu, source, registers = {}) {
  const machine = step68.createMachine({ cpu, board: "bare" });
  const program = step68.assemble(` ORG ${START}\n ${source}`, { cpu });
  assert.ok(program.ok, source);
  machine.load(program);
  const shared = { a: 0x11, b: 0x22, x: 0x3344, y: 0x5566, cc: 0 };
  const own = cpu === "hc11" ? { sp: 0x7000 } : { s: 0x7000, u: 0x7788, dp: 0x99 };
  const added = cpu === "6309" ? { e: 0xaa, f: 0xbb } : {};
  machine.setRegisters({ ...shared, ...own, ...added, ...registers });
  return machine;
}

const stackPointer = (machine) => machine.getRegister(machine.cpu === "hc11" ? "sp" : "s");

/** Evaluates a formula just as it is shown. */
function holds(formula, cc) {
  if (formula === "always" || formula === "never") return formula === "always";
  const value = (term) => ("NZVC".includes(term) ? (cc >> "CVZN".indexOf(term)) & 1 : Number(term));
  const isTrue = (comparison) => {
    const [, left, sign, right] = /^([NZVC]) ([=≠]) ([NZVC01])$/.exec(comparison);
    return (value(left) === value(right)) === (sign === "=");
  };
  return formula.split(" or ").some((part) => part.split(" and ").every(isTrue));
}

for (const cpu of step68.cpus) {
  const entries = entriesFor(step68, cpu);

  test(`${cpu}: every opcode is on a card that has words for it`, () => {
    assert.equal(entries.flatMap(({ rows }) => rows).length, step68.opcodes({ cpu }).length);
    for (const { name, summary, operation, keywords, rows } of entries) {
      assert.match(summary, /^[A-Z].+\.$/, name);
      assert.ok(operation && keywords, name);
      assert.doesNotMatch(`${summary} ${operation}`, / {2}| \.|\(\)| $/, `${name} lacks a value`);
      for (const row of rows) {
        assert.ok(syntaxText(say, row).startsWith(name));
        assert.equal(row.flags, rows[0].flags, `${name} has one set of flags`);
        for (const { meaning } of flagsOf(cpu, row)) assert.ok(say(`mark.${meaning}`));
      }
    }
  });

  test(`${cpu}: every try-it program shows its instruction and ends cleanly`, () => {
    for (const entry of entries) {
      const { source } = tryItFor(step68, cpu, entry);
      assert.ok(source.startsWith(`;! cpu ${cpu}\n`));
      for (const line of source.split("\n").filter((each) => /^[^;]/.test(each))) {
        assert.match(line, /^[\w ]{7} [A-Z][\w ]{0,7}/, source);
        assert.ok([-1, 32].includes(line.indexOf(";")), source);
      }
      const program = step68.assemble(source);
      assert.deepEqual(program.diagnostics, [], source);
      const machine = step68.createMachine({ cpu });
      machine.load(program);
      let shown = false;
      let waited = false;
      for (let step = machine.step(), count = 0; step; step = machine.step()) {
        assert.ok(count++ < 100, source);
        shown ||= step.text.split(/\s/)[0] === entry.name;
        if (step.kind !== "wait") continue;
        waited = true;
        machine.interrupt("irq");
      }
      assert.ok(shown, source);
      assert.equal(waited, source.includes("IRQ button"), source);
      assert.equal(machine.run().reason, "end", source);
      assert.deepEqual(machine.mistakes, [], source);
      machine.dispose();
    }
  });

  test(`${cpu}: a conditional branch's program goes both ways`, () => {
    for (const { name, long } of branchesOf(step68, cpu).filter((b) => /=|≠/.test(b.formula))) {
      for (const each of long ? [name, long] : [name]) {
        const { source } = tryItFor(step68, cpu, findEntry(step68, cpu, each));
        assert.match(source, /; not taken\n[\s\S]*; taken, because/);
      }
    }
  });

  test(`${cpu}: the branch formulas agree with the machine`, () => {
    const branches = branchesOf(step68, cpu);
    assert.equal(new Set(branches.map(({ name }) => name)).size, 16);
    for (const { name, long, formula, opposite } of branches) {
      const inverse = branches.find((branch) => branch.name === opposite).formula;
      for (const each of long ? [name, long] : [name]) {
        const machine = machineAt(cpu, `${each} *+20`);
        for (let cc = 0; cc < 16; cc++) {
          machine.setRegisters({ pc: START, cc });
          machine.step();
          assert.equal(machine.getRegister("pc") === START + 20, holds(formula, cc), each);
          assert.notEqual(holds(inverse, cc), holds(formula, cc), each);
        }
        machine.dispose();
      }
    }
  });

  test(`${cpu}: a comparing branch means what it says, and so does its twin`, () => {
    const branches = branchesOf(step68, cpu);
    const machine = machineAt(cpu, "CMPA #100");
    for (const { name, kind, formula, meaning, twin } of branches.filter((each) => each.twin)) {
      const relation = meaning.split(" ")[1];
      const other = branches.find((branch) => branch.name === twin);
      assert.equal(other.meaning.split(" ")[1], relation);
      assert.notEqual(other.kind, kind);
      for (let a = 0; a < 256; a++) {
        machine.setRegisters({ pc: START, a });
        machine.step();
        const r = kind === "signed" && a > 127 ? a - 256 : a;
        const expected = { ">": r > 100, "≥": r >= 100, "<": r < 100, "≤": r <= 100 }[relation];
        assert.equal(holds(formula, machine.getRegister("cc")), expected, name);
      }
    }
    machine.dispose();
  });

  test(`${cpu}: the stacking order agrees with the machine`, () => {
    for (const { kind, bytes } of framesOf(cpu)) {
      const mode = kind === "native" ? { md: 1 } : {};
      const machine = machineAt(cpu, kind === "call" ? "JSR $3000" : "NOP", mode);
      const isEntire = kind === "entire" || kind === "native";
      const saved = { ...machine.getRegisters(), cc: isEntire ? flagBit(cpu, "E") : 0 };
      if (kind === "call") saved.pc += 3;
      else machine.interrupt(kind === "fast" ? "firq" : "irq");
      machine.step();
      assert.equal(stackPointer(machine), 0x7000 - bytes.length, kind);
      for (const { register, half, offset } of bytes) {
        const expected = (saved[register.toLowerCase()] >> (half === "high" ? 8 : 0)) & 0xff;
        assert.equal(machine.read(stackPointer(machine) + offset)[0], expected, register);
      }
      machine.dispose();
    }
  });

  test(`${cpu}: the vectors agree with the machine`, () => {
    const causes = { swi: "SWI", swi2: "SWI2", swi3: "SWI3", trap: "DIVD #0", illegal: "TEST" };
    const lines = step68.createMachine({ cpu }).interruptLines;
    const reachable = vectorsOf(cpu).filter(({ cause }) => causes[cause] || lines.includes(cause));
    assert.equal(reachable.length, { 6809: 7, 6309: 8, hc11: 5 }[cpu]);
    for (const { address, cause, sets, maskedBy, stacks } of reachable) {
      const enter = (cc) => {
        // Loading S is what lets an NMI in.
        const machine = machineAt(cpu, `LDS #$7000\n ${causes[cause] ?? "NOP"}`, { cc });
        machine.write(address, [0x43, 0x21]);
        machine.step();
        if (!causes[cause]) machine.interrupt(cause);
        machine.step();
        const after = { ...machine.getRegisters(), pushed: 0x7000 - stackPointer(machine) };
        machine.dispose();
        return after;
      };
      const { pc, cc, pushed } = enter(0);
      const masks = [...(cpu === "hc11" ? "SXI" : "FI")];
      assert.equal(pc, 0x4321, cause);
      assert.equal(masks.filter((flag) => cc & flagBit(cpu, flag)).join(""), sets, cause);
      assert.equal(pushed, { none: 0, fast: 3, all: cpu === "hc11" ? 9 : 12 }[stacks], cause);
      for (const flag of masks) {
        assert.equal(enter(flagBit(cpu, flag)).pc !== 0x4321, flag === maskedBy, cause);
      }
    }
    for (const { cause } of vectorsOf(cpu)) assert.ok(say(`vector.${cause}`));
  });
}

test("the 68HC11 has all 21 vectors, each with its monitor slot", () => {
  const vectors = vectorsOf("hc11");
  assert.deepEqual(
    vectors.map(({ address }) => address).sort(),
    Array.from({ length: 21 }, (_, index) => 0xffd6 + 2 * index),
  );
  const slotOf = (name) => monitorSlot(vectors.find(({ cause }) => cause === name));
  assert.deepEqual(["sci", "irq", "clock", "reset"].map(slotOf), [0xc4, 0xee, 0xfd, null]);
});

test("each on-chip source of the 68HC11 has the vector and the enable bit that are listed", () => {
  const listed = vectorsOf("hc11")
    .filter(({ maskedBy, enable }) => maskedBy && enable)
    .flatMap(({ address, enable }) => enable.split(", ").map((bit) => `${bit} ${address}`));
  // The pins have no enable bit, and the strobe shares the IRQ pin's row.
  const chains = step68.createMachine({ cpu: "hc11" }).devices.chains();
  const own = chains.filter(({ enableName }) => enableName && enableName !== "STAI");
  assert.deepEqual(
    new Set(listed),
    new Set(own.map((each) => `${each.enableName} ${each.vector}`)),
  );
});

test("the postbytes and the counts in the notes agree with the machine", () => {
  const stepOf = (source, registers) => machineAt("6309", source, registers).step();
  for (const [bit, register] of LISTED_REGISTERS.entries()) {
    assert.equal(stepOf(`PSHS ${register.split("/")[0]}`).bytes[1], 1 << bit);
  }
  const least = (name) => findEntry(step68, "6309", name).rows[0].timing[0];
  assert.equal(stepOf("PSHS A,X").cycles, least("PSHS") + 3);
  assert.equal(stepOf("TFM X+,Y+", { w: 4 }).cycles, least("TFM") + 4 * 3);
  for (const row of findEntry(step68, "6309", "TFM").rows) {
    const source = syntaxText(say, row).replace("r1", "X").replace("r2", "Y");
    assert.equal(stepOf(source, { w: 1 }).bytes[1], row.opcode & 0xff);
  }
  const indexed = findEntry(step68, "6809", "LDA").rows.at(-1);
  assert.equal(timingText(indexed, indexed.timing), "4+");

  const forms = postbytesOf(step68, "6309").flatMap((row) => [row.direct, row.indirect]);
  assert.equal(forms.filter(Boolean).length, step68.indexForms().length);
  const patterns = postbytesOf(step68, "6809").map((row) => row.direct ?? row.indirect);
  assert.deepEqual(patterns.slice(0, 2).map(postbytePattern), ["1RR0 0100", "0RRn nnnn"]);
});

test("an entry is found in any letter case, and by its alias", () => {
  assert.equal(findEntry(step68, "6809", "lda").name, "LDA");
  assert.equal(findEntry(step68, "hc11", "Lsld").name, "ASLD");
  assert.equal(findEntry(step68, "6809", "TFM"), null);
  assert.equal(entriesFor(step68, "6809"), entriesFor(step68, "6809"));
});

test("the entries follow a change of language", async () => {
  const speaker = await load({ catalogs: ["reference"] });
  assert.match(findEntry(speaker, "6809", "LDA").summary, /^Loads A/);
  await speaker.messages.use("fr");
  assert.match(findEntry(speaker, "6809", "LDA").summary, /^Charge /);
});

test("searches put the best matches first", () => {
  const find = (cpu, query) => searchEntries(entriesFor(step68, cpu), query).map((e) => e.name);
  for (const [cpu, query, ...best] of [
    ["6809", "86", "LDA"],
    ["6809", "$10 8E", "LDY"],
    ["6809", "108e", "LDY"],
    ["6809", "0x3D", "MUL"],
    ["6809", "86 05", "LDA"],
    ["6809", "adda", "ADDA"],
    ["6809", "dec", "DEC"],
    ["6809", "bhs", "BCC"],
    ["6809", "LDA 5,X", "LDA"],
    ["6809", "Multiply", "MUL"],
    ["6809", "clear b", "CLRB"],
    ["6809", "unsigned", "BCC", "BCS", "BHI", "BLS"],
    ["6809", "add two numbers", "ADDA", "ADDB", "ADDD"],
    ["6809", "copy", "TFR"],
    ["6809", "stack", "PSHS", "PSHU", "PULS", "PULU"],
    ["6309", "signed multiply", "MULD"],
    ["hc11", "cd ee", "LDX"],
    ["hc11", "divide", "FDIV", "IDIV"],
    ["hc11", "enable interrupts", "CLI"],
  ]) {
    assert.deepEqual(find(cpu, query).slice(0, best.length).sort(), best, query);
  }
  for (const query of ["zzzz", "$", "(["]) assert.deepEqual(find("6809", query), []);
  assert.equal(find("6809", " ").length, entriesFor(step68, "6809").length);
});
