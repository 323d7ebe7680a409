// Cases that are scripts: whole labs, the words of their failures, and going through them again.
// tests/unit/grader tests each line and subject.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { readCases } from "../support/data.js";
import { MORE_LABS } from "../support/labs.js";
import { assertRegisters, lines, step68 } from "../support/step68.js";

const failuresOf = ({ cases }) => cases.flatMap(({ failures }) => failures);
const messagesOf = (result) => failuresOf(result).map(({ message }) => message);
const marksOf = ({ cases }) => cases.map(({ passed, cycles }) => [passed, cycles]);

const stateOf = (machine) => ({
  steps: machine.steps,
  cycles: machine.cycles,
  registers: machine.getRegisters(),
  memory: createHash("sha1").update(machine.read(0, 0x10000)).digest("hex"),
  output: machine.output,
});

/** Stepping, running and seeking all lead to where the graded run stopped. */
function assertReplays(program, index) {
  const machine = step68.createMachine({ cpu: program.cpu });
  machine.runCase(program, index);
  const graded = stateOf(machine);
  machine.load(program, { case: index });
  assert.equal(machine.steps, 0);
  while (machine.steps < Math.min(graded.steps, 20)) assert.ok(machine.step());
  while (machine.steps < graded.steps) {
    const before = machine.steps;
    machine.run({ maxCycles: graded.cycles - machine.cycles });
    assert.ok(machine.steps > before, `it stays at step ${before} of ${graded.steps}`);
  }
  assert.deepEqual(stateOf(machine), graded);
  machine.seek(graded.steps >> 1);
  machine.seek(graded.steps);
  assert.deepEqual(stateOf(machine), graded);
  machine.dispose();
}

for (const { id, cpu, exercise, right, wrong } of [...readCases("labs"), ...MORE_LABS]) {
  describe(`the lab ${id}`, () => {
    const against = step68.readExercise(exercise, { cpu });
    const answers = [...right, ...wrong].map((each) => each.source ?? each);
    const results = answers.map((source) => step68.check(source, { against }));

    it("passes the right answers and fails the wrong ones", () => {
      assert.deepEqual(against.diagnostics, []);
      for (const [index, result] of results.entries()) {
        const told = [...result.diagnostics.map(({ message }) => message), ...messagesOf(result)];
        assert.ok(result.cases.length > 0, `answer ${index}: ${told}`);
        assert.equal(result.passed, index < right.length, `answer ${index}: ${told}`);
      }
    });

    it("marks alike with only its lines joined to an answer", () => {
      for (const [index, source] of answers.entries()) {
        const joined = step68.check(against.joinedTo(source), { cpu });
        assert.deepEqual(marksOf(joined), marksOf(results[index]));
      }
    });

    it("can be gone through again", () => {
      for (const program of answers.map((source) => against.apply(source))) {
        for (const index of program.cases.keys()) assertReplays(program, index);
      }
    });
  });
}

describe("the manual", () => {
  const manual = readFileSync("docs/checking.md", "utf8");
  const labs = [...manual.matchAll(/```asm\n(.*?)```/gs)].map(([, source]) => source);
  const [, largest, blink] = labs;

  it("has labs whose models pass, with nothing to remark", () => {
    assert.equal(labs.length, 4);
    for (const source of labs) {
      const { passed, diagnostics } = step68.check(source, { against: source });
      assert.deepEqual([passed, diagnostics], [true, []], source);
    }
  });

  it("tells the truth about their slips", () => {
    const { cases } = step68.check(largest.replace("BHS", "BGE"), { against: largest });
    assert.deepEqual(
      cases.map(({ passed }) => passed),
      [true, false],
    );
    const [message] = messagesOf(step68.check(blink.replace("33333", "16667"), { against: blink }));
    assert.ok(manual.includes(`> ${message.replace(/\s/g, " ")}`), message);
  });
});

describe("a failure says", () => {
  const COUNT = "l INCA /  BRA l";
  const BLINK = "l COM $FF04 /  LDX #123 / w LEAX -1,X /  BNE w /  BRA l"; // 997 cycles a lap
  const HC11 = ";! cpu hc11 / ;! device";
  for (const [source, words] of [
    [
      `;! run 1ms / ;! expect A=1..5 / ${COUNT}`,
      "A: expected $01 to $05, but got $C8. That is 1 ms into the case.",
    ],
    [
      `;! run 10 / ;! given A=7 / ;! run 10 / ;! expect A=0 / ${COUNT}`,
      "A: expected $00, but got $09. That is 20 µs into the case, after A=7.",
    ],
    [
      `;! run until l / ;! expect A=0 / ${COUNT}`,
      "A: expected $00, but got $01. That is when the run first comes to l.",
    ],
    [
      `;! run until l / ;! run until l / ;! expect A=0 / ${COUNT}`,
      "A: expected $00, but got $02. That is when the run has come to l 2 times.",
    ],
    [
      ";! call f / ;! call f / ;! expect A=1 / f INCA /  RTS",
      "A: expected $01, but got $02. That is after 2 calls of f.",
    ],
    [
      ";! given A=?7..7 / ;! expect A=0 /  SWI",
      "A: expected $00, but got $07. It was given A=$07.",
    ],
    [
      ";! run until e / ;! expect A=0 /  SWI / e NOP",
      "The run does not come to e. The program ends first.",
    ],
    [";! call f / ;! expect A=0 / f SWI", "f does not return. The program ends first."],
    [
      ";! call f / ;! expect A=0 / f PSHS A /  JMP [1,S]",
      /^f returns with 3 bytes more on the stack/,
    ],
    [
      ";! given push=1 / ;! call f / ;! expect A=1 / f PULS X /  PULS A /  JMP ,X",
      "f takes 1 byte of its caller's off the stack.",
    ],
    [
      ";! call f / ;! expect keeps=B / f INCB /  RTS",
      /^B was \$00 before the call, and is \$01 after it\./,
    ],
    [';! expect output~"OK" /  SWI', 'output should contain "OK", but it is "".'],
    [
      `;! run 9ms / ;! expect period.LED0=1ms / ${BLINK}`,
      "The period of LED0 should be 1 ms, but it is 1.994 ms.",
    ],
    [
      `;! run 9ms / ;! expect high.LED0<500 / ${BLINK}`,
      "LED0 should stay high for < 500 µs, but it does for 997 µs.",
    ],
    [
      `;! run 2500 / ;! expect edges.LED0=9 / ${BLINK}`,
      "The number of changes of LED0 should be 9, but it is 3.",
    ],
    [
      `;! run 2500 / ;! expect sequence.LED=1,2 / ${BLINK}`,
      "LED should show $01,$02, one after another, but it shows $00,$FF,$00,$FF.",
    ],
    [";! run 1ms / ;! expect sequence.LED=1,2 /  SWI", /but it stays at \$00\.$/],
    [";! run 1ms / ;! expect period.LED0=50 /  SWI", /never goes through a whole one\.$/],
    [";! run 1ms / ;! expect high.LED0=50 /  SWI", /never rises and falls again\.$/],
    [
      `${HC11} lcd PB0-PB7 PA4 PA5 / ;! expect lcd="A" /  SWI`,
      'The LCD should show "A", but it is blank or switched off.',
    ],
    [
      `${HC11} digits PB0-PB6 / ;! expect digits="1" /  SWI`,
      'The digits should show "1", but they are dark.',
    ],
    [
      `${HC11} digits PB0-PB6 / ;! expect digits="1" /  INC $1004 /  SWI`,
      /they show "\?", where \? stands for/,
    ],
    [
      ";! case / ;! uses MUL|indirect /  SWI",
      "This exercise asks for MUL or indirect addressing, but the program runs no such instruction.",
    ],
    [
      ";! case / ;! never MUL /  MUL /  SWI",
      "This exercise must be done without MUL: see MUL on line 3.",
    ],
    [
      ";! case / ;! uses indexed on t /  SWI / t FCB 0",
      /the data at t with indexed addressing, and the program never does/,
    ],
    [
      ";! case / ;! uses indexed on t /  LDA t /  SWI / t FCB 0",
      /only with indexed addressing, and LDA on line 3 does it in another way/,
    ],
    [";! expect A=? B=? / ;! answers 1 1,0 /  SWI", /answers line does not fit/],
  ]) {
    it(String(words), () => {
      const [message] = messagesOf(step68.check(lines(source), { cpu: "6809" }));
      const compare = words instanceof RegExp ? assert.match : assert.equal;
      compare(message.replace(/\s/g, " "), words);
    });
  }

  it("what the pin did, if it is about time", () => {
    const [{ waveform }] = failuresOf(
      step68.check(lines(`;! run 2500 / ;! expect period.LED0=1ms / ${BLINK}`)),
    );
    const [start, rise, ...later] = waveform.levels;
    assert.deepEqual(
      [start, rise[1], waveform.hertz, waveform.wanted.values],
      [[0, 0], 1, 1e6, [1000]],
    );
    assert.deepEqual(later, [
      [rise[0] + 997, 0],
      [rise[0] + 1994, 1],
    ]);
  });

  it("nothing against a loop that is meant to go on for ever", () => {
    const { cases } = step68.check(
      lines(";! run 5ms / ;! expect port.LED=1 / l LDA $FF05 /  STA $FF04 /  BRA l"),
    );
    assert.deepEqual([cases[0].passed, cases[0].hint], [false, null]);
  });
});

describe("a random case", () => {
  const model = " ORG $1000 /  LDA $40 /  CMPA $41 /  BHS keep /  LDA $41 / keep STA $42 /  SWI";
  const exerciseWith = (values) =>
    step68.readExercise(lines(`${model} / ;! case / ;! given [$40]=${values} / ;! expect [$42]=?`));
  const against = exerciseWith("?,?");
  const signed = lines(model.replace("BHS", "BGE"));

  it("goes to students with answers, and no model", () => {
    const [title, given, expect, answers, ...more] = against.linesFor(" SWI");
    assert.deepEqual(
      [title, given, expect, more],
      [";! case", ";! given [$40]=?,?", ";! expect [$42]=?", []],
    );
    assert.match(answers, /^;! answers 1 (1,\d+,){23}1,0,1,255$/);
  });

  it("names the line at which its model has an error", () => {
    const placesIn = (text) =>
      step68
        .readExercise(lines(text))
        .diagnostics.map(({ line, message }) => `${line}: ${message}`);
    const [error, lack, ...more] = placesIn(";! expect A=? /  CLRA /  INKA /  SWI");
    assert.match(error, /^3: .*INKA/);
    assert.match(lack, /^1: .*no program that assembles/);
    assert.deepEqual(more, []);
    assert.match(placesIn(";! expect [sum]=? /  SWI")[0], /needs a label named sum/);
    assert.deepEqual(placesIn(";! expect A=1 /  INKA"), []);
  });

  it("keeps long answers whole", () => {
    const source = lines(
      ";! given A=? / ;! expect output=? /  CLRB / l STA $FF00 /  DECB /  BNE l /  SWI",
    );
    const exercise = step68.readExercise(source);
    const passes = (text) => step68.check(exercise.joinedTo(text)).passed;
    assert.deepEqual([passes(source), passes(source.replace("CLRB", "LDB #255"))], [true, false]);
  });

  it("is loaded with the numbers on which it fails", () => {
    const machine = step68.createMachine({ cpu: "6809" });
    machine.load(against.apply(signed), { case: 0 });
    const [first, second] = machine.read(0x40, 2);
    assert.notEqual(first >> 7, second >> 7);
  });

  it("leads to the slip", () => {
    const [{ line, edits }] = step68.check(signed, { against }).causes;
    assert.deepEqual([line, edits], [4, [{ line: 4, text: " BHS keep" }]]);
  });

  it("lets fewer slips survive than small numbers do", () => {
    const signs = (exercise) =>
      exercise.survivingSlips().filter(({ slip }) => slip === "signedness");
    assert.deepEqual(signs(exerciseWith("?0..99,?0..99")), [
      { slip: "signedness", line: 4, text: " BGE keep" },
    ]);
    assert.deepEqual(signs(against), []);
  });
});

describe("the cause is found in a script", () => {
  for (const [id, good, bad] of [
    ["mean-on-the-stack", "RORA", "LSRA"],
    ["keypad-on-port-c", "BNE open", "BEQ open"],
    ["pwm-from-switches", "#2000", "#$2000"],
    ["toggle-by-ca1", "LDA #5", "LDA 5"],
    ["copy-a-text", "LDW #4", "LDW #5"],
  ]) {
    it(`${id}, with ${bad}`, () => {
      const { exercise, right } = MORE_LABS.find((lab) => lab.id === id);
      const source = right[0].replace(good, bad);
      const line = source.split("\n").findIndex((text) => text.includes(bad)) + 1;
      const [cause] = step68.check(source, { against: exercise }).causes;
      assert.equal(cause?.line, line);
      assert.ok(cause.edits.length > 0);
    });
  }
});

it("a user's breakpoints neither stop a case nor are lost to it", () => {
  const program = step68.assemble(lines(";! call f / ;! expect A=2 / f INCA / g INCA /  RTS"));
  const machine = step68.createMachine({ cpu: "6809" });
  machine.load(program);
  machine.setBreakpoint(program.symbols.get("g"));
  assert.ok(machine.runCase(program, 0).passed);
  machine.load(program, { case: 0 });
  assert.equal(machine.run().reason, "breakpoint");
  assertRegisters(machine, { a: 1 });
});
