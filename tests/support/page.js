// The built site in a real Chromium, and short ways to use it as a student would.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, afterEach, before } from "node:test";
import { chromium } from "playwright-core";
import { serveFolder } from "../../cli/static-server.js";
import { profilesOf, SHARED_PROCESS } from "./profiles.js";

export function findChromium() {
  // The headless shell draws no window round each page, and takes a third less time.
  const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
  const onPath = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const found = process.env.STEP68_CHROMIUM ?? onPath.find(existsSync);
  assert.ok(found, "Chromium is not on the PATH; STEP68_CHROMIUM can name it");
  return found;
}

export const LAPTOP = { width: 1366, height: 700 };
export const PHONE = { width: 390, height: 760 };

export const FIRST_LESSON = "#lesson=bits-and-hex";

export const linkTo = (source, cpu = "6809") =>
  `#cpu=${cpu}&src=${encodeURIComponent(source.replaceAll(" / ", "\n"))}`;

function helpersFor(page) {
  const text = (selector) => page.locator(selector).textContent();
  const button = (name) => page.getByRole("button", { name, exact: true });
  const editor = page.getByRole("textbox", { name: "Source" });
  return {
    page,
    text,
    button,
    editor,
    register: (name) => text(`[data-register="${name}"]`),
    flag: (name) => text(`[data-flag="${name}"]`),
    cell: (address) => page.locator(`[data-address="${address}"]`),
    status: () => text(".status-message"),
    source: async () => (await editor.locator(".cm-line").allTextContents()).join("\n"),
    /** Waits for the status line to say something. */
    until: (pattern) => page.locator(".status-message").getByText(pattern).waitFor(),
    async press(name, times = 1) {
      for (let i = 0; i < times; i++) await button(name).click();
    },
    async choose(menu, item) {
      await button(menu).click();
      await button(item).click();
    },
    async write(source) {
      await editor.click();
      await page.keyboard.press("Control+a");
      await page.keyboard.insertText(source.replaceAll(" / ", "\n"));
    },
    clickLine: (line) =>
      editor
        .locator(".cm-line")
        .nth(line - 1)
        .click(),
    async download(act) {
      const [file] = await Promise.all([page.waitForEvent("download"), act()]);
      return Buffer.concat(await (await file.createReadStream()).toArray());
    },
  };
}

const BREACH = "PolicyBreach";

/** Notes uncaught errors, breaches of the Content-Security-Policy, and requests outside `home`. */
async function watchForFaults(page, home, faults) {
  page.on("pageerror", (error) => faults.push(error.name === BREACH ? error.message : error.stack));
  page.on("request", (request) => {
    const url = request.url();
    if (!/^(blob|data):/.test(url) && !url.startsWith(home)) faults.push(`asked for ${url}`);
  });
  await page.addInitScript((name) => {
    addEventListener("securitypolicyviolation", (event) => {
      const { violatedDirective, blockedURI, sourceFile, lineNumber } = event;
      const breach = `${violatedDirective} refused ${blockedURI} at ${sourceFile}:${lineNumber}`;
      reportError(Object.assign(new Error(breach), { name }));
    });
  }, BREACH);
}

/** With `warm`, visits share a process that has already compiled the page. */
export async function startSite({ warm = false } = {}) {
  // The site is served from a folder below the root, as it would be on a course server.
  const { server, url } = await serveFolder("dist", 0);
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: warm ? [SHARED_PROCESS] : [],
  });
  const profiles = profilesOf(browser, `${url}idle`);
  const faults = [];
  // A picture in motion keeps a core busy, so it moves only for the tests that ask.
  async function newTab(
    home,
    { viewport = LAPTOP, colorScheme, reducedMotion = "reduce", forcedColors, ...given },
  ) {
    const options = { viewport: LAPTOP, serviceWorkers: "block", ...given };
    const media = { colorScheme, reducedMotion, forcedColors };
    const canBeWiped = home.startsWith(url) && options.serviceWorkers === "block";
    if (!warm || !canBeWiped)
      return (await browser.newContext({ ...options, ...media, viewport })).newPage();
    // What a tab can set for itself needs no profile of its own.
    const page = await (await profiles.take(options)).newPage();
    if (viewport !== LAPTOP) await page.setViewportSize(viewport);
    if (Object.values(media).some(Boolean)) await page.emulateMedia(media);
    return page;
  }
  return {
    faults,
    /** `home` is another copy of the product, and `ready` the selector that shows it has started. */
    async visit(
      fragment = "",
      {
        context,
        prepare,
        home = `${url}site/`,
        ready = ".editor .cm-editor, .home",
        ...options
      } = {},
    ) {
      const page = await (context?.newPage() ?? newTab(home, options));
      page.setDefaultTimeout(20_000);
      await watchForFaults(page, home, faults);
      await prepare?.(page);
      await page.goto(fragment.startsWith("http") ? fragment : home + fragment);
      await page.locator(ready).waitFor({ state: "attached" });
      return { ...helpersFor(page), leave: () => profiles.giveBack(page.context()) };
    },
    closePages: () => Promise.all(browser.contexts().map(profiles.giveBack)),
    async stop() {
      await browser.close();
      server.close();
    },
  };
}

/** The suites of one process follow each other in one browser, which stops when none has come. */
let site;
let stopping;

/** For a suite: gives its `visit`. A fault in the page fails the test that met it. */
export function useSite() {
  before(async () => {
    clearTimeout(stopping);
    site ??= await startSite({ warm: true });
  });
  afterEach(async () => {
    await site.closePages();
    assert.deepEqual(site.faults.splice(0), []);
  });
  after(() => {
    stopping = setTimeout(() => {
      site.stop();
      site = undefined;
    }, 200);
  });
  return Object.assign((...given) => site.visit(...given), {
    takeFaults: () => site.faults.splice(0),
  });
}
