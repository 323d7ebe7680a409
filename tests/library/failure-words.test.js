// The first sentence that a student reads about a failed case.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { lines, step68 } from "../support/step68.js";

const check = (source, against, cpu) =>
  step68.check(lines(source), { against: lines(against), cpu });
const failed = (...args) => check(...args).cases.find(({ passed }) => !passed);
const messageOf = (...args) => failed(...args).failures[0].message;

describe("values are shown as the case writes them", () => {
  const SOURCE = ' LDA #$F6 /  SWI / t FCC "AB" /  FCB 1';
  for (const [against, message] of [
    [";! expect A=200", "A: expected 200 ($C8), but got 246 ($F6)."],
    [";! expect A=$C8", "A: expected $C8, but got $F6."],
    [";! expect A=-5", "A: expected -5 ($FB), but got -10 ($F6)."],
    [";! expect A=%101", "A: expected %00000101 ($05), but got %11110110 ($F6)."],
    [";! expect A=10..20", "A: expected 10 to 20 ($0A to $14), but got 246 ($F6)."],
    [';! expect [t]="A",0,"1"', '[t]: expected "A\\x001", but got "AB\\x01".'],
    [';! expect [t]="AB",0', '[t]: expected "AB\\0", but got "AB\\x01".'],
    [";! expect [t]=10,20", "[t]: expected 10,20, but got 65,66."],
    [
      ";! case / ;! expect A=7 / ;! case / ;! expect A=12",
      "A: expected 7 ($07), but got 246 ($F6).",
    ],
    [";! given B=?50..50 / ;! expect A=7", "A: expected $07, but got $F6. It was given B=50."],
  ]) {
    test(against, () => assert.equal(messageOf(SOURCE, against), message));
  }

  test("the fields stay in hex", () => {
    const [{ expected, actual, shown }] = failed(SOURCE, ";! expect A=200").failures;
    assert.deepEqual([expected, actual, shown.actual], ["$C8", "$F6", "246 ($F6)"]);
  });
});

describe("a broken rule", () => {
  for (const [against, words] of [
    [";! uses lsla|ASLA", /asks for LSLA, but/],
    [";! uses LSLA|ROLA|RORA|LSRA|ASRA", /asks for LSLA, ROLA, RORA, or the like, but/],
    [";! never MUL|INCA|DECA / ;! case", /without INCA: see INCA on line 2/],
    [";! uses INCA needed / ;! expect B=0", /just as well without INCA on line 2/],
  ]) {
    test(against, () => assert.match(messageOf(" CLRB /  INCA /  SWI", against), words));
  }
});

describe("a loop that stores on through memory", () => {
  const fill = (start, step) =>
    ` ORG $C000 /  LDX #${start} /  LDAA #5 /  LDAB #4 / next STAA 0,X /  DECB /  ${step} /  BNE next /  SWI`;

  for (const [start, step, victim] of [
    ["$D000", "INX", "vectors"],
    ["$B000", "INX", "program itself"],
  ]) {
    test(`${step} from ${start} is told as the loop, and not by its wreckage`, () => {
      const { failures, hint } = failed(fill(start, step), ";! expect B=0 A=5 X=4", "hc11");
      assert.match(failures[0].message, RegExp(`STAA on line 5 .*${victim}.*BNE on line 8`));
      assert.doesNotMatch(String(hint), /EEPROM/);
    });
  }

  test("if the wreck comes to an end, the hint tells of the loop", () => {
    const { failures, hint } = failed(fill("$D000", "DEX"), ";! expect X=4", "hc11");
    assert.equal(failures[0].subject, "X");
    assert.match(hint, /STAA on line 5 .*program itself.*BNE on line 8/);
  });

  test("a long fill that ends is not blamed for a later mistake", () => {
    const source =
      " ORG $C000 /  LDX #$D000 / next CLR 0,X /  INX /  CPX #$D800 /  BNE next /  JMP $5000";
    assert.match(messageOf(source, ";! expect B=0", "hc11"), /^A mistake stops the program/);
  });
});

test("a fault in code that was copied is not put down to the RMB line", () => {
  // $A6 $87 is LDA with a postbyte that means nothing.
  const source = " ORG $1000 /  LDD #$A687 /  STD made /  JMP made / made RMB 4";
  const { cases, causes } = check(source, ";! expect X=$1234");
  assert.match(cases[0].failures[0].message, /code that it has put at \$1009 \(made\)/);
  assert.doesNotMatch(cases[0].failures[0].message, /line 5/);
  assert.ok(causes.every(({ line }) => line !== 5));
});
