// What must hold of any zip, wrapper and link, tried on random ones. `scripts/fuzz hand-ins` tries more.
import assert from "node:assert/strict";
import { test } from "node:test";
import { seal } from "../../web/lib/links/envelope.js";
import { pack } from "../../web/lib/links/packing.js";
import { replay } from "../../web/lib/links/replay.js";
import { linksIn } from "../../web/lib/teaching/letters.js";
import { mark } from "../../web/lib/teaching/marking.js";
import { studentsOf } from "../../web/lib/teaching/students.js";
import { resultsCsv } from "../../web/lib/teaching/verdicts.js";
import { visibleText } from "../../web/lib/teaching/wrappers.js";
import { readZip, ZipError } from "../../web/lib/zip.js";
import {
  EXERCISE,
  FILE_SETS,
  RIGHT,
  SITES,
  TEXT_BOXES,
  WRONG,
  zipOf,
} from "../support/hand-ins.js";
import { forSeeds } from "../support/seeds.js";
import { step68 } from "../support/step68.js";

const SHARE = 1 / 8;
const property = (name, count, attempt) => test(name, () => forSeeds(count, attempt, SHARE));

const against = step68.readExercise(EXERCISE);
const address = async (source) => `https://school.example/${await step68.writeLink({ source })}`;
const LINKS = new Map([
  [RIGHT, await address(RIGHT)],
  [WRONG, await address(WRONG)],
]);

const MARKUP = [
  ..."<>&;#%=\\{}`~\"'\0\r\n\t\ufeff\ud83d",
  ...String.raw`<p> </p> <pre> </pre> <!-- --> <style> <br/> &# &#x &amp; &#0; &constructor; {\rtf1 \u- \uc \'
    \* \par #v1= #src= &cpu= %0A %E2 ?url=https:// {"drafts":[ null "source": ~~~`.split(/\s+/),
  ...["```", ';! file "', ";! student ", " INCLUDE ", " INCBIN "],
];

/** Cut, changed, shortened, repeated in part, or with markup put in. */
function damaged(contents, { below, pick, several }) {
  let bytes = Buffer.from(contents);
  several(3, () => {
    // The end of a zip is where its list is.
    const at = below(2) ? below(bytes.length + 1) : Math.max(0, bytes.length - below(120));
    const [before, after] = [bytes.subarray(0, at), bytes.subarray(at)];
    const parts = pick([
      [before],
      [before, [pick([0, 1, 255, below(256)])], after.subarray(1)],
      [before, [after[0] ^ (1 << below(8))], after.subarray(1)],
      [before, after.subarray(below(30))],
      [before, after.subarray(0, below(60)), after],
      [before, pick(MARKUP), after],
    ]);
    bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
  });
  return bytes;
}

function marked(files) {
  const entries = files.map(([name, contents]) => ({ name, bytes: Buffer.from(contents) }));
  return Promise.all(studentsOf([], entries).map((each) => mark(step68, each, { against })));
}

property("a damaged zip is refused, or lists every file and changes none", 2000, (chance) => {
  const { below, several } = chance;
  const files = several(4, (at) => [`${String(at).repeat(4)}/lab.asm`, RIGHT.slice(below(200))]);
  const zip = damaged(zipOf(files, { streamed: below(2), stored: below(2) }), chance);
  let entries;
  try {
    entries = readZip(zip, () => true);
  } catch (error) {
    assert.ok(error instanceof ZipError, error.stack);
    return;
  }
  // Names have no checksum, so they alone may change.
  assert.equal(entries.length, files.length);
  for (const [at, { name, bytes, fault }] of entries.entries()) {
    if (bytes) assert.equal(String(Buffer.from(bytes)), files[at][1]);
    else assert.ok(fault || name.endsWith("/"), name);
  }
});

const CHARACTERS = [..."ABab01  \t,;#$%<>&\"'{}\\[]+-*/?éñ€日😀"];
const someLines = ({ pick, several }) =>
  several(5, () => `x${several(20, () => pick(CHARACTERS)).join("")}`);

property("a page shows its text, however that is spelt", 500, (chance) => {
  const { pick } = chance;
  const lines = someLines(chance);
  const spelt = (character) => {
    const code = character.codePointAt(0);
    const named = {
      "<": "&lt;",
      ">": "&gt;",
      "&": "&amp;",
      é: "&eacute;",
      ñ: "&ntilde;",
      "€": "&euro;",
    };
    const own = pick([named[character] ?? character, `&#${code};`, `&#x${code.toString(16)};`]);
    return pick([
      own,
      own,
      `<b>${own}</b>`,
      `<span title="a>b">${own}</span>`,
      `${own}<!-- <p> -->`,
    ]);
  };
  const [open, close] = pick([
    ["<p>", "</p>\n"],
    ["<DIV class='a'>", "</DIV>"],
    ["", "<br>\r\n"],
  ]);
  const body = lines.map((line) => open + [...line].map(spelt).join("") + close).join("");
  assert.equal(visibleText("a.html", body), `${lines.join("\n")}\n`);
});

property("and so does an RTF file", 500, (chance) => {
  const { pick } = chance;
  const lines = someLines(chance);
  const spelt = (unit) => {
    const signed = (unit.charCodeAt(0) << 16) >> 16;
    const own = pick([
      `\\uc1\\u${signed}?`,
      `\\uc1\\u${signed}\\'3f`,
      `\\uc0\\u${signed} `,
      { é: "\\'e9", "€": "\\'80", "\t": "\\tab " }[unit] ??
        (unit > "~" ? `\\uc0\\u${signed} ` : unit.replace(/[\\{}]/, "\\$&")),
    ]);
    return pick([own, own, `{\\b ${own}}`, `${own}{\\*\\bkmkstart a}`, `\r\n${own}`]);
  };
  const end = pick(["\\par\r\n", "\\\n", "\\\r\n", "\\line "]);
  const body = lines.map((line) => line.split("").map(spelt).join("") + end).join("");
  assert.equal(visibleText("a.rtf", `{\\rtf1\\ansi ${body}}`), `${lines.join("\n")}\n`);
});

/** Gives null for a refusal, which must have a code and words. */
const opened = (link) =>
  step68.readLink(link).catch((error) => {
    assert.ok(error.code && error.message, error.stack);
    return null;
  });

property(
  "a damaged link is refused, and a compact one never opens as another",
  500,
  async (chance) => {
    const plain = `#cpu=6809&src=${encodeURIComponent(RIGHT)}&step=2`;
    await opened(String(damaged(plain, chance)));
    const letter = String(damaged(`Here is\n${LINKS.get(RIGHT)}\nAnn`, chance));
    for (const link of linksIn(letter).filter((each) => !each.includes("src=")))
      assert.equal((await opened(link))?.source ?? RIGHT, RIGHT);
  },
);

property("whatever a whole link holds is refused, or can be replayed", 200, async (chance) => {
  const { below, pick, several } = chance;
  const odd = () => pick([-1, 0.5, 2 ** 53, null, "", "constructor", [], {}, [256], true]);
  const or = (usual) => (below(40) ? usual : odd());
  const inputs = several(4, (step) => ({
    step: or(step),
    kind: or(pick(["keys", "memory", "register", "flag", "pin", "interrupt", "part"])),
    name: or(pick(["a", "pc", "C", "PA0", "irq", "switches", "leds"])),
    address: or(pick([0, 0x1003, 0xff00, 0xffff])),
    bytes: or(several(3, () => below(256))),
    ...{ which: or(below(2)), control: or(below(256)), value: or(pick([0, 1, 0xffff])) },
  }));
  const facts = { cpu: or(pick(step68.cpus)), step: or(20), inputs: or(inputs) };
  const text = `${JSON.stringify(facts)}\n ORG $2000\nloop INCA\n BRA loop`;
  const link = await opened(`#${seal(1, await pack(Buffer.from(text)))}`);
  if (!link) return;
  const machine = step68.createMachine({ cpu: link.cpu });
  machine.load(step68.assemble(link.source, { cpu: link.cpu }));
  assert.ok([...replay(machine, link)].length < 100);
  assert.ok(machine.steps <= link.step);
  machine.dispose();
});

/** One student's files, in any of the ways of handing in. */
function workOf(source, { below, pick }) {
  const link = LINKS.get(source);
  return below(3)
    ? Object.entries(pick(Object.values(FILE_SETS))(source, link))
    : [["answer.html", pick(Object.values(TEXT_BOXES))(source, link)]];
}

property("damaged work gets a verdict, and costs nobody else theirs", 150, async (chance) => {
  const { file } = chance.pick([SITES.Moodle, SITES.Canvas, SITES.folders]);
  const of = (student, id, files) => files.map(([name, text]) => [file(student, id, name), text]);
  const spoilt = workOf(RIGHT, chance).map(([name, text]) => [name, damaged(text, chance)]);
  const files = [...of("ann", 41, spoilt), ...of("bob", 42, workOf(RIGHT, chance))];
  const rows = await marked([["class.zip", zipOf(files)]]);
  assert.deepEqual(
    rows.map(({ student }) => student),
    ["ann", "bob"],
  );
  assert.equal(rows[1].verdict, "passed");
  assert.doesNotMatch(resultsCsv(step68.messages, rows), /undefined|NaN|\[object/);
});

const NAME_PARTS = [
  ..."//\\\\._ é",
  ...`ann bob main src lab2 _12_ _3456_ LATE_ assignsubmission_file_ submissions .zip __proto__
    constructor C: (1)`.split(/\s+/),
];

property("whatever the files are called, each is in exactly one row", 300, async (chance) => {
  const { below, pick, several } = chance;
  const names = several(5, (at) => `a${several(6, () => pick(NAME_PARTS)).join("")}f${at}.asm`);
  const files = names.filter((name) => !/[/\\]\./.test(name)).map((name) => [name, " NOP"]);
  const rows = await marked(below(2) ? [["class.zip", zipOf(files)]] : files);
  const ends = (all) => all.map((name) => name.slice(-6)).sort();
  assert.deepEqual(ends(rows.flatMap((row) => row.files)), ends(files.map(([name]) => name)));
  for (const { student } of rows) assert.ok(student, String(names));
});

property("markup alone is no program that passes", 200, async ({ pick, several }) => {
  const name = pick(["a.asm", "a.html", "a.rtf", "a.md", "a.txt", "a.csv", "a.json", "a.zip"]);
  const rows = await marked([[name, several(40, () => pick(MARKUP)).join("")]]);
  assert.ok(rows.length > 0);
  for (const { passed, diagnostics } of rows) assert.ok(!passed && diagnostics[0].message);
});
