import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { linkTo, useSite } from "../support/page.js";

describe("the editor", () => {
  const visit = useSite();

  test("assembles as you type, with address, bytes and cycles beside each line", async () => {
    const { page, write, source, press, register } = await visit(linkTo(""));
    await write("");
    await page.keyboard.type("\tORG $1000\nLDA\t#1\nLDB [,X]\nSWI\n", { delay: 30 });
    assert.equal(await source(), "\tORG $1000\n\tLDA\t#1\n\tLDB [,X]\n\tSWI\n\t");
    const rows = await page
      .locator(".listing")
      .evaluateAll((all) =>
        all.map((row) => [...row.children].map((cell) => cell.textContent).join("|")),
      );
    assert.deepEqual(rows.slice(1, 4), ["1000|86 01|2", "1002|E6 94|7", "1004|3F|19"]);
    await press("Step");
    assert.equal(await register("A"), "01");
  });

  test("marks the word at fault, and a click mends it", async () => {
    const { text, status, press, source } = await visit(linkTo("total EQU $20 /  LDA totl /  SWI"));
    assert.equal(await text(".cm-lintRange-error"), "totl");
    assert.match(await status(), /Line 2: totl is not defined/);
    await press("Change to total");
    assert.match(await source(), /LDA total/);
    assert.match(await status(), /Ready: 3 bytes/);
  });

  test("offers the processor that an instruction belongs to", async () => {
    const { page, press, source, status } = await visit(linkTo(";! cpu 6809 /  XGDX"));
    await press("Switch to the 68HC11");
    assert.equal(await page.getByLabel("Processor", { exact: true }).inputValue(), "hc11");
    assert.equal(await source(), ";! cpu hc11\n XGDX");
    assert.match(await status(), /Ready/);
  });

  test("shows the detected style, and an override becomes a line of the source", async () => {
    const { page, source, cell } = await visit(linkTo(" ORG $1000 /  FCB 2+3*4"));
    const style = page.getByLabel("Style");
    assert.equal(await style.locator("option:checked").textContent(), "modern style");
    assert.equal(await cell("1000").textContent(), "0E");
    await style.selectOption("motorola");
    assert.match(await source(), /^;! style motorola\n/);
    assert.equal(await cell("1000").textContent(), "14");
  });

  test("a long source is assembled when the typing pauses, or sooner for a step or a reload", async () => {
    const comments = "; a line to make the source long\n".repeat(300);
    const { page, clickLine, cell, register, editor } = await visit(
      linkTo(` ORG $1000\n LDA #1\n SWI\n${comments}`),
      { prepare: (page) => page.clock.install() },
    );
    await clickLine(2);
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.keyboard.press("End");
    await page.keyboard.press("0");
    assert.equal(await cell("1001").textContent(), "01");
    await page.clock.runFor(250);
    assert.equal(await cell("1001").textContent(), "0A");
    await page.keyboard.press("0");
    await page.keyboard.press("F8");
    assert.equal(await register("A"), "64");
    await page.keyboard.type("+1");
    await page.reload();
    await editor.waitFor();
    assert.equal(await cell("1001").textContent(), "65");
  });

  test("an edit that keeps the bytes leaves the run where it is", async () => {
    const { page, press, clickLine, register } = await visit(linkTo(" LDA #7 /  INCA /  SWI"));
    await press("Step");
    await clickLine(1);
    await page.keyboard.type("+");
    await page.keyboard.press("F8"); // the line is wrong for now, so this does nothing
    await page.keyboard.type("0 ; seven");
    assert.equal(await register("A"), "07");
  });

  test("completes by processor, label and legal mode", async () => {
    const { page, write, source } = await visit(linkTo("", "hc11"));
    const offered = async (text) => {
      await write(text);
      await page.keyboard.press("Control+Space");
      await page.locator(".cm-completionLabel").first().waitFor();
      const labels = await page.locator(".cm-completionLabel").allTextContents();
      await page.keyboard.press("Escape");
      return labels.sort();
    };
    assert.deepEqual(await offered(" XG"), ["XGDX", "XGDY"]);
    assert.deepEqual(await offered(" STAA "), ["<address", "address", "offset,X", "offset,Y"]);
    assert.deepEqual(await offered(" LDAA 1,"), ["X", "Y"]);
    assert.deepEqual(await offered("count EQU 3 / again NOP /  BRA "), ["again"]);
    await page.keyboard.type("ag");
    await page.locator(".cm-completionLabel").waitFor();
    await page.keyboard.press("Tab");
    assert.match(await source(), /BRA again$/);
  });

  test("hover shows an instruction's card and a symbol's value, and F3 jumps to the label", async () => {
    const { page, editor } = await visit(
      linkTo(" ORG $1000 /  LDA count /  MUL /  SWI / count FCB 9"),
    );
    await editor.getByText("MUL").hover();
    await page.locator(".cm-tooltip").getByText("3D").waitFor();
    await editor.getByText("count").first().hover();
    await page.locator(".cm-tooltip").getByText("count = $1005").waitFor();
    await editor.getByText("count").first().click();
    await page.keyboard.press("F3");
    await page.keyboard.type("first: ");
    assert.equal(await editor.locator(".cm-line").nth(4).textContent(), "first: count FCB 9");
  });

  test("tidies the columns without touching strings", async () => {
    const { choose, source } = await visit(
      linkTo('; note / ORG $1000 / go: lda #1 ; one /    fcc "a  ; b" /  rts  all done'),
    );
    await choose("Files and more", "Tidy the columns");
    assert.deepEqual((await source()).split("\n"), [
      "; note",
      "        ORG     $1000",
      "go:     lda     #1              ; one",
      '        fcc     "a  ; b"',
      "        rts                     all done",
    ]);
  });

  test("finds and replaces, in the page's language", async () => {
    const { page, press, source } = await visit(linkTo("n FCB 1 /  LDA n /  STA n"), {
      locale: "fr",
    });
    await page.locator(".cm-content").press("Control+f");
    await page.getByRole("textbox", { name: "Rechercher" }).pressSequentially("n");
    await page.getByRole("textbox", { name: "Remplacer par" }).pressSequentially("total");
    await press("Tout remplacer");
    await page.keyboard.press("Escape");
    assert.equal(await source(), "total FCB 1\n LDA total\n STA total");
    assert.equal(await page.locator(".cm-search").count(), 0);
  });

  test("Tab, Enter and Backspace follow the program's columns", async () => {
    const { page, editor, write, source } = await visit(linkTo(""));
    await write("start     LDB   #2    ; twice");
    await page.keyboard.type("\nCLRA\n");
    await page.keyboard.press("Backspace");
    for (const field of ["q1", "SUBB", "#1"]) {
      await page.keyboard.insertText(field);
      await editor.press("Tab");
    }
    await page.keyboard.type("; less");
    assert.deepEqual((await source()).split("\n").slice(1), [
      "          CLRA",
      "q1        SUBB  #1    ; less",
    ]);
    await write("start\tNOP");
    await page.keyboard.type("\nNOP");
    assert.equal(await source(), "start\tNOP\n\tNOP");
  });

  test("comments lines out, and back in", async () => {
    const { editor, source } = await visit(linkTo("go NOP /  SWI"));
    await editor.press("Control+a");
    await editor.press("Control+/");
    assert.equal(await source(), "; go NOP\n;  SWI");
    await editor.press("Control+;");
    assert.equal(await source(), "go NOP\n SWI");
  });
});
