// The lesson format's figures, tables and proved answers, and one text for two processors.
import assert from "node:assert/strict";
import { test } from "node:test";
import { exerciseText } from "../../web/lib/lesson/exercise.js";
import { parseLesson, parseLessons } from "../../web/lib/lesson/parse.js";
import { truthOf } from "../../web/lib/lesson/predict.js";
import { command, folderWith } from "../support/command.js";
import { lines, step68 } from "../support/step68.js";

const block = (kind, text) => `~~~${kind}\n${lines(text)}\n~~~`;
const lesson = (...parts) => ["# T", "## P", ...parts].join("\n");
const PROGRAM = block(
  "asm program",
  " ORG $1000 /  LDX #n /  LDA ,X+ /  ADDA ,X /  SWI / n FCB 3,4",
);
const EXERCISE = [
  block("asm starter", " ORG $1000 / ; here /  SWI / n FCB 1"),
  block("cases", ";! case / ;! given [n]=? / ;! expect [n]=?"),
  block("asm solution", "- ; here / +  LDA n / +  INCA / +  STA n"),
];

function faultsOf(text) {
  const { diagnostics, cases } = step68.checkLesson(text);
  return [...diagnostics, ...cases.flatMap(({ failures }) => failures)].map(
    ({ message }) => message,
  );
}

test("a table has a row for each step, and no address where a step has none", () => {
  const text = lesson(PROGRAM, block("predict", "? / at: LDX #n / steps: 3 / ask: A, X, address"));
  const [{ source, prediction }] = parseLesson(text).pages;
  // n follows 3 + 2 + 2 + 1 bytes of code.
  assert.equal(
    truthOf(step68, "6809", source, prediction).answer,
    "$00 $1008 – / $03 $1009 $1008 / $07 $1009 $1009",
  );
});

test("the solution answers every ?, and the starter none", () => {
  const passes = (
    source,
    { starter = "", cases = "", target = "", solution = " LDA #5 /  SWI" },
  ) => {
    const task = { cases: lines(cases), target, solution: lines(solution) };
    const against = exerciseText({ source: lines(`${starter} /  SWI`), task }, Boolean(target));
    return step68.check(lines(source), { against }).passed;
  };
  for (const [exercise, right, wrong] of [
    [{ starter: ";! expect A=?", cases: ";! case" }, " LDA #5", " CLRA"],
    [{ cases: ";! expect A<?" }, " LDA #4", " LDA #5"],
    [{ cases: ";! expect B!=';' A=?" }, " LDA #5", " CLRA"],
    [{ cases: ";! expect A=5", target: "bytes<=?" }, " LDA #5", " LDA #4 /  INCA"],
    [{ cases: ";! expect A=? / ;! answers 1 1,5", solution: "" }, " LDA #5", " CLRA"],
    [
      { cases: ';! given [0]="x=? " / ;! expect A=5 [0]="x=? " ; not A=?', solution: "" },
      " LDA #5",
      " CLRA",
    ],
  ]) {
    const verdicts = [right, wrong].map((code) => passes(`${code} /  SWI`, exercise));
    assert.deepEqual(verdicts, [true, false], JSON.stringify(exercise));
  }
});

for (const [parts, fault] of [
  [[PROGRAM, block("predict", "? / at: LDX #n / steps: 9 / ask: A")], /ends before the table/],
  [[PROGRAM, block("predict", "? / at: LDX #n / steps: 1 / ask: A")], /from 2 to 20/],
  [[PROGRAM, block("predict", "? / at: LDA ,X+ / ask: A / as: point")], /no “A” to give/],
  [[PROGRAM, block("figure", "at: LDB ,X")], /does not reach “LDB ,X”/],
  [[PROGRAM, block("figure", "at: LDA ,X+ / show: cycle 7")], /cannot show “cycle 7”/],
  [[PROGRAM, block("figure", "at: start / show: memory nowhere,2")], /cannot show/],
  [[PROGRAM, block("figure", "at: start / show: memory n,17")], /cannot show/],
  [[PROGRAM, block("figure", "at: end / show: bits cc.Z")], /cannot show/],
  [[PROGRAM, block("try", "? / change: /   - LDB #1 / why: so")], /“LDB #1”.* once, not 0 times/],
  [[...EXERCISE.slice(0, 2), block("asm solution", "- ; here / +  INKA")], /^Line 2 of .*INKA/],
  [EXERCISE.slice(0, 2), /holds no program/],
  [[...EXERCISE, block("asm wrong", "- INCA / +  ADDA #1")], /passes every case/],
  [[...EXERCISE, block("asm wrong", "- INCA / +  INKA")], /Line 3 of the block/],
  [[...EXERCISE, block("asm right", "- INCA / +  DECA")], /In the case/],
  [[...EXERCISE, block("asm order", " ADDA #1")], /“ADDA #1” is offered as a wrong line/],
  [["## Q {page 1}"], /Another page has the number 1/],
]) {
  test(`the proof refuses ${JSON.stringify(parts.at(-1))}`, () =>
    assert.match(faultsOf(lesson(...parts))[0] ?? "", fault));
}

test("the proof accepts sound answers, lines to order and figures", () => {
  const figures = ["step", "cycle 6", "memory n,2", "bits CC"].map((show) =>
    block("figure", `at: LDA ,X+ / show: ${show}`),
  );
  const answers = [
    block("asm order", " DECA"),
    block("asm wrong", "- INCA"),
    block("asm right", "- LDA n / - INCA / - STA n / +  INC n"),
  ];
  assert.deepEqual(faultsOf(lesson(PROGRAM, ...figures, "## Q", ...EXERCISE, ...answers)), []);
});

test("a block that was only shown before figures and things to try is still only shown", () => {
  const shown = [block("figure", "+--+"), block("try", "this")];
  const [{ text, inserts }] = parseLesson(lesson(...shown, ":::", "{{a|b}}")).pages;
  assert.deepEqual([text, inserts], [`${shown.join("\n")}\n:::\n{{a|b}}\n`, []]);
});

test("a page keeps its number when another is put before it", () => {
  const { pages } = parseLesson(lesson("## New {page 3}", "## Old"));
  assert.deepEqual(
    pages.map(({ title, number }) => `${title} ${number}`),
    ["P 1", "New 3", "Old 2"],
  );
});

const BOTH = "---\ncpu: 6809 hc11\naddresses: $10=$C0\nreference: {{PSHS|PSHA}}\n---\n";

test("one text is a lesson for each of two processors", () => {
  const text = lesson(
    "The 6809 has `LDA $1003`, $10 and $6809: {{LDA|LDB}}.",
    "::: 6809\nDP\n::: hc11\nNo LDA here.\n:::",
    block("asm program", " LDA     #1 /  CMPX    #2"),
  );
  assert.deepEqual(
    parseLessons(BOTH + text).map(({ cpu, reference, pages: [page] }) => [
      cpu,
      reference,
      page.text,
      page.source,
    ]),
    [
      [
        "6809",
        "PSHS",
        "The 6809 has `LDA $1003`, $10 and $6809: LDA.\nDP\n",
        " LDA     #1\n CMPX    #2\n",
      ],
      [
        "hc11",
        "PSHA",
        "The 68HC11 has `LDAA $C003`, $10 and $6809: LDB.\nNo LDA here.\n",
        " LDAA    #1\n CPX     #2\n",
      ],
    ],
  );
});

test("a fault in such a text is told at its line of the file", () => {
  const placeOf = (text) =>
    step68.checkLesson(BOTH + text).diagnostics.map(({ code, line }) => `${code} ${line}`);
  assert.deepEqual(placeOf(lesson("::: hc11", "x")), ["lesson-open-stretch 8"]);
  assert.deepEqual(placeOf(lesson("::: z80", ":::")), ["lesson-choice 8"]);
  assert.deepEqual(placeOf(lesson("::: hc11", "x", ":::", "~~~predict")), ["lesson-open-block 11"]);
});

test("the command joins a translation to its original, and keeps a lesson's earlier exercise", async () => {
  const added = [
    "## Added {page 2}",
    block("asm starter", " SWI"),
    block("cases", ";! expect B=9"),
  ];
  const folder = folderWith({
    "en/track/one.md": ["# T", ...added, "## P", ...EXERCISE].join("\n"),
    "fr/track/one.md": "---\ntranslates: en\n---\n# Titre\n## Ajout\n## Page",
    "alone.md": "---\ntranslates: en\n---\n# Titre\n## Page",
    "mine.asm": lines(" ORG $1000 /  INC n /  SWI / n FCB 0"),
  });
  const check = (args) => command(folder, `check ${args}`.split(" "));
  assert.match((await check("fr/track/one.md")).stdout, /passed +Page: the solution passes/);
  assert.match((await check("alone.md")).stderr, /holds only words/);
  const against = "mine.asm --against fr/track/one.md";
  assert.deepEqual(
    [(await check(against)).code, (await check(`${against} --page 2`)).code],
    [0, 1],
  );
});
