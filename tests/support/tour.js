// Walks through every view and dialog of the page, in any language and at any size.
import { readFileSync } from "node:fs";
import { linkTo } from "./page.js";

const INDIRECT = `; Add through a pointer
        ORG  $1000
        LDX  #pointer
        LDA  first
        BSR  add
        STA  $FF00
        LDB  $40
        SWI
add     ADDA [,X]
        RTS
pointer FDB  second
first   FCB  $20
second  FCB  $21
;! case
;! expect A=$42`;

const PARTS = `;! device pia $8000
;! device pia $8004
;! device text $4000 16x2
;! device lcd PA0-PA7 CA2 CB2
;! device keypad PB0-PB3 PB4-PB7
;! device digits PC0-PC7 PD0-PD3
 ORG $1000 /  COM $FF04 /  BRA *`;

/** The page's helpers, with buttons found by their keys in the catalogs. */
function guide(helpers, language, look) {
  const { page } = helpers;
  const wordsIn = (catalog) =>
    JSON.parse(readFileSync(`web/messages/${language}/${catalog}.json`, "utf8"));
  const word = (key, catalog = "page") => wordsIn(catalog)[key] ?? wordsIn("page-later")[key];
  const press = (...key) => helpers.press(word(...key));
  return {
    page,
    look,
    press,
    button: (key) => helpers.button(word(key)),
    async choose(item) {
      await press("menu");
      await press(item);
    },
    async lookAtDialog(name) {
      await page.locator("dialog").last().waitFor();
      await look(name);
      await page.keyboard.press("Escape");
    },
    /** A phone has one more row of tabs, which is absent on a laptop. */
    async showPane(pane, tab) {
      for (const selector of [
        `.pane-switch [data-tab=${pane}]`,
        `.views-panel [data-tab=${tab}]`,
      ]) {
        const choice = page.locator(`${selector}[role=tab]`);
        if (await choice.isVisible()) await choice.click();
      }
    },
    async step(times) {
      for (let step = 0; step < times; step++) await page.keyboard.press("F8");
    },
  };
}

const WALKS = [
  [
    "",
    async ({ page, look, lookAtDialog }) => {
      await page.keyboard.press("F8");
      await look("home");
      await page.locator(".doors a").first().click();
      await page.locator(".cm-editor").waitFor();
      await look("first lesson");
      await page.locator(".outline-opener").click();
      await lookAtDialog("all lessons");
    },
  ],
  [
    "#lesson=indirect&page=2",
    async ({ page, look, press }) => {
      await page.locator(".predict input").fill("1");
      await press("predict.try");
      await look("wrong prediction");
      await press("predict.show");
      await page.waitForFunction(() => !document.querySelector(".figure-place:empty"));
      await look("shown prediction");
    },
  ],
  [
    "#lesson=arrays&page=6",
    async ({ page, look, press }) => {
      await page.locator(".trace-table input").first().fill("1");
      await press("predict.try");
      await look("trace table");
      await page.evaluate(() => location.assign("#lesson=arrays&page=3"));
      await page.getByRole("listbox").waitFor();
      await look("pointing");
      await page.evaluate(() => location.assign("#lesson=arrays&page=7"));
      await page.locator(".code-lines.left button").first().click();
      await look("lines to order");
    },
  ],
  [
    "#lesson=indirect&page=5",
    async ({ page, look, button, press, lookAtDialog }) => {
      await press("command.check");
      await page.locator(".lesson-panel table").first().waitFor();
      await look("failed exercise");
      await press("exercise.first-hint");
      await look("hint");
      while (await button("exercise.next-hint").isVisible()) await press("exercise.next-hint");
      await press("exercise.solution");
      await lookAtDialog("solution");
    },
  ],
  [
    linkTo(INDIRECT),
    async ({ page, look, press, choose, lookAtDialog, showPane, step }) => {
      await step(4);
      await showPane("account");
      await look("playground");
      for (const tab of ["stack", "trace", "memory"]) {
        await showPane("memory", tab);
        await look(tab);
      }
      await step(3);
      await showPane("cases");
      await page.keyboard.press("Control+Enter");
      await page.locator(".cases-panel table").waitFor();
      await look("mistake, console and cases");
      await press("menu.debug");
      await look("more controls");
      await press("menu");
      await look("menu");
      await press("menu.keys");
      await lookAtDialog("keys");
      await page.locator(".cm-line").nth(4).click();
      await page.keyboard.press("Shift+F2");
      await lookAtDialog("condition");
      await press("share");
      await page.locator("dialog summary").click();
      await look("share");
      await press("qr.enlarge", "share");
      await lookAtDialog("QR code");
      await page.keyboard.press("Escape");
      await page.locator(".cm-line").first().click();
      await page.keyboard.press("Control+End");
      await page.keyboard.insertText("\n LDAB #1,");
      await page.locator(".cm-lintRange").waitFor();
      await look("error");
      await choose("menu.drafts");
      await lookAtDialog("drafts");
      await choose("menu.examples");
      await lookAtDialog("examples");
    },
  ],
  [
    linkTo(INDIRECT),
    async ({ page, look, step }) => {
      await page.keyboard.press("F6");
      await step(3);
      await page.keyboard.press("b");
      await look("asking");
      await step(1);
      await look("presenting");
    },
  ],
  [
    `${linkTo(INDIRECT)}&embed=1`,
    async ({ look, step }) => {
      await step(4);
      await look("embedded");
    },
  ],
  [
    linkTo(" LDD #$4C3F /  STD $3000 /  JMP $3000"),
    async ({ page, look, step }) => {
      await step(3);
      await page.locator(".code-row").first().waitFor();
      await look("code with no source");
    },
  ],
  ...[
    ["lab board", linkTo(PARTS)],
    ["68HC11 board", linkTo(" ORG $C000 /  COM $1004 /  BRA *", "hc11")],
  ].map(([name, link]) => [
    link,
    async ({ page, look, showPane, step }) => {
      await step(1);
      await showPane("board", "board");
      await page.locator(".board-panel").waitFor();
      await look(name);
      for (const fold of await page
        .locator(".board-panel details:not([open]) > summary")
        .elementHandles())
        if (await fold.isVisible()) await fold.click();
      await look(`${name}, unfolded`);
    },
  ]),
  [
    "#drills&cpu=6809&practise=constant-offset",
    async ({ page, look, press }) => {
      await page.locator(".drill-map summary").click();
      await look("round, map and record");
      for (let number = 1; number <= 10; number++) {
        await press("reveal", "drills");
        await page.keyboard.press("Enter");
      }
      await page.locator(".drill-ending").waitFor();
      await look("end of a round");
    },
  ],
  [
    "#drills=week-3&cpu=6809",
    async ({ page, look, press }) => {
      await page.locator(".drill-choice").first().click();
      await look("drill");
      for (const key of ["Enter", "Enter", "1", "Tab", "0", "1", "0", "0", "0", "Enter"])
        await page.keyboard.press(key);
      await look("diagnosed drill");
      await press("teacher", "drills");
      await page.locator(".sheet-questions").waitFor();
      await look("worksheet");
    },
  ],
  [
    "#teach",
    async ({ page, look, press, lookAtDialog }) => {
      const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
      const inputs = page.locator(".teach-columns input[aria-label]");
      await inputs.first().setInputFiles(file("lab.asm", INDIRECT));
      await inputs
        .last()
        .setInputFiles([
          file("Ada.asm", INDIRECT),
          file("Ben.asm", " LDA #$41\n SWI"),
          file("Cai.pdf", ""),
        ]);
      await page.locator(".teach-causes li").last().waitFor();
      for (const tab of ["mark", "help", "lessons", "set"]) {
        await page.locator(`.teach [data-tab=${tab}]`).click();
        if (tab !== "set") await look(`teach: ${tab}`);
      }
      await press("set.sample", "teach");
      await page.locator(".setting-tools").waitFor({ state: "attached" });
      await page.locator(".setting-tools button").last().dispatchEvent("click");
      await lookAtDialog("hand-out");
      await press("menu");
      await press("hand-in");
      await lookAtDialog("hand in");
    },
  ],
  [
    "#2damaged",
    async ({ page, look, press }) => {
      await page.getByRole("alert").waitFor();
      await look("damaged link");
      await press("dismiss");
      const views = page.locator(".view-select");
      if (await views.isVisible()) await views.selectOption("reference");
      else await press("view.reference");
      await page.locator(".ref-search").fill("LDA");
      for (const [index, tab] of (await page.locator(".ref-nav .tab").all()).entries()) {
        await tab.click();
        await look(`reference ${index + 1}`);
      }
    },
  ],
];

/** Calls `look(page, name)` at each stop. The options are those of a browser context. */
export async function tour(visit, options, look) {
  const language = options.locale?.split("-")[0] ?? "en";
  for (const [fragment, walk] of WALKS) {
    const helpers = await visit(fragment, options);
    await walk(guide(helpers, language, (name) => look(helpers.page, name)));
    await helpers.leave();
  }
}
