// "What just happened" and "What comes next": a step's bytes, address, calculation, flags and
// bus cycles. The library's Account has all the facts and words; this only lays them out.

import { hex, hexBytes } from "../../lib/format.js";
import { sceneOf } from "../../lib/machine/step.js";
import { onRender, renderAll } from "../model/render.js";
import { h, refill } from "../ui/dom.js";
import { Part } from "../ui/parts.js";
import { scrollTo } from "../ui/scrolling.js";
import { setText, tabs, whenChanged } from "../ui/widgets.js";
import { say } from "../ui/words.js";

/** @import { Simulator, Source } from "../model/types.js" */

/**
 * @typedef {import("../../lib/machine/step.js").Step} Step
 * @typedef {Step["account"]} Account
 */

const MOST_CYCLES_DRAWN = 48;
const PICTURE = new Part(() => import("../picture/live.js"), "picture");

/** @param {Account["bytes"][number]} group */
export function byteChip({ bytes, role, fields }) {
  const parts = fields.map(({ bits, meaning }) =>
    h("span.bit-field", {}, h("b", {}, bits), meaning),
  );
  return h(
    "span.chip.byte-chip.code",
    { title: role },
    h("b", {}, hexBytes(bytes)),
    parts.length ? parts : role,
  );
}

/** @param {Account} account */
function pathPicture({ path }) {
  const boxes = path.map(({ sign, label, text, tone, isEffective, isUnused }) =>
    h(
      "span.link",
      { class: isUnused && "unused" },
      sign && h("span.sign", {}, sign),
      h(
        "span.chip.box",
        { class: `${tone} ${isEffective ? "effective" : ""}` },
        label,
        h("b", {}, text),
      ),
    ),
  );
  return boxes.length > 0 && h("div.path", {}, boxes);
}

/** @param {Account} account */
function bitsPicture({ bits }) {
  const rows = bits.map((row) =>
    h("tr", {}, h("th", {}, row.label), h("td", {}, row.bits), h("td.quiet", {}, row.hex)),
  );
  return rows.length > 0 && h("table.bit-rows", {}, rows);
}

/**
 * @param {Account} account
 * @param {number | null} shown how many cycles have been walked through
 */
function busPicture({ bus }, shown) {
  const first = Math.max(0, (shown ?? 0) - MOST_CYCLES_DRAWN);
  const cells = bus
    .slice(first, first + MOST_CYCLES_DRAWN)
    .map(({ address, value, tone, label, sentence }, offset) => {
      const number = first + offset + 1;
      const state =
        shown === null || number < shown ? "" : number === shown ? "current" : "to-come";
      const onBus = `${hex(address, 4)}${value === null ? "" : ` ${hex(value, 2)}`}`;
      return h(
        "li.chip",
        { class: `${tone} ${state}`, title: sentence },
        `${number} ${label}`,
        h("b", {}, onBus),
      );
    });
  const left = bus.length - first - cells.length;
  return h(
    "ol.bus",
    { "aria-label": say("account.bus") },
    cells,
    left > 0 && h("li.chip.plain", {}, say("account.more-cycles", { count: left })),
  );
}

/**
 * @param {Account} account
 * @param {...string} topics
 */
function paragraph({ sentences }, ...topics) {
  const parts = sentences
    .filter(({ topic }) => topics.includes(topic))
    .flatMap(({ topic, text }) => {
      if (text === sentences[0].text) return [h("b.lead", {}, text), " "];
      if (topic === "address") return [h("span.how-addressed", {}, text), " "];
      const [, flag, reason] = (topic === "flag" && text.match(/^(\w\s=\s[01])(.*)$/s)) || [];
      return flag ? [h("b.flag-value", {}, flag), reason, " "] : [text, " "];
    });
  return parts.length > 0 && h("p", { class: topics[0] }, parts);
}

/**
 * For a line that says BLO, which the processor knows as BCS.
 * @param {Source} source
 * @param {Step} step
 */
function otherName(source, step) {
  const { name, alias } = sceneOf(step).row ?? {};
  const line = source.lineAt(step.address);
  if (!line || !alias) return null;
  const [code] = source.shownText.split("\n", line)[line - 1].split(";");
  const isUsed = code
    .toUpperCase()
    .split(/[\s:]+/, 2)
    .includes(alias);
  return isUsed && h("span.quiet", {}, say("account.other-name", { alias, name }));
}

/**
 * @param {Source} source
 * @param {Step} step
 * @param {number | null} shown
 */
function accountParts(source, step, shown) {
  const { account } = step;
  const head = h(
    "div.step-head",
    {},
    h("span.step-text", {}, step.text),
    account.bytes.map(byteChip),
    otherName(source, step),
  );
  const bus = busPicture(account, shown);
  if (shown !== null) {
    const { sentence } = account.bus[shown - 1];
    return [
      head,
      bus,
      h(
        "p",
        { role: "status" },
        h("b", {}, say("account.cycle", { cycle: shown, cycles: step.cycles })),
        ` ${sentence}`,
      ),
    ];
  }
  return [
    head,
    h("div.pictures", {}, pathPicture(account), bitsPicture(account)),
    paragraph(account, "address", "operation", "device"),
    paragraph(account, "flag"),
    paragraph(account, "remark"),
    bus,
    paragraph(account, "cycles"),
  ];
}

/**
 * Until the picture has come, or if it cannot, the account is whole without it.
 * @param {HTMLElement} place
 * @param {Source} source
 * @param {Simulator} simulator
 */
function pictureIn(place, { step68 }, simulator) {
  const wanted = PICTURE.whenWanted(null, (code) => code.createLivePicture(step68, simulator));
  /** @type {HTMLElement | undefined} */
  let shown;
  return (/** @type {boolean} */ isWanted) => {
    const picture = wanted(isWanted);
    if (!picture) shown?.remove();
    else if (!shown) place.prepend(picture.element);
    shown = picture?.element;
    picture?.render();
  };
}

/**
 * @param {{ source: Source, simulator: Simulator }} model
 * @param {() => boolean} isSecret whether the next step is
 * @param {() => boolean} isDrawn whether the picture is on show
 */
export function createAccountPanel({ source, simulator }, isSecret, isDrawn) {
  let chosen = "last";
  const bar = tabs(
    ["last", "next"].map((name) => [name, say(`account.${name}`)]),
    (name) => {
      chosen = name;
      renderAll();
    },
  );
  const summary = h("span.panel-note");
  const last = h("div.account", { "data-explanation": true });
  const next = h("div.account");
  const scroller = h("div.panel-body", { tabindex: 0 }, last, next);
  const renderPicture = pictureIn(scroller, source, simulator);

  /** @param {HTMLElement} body @param {() => Step | null} step @param {() => string} otherwise */
  const builder = (body, step, otherwise) =>
    whenChanged(() => {
      const shown = step();
      refill(
        body,
        shown
          ? accountParts(source, shown, body === next ? simulator.cyclesShown : null)
          : h("p.placeholder", {}, otherwise()),
      );
      scrollTo(scroller, "start");
    });
  const idleText = (/** @type {string} */ key) => say(simulator.isFast ? "account.running" : key);
  const buildLast = builder(
    last,
    () => simulator.lastStep,
    () => idleText("account.nothing-yet"),
  );
  const buildNext = builder(
    next,
    () => simulator.nextStep,
    () => idleText("account.nothing-next"),
  );

  onRender(() => {
    // It would answer an open question.
    if (isSecret()) chosen = "last";
    const tab = simulator.cyclesShown === null ? chosen : "next";
    const step = tab === "last" ? simulator.lastStep : simulator.nextStep;
    bar.show(tab, isSecret() ? [tab] : undefined);
    last.hidden = tab !== "last";
    next.hidden = tab !== "next";
    renderPicture(isDrawn() && (tab === "last" || simulator.cyclesShown !== null));
    buildLast(simulator.lastStep, simulator.isFast);
    if (tab === "next") buildNext(step, simulator.isFast, simulator.cyclesShown);
    const facts = step && [
      step.account.mode,
      step.bytes.length > 0 && say("account.bytes", { count: step.bytes.length }),
      say("account.cycles", { count: step.cycles, sum: step.account.cycleSum }),
    ];
    setText(summary, facts ? facts.filter(Boolean).join(" · ") : "");
  });
  return h(
    "section.panel.account-panel",
    { "aria-label": say("pane.account") },
    h("div.panel-head", {}, bar.element, summary),
    scroller,
  );
}
