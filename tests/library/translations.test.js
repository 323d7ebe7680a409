// Every language has all that the English has, and the same code. Each test's name starts with its
// language: node --test --test-name-pattern='^fr: ' tests/library/translations.test.js
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "../../dist/lib/step68.js";
import { lessonText } from "../../scripts/course-files.js";
import { parseLesson } from "../../web/lib/lesson/parse.js";
import { entriesFor } from "../../web/page/reference/entries.js";
import { tryItFor } from "../../web/page/reference/try-it.js";
import { lessonFiles } from "../support/course.js";
import { SLIPS } from "../support/slips.js";
import { lines, seededRandom } from "../support/step68.js";
import {
  lessonFaults,
  nameFaults,
  placeholderFaults,
  pluralFaults,
  programFaults,
  trackFaults,
  untranslatedLesson,
  untranslatedMessages,
} from "../support/translations.js";

const CPUS = ["6809", "6309", "hc11"];
const HOLE = /[{}]|\b(undefined|NaN|null)\b|\[object/;

const namesIn = (folder) => (existsSync(folder) ? readdirSync(folder).sort() : []);
const read = (path) => readFileSync(path, "utf8");
const catalogOf = (language, file) => JSON.parse(read(`web/messages/${language}/${file}`));
const assertNoFaults = (faults) => assert.ok(faults.length === 0, `\n${faults.join("\n")}`);

const LESSONS = lessonFiles();
const CATALOGS = namesIn("web/messages/en");
const LANGUAGES = new Set([...namesIn("web/messages"), ...namesIn("lessons")]);

function testCatalog(language, file) {
  const checks = {
    "has the same messages": (one, other) => nameFaults(Object.keys(one), Object.keys(other)),
    "has the same placeholders": placeholderFaults,
    "has its plural forms": pluralFaults,
    "has the same programs": programFaults,
    "is translated": untranslatedMessages,
  };
  for (const [name, check] of Object.entries(checks)) {
    test(`${language}: ${file} ${name}`, () =>
      assertNoFaults(check(catalogOf("en", file), catalogOf(language, file), language)));
  }
}

function testTrack(language, track) {
  const [english, translated] = ["en", language].map((each) => `lessons/${each}/${track}`);
  test(`${language}: ${track} has the same files, and its own title`, () =>
    assertNoFaults([
      ...nameFaults(namesIn(english), namesIn(translated)),
      ...trackFaults(read(`${english}/track.md`), read(`${translated}/track.md`)),
    ]));
  for (const file of LESSONS.filter(({ path }) => path.startsWith(track))) {
    const { path, cpu } = file;
    test(`${language}: ${path} for the ${cpu} is whole, and translated`, () => {
      const both = [file.lesson, parseLesson(lessonText(language, path, cpu), cpu)];
      assertNoFaults([...lessonFaults(...both), ...untranslatedLesson(...both)]);
    });
  }
}

/** All that is said of one step of this opcode, with random registers and operands. */
function wordsOfStep(machine, { opcode }, random) {
  const names = Object.keys(machine.getRegisters());
  for (const name of names.filter((each) => /^(a|b|e|f|dp|cc)$/.test(each)))
    machine.setRegisters({ [name]: random(256) });
  for (const name of names.filter((each) => /^(x|y|u|s|sp)$/.test(each)))
    machine.setRegisters({ [name]: random(0x10000) });
  machine.setRegisters({ pc: 0x1000 });
  const operands = Array.from({ length: 4 }, () => random(256));
  machine.write(0x1000, [...(opcode > 0xff ? [opcode >> 8] : []), opcode & 0xff, ...operands]);
  const { account, explanation } = machine.step();
  const { mode, bytes, path, bits, stacked, bus } = account;
  return [
    ...explanation,
    mode ?? "",
    ...bytes.flatMap(({ role, fields }) => [role, ...fields.map(({ meaning }) => meaning)]),
    ...[...path, ...bits, ...stacked, ...bus].map(({ label }) => label),
    ...bus.map(({ sentence }) => sentence),
    ...machine.mistakes.map(({ message }) => message),
  ];
}

function testWording(language) {
  // A character of the user's program is quoted as it is, even if it is a brace.
  const holesIn = (texts) =>
    texts.filter((text) => HOLE.test(text.replace(/[“«„"]\s?[{}]\s?[”»“"]/g, "")));

  for (const cpu of CPUS) {
    test(`${language}: words a step of every opcode of the ${cpu}`, async () => {
      const step68 = await load({ language });
      const random = seededRandom(68);
      for (const row of step68.opcodes({ cpu })) {
        const machine = step68.createMachine({ cpu, board: "bare" });
        assertNoFaults(holesIn(wordsOfStep(machine, row, random)));
        machine.dispose();
      }
    });
  }

  test(`${language}: words every slip`, async () => {
    const step68 = await load({ language });
    for (const [code, marked, , { cpu, encoding } = {}] of SLIPS) {
      const source = Buffer.from(lines(marked).replace(/[«»]/g, ""), encoding);
      const [diagnostic] = step68.assemble(source, { cpu }).diagnostics;
      assert.equal(diagnostic.code, code);
      assertNoFaults(holesIn([diagnostic.message, ...diagnostic.fixes.map(({ title }) => title)]));
    }
  });

  test(`${language}: reference.json words examples that assemble`, async () => {
    const step68 = await load({ language, catalogs: ["reference"] });
    for (const cpu of CPUS) {
      for (const entry of entriesFor(step68, cpu).filter((_, index) => index % 5 === 0)) {
        const { name, source } = tryItFor(step68, cpu, entry);
        assertNoFaults(holesIn([name, source, entry.note]));
        assert.ok(step68.assemble(source, { cpu }).ok, source);
      }
    }
  });

  test(`${language}: words a count of millions`, async () => {
    const { messages } = await load({ language });
    const forms = catalogOf(language, "explain.json")["cycles.total"];
    const form = forms[new Intl.PluralRules(language).select(2e6)] ?? forms.other;
    assert.equal(
      messages.say("explain.cycles.total", { count: 2e6, parts: "…" }),
      form.replace("{count}", "2000000").replace("{parts}", "…"),
    );
  });
}

test("thousands are parted as the glossary says", async () => {
  for (const [language, written] of [
    ["en", "65,536"],
    ["fr", "65\u202f536"],
    ["es", "65\u202f536"],
  ]) {
    const { messages } = await load({ language });
    assert.ok(messages.say("board.analyser.cycles", { count: 65536 }).startsWith(written));
  }
});

for (const language of LANGUAGES) {
  testWording(language);
  if (language === "en") {
    test("en: has its plural forms", () => {
      const catalogs = CATALOGS.map((file) => catalogOf("en", file));
      assertNoFaults(catalogs.flatMap((catalog) => pluralFaults(catalog, catalog, "en")));
    });
    continue;
  }
  test(`${language}: has the same catalogs`, () =>
    assertNoFaults(nameFaults(CATALOGS, namesIn(`web/messages/${language}`))));
  test(`${language}: has the same tracks`, () =>
    assertNoFaults(nameFaults(namesIn("lessons/en"), namesIn(`lessons/${language}`))));
  for (const file of CATALOGS) testCatalog(language, file);
  for (const track of namesIn("lessons/en")) testTrack(language, track);
}
