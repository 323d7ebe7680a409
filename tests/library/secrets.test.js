// While a prediction of the course is open, nothing on the page states its answer.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { truthOf } from "../../web/lib/lesson/predict.js";
import { lessonFiles } from "../support/course.js";
import { lines, step68 } from "../support/step68.js";

const LANGUAGES = ["en", "fr", "es"];

/** Pages whose answer is one of the numbers given: the question is whether it stays, or which it is. */
const AMONG_THE_DATA = [
  "load-and-store 2",
  "immediate 4",
  "lea 3",
  "stack 2",
  "hc11-modes 2",
  "hc11-branches 5",
  "hc11-timer 3",
  "hc11-serial 2",
  "hc11-analog 2",
  "pia-and-interrupts 2",
];

/** Each prediction of a language, but for those above. */
function questionsIn(language) {
  return lessonFiles(language).flatMap(({ id, lesson: { cpu, pages } }) => {
    return pages.flatMap((page) => {
      const name = `${id} ${page.number}`;
      if (!page.prediction || AMONG_THE_DATA.includes(name.replace("-hc11 ", " "))) return [];
      return { name, cpu, page, truth: truthOf(step68, cpu, page.source, page.prediction) };
    });
  });
}

const QUESTIONS = Object.fromEntries(LANGUAGES.map((each) => [each, questionsIn(each)]));

/** A bit, a yes or a single digit stands in any text by chance. */
function states(text, { answer, form }) {
  if (answer.length < 2 || form.kind === "yes-no" || form.kind === "text") return false;
  const pattern = answer.replace("$", "\\$").replaceAll(" ", " ?");
  return new RegExp(`(?<![\\w$%#])${pattern}(?!\\w)`).test(text);
}

const captionsIn = (text, inserts) =>
  inserts.flatMap(({ caption }, index) => (text.includes(`insert-${index}`) && caption) || []);

for (const language of LANGUAGES) {
  test(`${language}: no title, text or comment states an answer`, () => {
    const leaks = QUESTIONS[language].filter(({ page: { title, text, source, inserts }, truth }) =>
      states(
        [title, text, ...captionsIn(text, inserts), ...(source.match(/;(?!!).*/g) ?? [])].join(
          "\n",
        ),
        truth,
      ),
    );
    assert.deepEqual(
      leaks.map(({ name }) => name),
      [],
    );
  });

  test(`${language}: a term's explanation has no number that could be an answer`, () => {
    const glossary = JSON.parse(readFileSync(`web/messages/${language}/glossary.json`, "utf8"));
    const withNumbers = Object.values(glossary).filter((text) =>
      /\d/.test(text.replace(/6[38]09/g, "")),
    );
    assert.deepEqual(withNumbers, []);
  });
}

test("no step, remark or device has told the answer by the time that it is asked for", () => {
  const leaks = QUESTIONS.en.flatMap(({ name, cpu, page, truth }) => {
    const program = step68.assemble(page.source, { cpu });
    const machine = step68.createMachine({ cpu });
    machine.load(program);
    const taken = Array.from({ length: truth.start }, () => machine.step());
    const remarks = [...program.diagnostics, ...machine.mistakes];
    const next = truth.finish === truth.start + 1 ? machine.preview() : null;
    const address = next?.effectiveAddress;
    const isAboutEncoding = /^(code|postbyte|last byte|length|cycles)$/.test(page.prediction.ask);
    const told = {
      "the last step": states(taken.at(-1)?.explanation.join(" ") ?? "", truth),
      "a remark": remarks.length > 0,
      "the trace": isAboutEncoding && taken.some((step) => step.address === next?.address),
      "a device register":
        Number.isInteger(address) &&
        machine.contentAt(address) === "device" &&
        machine.read(address, 1)[0] === Number(truth.answer.replace("$", "0x")),
    };
    machine.dispose();
    return Object.keys(told).flatMap((place) => (told[place] ? `${name}: ${place}` : []));
  });
  assert.deepEqual(leaks, []);
});

test("an answer that the instruction's bytes spell is known as such", () => {
  for (const [at, ask, isInCode] of [
    ["LDA #-6", "A", true], // 86 FA
    ["LDB $2000+10", "address", true], // F6 20 0A
    ["LDX #300", "X", true], // 8E 01 2C
    ["LDA #1", "cc.Z", false],
    ["LDA #2", "cycles", false],
    ["LDB #5", "X", false],
    ["LDA <$40", "address", false], // the high byte comes from DP
  ]) {
    const source = lines(` ORG $1000 /  ${at} /  SWI`);
    const truth = truthOf(step68, "6809", source, { at, ask, time: 1, from: "", line: 1 });
    assert.equal(truth.isInCode, isInCode, `${ask} after ${at}`);
  }
});
