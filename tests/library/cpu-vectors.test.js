// The single-instruction vectors, through the WebAssembly library: each step, and its account.
import assert from "node:assert/strict";
import { test } from "node:test";
import { accountFaults } from "../support/accounts.js";
import {
  HAS_SHARED,
  indexPostbyte,
  readVectors,
  SAMPLES,
  SHARED,
  VECTOR_FILES,
} from "../support/data.js";
import { assertNone, step68 } from "../support/step68.js";

function differences(vector, machine, step) {
  const found = [];
  const advisory = [...(vector.unconfirmed ?? []), ...(vector.ignore ?? [])];
  const compare = (field, actual, expected) => {
    if (advisory.includes(field) || String(actual) === String(expected)) return;
    found.push(`${vector.id}: ${field} is ${actual}, not ${expected}`);
  };
  for (const [name, value] of Object.entries(machine.getRegisters())) {
    const mask = name === "cc" ? vector.cc_mask : 0xffff;
    assert.ok(name in vector.final, `the vectors have no register ${name}`);
    compare(name, value & mask, vector.final[name] & mask);
  }
  const memory = vector.ram_after.map(([address]) => [address, machine.read(address, 1)[0]]);
  compare("ram_after", memory, vector.ram_after);
  compare("cycles", step.cycles, vector.cycles);
  const bus = step.bus.map(({ address, value, kind }) => [address, value, kind[0]]);
  if (vector.bus) compare("bus", bus, vector.bus);
  return found;
}

function runVector(vector, cpu, withAccount) {
  const machine = step68.createMachine({ cpu, board: "bare" });
  machine.setRegisters(vector.init);
  for (const [address, value] of vector.ram) machine.write(address, [value]);
  const step = machine.step();
  const found = differences(vector, machine, step);
  if (withAccount) found.push(...accountFaults(vector, step));
  machine.dispose();
  return found;
}

for (const { name, cpu } of VECTOR_FILES) {
  for (const [set, root] of Object.entries({ sample: SAMPLES, "full set": SHARED })) {
    const skip = root === SHARED && !HAS_SHARED && "there is no ../shared";
    const withAccount = root === (HAS_SHARED ? SHARED : SAMPLES);
    test(`${name}: the ${set} passes${withAccount ? ", with its numbers in each account" : ""}`, {
      skip,
    }, () => {
      const vectors = readVectors(name, root);
      assert.ok(vectors.length > 100);
      assertNone(vectors.flatMap((vector) => runVector(vector, cpu, withAccount)));
    });
  }
}

const WITHOUT_VECTORS = ["SYNC", "CWAI", "TEST", "STOP", "WAI"];

// Clears the bits that only choose the register, or that hold a five-bit offset.
function formOf(postbyte) {
  if (postbyte < 0x80) return 0;
  const whole = [0x0f, 0x10, 0x1f].includes(postbyte & 0x1f); // the W forms, and [n16]
  return whole ? postbyte : postbyte & 0x9f;
}

for (const [name, cpu, formCount] of [
  ["6809", "6809", 24],
  ["6309", "6309", 38],
  ["6309n", "6309", 38],
  ["hc11", "hc11", 0],
]) {
  test(`${name}: the sample covers every opcode and indexed form`, () => {
    const disputed = cpu === "6309" ? readVectors(`disputed/${name}`) : [];
    const vectors = [...readVectors(name), ...disputed];
    const rows = step68.opcodes({ cpu }).filter((row) => !WITHOUT_VECTORS.includes(row.name));
    const opcodeOf = ({ op }) => Number.parseInt(op, 16);
    const opcodes = new Set(vectors.map(opcodeOf));
    assertNone(rows.filter(({ opcode }) => !opcodes.has(opcode)).map((row) => row.name));

    const indexed = new Set(rows.filter(({ mode }) => mode === "INDEXED").map((row) => row.opcode));
    const seen = new Set(
      vectors.filter((each) => indexed.has(opcodeOf(each))).map((v) => formOf(indexPostbyte(v))),
    );
    const forms = step68.indexForms().filter(({ firstCpu }) => cpu === "6309" || firstCpu === cpu);
    assert.equal(forms.length, formCount);
    assertNone(forms.filter((form) => !seen.has(formOf(form.postbyte))).map((f) => f.syntax));
  });
}
