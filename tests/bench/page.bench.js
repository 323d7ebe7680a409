// How light the page is in Chromium: its weight, the work behind a step and a keystroke, the wait
// for Pause, what it does when idle, and its memory over a long day.
import assert from "node:assert/strict";
import { cpus } from "node:os";
import { MOST_BYTES, STARTS, total, weighFirstStep } from "../support/first-step.js";
import { linkTo, startSite } from "../support/page.js";

const GOALS = { frame: 16, pause: 100, idle: 5, growth: 2 };
const ROUNDS = 60;
/** Long enough for the picture to start, and for a long source to be assembled. */
const FOLLOWING_MS = 150;
const MOVING = { reducedMotion: "no-preference" };

const routine = (n) => `; Routine ${n} adds up a table
sum${n}   LDX     #table          ; the first byte
        LDB     #8
        CLRA
more${n}  ADDA    ,X+             ; one more
        DECB
        BNE     more${n}
        STA     $4000+${n}
        NOP

`;
const THOUSAND_LINES = `        ORG $1000
${Array.from({ length: 100 }, (_, n) => routine(n)).join("")}        SWI
table   FCB 1,2,3,4,5,6,7,8`;

function report(what, figure, unit, goal, baseline = "") {
  const verdict = figure <= goal ? "met" : "MISSED";
  console.log(`  ${what}: ${figure.toFixed(1)} ${unit} (goal ${goal}, ${verdict}) ${baseline}`);
}

const rank = (times, share) => times.sort((a, b) => a - b)[Math.floor(share * (times.length - 1))];

/**
 * In the page, ahead of its own listeners: Chromium is to send its counters as a key that is being
 * measured arrives, and then whenever it has painted a frame.
 */
function stampFrames(milliseconds) {
  const painted = () =>
    new Promise((done) =>
      requestAnimationFrame(() => scheduler.postTask(done, { priority: "user-blocking" })),
    );
  const follow = async () => {
    if (!window.isMeasured) return;
    window.isMeasured = false;
    console.timeStamp("key");
    for (let end; !(performance.now() > end); console.timeStamp("frame")) {
      await painted();
      end ??= performance.now() + milliseconds;
    }
    console.timeStamp("last");
  };
  addEventListener("keydown", follow, { capture: true });
}

const STAMPED = { ...MOVING, prepare: (page) => page.addInitScript(stampFrames, FOLLOWING_MS) };

function reportKeys(what, { painted, after }, baseline = "") {
  for (const [part, times] of [
    ["until it is painted", painted],
    ["the busiest frame after it", after],
  ]) {
    const median = `median ${rank(times, 0.5).toFixed(1)} ms${baseline}`;
    report(`${what}, ${part}, 95th percentile`, rank(times, 0.95), "ms", GOALS.frame, median);
  }
}

/** Chromium's own counters. Its clock here is the main thread's, which other programs do not move. */
async function metersOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const metric = ({ metrics }, name) => metrics.find((each) => each.name === name).value;
  const read = async (name) => metric(await session.send("Performance.getMetrics"), name);
  const stamps = [];
  let onLastStamp;
  session.on("Performance.metrics", (event) => {
    stamps.push(metric(event, "TaskDuration"));
    if (event.title === "last") onLastStamp();
  });
  const painted = () =>
    page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  /** Milliseconds of scripts, style, layout and paint. */
  async function work(act) {
    const before = await read("TaskDuration");
    await act();
    await painted();
    return ((await read("TaskDuration")) - before) * 1000;
  }
  return {
    work,
    /** For each key, the work until it has been painted, and that of the busiest frame after. */
    async workForKeys(keys) {
      const [painted, after] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        stamps.length = 0;
        await page.evaluate(() => (window.isMeasured = true));
        const followed = new Promise((done) => (onLastStamp = done));
        await page.keyboard.press(keys[round % keys.length]);
        await followed;
        const frames = stamps.slice(1).map((each, at) => (each - stamps[at]) * 1000);
        painted.push(frames[0]);
        after.push(Math.max(...frames.slice(1)));
      }
      return { painted, after };
    },
    async megabytes() {
      await session.send("HeapProfiler.collectGarbage");
      const { usedSize, backingStorageSize, embedderHeapUsedSize } =
        await session.send("Runtime.getHeapUsage");
      const wasm = await page.evaluate(() => window.wasmMemory.buffer.byteLength);
      return (usedSize + backingStorageSize + embedderHeapUsedSize + wasm) / 1e6;
    },
  };
}

async function keys(site) {
  const { page, source, text } = await site.visit(linkTo(THOUSAND_LINES), STAMPED);
  const plain = await page.context().newPage();
  await plain.setContent("<textarea autofocus rows=40 cols=80></textarea>");
  await plain.locator("textarea").fill(THOUSAND_LINES);
  await plain.evaluate(stampFrames, FOLLOWING_MS);
  const inPlain = await (await metersOf(plain)).workForKeys(["1", "Backspace"]);
  const baseline = `; a key in a bare textarea: ${rank(inPlain.painted, 0.95).toFixed(1)} ms`;
  await plain.close();

  const { workForKeys } = await metersOf(page);
  const measure = async (what, pressed) => reportKeys(what, await workForKeys(pressed), baseline);
  await measure("a step", ["F8"]);
  assert.notEqual(await text("[data-cycles]"), "0");
  await measure("a step back", ["F7"]);
  assert.equal(await text("[data-cycles]"), "0");

  // Each of these keys changes the bytes, so the machine is loaded afresh as well.
  await page.locator(".cm-line", { hasText: "LDB" }).first().click();
  await page.keyboard.press("End");
  const before = await source();
  await measure("a keystroke in 1,000 lines", ["1", "Backspace"]);
  assert.equal(await source(), before);
  // That the reload falls within the frames that were counted.
  await page.keyboard.press("1");
  await page.waitForTimeout(FOLLOWING_MS);
  assert.equal(await text('[data-address="1004"]'), "51");
}

/** The work for each frame while SWI2, one of the busiest steps, plays its cycles. */
async function picture(site) {
  const framesOf = async (reducedMotion) => {
    const { page } = await site.visit(linkTo(" ORG $1000 /  SWI2 /  ORG $FFF4 /  FDB $1000"), {
      reducedMotion,
    });
    await page.locator("[data-picture] svg").waitFor();
    const { work } = await metersOf(page);
    const times = [];
    for (let step = 0; step < 3; step++) {
      await page.keyboard.press("F8");
      for (const end = Date.now() + 3000; Date.now() < end; ) times.push(await work(() => {}));
    }
    return times;
  };
  const [moving, still] = [await framesOf("no-preference"), await framesOf("reduce")];
  const baseline = `median ${rank(moving, 0.5).toFixed(1)} ms; the still drawing: ${rank(still, 0.95).toFixed(1)} ms`;
  report(
    "a frame of the moving picture, 95th percentile",
    rank(moving, 0.95),
    "ms",
    GOALS.frame,
    baseline,
  );
}

async function traceAfterLongRun(site) {
  const source =
    " LDY #153 / outer LDX #0 / inner LEAX -1,X /  BNE inner /  LEAY -1,Y /  BNE outer /  SWI";
  const { page, until } = await site.visit(linkTo(source), STAMPED);
  await page.getByRole("tab", { name: "Trace" }).click();
  await page.getByLabel("Speed").selectOption({ label: "Top speed" });
  await page.keyboard.press("F9");
  await until(/Finished/);
  const { workForKeys } = await metersOf(page);
  for (const [what, key] of [
    ["a step back", "F7"],
    ["a step", "F8"],
  ]) {
    reportKeys(`${what} with the trace open after 20 million`, await workForKeys([key]));
  }
  assert.equal(
    await page.locator(".trace tbody tr:last-child td").first().textContent(),
    String(1 + 153 * (3 + 2 * 0x10000)),
  );
}

async function pauseAndIdle(site) {
  const { page, until } = await site.visit(linkTo(" LDA #'x / again STA $FF00 /  BRA again"));
  await page.getByLabel("Speed").selectOption({ label: "Top speed" });
  const timeKey = async () => {
    const start = performance.now();
    await page.keyboard.press("F9");
    await page.evaluate(() => new Promise(requestAnimationFrame));
    return performance.now() - start;
  };
  const [starts, pauses] = [[], []];
  for (let round = 0; round < 10; round++) {
    starts.push(await timeKey());
    await page.waitForTimeout(300);
    pauses.push(await timeKey());
    await until(/Paused/);
  }
  const baseline = `Run, from rest: ${rank(starts, 1).toFixed(1)} ms`;
  report("slowest Pause while printing at top speed", rank(pauses, 1), "ms", GOALS.pause, baseline);

  await page.waitForTimeout(3000);
  const { work } = await metersOf(page);
  const forNothing = await work(() => {});
  const idle = await work(() => page.waitForTimeout(5000));
  report(
    "work in 5 idle seconds",
    idle,
    "ms",
    GOALS.idle,
    `measuring alone: ${forNothing.toFixed(1)} ms`,
  );
}

async function longDay(site) {
  const prepare = (page) =>
    page.addInitScript(() => {
      const { instantiate } = WebAssembly;
      WebAssembly.instantiate = async (...given) => {
        const made = await instantiate(...given);
        window.wasmMemory ??= (made.instance ?? made).exports.memory;
        return made;
      };
    });
  const source = " CLRA /  LDB #200 / more INCA /  STA $FF00 /  DECB /  BNE more /  LDB #";
  const { page, editor, register } = await site.visit(linkTo(`${source}0`), { prepare });
  await page.getByLabel("Speed").selectOption({ label: "Top speed" });
  await editor.click();
  await page.keyboard.press("Control+End");
  const { megabytes } = await metersOf(page);
  const sizeAfter = async (rounds) => {
    for (let round = 1; round <= rounds; round++) {
      for (const key of ["Backspace", String(round % 10), "F9"]) await page.keyboard.press(key);
      if (round % 47 === 0) assert.equal(await register("B"), `0${round % 10}`);
    }
    return megabytes();
  };
  // Chromium keeps its own list of the last 1,000 edits, which fills during the first thousand.
  const [first, early, late] = [await sizeAfter(100), await sizeAfter(900), await sizeAfter(1000)];
  const baseline = `after 100: ${first.toFixed(1)} MB; after 1,000: ${early.toFixed(1)} MB`;
  report("growth in 1,000 more rounds of edit and run", late - early, "MB", GOALS.growth, baseline);
}

console.log(`The page, on ${cpus()[0].model}`);
const site = await startSite();
for (const [start, fragment] of Object.entries(STARTS)) {
  const { before, after } = await weighFirstStep(site.visit, await fragment());
  const later = `the editor and the rest then add ${(total(after) / 1000).toFixed(1)} KB`;
  report(`gzipped, from ${start}`, total(before) / 1000, "KB", MOST_BYTES / 1000, later);
}
for (const measure of [keys, traceAfterLongRun, picture, pauseAndIdle, longDay]) {
  await site.closePages();
  await measure(site);
}
assert.deepEqual(site.faults, []);
await site.stop();
