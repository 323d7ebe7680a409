// The Reference view: a search box, and one section at a time. On paper it shows them all.
import { fill, h, listen } from "../ui/dom.js";
import { setText, tabs, textField } from "../ui/widgets.js";
import { createInstructionList } from "./instruction-list.js";
import { mapSection } from "./opcode-map.js";
import { intro } from "./section-layout.js";
import { signpostsFor } from "./signposts.js";
import { branchSection, postbyteSection, stackingSection, vectorSection } from "./tables.js";
import { topicCard } from "./topic-card.js";
import { topicsFor } from "./topics.js";
import { wordsOf } from "./words.js";

/** @import { Child } from "../ui/dom.js" */
/** @import { Setting } from "./section-layout.js" */
/** @import { Cpu, Step68 } from "./words.js" */

/** The first section, which also shows what the search finds. */
const FIRST = "instructions";

/** @type {Record<string, (setting: Setting) => Child[]>} */
const TABLES = {
  postbytes: postbyteSection,
  map: mapSection,
  branches: branchSection,
  stacking: stackingSection,
  vectors: vectorSection,
};

/**
 * @param {Setting} setting
 * @param {string} name
 * @param {import("./topics.js").Topic[]} topics
 */
function cardSection(setting, name, topics) {
  const { cpu, say } = setting;
  const about = name !== "board" ? name : cpu === "hc11" ? "evb" : "lab";
  const cards = topics
    .filter(({ section }) => section === name)
    .map((topic) => topicCard(setting, topic));
  return [intro(say(`${about}.intro`)), h("div.ref-cards", {}, cards)];
}

/**
 * The sections for one processor, each of which is built when it is first needed.
 * @param {Setting} setting
 */
function createSections(setting) {
  const { step68, cpu, say } = setting;
  const topics = [...topicsFor(step68, cpu), ...signpostsFor(step68, cpu)];
  const list = createInstructionList(setting, topics);
  const names = [FIRST, ...new Set(topics.map(({ section }) => section))];
  const elements = names.map(() => h("section"));

  /** @param {string} name */
  function built(name) {
    const element = elements[names.indexOf(name)];
    if (element.firstChild) return element;
    const content =
      name === FIRST
        ? list.content
        : (TABLES[name]?.(setting) ?? cardSection(setting, name, topics));
    fill(element, h("h2.ref-title", {}, say(`section.${name}`)), content);
    return element;
  }

  return { list, names, elements, built };
}

/** @param {{ step68: Step68, onTry: Setting["onTry"] }} options */
export function createReference({ step68, onTry }) {
  const say = wordsOf(step68);
  const search = textField({
    type: "search",
    class: "ref-search",
    "aria-label": say("search"),
    placeholder: say("search.hint"),
    oninput: () => turnTo(FIRST, search.value),
  });
  const nav = h("nav.ref-nav", { "aria-label": say("sections") });
  const body = h("div.ref-body");
  const element = h("div.ref-view", {}, h("div.ref-bar", {}, search, nav), body);

  /** @type {Cpu | undefined} */
  let shownCpu;
  /** @type {ReturnType<typeof createSections>} */
  let sections;
  /** @type {ReturnType<typeof tabs>} */
  let bar;
  let chosen = FIRST;
  let askedFor = "";

  /** @param {string} name */
  const tabOf = (name) => /** @type {HTMLElement} */ (nav.querySelector(`[data-tab=${name}]`));

  /** @param {string} name */
  function choose(name) {
    chosen = sections.names.includes(name) ? name : FIRST;
    bar.show(chosen);
    const shown = sections.built(chosen);
    // Not `hidden`, which would keep the others off the paper as well.
    for (const each of sections.elements) each.classList.toggle("ref-away", each !== shown);
    // On a phone the row of sections scrolls sideways.
    body.scrollTop = 0;
  }

  /** @param {string} query */
  function filter(query) {
    sections.list.filter(query);
    const title = say(query.trim() ? "section.results" : "section.instructions");
    for (const place of [tabOf(FIRST), sections.built(FIRST).children[0]]) setText(place, title);
  }

  /**
   * @param {string} topic the name of a section, or else something to search for
   * @param {string} [query]
   */
  function turnTo(topic, query = sections.names.includes(topic) ? "" : topic) {
    if (search.value !== query) search.value = query;
    filter(query);
    choose(topic);
  }

  /** @param {string} topic */
  function open(topic) {
    turnTo(topic);
    if (chosen === topic) tabOf(topic).focus();
    else sections.list.focusFirst();
  }

  /**
   * The search and the chosen section survive a change of processor.
   * @param {Cpu} cpu
   */
  function buildFor(cpu) {
    shownCpu = cpu;
    sections = createSections({ step68, cpu, say, open, onTry });
    bar = tabs(
      sections.names.map((name) => [name, say(`section.${name}`)]),
      choose,
    );
    const title = say("title", { cpu: step68.messages.say(`terms.cpu.${cpu}`) });
    fill(nav, bar.element);
    fill(body, h("p.ref-paper-title", {}, title), sections.elements);
    turnTo(chosen, search.value);
  }

  /**
   * May be called at every render: a topic acts only when it is another than last time.
   * @param {Cpu} cpu
   * @param {string} topic a section such as "vectors", a search such as "LDA", or nothing
   */
  function show(cpu, topic) {
    if (cpu !== shownCpu) buildFor(cpu);
    if (topic && topic !== askedFor) turnTo(topic);
    askedFor = topic;
  }

  // A printed reference is whole, whatever the search box holds.
  listen("beforeprint", () => {
    for (const name of sections.names) sections.built(name);
    filter("");
  });
  listen("afterprint", () => filter(search.value));

  return { element, show };
}
