// The projector mode, and pages embedded in a course's own.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { linkTo, useSite } from "../support/page.js";

const PROGRAM = linkTo(" ORG $1000 /  LDX #n /  LDA ,X /  INCA /  SWI / n FCB $41");

describe("presenting", () => {
  const visit = useSite();

  for (const [width, height, smallest] of [
    [1024, 768, 22],
    [1920, 1080, 32],
  ]) {
    test(`one key gives large type that fits ${width}x${height}`, async () => {
      const { page, button } = await visit(PROGRAM, {
        viewport: { width, height },
        reducedMotion: "reduce",
      });
      await page.keyboard.press("F6");
      await button("Ask").waitFor();
      await page.keyboard.press("PageDown");
      for (const part of [".next-line", '[data-register="X"]', '[data-flag="C"]', ".stages li"]) {
        const box = await page.locator(part).first().boundingBox();
        assert.ok(box.height >= smallest && box.y + box.height <= height && box.x < width, part);
      }
      assert.deepEqual(
        [await button("Share").isVisible(), await page.locator(".memory").isVisible()],
        [false, true],
      );
      await page.keyboard.press("Escape");
      assert.ok(await button("Share").isVisible());
    });
  }

  for (const [cpu, load, push] of [
    ["6809", "LDA", "PSHS A,B,X,Y,U"],
    ["6309", "LDA", "PSHS A,B,X,Y,U"],
    ["hc11", "LDAA", "PSHX"],
  ]) {
    test(`on the ${cpu}, memory and cycles show at once, and nothing is cut`, async () => {
      const { page } = await visit(
        linkTo(
          ` ORG $1000 /  LDX #n /  ${load} 0,X /  ADDA 1,X /  ${push} /  SWI / n FCB $41,$7F`,
          cpu,
        ),
      );
      await page.keyboard.press("F6");
      await page.locator(".presenter-tools").waitFor();
      for (const [width, height] of [
        [1024, 768],
        [1920, 1080],
      ]) {
        await page.setViewportSize({ width, height });
        await page.keyboard.press("F4");
        for (let step = 0; step < 4; step++) {
          await page.keyboard.press("PageDown");
          const cut = await page.$$eval("html, .panel, .panel-body, .tile, .controls", (all) =>
            all
              .filter(
                (box) =>
                  box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1,
              )
              .map(({ className }) => className),
          );
          assert.deepEqual(cut, [], `step ${step + 1} at ${width}`);
        }
        for (const part of [".memory", "[data-cycles]", ".bus"])
          assert.ok(await page.locator(part).isVisible(), part);
      }
    });
  }

  test("a stored choice of panels is kept", async () => {
    const prepare = (page) =>
      page.addInitScript(() =>
        localStorage.setItem("step68.presenting", '{"panels":["registers"],"version":1}'),
      );
    const { page, press } = await visit(PROGRAM, { prepare });
    await press("Present");
    assert.equal(await page.locator("body").getAttribute("data-panels"), "registers");
  });

  test("a clicker steps both ways, and a result stays hidden until it is revealed", async () => {
    const { page, press, choose, register, text } = await visit(PROGRAM);
    await press("Present");
    await choose("Panels", "Memory");
    assert.ok(await page.locator(".memory").isHidden());
    const after = async (key) => {
      await page.keyboard.press(key);
      return register("PC");
    };
    assert.deepEqual(
      [await after("PageDown"), await after("PageDown"), await after("PageUp"), await after("F5")],
      ["1003", "1005", "1003", "1003"],
    );
    assert.equal(await after("b"), "1003");
    assert.equal(
      await text(".question-panel"),
      "What will this do?LDA ,Xeffective address?A?N?Z?V?",
    );
    assert.deepEqual(
      [await register("A"), await page.locator("[data-explanation]").isVisible()],
      ["00", false],
    );
    await press("Reveal");
    assert.deepEqual(
      [await register("A"), await page.locator("[data-explanation]").isVisible()],
      ["41", true],
    );
  });
});

describe("embedding", () => {
  const visit = useSite();

  async function coursePage(fragments, options) {
    const { page } = await visit("", options);
    const home = page.url();
    await page.route("**/course.html", (route) =>
      route.fulfill({
        contentType: "text/html",
        body: fragments
          .map(
            (each) =>
              `<iframe width="660" height="420" src="${home}${each.replaceAll("&", "&amp;")}"></iframe>`,
          )
          .join(""),
      }),
    );
    await page.goto(`${home}course.html`);
    return { page, frames: fragments.map((_, index) => page.frameLocator("iframe").nth(index)) };
  }

  test("two on a page stay apart, and leave the reader's own work and history alone", async () => {
    const { page, frames } = await coursePage([
      `${PROGRAM}&embed=1`,
      `${PROGRAM}&embed=1&panels=registers,memory`,
    ]);
    const kept = () =>
      page.evaluate(() => JSON.stringify([localStorage, sessionStorage, history.length]));
    const before = await kept();
    await frames[0].getByRole("textbox", { name: "Source" }).fill(" LDX #$1234");
    for (const frame of frames)
      await frame.getByRole("button", { name: "Step", exact: true }).click();
    const each = (ask) => Promise.all(frames.map(ask));
    assert.deepEqual(await each((frame) => frame.locator('[data-register="X"]').textContent()), [
      "1234",
      "1007",
    ]);
    assert.deepEqual(await each((frame) => frame.locator(".memory").isVisible()), [false, true]);
    assert.deepEqual(await each((frame) => frame.locator(".top-bar").isVisible()), [false, false]);
    assert.equal(await kept(), before);

    const full = await visit(
      await frames[0].getByRole("link", { name: "Open in Step68" }).getAttribute("href"),
    );
    assert.deepEqual(
      [await full.source(), await full.button("Share").isVisible()],
      [" LDX #$1234", true],
    );
  });

  test("its link to the full page follows a change of processor", async () => {
    const { page, press } = await visit(`${linkTo(" XGDX")}&embed=1`);
    await press("Switch to the 68HC11");
    const link = page.getByRole("link", { name: "Open in Step68" });
    assert.match(await link.getAttribute("href"), /#cpu=hc11&src=%20XGDX$/);
  });

  test("it works, without a complaint, where storage is blocked", async () => {
    const prepare = (page) =>
      page.addInitScript(() => {
        for (const name of ["localStorage", "sessionStorage"]) {
          Object.defineProperty(window, name, {
            get() {
              throw new DOMException("denied", "SecurityError");
            },
          });
        }
      });
    const { frames } = await coursePage([`${PROGRAM}&embed=1`], { prepare });
    await frames[0].getByRole("textbox", { name: "Source" }).fill(" LDA #7");
    await frames[0].getByRole("button", { name: "Step", exact: true }).click();
    assert.equal(await frames[0].locator('[data-register="A"]').textContent(), "07");
    assert.equal(await frames[0].getByRole("alert").count(), 0);
  });
});
