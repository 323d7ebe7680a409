import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { FIRST_LESSON, linkTo, useSite } from "../support/page.js";

const open = (page, name, contents) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });

async function titlesIn(page) {
  await page.locator(".draft-list").waitFor();
  return page
    .locator(".draft")
    .evaluateAll((all) => all.map((each) => each.firstChild.textContent));
}

async function draftTitles({ page, choose }) {
  await choose("Files and more", "Drafts…");
  return titlesIn(page);
}

describe("links, drafts and files", () => {
  const visit = useSite();

  test("a plain link opens paused, a plus is a plus, and it can name a step", async () => {
    const { source, register } = await visit(
      "#cpu=6309&src=%20LDX%20%23$2000%0A%20CLR%20,X+%0A%20SWI&step=2",
    );
    assert.equal(await source(), " LDX #$2000\n CLR ,X+\n SWI");
    assert.deepEqual([await register("X"), await register("W")], ["2001", "0000"]);
  });

  for (const [fragment, cause] of [
    ["#cpu=z80&src=NOP", /z80/],
    ["#cpu=6809&src=%20LDA%2", /damaged/],
    ["#cpu=6809", /no src/],
    ["#cpu=6809&src=%20FCB%203&1", /%26/],
  ]) {
    test(`the link ${fragment} is refused by name, and the page still works`, async () => {
      const { page, press, register } = await visit(fragment);
      assert.match(await page.getByRole("alert").textContent(), cause);
      await press("Step");
      assert.equal(await register("X"), "1008"); // the home screen's table, after eight bytes of code
    });
  }

  test("a reload keeps the draft, in a lesson and after a link", async () => {
    for (const start of [FIRST_LESSON, linkTo(" NOP")]) {
      const { page, write, source, editor } = await visit(start);
      await write(" LDA #$77");
      await page.reload();
      await editor.waitFor();
      assert.equal(await source(), " LDA #$77");
    }
  });

  test("neither a second tab nor a link overwrites a draft", async () => {
    const first = await visit(linkTo(""));
    await first.write("; shared start");
    const context = first.page.context();
    const second = await visit("#playground", { context });
    assert.equal(await second.source(), "; shared start");
    await second.write("; second tab");
    await first.write("; first tab");
    const third = await visit(linkTo("; from a link"), { context });
    await third.write("; link, edited");
    await second.page.close();
    const titles = await draftTitles(await visit("", { context }));
    assert.deepEqual(titles, ["link, edited", "first tab", "second tab"]);
  });

  test("a program that never ends opens paused after a reload, with its source", async () => {
    const text = "go INCA\n BRA go";
    const { page, write, press, source, button, register } = await visit(linkTo(""));
    await write(text);
    await press("Run");
    await button("Pause").waitFor();
    await page.reload();
    await button("Run").waitFor();
    assert.deepEqual([await source(), await register("A")], [text, "00"]);
  });

  test("Back and Forward return to what was there, and every draft survives", async () => {
    const tab = await visit(FIRST_LESSON);
    const { page, write, editor, press } = tab;
    const shows = (text) => editor.getByText(text, { exact: true }).waitFor();
    const follow = async (text) => {
      await page.evaluate((hash) => location.assign(hash), linkTo(text));
      await shows(text);
    };
    await write("; in a lesson");
    await follow("; first link");
    await page.goBack();
    await shows("; in a lesson");
    await press("Playground");
    await write("; my own");
    await follow("; second link");
    await write("; edited");
    for (const [move, text] of [
      ["goBack", "; second link"],
      ["goBack", "; my own"],
      ["goForward", "; second link"],
      ["goForward", "; edited"],
    ]) {
      await page[move]();
      await shows(text);
    }
    assert.deepEqual(await draftTitles(tab), ["edited", "my own", "Bits and hex, page 1"]);
  });

  test("a draft with no name goes by its first comment, as that is typed", async () => {
    const { page, write, until } = await visit(linkTo(""));
    await write("; Lab three /  NOP");
    await until(/Ready: 1 byte/);
    assert.equal(await page.getByLabel("Name of this draft").inputValue(), "Lab three");
  });

  test("a draft has a name, which Save uses, and all work moves to another browser", async () => {
    const first = await visit(FIRST_LESSON);
    await first.press("Step");
    await open(first.page, "<b>lab.asm", " NOP");
    await first.until(/Ready: 1 byte/);
    const name = first.page.getByLabel("Name of this draft");
    assert.equal(await name.inputValue(), "<b>lab");
    await name.fill("<i>week 2");
    const [saved] = await Promise.all([
      first.page.waitForEvent("download"),
      first.choose("Files and more", "Save the source"),
    ]);
    assert.equal(saved.suggestedFilename(), "i week 2.asm");
    assert.deepEqual(await draftTitles(first), ["<i>week 2"]);
    const file = await first.download(() => first.press("Export"));
    assert.equal(JSON.parse(file).progress["bits-and-hex"], "started");

    const { page, write } = await visit(linkTo(""));
    await write("; already here");
    await open(page, "work.json", file.subarray(0, -20));
    await page
      .getByRole("alert")
      .getByText(/work.json was not imported.*cut short/)
      .waitFor();
    await open(page, "work.json", file);
    await page.getByText("1 draft was added").waitFor();
    assert.deepEqual(await titlesIn(page), ["already here", "<i>week 2"]);
  });

  test("damaged storage is said, kept and offered, and new work is still saved", async () => {
    const { page, write, download, press, source, editor } = await visit(FIRST_LESSON);
    await write("; precious");
    await page.evaluate(() => {
      for (const key of Object.keys(localStorage))
        localStorage[key] = localStorage[key].slice(0, -9);
    });
    await page.reload();
    assert.match(await page.getByRole("alert").textContent(), /damaged/);
    await write("; afterwards");
    await page.reload();
    await editor.waitFor();
    assert.equal(await source(), "; afterwards");
    assert.match(String(await download(() => press("Download the damaged work"))), /; precious/);
  });

  test("with storage blocked, progress is said to be unsaved and can be downloaded", async () => {
    const prepare = (page) =>
      page.addInitScript(() => {
        const get = () => {
          throw new DOMException("blocked", "SecurityError");
        };
        for (const name of ["localStorage", "sessionStorage"])
          Object.defineProperty(window, name, { get });
      });
    const { page, write, download, press, choose } = await visit(FIRST_LESSON, { prepare });
    await press("Step");
    assert.match(await page.getByRole("alert").textContent(), /progress is not saved.*blocked/);
    const work = JSON.parse(await download(() => press("Download all my work")));
    assert.deepEqual(work.progress, { "bits-and-hex": "started" });
    await write("; only in this tab");
    await choose("Files and more", "New program");
    await choose("Files and more", "Drafts…");
    assert.match(String(await download(() => press("Export"))), /only in this tab/);
  });

  test("when storage refuses a draft, the page says so and offers the source", async () => {
    const prepare = (page) =>
      page.addInitScript(() => {
        Storage.prototype.setItem = () => {
          throw new DOMException("full", "QuotaExceededError");
        };
      });
    const { page, write, download, press } = await visit(FIRST_LESSON, { prepare });
    await write(" NOP");
    assert.match(await page.getByRole("alert").textContent(), /not saved.*full/);
    assert.equal(String(await download(() => press("Download the source"))), " NOP");
  });

  test("opens a UTF-16 source, and saves it in every form", async () => {
    const { page, source, download, choose, until } = await visit(FIRST_LESSON);
    await open(page, "lab.asm", Buffer.from("\ufeff ORG $1000\r\ngo LDA #1 ; año\r\n", "utf16le"));
    await until(/Ready: 2 bytes/);
    assert.equal(await source(), " ORG $1000\ngo LDA #1 ; año\n");
    const saved = (item) => download(() => choose("Files and more", item));
    assert.match(String(await saved("Save S-records")), /^S1051000860163$/m);
    assert.match(String(await saved("Save Intel HEX")), /^:02100000860167$/m);
    assert.deepEqual([...(await saved("Save a raw binary"))], [0x86, 0x01]);
    assert.match(
      String(await saved("Save a listing")),
      /1000 86 01 +\[2\] +2 +go LDA #1[\s\S]*go +1000/,
    );
  });

  test("a dropped image runs from its disassembly", async () => {
    const { page, press, register, text, until } = await visit(FIRST_LESSON);
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["S1051000860163\nS9031000EC\n"], "rom.s19"));
      return transfer;
    });
    await page.dispatchEvent(".cm-content", "drop", { dataTransfer });
    await until(/Ready: 2 bytes/);
    assert.match(await text(".code-row.next"), /LDA #\$01/);
    await press("Step");
    assert.equal(await register("A"), "01");
  });

  test("a bad file is named with its fault, and a binary one changes nothing", async () => {
    const { page, source } = await visit(FIRST_LESSON);
    const lesson = await source();
    await open(page, "<i>rom</i>.bin", [0x86, 0x01, 0x00, 0x7e, 0x10, 0x20, 0x39, 0x41, 0x42]);
    await page
      .getByRole("alert")
      .getByText(/<i>rom<\/i>.bin was not opened.*not a text file/)
      .waitFor();
    assert.equal(await source(), lesson);
    await open(page, "rom.s19", "S1051000860163\nS1051002860100\nS9031000EC\n");
    await page
      .getByRole("alert")
      .getByText(/line 2.*checksum/)
      .waitFor();
  });
});
