// A lab from setting it to marking it, and a teacher's own lessons.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { linkTo, useSite } from "../support/page.js";

const program = (middle) =>
  ` ORG $1000\n${middle.replaceAll(" / ", "\n")}\n SWI\npair FCB 3,4\nresult RMB 1\n`;
const RIGHT = " LDA pair /  CMPA pair+1 /  BHS keep /  LDA pair+1 / keep STA result";
const CASES = `;! case small
;! given [pair]=9,2
;! expect [result]=9
;! case bit 7
;! given [pair]=1,$80
;! expect [result]=$80
`;
const SIGNED = program(RIGHT.replace("BHS", "BGE"));

const file = (name, contents) => ({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
const moodleZip = (students) =>
  zipSync(
    Object.fromEntries(
      students.map(([name, own, text], index) => [
        `${name}_${100 + index}_assignsubmission_file/${own}`,
        strToU8(text),
      ]),
    ),
  );
const linkIn = async (page) => {
  const field = page.getByRole("textbox", { name: "Link", exact: true });
  await page.waitForFunction((each) => each.value, await field.elementHandle());
  return field.inputValue();
};
const verdicts = (page) =>
  page
    .locator("[data-student]")
    .evaluateAll((rows) => rows.map(({ dataset }) => `${dataset.student}: ${dataset.verdict}`));

describe("teaching", () => {
  const visit = useSite();

  async function marked(handIns, options) {
    const helpers = await visit("#teach", options);
    const inputs = helpers.page.locator(".teach-columns input[aria-label]");
    await inputs.first().setInputFiles(file("largest.asm", program(RIGHT) + CASES));
    await inputs.last().setInputFiles(handIns);
    await helpers.page.locator(".teach-outcome header .button").waitFor();
    return helpers;
  }

  const CLASS = file(
    "lab.zip",
    moodleZip([
      ["Zoé Ábel", "lab.asm", program(RIGHT)],
      ["Ben <b>Bold", "lab.asm", SIGNED],
      ["=Cai", "lab.asm", SIGNED],
      ["Dan", "photo.jpg", "\0\0"],
    ]),
  );

  test("gives a row a student, which can be sorted, and names the commonest cause", async () => {
    const { page, press } = await marked(CLASS);
    for (const name of ["Exercise", "Hand-ins"])
      assert.equal(await page.getByLabel(name).getAttribute("type"), "file");
    const byName = ["=Cai: failed", "Ben <b>Bold: failed", "Dan: binary", "Zoé Ábel: passed"];
    assert.deepEqual(await verdicts(page), byName);
    await page.getByRole("heading", { name: "1 of 4 passes" }).waitFor();
    await page.locator(".teach-causes li", { hasText: /^Signed and unsigned.*2$/ }).waitFor();
    await press("Cases", 2);
    assert.deepEqual(await verdicts(page), [byName[3], byName[0], byName[1], byName[2]]);
  });

  test("counts an assembler's error only for the students who made that very one", async () => {
    const { page } = await marked(
      Object.entries({ Ada: "LDQQ", Ben: "LDQQ", Cai: "STZZ" }).map(([name, word]) =>
        file(`${name}.asm`, ` NOP\n ${word} $10\n SWI`),
      ),
    );
    const [first, second, ...more] = await page.locator(".teach-causes li").allTextContents();
    assert.match(first, /LDQQ.*2$/);
    assert.match(second, /STZZ.*1$/);
    assert.deepEqual(more, []);
  });

  test("opens a student's program at the failing case, and Back returns to the marks", async () => {
    const { page, press, register, text } = await marked(CLASS);
    await page.locator('[data-student="=Cai"]').getByRole("button", { name: "Open" }).click();
    await page.getByText("1 case of 2 fails.").waitFor();
    assert.match(await text(".loaded-case"), /bit 7/);
    await press("Step");
    assert.equal(await register("A"), "01");
    await page.goBack();
    await page.locator('[data-student="Dan"]').waitFor();
    assert.equal(await page.evaluate(() => Object.keys(localStorage).join()), "step68.place");
  });

  test("saves a CSV whose columns part as that language's Excel expects", async () => {
    for (const [locale, start] of [
      ["en-GB", '\ufeff"Student","'],
      ["fr-FR", '\ufeff"Étudiant";"'],
    ]) {
      const { page, download } = await marked(CLASS, { locale });
      const csv = String(
        await download(() => page.locator(".teach-outcome header .button").click()),
      );
      assert.ok(csv.startsWith(start), csv);
      assert.match(csv, /Zoé Ábel/);
      assert.doesNotMatch(csv, /^"?=Cai/m);
    }
  });

  test("says why a file is no exercise, and keeps the hand-ins", async () => {
    const { page } = await marked(CLASS);
    await page.getByLabel("Exercise").setInputFiles(file("bad.asm", " SWI\n;! expect A=="));
    await page
      .getByRole("alert")
      .getByText(/^Line 2: /)
      .waitFor();
    await page.getByLabel("Exercise").setInputFiles(file("cases.asm", CASES));
    await page.getByRole("heading", { name: "1 of 4 passes" }).waitFor();
  });

  test("goes from a run to a case, a starter, a hand-in and its mark", async () => {
    const teacher = await visit(linkTo(program(RIGHT)));
    await teacher.press("Teach");
    await teacher.page.getByRole("tab", { name: "Set an exercise" }).click();
    await teacher.press("Use the playground’s program");
    await teacher.press("Run");
    await teacher.until(/Finished/);
    await teacher.press("Make a case from this run");
    assert.match(await teacher.source(), /;! given \[pair\]=\$03,\$04\n;! expect \[result\]=\$04/);
    await teacher.clickLine(2);
    for (const key of ["Home", "Home", ...Array(5).fill("Shift+ArrowDown")])
      await teacher.page.keyboard.press(key);
    await teacher.press("Hide the selected lines");
    await teacher.press("Give it to the class…");
    // With 3 and 4 alone, a program that never takes the first passes too.
    await teacher.page
      .locator(".teach-warnings")
      .getByText(/every case still passes/)
      .first()
      .waitFor();

    const student = await visit(await linkIn(teacher.page));
    const starter = await student.source();
    assert.doesNotMatch(starter, /CMPA|keep/);
    await student.write(starter.replace(/; Write your part here\./, RIGHT));
    await student.press("Hand in");
    await student.page.getByLabel("Your name").fill("Ada Ñu");
    await student.page.getByText("Your program passes 1 of 1 case.").waitFor();
    const saved = await student.download(() => student.press("Save the file"));
    await student.page.getByLabel("Your name").fill("Bob");
    await student.page.getByText("Or as a link").click();
    await student.page.waitForTimeout(200);
    const link = await linkIn(student.page);

    const { page, press } = await marked(file("download (3).asm", saved));
    await press("Paste links");
    await page.getByRole("textbox", { name: "Links" }).fill(link);
    await press("Add");
    await page.getByRole("heading", { name: "2 of 2 pass" }).waitFor();
    assert.deepEqual(await verdicts(page), ["Ada Ñu: passed", "Bob: passed"]);
  });

  test("warns of a starter that passes, and hands out random cases without the model", async () => {
    const weak = await visit(
      linkTo(`${program(`;! hide / ${RIGHT} / ;! show`)};! expect [pair]=3`),
    );
    await weak.press("Give it to the class…");
    await weak.page.getByText("The starter passes every case").waitFor();

    const teacher = await visit("#teach=set");
    await teacher.press("Start from a sample");
    await teacher.press("Give it to the class…");
    const student = await visit(await linkIn(teacher.page));
    const starter = await student.source();
    assert.doesNotMatch(starter, /CMPA/);
    for (const [answer, verdict] of [
      [RIGHT.replace("BHS", "BGE"), "1 case of 2 fails."],
      [RIGHT, "All 2 cases pass."],
    ]) {
      await student.write(starter.replace(/; Write your part here\./, answer));
      await student.press("Check");
      await student.page.getByText(verdict).waitFor();
    }
  });

  test("draws the wanted wave over the real one, and plays the script when stepping", async () => {
    const blink = ` ORG $C000 / loop COM $1004 /  LDX #100 / wait DEX /  BNE wait /  BRA loop
;! case blinks / ;! run 10ms / ;! expect period.PB0=2400..2500
;! case late / ;! run 100 / ;! given [$10]=7 / ;! run 100 / ;! expect [$10]=8`;
    const { page, press, cell } = await visit(linkTo(blink, "hc11"));
    await press("Check");
    await page.locator('[data-wave="real"]').waitFor();
    const widthOfHigh = async (name) =>
      Number(
        (await page.locator(`[data-wave="${name}"] path`).getAttribute("d")).match(/H([\d.]+)/)[1],
      );
    // A half period takes 6 + 3 + 100 × 6 + 3 = 612 cycles, and 1225 are wanted.
    assert.ok(Math.abs((await widthOfHigh("wanted")) / (await widthOfHigh("real")) - 2) < 0.05);
    await page.locator("summary", { hasText: "late" }).click();
    await page.getByRole("button", { name: "Step through this case" }).last().click();
    await page.getByLabel("Go to an address or label").fill("$10");
    await page.keyboard.press("Enter");
    assert.notEqual(await cell("0010").textContent(), "07");
    await press("Step", 40);
    assert.equal(await cell("0010").textContent(), "07");
  });

  const lesson = (title, pages) =>
    `# ${title}\n${pages.map((page) => `## ${page}\nDo ${page}.\n\`\`\`asm starter\n; ${page}\n${program("")}\`\`\`\n\`\`\`cases\n${CASES}\`\`\`\n`).join("")}`;

  test("proves the template, and tells what is wrong with a lesson", async () => {
    const { page, press, download } = await visit("#teach=lessons");
    const template = await download(() => press("Save the template"));
    const passing = lesson("Two", ["One"]).replace(program(""), program(RIGHT));
    await page
      .getByLabel("Open lessons…")
      .setInputFiles([file("1.md", template), file("2.md", passing)]);
    await page.getByText("all 5 checks hold").waitFor();
    assert.match(await page.getByRole("alert").textContent(), /The starter passes every case/);
  });

  test("shares lessons as a set, and a student's work outlasts edits to them", async () => {
    const linkToSet = async (...texts) => {
      const { page, press } = await visit("#teach=lessons");
      await page
        .getByLabel("Open lessons…")
        .setInputFiles(texts.map((text, index) => file(`${index}.md`, text)));
      await press("Give it to the class");
      return linkIn(page);
    };
    const first = await visit(
      await linkToSet(lesson("Lab", ["Alpha", "Beta"]), lesson("Next lab", ["Gamma"])),
    );
    assert.equal(await first.button("A solution").count(), 0);
    await first.press("Next →");
    await first.write(program(RIGHT));
    await first.press("Check");
    await first.page.getByText("All 2 cases pass.").waitFor();
    await first.press("Next lesson →");
    await first.page.getByRole("heading", { name: "Gamma" }).waitFor();
    assert.match(await first.source(), /; Gamma/);

    const edited = lesson("Lab", ["New", "Alpha", "Beta"]).replace("Do Beta.", "Do it.");
    const later = await visit(await linkToSet(edited), { context: first.page.context() });
    await later.press("Next →");
    assert.match(await later.source(), /; Alpha/);
    await later.press("Next →");
    assert.equal(await later.source(), program(RIGHT));
    await later.page.locator(".outline-opener").click();
    // One of its exercises has passed, and a lesson is done only when all have.
    await later.page.locator(".track").first().getByRole("img", { name: "started" }).waitFor();
  });
});
