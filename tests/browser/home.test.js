// Walking in: the home screen, addresses, and a lesson's one main button.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { SAMPLE_LESSON } from "../support/course.js";
import { FIRST_LESSON, PHONE, useSite } from "../support/page.js";

const door = (page, name) => page.getByRole("link", { name, exact: true });
const hashOf = (page) => new URL(page.url()).hash;

describe("walking in", () => {
  const visit = useSite();

  test("the bare address has a live program and three doors", async () => {
    const { page, press, text, register } = await visit();
    for (const name of ["Learn", "Playground", "Teach"])
      assert.ok(await door(page, name).isVisible());
    assert.equal(await door(page, "Continue").count(), 0);
    await press("Step", 3);
    // LDX immediate takes 3 cycles, LDA with a short offset 5, and ADDA immediate 2.
    assert.deepEqual([await text("[data-cycles]"), await register("A")], ["10", "07"]);
    await press("Back");
    assert.match(await text("[data-explanation]"), /table\+1/);
  });

  test("each view and page has its address, and Back and Forward go through them", async () => {
    const { page, press } = await visit();
    await door(page, "Learn").click();
    await press("Next →");
    await page.getByRole("heading", { name: "Think first" }).waitFor();
    for (const view of ["Drills", "Reference", "Teach", "Playground"]) await press(view);
    const way = [
      ["#teach", ".teach"],
      ["#reference", ".ref-search"],
      ["#drills", ".drill-form"],
      [`${FIRST_LESSON}&page=2`, "#page-title:text('Think first')"],
      [`${FIRST_LESSON}&page=1`, "#page-title:text('Your first step')"],
      ["", ".home"],
    ];
    for (const [hash, part] of way) {
      await page.goBack();
      await page.locator(part).waitFor();
      assert.equal(hashOf(page), hash);
    }
    await page.goForward();
    await page.locator(way[4][1]).waitFor();
  });

  test("a click on the logo with Ctrl is left to the browser", async () => {
    const { page } = await visit("#playground");
    const isLeft = (ctrlKey) =>
      page.locator(".logo a").evaluate((link, ctrlKey) => {
        let wasPrevented;
        const stay = (event) => {
          wasPrevented = event.defaultPrevented;
          event.preventDefault();
        };
        addEventListener("click", stay, { once: true });
        link.dispatchEvent(new MouseEvent("click", { ctrlKey, bubbles: true, cancelable: true }));
        return !wasPrevented;
      }, ctrlKey);
    assert.deepEqual([await isLeft(true), hashOf(page)], [true, "#playground"]);
    assert.deepEqual([await isLeft(false), hashOf(page)], [false, ""]);
  });

  test("an address can name an entry of the reference", async () => {
    const { page } = await visit("#reference=TFR");
    await page.locator(".ref-search").waitFor();
    assert.equal(await page.locator(".ref-search").inputValue(), "TFR");
  });

  test("a returning student continues where they last worked", async () => {
    const first = await visit("#lesson=indirect&page=2");
    await first.write("; mine");
    await first.press("Reference");
    const { page, source, editor } = await visit("", { context: first.page.context() });
    await door(page, "Continue").click();
    await editor.waitFor();
    assert.deepEqual([hashOf(page), await source()], ["#lesson=indirect&page=2", "; mine"]);
  });

  test("a lesson's one main button is the next thing to do, and in view on a phone", async () => {
    const { page, write } = await visit(FIRST_LESSON, { viewport: PHONE });
    const main = page.locator("[data-main-action]");
    const pressMain = async (name) => {
      await main.filter({ hasText: name }).waitFor();
      const { y, height } = await main.boundingBox();
      assert.ok(y >= 0 && y + height <= PHONE.height, name);
      const blue = await page.locator("button:visible").evaluateAll((all) => {
        const colour = (each) => getComputedStyle(each).backgroundColor;
        return all.filter(
          (each) => colour(each) === colour(document.querySelector("[data-main-action]")),
        ).length;
      });
      assert.equal(blue, 1, name);
      await main.click();
    };
    await pressMain("Step");
    await pressMain("Next");
    await page.getByRole("tab", { name: "This step" }).click();
    await pressMain("Answer");
    await page.keyboard.type("5");
    await pressMain("Answer");
    await pressMain("Next");
    await page.evaluate((hash) => location.assign(hash), `${FIRST_LESSON}&page=6`);
    await pressMain("Check");
    await write(" ADDA #$30 /  SWI");
    await pressMain("Check");
    await pressMain("Next lesson");
  });

  test("progress counts only what was done", async () => {
    const { page, press, editor } = await visit(FIRST_LESSON);
    const done = () =>
      page
        .locator(".lesson-progress span")
        .evaluateAll((all) => all.map((each) => Number(each.matches(".done"))).join(""));
    await press("Next →", 2);
    await page.getByRole("heading", { name: "Counting in hex" }).waitFor();
    assert.equal(await done(), "00000000");
    assert.equal(
      await page.evaluate(() => localStorage["step68.progress.bits-and-hex"]),
      undefined,
    );
    await page.getByLabel("Your answer").fill("C");
    await press("Answer");
    await page.reload();
    await editor.waitFor();
    assert.equal(await done(), "00100000");
  });

  test("predictions and drills work in a frame that is sandboxed without forms", async () => {
    const prepare = (page) =>
      page.route("**/site/", async (route) => {
        const response = await route.fetch();
        const headers = {
          ...response.headers(),
          "content-security-policy": "sandbox allow-scripts allow-same-origin",
        };
        await route.fulfill({ response, headers });
      });
    const lesson = await visit(`#src=${encodeURIComponent(SAMPLE_LESSON)}`, { prepare });
    await lesson.page.getByLabel("Your answer").fill("20");
    await lesson.page.keyboard.press("Enter");
    await lesson.page.getByText("✓ Right").waitFor();

    const { page } = await visit("#drills=week-3&cpu=6809&kinds=address", { prepare });
    await page.locator(".drill-form input").first().fill("1");
    await page.keyboard.press("Enter");
    await page.locator(".drill-verdict > *").first().waitFor();
  });
});
