// What the reference says besides instructions: its examples do it, and the search finds it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/lib/step68.js";
import { entriesFor } from "../../web/page/reference/entries.js";
import { searchEntries } from "../../web/page/reference/search.js";
import { signpostsFor } from "../../web/page/reference/signposts.js";
import { MONITOR_CALLS } from "../../web/page/reference/topics/boards.js";
import { topicsFor } from "../../web/page/reference/topics.js";
import { exampleOf } from "../../web/page/reference/try-it.js";
import { segmentsOf, started, step68 } from "../support/step68.js";

/** A case for each example that has none of its own, with " / " between its `;!` lines. */
const CASES = {
  inherent: "expect A=42",
  immediate: "expect A=$2A X=$1234 / uses immediate",
  direct: "expect A=42 / uses direct",
  extended: "expect A=42 / uses extended",
  indexed: "expect A=30 X=list / uses constant-offset on list",
  "accumulator-offset": "expect A=20 / uses accumulator-offset on list",
  "post-increment": "expect A=$10 X=list+1",
  "pre-decrement": "expect A=$20 X=list+1",
  indirect: "expect A=42 / uses indirect on value",
  "pc-relative": "expect A=42 / uses pc-relative on value",
  relative: "expect A=3 B=0 / uses relative",
  register: "expect B=42 X=$2A2A",
  ORG: "expect X=$5000",
  EQU: "expect A=42",
  FCB: "expect A=42 [data]=1,42,5,65",
  FDB: "expect [data]=$12,$34,$03,$E8",
  FCC: 'expect A=$48 [data]="Hello"',
  RMB: "expect [result]=$12,$34",
  END: "expect A=0 B=2",
  SETDP: "expect B=42 / uses direct",
  FCN: 'expect [text]="Hi",0',
  FCS: "expect [text]=$41,$C2",
  FQB: "expect [data]=$12,$34,$56,$78",
  ZMB: "expect [counts]=0,0,0,1",
  FILL: "expect word[data]=$FFFF,$FFFF,$FFFF,$FFFF",
  ALIGN: "expect X=(data+15)&$FFF0",
  SET: "expect A=1 B=2",
  IF: "expect A=10",
  MACRO: "expect A=42",
  REPT: "expect A=8",
  STRUCT: "expect A=7",
  INCLUDE: "expect A=42",
  ERROR: "expect A=42",
  console: 'expect output="H"',
  random: "expect A=0..7",
  "led-port": "expect port.LED=$81",
  "switch-port": "given port.SW=$35 / run 100 / expect port.LED=$35",
  keys: "given [$FF04]=$FF / run 100 / expect port.LED=0",
  acia: 'expect output="H"',
  pia: "expect port.PB=$55",
  timer: "expect cycles=1000..1060",
  "memory-map": "expect A=$FF",
  ports: "given port.PC=$35 / run 100 / expect port.PB=$35",
  "main-timer": "expect cycles=2000..2030",
  "real-time": "run 3*8192+100 / expect port.PB=3",
  sci: 'expect output="H"',
  spi: "run / expect edges.PD4=16",
  converter: "expect A=127..128",
  system: "expect A=$AA",
  monitor: 'expect output="Hello"',
  cpu: "expect W=1000",
  board: 'run 100 / expect [$FF00]=42 output=""',
  entry: "expect A=0 B=2",
  style: "expect A=$12",
  device: 'expect [$0400]="H"',
  leds: "expect pin.LED0=0 pin.LED1=1",
  given: "expect A=42",
};

const settingLines = (text) => text.replace(/^| \/ /g, "\n;! ");

for (const cpu of step68.cpus) {
  const topics = topicsFor(step68, cpu);

  for (const topic of topics) {
    test(`${cpu}: the example of ${topic.id} does what it should, with no remark`, () => {
      const { source, cpu: own } = exampleOf(step68, cpu, topic);
      const added = topic.id in CASES ? settingLines(`case it / ${CASES[topic.id]}`) : "";
      const { diagnostics, cases } = step68.check(source + added);
      assert.deepEqual(diagnostics, []);
      assert.ok(cases.length > 0);
      assert.deepEqual(
        cases.flatMap(({ failures }) => failures.map(({ message }) => message)),
        [],
      );
      const machine = step68.createMachine({ cpu: own });
      machine.load(step68.assemble(source));
      machine.run({ maxCycles: 50_000 });
      assert.deepEqual(machine.mistakes, []);
    });
  }

  test(`${cpu}: each register of the board is listed once`, () => {
    const { devices } = step68.createMachine({ cpu });
    const chips = devices.list().filter(({ hasRegisters }) => hasRegisters);
    const all = chips.flatMap(({ index }) => devices.registers(index).map(({ name }) => name));
    const listed = topics
      .filter(({ id, section }) => section === "board" && id !== "monitor")
      .flatMap(({ table }) => table.flatMap(({ code }) => code ?? []));
    assert.deepEqual(listed.sort(), all.sort());
  });

  test(`${cpu}: the assembler takes each line of the tables of settings`, () => {
    const parts = ";! device keypad PC4-PC7 PC0-PC3\n;! device button PA0";
    const displays = ";! device lcd PB0-PB7 PA4 PA5\n;! device digits PB0-PB7";
    for (const { id, table } of topics.filter(({ section }) => section === "settings")) {
      for (const { code } of table) {
        const line = code.startsWith(`${id}`) ? code : `${id} ${code}`;
        const source = `${parts}\n${displays}\n;! case it\n;! call loop\n;! ${line}\n;! expect A=0
loop RTS\nlist RMB 8`;
        assert.deepEqual(step68.assemble(source, { cpu }).diagnostics, [], line);
      }
    }
  });

  test(`${cpu}: a topic's own name finds it before any other`, () => {
    const all = [...entriesFor(step68, cpu), ...topics, ...signpostsFor(step68, cpu)];
    for (const topic of topics) assert.equal(searchEntries(all, topic.heading)[0], topic, topic.id);
  });
}

test("the monitor's routines stand at the addresses given", () => {
  for (const [name, address] of Object.entries(MONITOR_CALLS)) {
    const source = ` ORG $C000 /  LDX #text /  JSR ${address} /  SWI / text FCB 4,4`;
    const machine = started(source, "hc11");
    machine.type("k");
    machine.step();
    assert.match(machine.step().explanation.join(" "), new RegExp(`calls ${name}\\b`));
  }
});

test("one search finds instructions, topics and tables", () => {
  const allFor = (cpu) =>
    [entriesFor, topicsFor, signpostsFor].flatMap((list) => list(step68, cpu));
  const all = Object.fromEntries(step68.cpus.map((cpu) => [cpu, allFor(cpu)]));
  for (const [cpu, query, best] of [
    ["6809", "indexed", "indexed"],
    ["6809", ",x+", "post-increment"],
    ["6809", "db", "FCB"],
    ["6809", "FCB 1,2,3", "FCB"],
    ["6809", "endif", "IF"],
    ["6809", "variable", "RMB"],
    ["6809", "$FF04", "led-port"],
    ["6809", "0xff0d", "pia"],
    ["6809", "ddra", "pia"],
    ["6809", "$FFF8", "vectors"],
    ["6809", ";! run 5ms", "run"],
    ["6809", "lcd", "device"],
    ["6809", "LDA", "LDA"],
    ["6809", "86", "LDA"],
    ["6809", "clear b", "CLRB"],
    ["6809", "multiply", "MUL"],
    ["6809", "add two numbers", "ADDA"],
    ["hc11", "tctl1", "main-timer"],
    ["hc11", "RDRF", "sci"],
    ["hc11", "$1004", "ports"],
    ["hc11", "outa", "monitor"],
    ["hc11", "set carry", "SEC"],
    ["hc11", "enable interrupts", "CLI"],
  ]) {
    const [first] = searchEntries(all[cpu], query);
    assert.equal(first?.id ?? first?.name, best, query);
  }
});

for (const language of step68.languages) {
  test(`${language}: each topic has its words, and its example the same bytes`, async () => {
    const speaker = await load({ language, catalogs: ["reference"] });
    for (const cpu of step68.cpus) {
      const english = topicsFor(step68, cpu);
      for (const [index, topic] of topicsFor(speaker, cpu).entries()) {
        assert.ok(topic.summary, topic.id);
        const program = step68.assemble(exampleOf(speaker, cpu, topic).source);
        const model = step68.assemble(exampleOf(step68, cpu, english[index]).source);
        assert.deepEqual([program.diagnostics, segmentsOf(program)], [[], segmentsOf(model)]);
      }
    }
  });
}
