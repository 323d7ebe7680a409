import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { linkTo, useSite } from "../support/page.js";

describe("the reference", () => {
  const visit = useSite();

  async function searchFor(query, cpu) {
    const helpers = await visit(linkTo(" NOP", cpu));
    const { page } = helpers;
    await page.locator(".top-bar").getByText("Reference").first().click();
    await page.getByRole("searchbox", { name: "Search" }).fill(query);
    return { ...helpers, first: page.getByRole("article").first() };
  }

  test("finds a register by its address, and opens an example that runs", async () => {
    const { first, press, until, text } = await searchFor("$102F", "hc11");
    assert.match(await first.textContent(), /^Serial port.*\$102FSCDR/);
    await first.getByRole("button", { name: "Try it" }).click();
    await press("Run");
    await until(/Finished/);
    assert.match(await text("[data-console]"), /^H/);
  });

  test("leads from a vector's address to the table of vectors", async () => {
    const { page, first } = await searchFor("$FFF8");
    await first.getByRole("button", { name: "Show the table" }).click();
    await page.getByRole("row", { name: /^\$FFF8 IRQ/ }).waitFor();
    assert.equal(await page.locator(":focus").textContent(), "Vectors");
  });

  test("keeps the search and the section through a change of processor", async () => {
    const { page, first } = await searchFor("multiply");
    await page.getByRole("tab", { name: "Results" }).press("ArrowLeft");
    await page.getByLabel("Processor", { exact: true }).first().selectOption("6309");
    await page.getByRole("row", { name: /^\$FFF0 Illegal/ }).waitFor();
    await page.getByRole("tab", { name: "Results" }).click();
    assert.match(await first.textContent(), /^MUL/);
  });

  test("is whole on paper, whatever is searched for", async () => {
    const { page } = await searchFor("MUL");
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    await page.emulateMedia({ media: "print" });
    for (const name of ["ABX", "FCB", "PIA 6821", ";! expect"])
      assert.ok(await page.getByRole("article", { name, exact: true }).isVisible(), name);
  });
});
