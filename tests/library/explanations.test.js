// What an account says. cpu-vectors.test.js holds its numbers to the vectors.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { started, stepped } from "../support/step68.js";

/** The account of the last instruction of a straight program. */
function lastOf(source, cpu = "6809") {
  const machine = started(` ORG $1000 / ${source}`, cpu);
  let last = null;
  for (let step = machine.step(); step; step = machine.step()) last = step;
  return { ...last.account, text: last.explanation.join(" ") };
}

const picture = ({ path }) => path.map(({ sign, text }) => `${sign} ${text}`.trim()).join(" ");

describe("what an account says", () => {
  for (const [source, expected, mode, cpu] of [
    [" LDA #$20 /  TFR A,DP /  STA <$44", "$20 : $44 = $2044 ← $20", "direct"],
    [" LDAA #1 /  STAA $44", "$00 : $44 = $0044 ← $01", "direct", "hc11"],
    [" LDX #$2000 /  LDB #$FE /  CLR B,X", "$2000 − 2 = $1FFE → $00", "indexed"],
    [" LDX #$2000 /  STX ,--X", "$2000 − 2 = $1FFE ← $1FFE", "indexed"],
    [" LDX #$1000 /  LDA ,X+", "$1000 = $1000 → $8E → A ; $1001", "indexed"],
    [" LEAY <$1000,PCR", "$1003 − 3 = $1000 → Y", "indexed, PC-relative"],
    [" LDB [$1002]", "$1002 → $1002 → $10 → B", "extended indirect"],
    [" BRN $1000", "$1002 − 2 = $1000 ; $1002", "relative"],
    [
      " LDX #$1000 /  BRSET 1,X,#1,$1000",
      "$1000 + 1 = $1001 → $10 ; $1007 − 7 = $1000 ; $1007",
      "indexed",
      "hc11",
    ],
  ]) {
    test(`the picture of${source.split("/").at(-1).replace(/^ +/, " ")}`, () => {
      const account = lastOf(source, cpu);
      assert.deepEqual([picture(account), account.mode], [expected, mode]);
    });
  }

  for (const [name, source, words, cpu] of [
    [
      "a sum both ways",
      " LDA #200 /  ADDA #100",
      /C = 1: unsigned, 200 \+ 100 = 300.*V = 0: signed, −56 \+ 100 = 44/,
    ],
    [
      "the line that set a branch's flags",
      " LDA #1 /  CMPA #2 /  LEAU 1,S /  BLT *+2",
      /N = 1 and V = 0, last set by CMPA on line 3/,
    ],
    [
      "the unsigned twin",
      " LDA #200 /  CMPA #100 /  BGT *+2",
      /not taken.*BHI, which takes the numbers as unsigned/,
    ],
    [
      "the signed twin",
      " LDAA #200 /  CMPA #100 /  BLO *+2",
      /BLT, which takes the numbers as signed/,
      "hc11",
    ],
    ["BPL for BGE", " LDA #100 /  CMPA #-100 /  BPL *+2", /BGE, the signed comparison/],
    [
      "the order of a push",
      " LDD #$0102 /  LDX #$0304 /  PSHS A,X",
      /X low \$04 to \$7EFD, X high \$03 to \$7EFC and A \$01 to \$7EFB.*fixes this order/,
    ],
    [
      "a large accumulator offset",
      " LDX #$2000 /  LDB #200 /  LEAX B,X",
      /−56.*200 bytes forward instead, use ABX/,
    ],
    [
      "a word stored in a byte",
      " CLRA /  CLRB /  STD one /  SWI / one RMB 1 / two RMB 1",
      /takes in two as well/,
    ],
    ["DAA after no addition", " LDA #9 /  SUBA #1 /  DAA", /C was last set by SUBA on line 3/],
    ["a place inside a table", " LDX #table /  LDA 3,X /  SWI / table FCB 1,2,3,4", /\(table\+3\)/],
    ["a branch's outcome first", " CLRA /  BNE *+2", /^[^.]*not taken/],
    ["a pull and the flags", " CLRA /  PSHS A /  PULS B", /a pull does not test its value/],
    ["a pull of the flags", " PSHS CC /  PULS CC", /flags are those that were saved/],
    ["why the bus shows $FFFF", " CLRA /  CLRB /  MUL", /needs no memory.*\$FFFF/],
    ["a character's code", " LDA #'7", /\$37 is 55 in decimal, or the character “7”/],
    [
      "an unknown order in native mode",
      " LDMD #1 /  NOP",
      /order of these cycles is not known/,
      "6309",
    ],
    ["the same for an added instruction", " CLRD", /order of these cycles is not known/, "6309"],
  ]) {
    test(name, () => assert.match(lastOf(source, cpu).text, words));
  }

  test("a branch that is not taken is drawn as going on", () => {
    const { path } = lastOf(" CLRA /  BNE $1000");
    const { label, text } = path.find(({ isEffective }) => isEffective);
    assert.deepEqual([label, text], ["not taken: on to", "$1003"]);
    assert.ok(path.slice(0, -1).every(({ isUnused }) => isUnused));
    assert.equal(picture(lastOf(" BRA next /  NOP / next SWI")), "$1002 + 1 = $1003");
  });

  test("no remark where there is nothing to remark on", () => {
    assert.doesNotMatch(lastOf(" LDA #1 /  CMPA #2 /  BLT *+2").text, /other way/);
    assert.doesNotMatch(lastOf(" LDA #$81 /  LSRA /  BCS *+2").text, /other way/);
    assert.doesNotMatch(lastOf(" LDA #9 /  ADDA #1 /  DAA").text, /only works/);
    assert.doesNotMatch(lastOf(" NOP", "6309").text, /not known/);
  });

  test("bits are shown where they matter", () => {
    assert.deepEqual(
      lastOf(" LDA #$5A /  ANDA #$0F").bits.map(({ bits }) => bits),
      ["0101 1010", "0000 1111", "0000 1010"],
    );
  });

  test("an interrupt's entry, byte by byte", () => {
    const machine = stepped(
      started(" ORG $1000 /  LDS #$4000 /  ANDCC #0 /  NOP / fast RTI /  ORG $FFF6 /  FDB fast"),
      2,
    );
    machine.interrupt("firq");
    assert.match(
      machine.step().explanation.join(" "),
      /^FIRQ interrupts.*PC low \$06 to \$3FFF, PC high \$10 to \$3FFE and CC \$00 to \$3FFD.*\$FFF6 holds \$1007 \(fast\).*10 cycles/,
    );
  });
});
