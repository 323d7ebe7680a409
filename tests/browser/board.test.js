import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { linkTo, PHONE, useSite } from "../support/page.js";

describe("the board", () => {
  const visit = useSite();

  async function openBoard(source, cpu, options) {
    const helpers = await visit(linkTo(source, cpu), options);
    const { page } = helpers;
    await page.getByRole("tab", { name: "Board", exact: true }).click();
    await page.locator(".board-panel").waitFor();
    return {
      ...helpers,
      sees: (name) => page.getByRole("img", { name, exact: true }).waitFor(),
      unfold: (name) => page.locator("summary", { hasText: name }).click(),
    };
  }

  /** Runs the program on a clock that moves only when the test says so. */
  async function runOnOwnClock(source, cpu) {
    const board = await openBoard(source, cpu, { prepare: (page) => page.clock.install() });
    await board.page.clock.pauseAt(Date.now() + 60_000);
    await board.press("Run");
    return board;
  }

  test("LEDs go by their names and colours, which Wiring changes", async () => {
    const { page, press, sees, unfold, source } = await openBoard(
      ';! device leds PB0,PB1 red,green "<b>Stop","" /  ORG $C000 /  INC $1004 /  SWI',
      "hc11",
    );
    await press("Step");
    await sees("PB0 (<b>Stop, red) is lit");
    await sees("PB1 (green) is dark");
    assert.deepEqual(await page.locator(".board-lamp b").allTextContents(), ["<b>Stop", "green"]);
    await unfold("Wiring");
    await page.getByLabel("Colours").fill("blue");
    await page.keyboard.press("Tab");
    await sees("PB1 (blue) is dark");
    assert.match(await source(), /PB0,PB1 blue "<b>Stop",""/);
  });

  test("an LED blinks at the calculated rate", async () => {
    // 62,500 turns of 8 cycles are half a second at 1 MHz.
    const { page, sees } = await runOnOwnClock(
      " ORG $1000 / blink COM $FF04 /  LDX #62500 / wait LEAX -1,X /  BNE wait /  BRA blink",
    );
    for (let second = 0; second < 9; second++) {
      await page.clock.runFor(250);
      await sees("LED0 is lit");
      await page.clock.runFor(500);
      await sees("LED0 is dark");
      await page.clock.runFor(250);
    }
    // The eleventh flash is due after 10 seconds: these are within 2% on either side.
    await page.clock.runFor(850);
    await sees("LED0 is dark");
    await page.clock.runFor(330);
    await sees("LED0 is lit");
  });

  test("an LED that is on for part of the time looks dim", async () => {
    const { page, sees } = await runOnOwnClock(
      " ORG $C000 / flicker LDAA #3 /  STAA $1004 /  LDAA #2 /  STAA $1004 /  BRA flicker",
      "hc11",
    );
    await page.clock.runFor(300);
    await sees("PB0 is dimly lit");
    await sees("PB1 is lit");
    await sees("PB2 is dark");
  });

  test("multiplexed digits stand still", async () => {
    const show = (segments, digit) =>
      ` CLR $1003 /  LDAA #${segments} /  STAA $1004 /  LDAA #${digit} /  STAA $1003 /  BSR wait`;
    const { page, sees } = await runOnOwnClock(
      [
        ";! device digits PB0-PB7 PC0-PC1 /  ORG $C000 /  LDS #$FF /  LDAA #3 /  STAA $1007",
        `again / ${show("$66", 1)} / ${show("$5B", 2)} /  BRA again`,
        "wait LDX #200 / count DEX /  BNE count /  RTS",
      ].join(" / "),
      "hc11",
    );
    await page.clock.runFor(300);
    await sees("The digits show 4 2");
  });

  const COPY_SWITCHES = " ORG $C000 / copy LDAA $1003 /  STAA $1004 /  BRA copy";

  test("a switch reaches the program, and Back darkens the LED again", async () => {
    const { page, press, register, sees } = await openBoard(COPY_SWITCHES, "hc11");
    await page.getByRole("switch", { name: "Switch on PC2" }).press("Space");
    await press("Step", 2);
    assert.equal(await register("A"), "04");
    await sees("PB2 is lit");
    await press("Back");
    await sees("PB2 is dark");
  });

  test("a switch works by touch on a phone while the program runs", async () => {
    const { page, press, sees } = await openBoard(COPY_SWITCHES, "hc11", {
      viewport: PHONE,
      hasTouch: true,
    });
    await press("Run");
    await page.getByRole("switch", { name: "Switch on PC7" }).tap();
    await sees("PB7 is lit");
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.width);
  });

  test("Wiring writes its line into the source, and takes it out again", async () => {
    const { page, press, source, unfold } = await openBoard(" ORG $1000 /  NOP");
    await unfold("Wiring");
    await page.locator(".board-panel .board-tools select").last().selectOption("keypad");
    await press("Add");
    assert.match(await source(), /^;! device keypad \S+ \S+.*\n ORG \$1000\n NOP$/);
    await page.locator(".board-keypad").waitFor();
    await page.getByRole("button", { name: /^Remove/ }).click();
    assert.equal(await source(), " ORG $1000\n NOP");
  });

  test("Wiring changes a chip's interrupt line and a part's polarity", async () => {
    const { page, source, unfold } = await openBoard(
      ";! device pia $8000 / ;! device leds PB0 /  ORG $1000 /  NOP",
    );
    await unfold("Wiring");
    await page.getByRole("combobox", { name: "Interrupt" }).selectOption("firq");
    await page.getByLabel("Active low").check();
    assert.match(await source(), /^;! device pia \$8000 firq\n;! device leds PB0 low\n/);
  });

  test("the analyser watches a chosen pin, and changes an input", async () => {
    const { page, press, button, unfold } = await openBoard(COPY_SWITCHES, "hc11");
    await unfold("Logic analyser");
    await page.getByLabel("Pin to watch").selectOption("PA0");
    await press("Watch");
    const level = page.getByRole("button", { name: /^Level . on PA0/ });
    const before = Number(await level.textContent());
    await level.click();
    assert.equal(Number(await level.textContent()), 1 - before);
    await press("Stop watching PA0");
    assert.equal(await button("Stop watching PA0").count(), 0);
  });

  test("the game pad is worked by its buttons, and by the keys on a screen", async () => {
    const { page, press, register } = await openBoard(
      ";! device pixels $2000 32x32 /  ORG $1000 /  LDA $FF06 /  SWI",
    );
    await press("Left");
    await page.getByRole("application").press("x");
    assert.deepEqual(await page.locator(".board-pad [aria-pressed=true]").allTextContents(), [
      "←",
      "B",
    ]);
    await press("Step");
    assert.equal(await register("A"), "24"); // bits 2 and 5
  });

  test("the chain shows the link that keeps an interrupt out", async () => {
    const { page, press, unfold } = await openBoard(
      ";! device button CA1 /  ORG $1000 /  LDA #5 /  STA $FF0D /  NOP /  NOP",
    );
    await unfold("Interrupts");
    await press("Step", 2);
    await page.getByText(/Open at the flag: nothing has set IRQA1/).waitFor();
    await press("Push button on CA1");
    await page.getByText(/Open at the mask.* clears I/).waitFor();
  });

  test("the terminal takes a paste through the ACIA", async () => {
    const { page, press } = await visit(
      linkTo(
        [
          " ORG $1000",
          "get LDB $FF08 /  LSRB /  BCC get /  LDA $FF09 /  EORA #$20",
          "put LDB $FF08 /  BITB #2 /  BEQ put /  STA $FF09 /  BRA get",
        ].join(" / "),
      ),
    );
    await press("Run");
    await page.locator(".console-keys:focus").waitFor();
    await page.keyboard.insertText("pastedTEXT");
    await page.locator("[data-console]").getByText("PASTEDtext", { exact: true }).waitFor();
  });

  test("an image takes its device lines, and a run gives its console the listing's room", async () => {
    // At $1000: LDA $A002, STA $A000, BRA back.
    const { page, press } = await visit(
      linkTo(";! device console $A000 / S10B1000B6A002B7A00020F81D / S9031000EC"),
    );
    const listing = page.locator(".disassembly-panel");
    await listing.getByText("LDA $A002").waitFor();
    await press("Run");
    await page.locator(".console-keys:focus").waitFor();
    await page.keyboard.insertText("echo");
    await page.locator("[data-console]").getByText("echo").waitFor();
    assert.equal(await listing.isVisible(), false);
    await press("Pause");
    await listing.locator(".next").getByText("LDA $A002").waitFor();
  });
});
