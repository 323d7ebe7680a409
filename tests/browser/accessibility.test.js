// Every view and dialog, against axe's rules for WCAG 2.2 AA and at the smallest sizes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { linkTo, useSite } from "../support/page.js";
import { tour } from "../support/tour.js";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

async function violations(page) {
  if (await page.evaluate("typeof axe === 'undefined'")) await page.evaluate(AXE);
  const found = await page.evaluate(
    (runOnly) => axe.run({ runOnly, resultTypes: ["violations"], preload: false }),
    WCAG,
  );
  return found.violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}

/** What scrolls sideways, and the controls whose words spill out of them or off the screen. */
const misfits = (page) =>
  page.evaluate(() => {
    const frames = "html, main, dialog, .top-bar, .controls, .panel, .panel-body, .cm-scroller";
    const all = (selector) =>
      [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
    const spills = ({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1;
    const isOffScreen = (element) => {
      const { left, right } = element.getBoundingClientRect();
      return left < 0 || right > innerWidth + 1;
    };
    // On a laptop the trace has a column for every register, and WCAG lets a table scroll.
    const isTable = (frame) => frame.querySelector(":scope > .trace > thead")?.checkVisibility();
    return [
      ...all(frames).filter((frame) => spills(frame) && !isTable(frame)),
      ...all("button.button, .tab, .menu-list").filter((each) => spills(each) || isOffScreen(each)),
    ].map(
      ({ className, tagName, textContent }) =>
        `${tagName}.${className}: ${textContent.slice(0, 30)}`,
    );
  });

describe("every view and dialog", () => {
  const visit = useSite();
  const phone = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
  // A laptop's window has half as many of the page's pixels each way.
  const zoomed = { viewport: { width: 683, height: 350 }, deviceScaleFactor: 2 };

  for (const [setting, options, checks] of [
    ["on a laptop, light", {}, [violations, misfits]],
    [
      "on a phone, dark, in French",
      { ...phone, colorScheme: "dark", locale: "fr-FR" },
      [violations, misfits],
    ],
    ["at 200% zoom, in Spanish", { ...zoomed, locale: "es-ES" }, [misfits]],
  ]) {
    test(setting, async () => {
      const faults = [];
      await tour(visit, { ...options, reducedMotion: "reduce" }, async (page, name) => {
        for (const check of checks)
          faults.push(...(await check(page)).map((fault) => `${name}: ${fault}`));
      });
      assert.deepEqual(faults, []);
    });
  }
});

describe("the reader's own settings", () => {
  const visit = useSite();
  const PROGRAM = linkTo(" LDA #$80 /  STA $2000 /  NOP /  SWI");

  test("with forced colours, the next line, a change and a breakpoint still stand out", async () => {
    const { page, press, clickLine } = await visit(PROGRAM, { forcedColors: "active" });
    await clickLine(4);
    await page.keyboard.press("F2");
    await press("Step");
    const look = (selector) =>
      page
        .locator(selector)
        .first()
        .evaluate((element) => {
          const { outlineStyle, borderTopWidth, backgroundColor } = getComputedStyle(element);
          return [outlineStyle, borderTopWidth, backgroundColor].join();
        });
    assert.notEqual(await look(".next-line"), await look(".cm-line"));
    assert.notEqual(
      await look(".registers .tile.changed"),
      await look(".registers .tile:not(.changed)"),
    );
    assert.doesNotMatch(await look(".breakpoint"), /255, 255, 255|, 0\)$/);
  });

  test("with reduced motion, nothing moves", async () => {
    const { page, press, clickLine } = await visit(PROGRAM, { reducedMotion: "reduce" });
    await clickLine(1);
    await press("Step", 2);
    const moving = await page.evaluate(() =>
      [...document.querySelectorAll("body *")]
        .filter((element) => {
          const { animationDuration, transitionDuration } = getComputedStyle(element);
          return animationDuration !== "0s" || transitionDuration !== "0s";
        })
        .map(({ className }) => className),
    );
    assert.deepEqual(moving, []);
  });
});
