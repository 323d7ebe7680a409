// The lesson player, and cases in the playground.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { SAMPLE_LESSON } from "../support/course.js";
import { linkTo, useSite } from "../support/page.js";

const asLink = (text) => `#src=${encodeURIComponent(text)}`;

async function answer(page, text) {
  await page.getByLabel("Your answer").fill(text);
  await page.keyboard.press("Enter");
  return page.locator(".reply").textContent();
}

describe("a lesson", () => {
  const visit = useSite();

  test("waits for a prediction, answers a slip, and then takes the step", async () => {
    const { page, register } = await visit(asLink(SAMPLE_LESSON));
    assert.equal(await register("A"), "18");
    assert.equal(await page.getByRole("tab", { name: "What comes next" }).count(), 0);
    assert.match(await answer(page, "twenty"), /Type a number in hex/);
    assert.match(await answer(page, "26"), /Not quite.*18 \+ 8/s);
    assert.match(await answer(page, "32"), /right number, but in decimal/);
    assert.equal(await register("A"), "18");
    assert.match(await answer(page, "$20"), /Right.*carried/s);
    assert.equal(await register("A"), "20");
  });

  test("shows only its own panels, and the playground all of them", async () => {
    const { page, press } = await visit(asLink(SAMPLE_LESSON));
    const shown = () =>
      Promise.all(
        [".registers", ".flags", ".memory", ".do-cycle"].map((part) =>
          page.locator(part).isVisible(),
        ),
      );
    assert.deepEqual(await shown(), [true, false, false, false]);
    await press("Playground");
    assert.deepEqual(await shown(), [true, true, true, true]);
  });

  test("hides the bytes that it asks for", async () => {
    const lesson = SAMPLE_LESSON.replace("account", "bytes memory")
      .replace("ask: A", "ask: code")
      .replace(/^wrong.*\n/m, "");
    const { page, cell } = await visit(asLink(lesson));
    const shown = async () => [
      await page.locator(".listing-bytes").getByText("8B 08").isVisible(),
      await cell("1002").isVisible(),
    ];
    assert.deepEqual(await shown(), [false, false]);
    assert.match(await answer(page, "8b08"), /Right/);
    assert.deepEqual(await shown(), [true, true]);
  });

  test("knows the value given for its address, and bits given for hex", async () => {
    const { page } = await visit("#lesson=direct&page=2");
    assert.match(await answer(page, "99"), /value that is kept there/);
    assert.match(await answer(page, "0010 0000 0100 0000"), /right bits/);
  });

  test("shows expected beside actual, loads the case, and gives hints one at a time", async () => {
    const { page, press, register, text, source, button } = await visit(asLink(SAMPLE_LESSON));
    await press("Next →");
    await press("Check");
    await page.getByText("2 cases of 2 fail.").waitFor();
    assert.match(await text(".lesson-text .tutor"), /still the instructions that you were given/);
    assert.deepEqual(await page.locator(".case[open] td").allTextContents(), ["", "$05", "$00"]);
    await page.getByText("a sum that wraps round").click();
    await button("Step through this case").last().click();
    await press("Step");
    assert.equal(await register("A"), "F0");
    await press("Use the program's own");
    await press("Step");
    assert.equal(await register("A"), "02");

    assert.equal(await button("A solution").isVisible(), false);
    await press("Give me a hint");
    assert.match(await text(".hint"), /takes an address too/);
    assert.equal(await text(":focus"), "A solution");
    await press("A solution");
    await press("Step through it in the playground");
    await press("Check");
    await page.getByText("All 2 cases pass.").waitFor();
    await press("Learn");
    assert.match(await source(), /Add and store here/);
  });

  test("keeps each page's edits apart, also over a reload", async () => {
    const { page, press, write, source, editor } = await visit(asLink(SAMPLE_LESSON));
    await write(" NOP");
    await press("Next →");
    assert.match(await source(), /LDA +first/);
    await page.reload();
    await editor.waitFor();
    await press("Previous");
    assert.equal(await source(), " NOP");
    await press("Restore the lesson's program");
    await press("Cancel");
    assert.equal(await source(), " NOP");
    await press("Restore the lesson's program");
    await press("Yes, go ahead");
    assert.match(await source(), /ADDA +#\$08/);
  });

  test("from a link can neither run a script nor fetch anything", async () => {
    const markup =
      '<img src=x onerror="window.ran=1"> <script>window.ran=1</script> [go](javascript:window.ran=1) ![i](https://example.invalid/i.png)';
    const lesson = SAMPLE_LESSON.replace("# Adding", `# ${markup}`)
      .replace("`ADDA` adds", markup)
      .replace("That would be", markup);
    const { page } = await visit(asLink(lesson));
    assert.match(await answer(page, "26"), /<script>/);
    assert.equal(await page.locator(".lesson-panel :is(img, script, [href^=java])").count(), 0);
    assert.equal(await page.evaluate(() => window.ran), undefined);
  });

  test("for two chips opens on the one that its sender had chosen", async () => {
    const text =
      "---\ncpu: 6809 hc11\n---\n# Two\n\n## One\n\n```asm program\n LDA #1\n SWI\n```\n";
    const sender = await visit(asLink(text));
    assert.match(await sender.source(), /LDA #1/);
    await sender.press("Next lesson →");
    await sender.editor.getByText("LDAA").waitFor();
    await sender.press("Share");
    const link = await sender.page.getByRole("textbox", { name: "Link" }).inputValue();
    assert.match(await (await visit(link)).source(), /LDAA #1/);
  });

  test("that is faulty or unknown is refused with its cause", async () => {
    const faulty = await visit(asLink(SAMPLE_LESSON.replace("ask: A\n", "")));
    assert.match(await faulty.page.getByRole("alert").textContent(), /line 19.*ask: line/);
    const unknown = await visit("#lesson=nowhere");
    assert.match(await unknown.page.getByRole("alert").textContent(), /nowhere/);
  });

  test("a program's own cases are checked in the playground, by a key", async () => {
    const { page, editor, register, source } = await visit(
      linkTo(";! given B=7 / ;! case <b>one</b> / ;! expect A=7 /  TFR B,A"),
    );
    assert.equal(await register("B"), "07");
    const before = await source();
    await editor.press("Control+Enter");
    await page.getByText("The case passes.").waitFor();
    assert.deepEqual(
      [await page.locator("summary").first().textContent(), await source()],
      ["✓<b>one</b>", before],
    );
  });
});
