// The Drills view, used as a student and a teacher would.
import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { linkTo, useSite } from "../support/page.js";

/** Answers a question on reading `LDA #n`, as a student would, and gives the instruction. */
async function loadImmediate({ page, text }, isRight = true) {
  const instruction = await text(".drill-text");
  const value = Number(instruction.split("#")[1].replace("$", "0x"));
  await page.keyboard.type((isRight ? value : value + 1).toString(16));
  await page.keyboard.press("Enter");
  assert.match(await text(".drill-verdict"), isRight ? /^Right/ : /^Not quite/, instruction);
  await page.keyboard.press("Enter");
  return instruction;
}

const withStored = (entries) => ({
  prepare: (page) =>
    page.addInitScript((all) => {
      for (const [key, value] of Object.entries(all))
        localStorage.setItem(`step68.${key}`, JSON.stringify({ version: 1, ...value }));
    }, entries),
});

describe("the drills", () => {
  const visit = useSite();

  it("end a round after ten, fill in the map, and bring back a miss even after a reload", async () => {
    const helpers = await visit("#drills&cpu=hc11&practise=immediate,result");
    const { page, text } = helpers;
    assert.match(await text(".drill-card header"), /Immediate · Result and flagsQuestion 1 of 10/);
    assert.equal(await page.locator("[data-mode]").count(), 5);
    for (let number = 1; number < 10; number++) await loadImmediate(helpers);
    const missed = await loadImmediate(helpers, false);
    assert.match(
      await text(".drill-ending"),
      /^9 of 10 rightImmediate: you can now read it\.One that you missed will come back/,
    );
    assert.equal(await text("[data-mode=immediate] td >> nth=0"), "✓");
    assert.equal(await page.locator(".drills .primary").count(), 1);

    await page.reload();
    assert.match(await text(".drill-again"), /You missed one like this/);
    const again = await loadImmediate(helpers);
    assert.equal(again.split(" ")[0], missed.split(" ")[0]);
    assert.notEqual(again, missed);
    assert.match(await text(".drill-card header"), /Question 2 of 10/);
  });

  it("keep a round through a visit to the simulator, and start another from the map", async () => {
    const helpers = await visit("#drills&cpu=6809&practise=immediate");
    const { page, text, press } = helpers;
    await page.locator(".drill-form").waitFor();
    await loadImmediate(helpers);
    await press("Open in the simulator");
    await page.goBack();
    await page.getByText("Question 2 of 10").waitFor();
    await page.locator("[data-mode=direct] th button").click();
    assert.match(await text(".drill-card header"), /^DirectQuestion 1 of 10/);
    assert.match(await text(".drill-text"), / <\$.0$/);
    assert.equal(new URL(page.url()).hash, "#drills");
  });

  it("start on the student's chip, and return to it after a lesson", async () => {
    const { page, press } = await visit("#drills", withStored({ place: { chip: "hc11" } }));
    const rows = page.locator("[data-mode]");
    await page.locator(".drill-form").waitFor();
    assert.equal(await rows.count(), 5);
    await page.getByLabel("Processor", { exact: true }).first().selectOption("6309");
    assert.equal(await rows.count(), 9);
    await press("Learn");
    await press("Drills");
    assert.equal(await rows.count(), 5);
  });

  it("meet a mode when its lesson is started, and lead back to that lesson", async () => {
    const lesson =
      "---\ncpu: 6809\ndrill: direct\n---\n\n# Pages\n\n## One\n\nRead.\n\n```asm\n LDA <1\n SWI\n```\n\n## Two\n\nRead on.\n";
    const { page, press, text } = await visit(linkTo(lesson));
    const row = page.locator("[data-mode=direct]");
    await page.locator(".lesson-title").waitFor();
    await press("Drills");
    assert.equal(await row.getAttribute("class"), "quiet");
    await press("Take the lesson “Pages”");
    await press("Next →");
    await press("Drills");
    assert.equal(await row.getAttribute("class"), null);
    await press("Finish the lesson “Pages”");
    assert.equal(await text("#page-title"), "Two");
  });

  it("show a record of the first release whole, and pass over damaged misses", async () => {
    const tally = { asked: 12, right: 9, recent: "11011011", at: 5 };
    const tallies = { "k3f9a1zq/6809/cycles": tally, "k3f9a1zq/6809/auto": tally };
    const { page, text } = await visit(
      "#drills",
      withStored({
        drills: { browser: "k3f9a1zq", tallies },
        "drills-missed": { tickets: [7, {}] },
      }),
    );
    assert.match(
      await text(".drill-progress"),
      /Count cycles9\/12.*Auto-increment and decrement9\/12/,
    );
    const met = page.locator("[data-mode]:not(.quiet) th");
    assert.deepEqual(await met.allTextContents(), [
      "Immediate",
      "Extended",
      "Auto-increment and decrement",
    ]);
  });

  it("go by keyboard through a set, diagnose, open the simulator and keep a record", async () => {
    const { page, text, press, register } = await visit("#drills=week-3&cpu=6809");
    const type = async (...keys) => {
      for (const each of keys)
        await page.keyboard[/^(Enter|Tab)$/.test(each) ? "press" : "type"](each);
    };
    await page.getByText("ANDB >$0099").waitFor();
    await type("Enter");
    assert.equal(await text(".drill-verdict"), "Choose one of the answers.");
    const choices = await page.locator(".drill-choice span").allTextContents();
    await type(String(choices.indexOf("extended") + 1), "Enter");
    assert.equal(await text(".drill-verdict"), "Right.");

    await type("Enter", "235", "Tab", "01000", "Enter");
    assert.match(await text(".drill-verdict"), /in decimal.*A=\$EB/);
    assert.match(await text(".drill-working"), /\$EA \+ \$01 = \$EB/);
    assert.match(await text(".drill-card header"), /Question 2 of set week-3.*1 of 2 right/);

    await press("Open in the simulator");
    await press("Step");
    assert.equal(await register("A"), "EB");
    await press("Drills");
    assert.match(await text(".drill-verdict"), /in decimal/);
    await page.reload();
    assert.match(await text(".drill-progress"), /Name the mode1\/1.*Result and flags0\/1/);
  });

  it("make a worksheet whose key is on a page of its own, and explain a bad link", async () => {
    const { page, text, press } = await visit("#drills=week-3&kinds=guess", {
      viewport: { width: 360, height: 700 },
    });
    assert.match(await text(".drills [role=alert]"), /“guess”/);
    await press("Link or worksheet");
    await page.getByLabel("Name of the set").fill("week-3");
    await page.getByLabel("Questions on the worksheet").fill("0");
    await page.getByText("A worksheet has from 1 to 100 questions.").waitFor();
    await page.getByLabel("Questions on the worksheet").fill("5");
    await page.getByText("MC6809 worksheet: set week-3").waitFor();
    assert.equal(await page.locator(".sheet-questions > li").count(), 5);
    const answers = await page.locator(".sheet-answer").allTextContents();
    assert.deepEqual(answers.slice(2), ["$17D4", "5", "24 5C"]);
    assert.match(await page.getByLabel("Link to the set").inputValue(), /#drills=week-3&cpu=6809$/);
    await page.getByLabel("Address of a hosted copy").fill("https://example.edu/68/");
    await press("Copy link");
    assert.equal(
      await page.getByLabel("Link to the set").inputValue(),
      "https://example.edu/68/#drills=week-3&cpu=6809",
    );
    assert.ok(
      await page.locator(".drills").evaluate((view) => view.scrollWidth <= view.clientWidth),
    );

    await page.emulateMedia({ media: "print" });
    assert.equal(await page.locator(".sheet-settings").isVisible(), false);
    assert.equal(
      await page.locator(".sheet-key").evaluate((key) => getComputedStyle(key).breakBefore),
      "page",
    );
  });

  it("make no worksheet or link while no kind is chosen", async () => {
    const { page, text, press } = await visit("#drills=week-3&cpu=6809&kinds=mode");
    await press("Link or worksheet");
    await page.getByLabel("Name the mode").uncheck();
    assert.equal(await text(".sheet-settings [role=alert]"), "Keep at least one kind of question.");
    assert.equal(await page.getByLabel("Link to the set").inputValue(), "");
    assert.equal(await page.locator(".sheet-page").count(), 0);
    await page.getByLabel("Count cycles").check();
    assert.match(await page.getByLabel("Link to the set").inputValue(), /&kinds=cycles$/);
  });
});
