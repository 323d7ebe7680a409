// The section with a card for each instruction, or for all that the search finds.
import { fill, h, withCode } from "../ui/dom.js";
import { button } from "../ui/widgets.js";
import { instructionCard } from "./card.js";
import { entriesFor } from "./entries.js";
import { legend } from "./legend.js";
import { searchEntries } from "./search.js";
import { topicCard } from "./topic-card.js";
import { tryItFor } from "./try-it.js";

/** @import { Entry } from "./entries.js" */
/** @import { Setting } from "./section-layout.js" */
/** @import { Topic } from "./topics.js" */

/**
 * @param {Setting} setting
 * @param {Topic[]} topics
 */
export function createInstructionList(setting, topics) {
  const { step68, cpu, say, onTry } = setting;
  const entries = entriesFor(step68, cpu);

  /** @param {Entry} entry */
  function card(entry) {
    const tryIt = button(say("tryIt"), () => onTry(tryItFor(step68, cpu, entry)), "small ref-try");
    const content = instructionCard(step68, cpu, entry, tryIt);
    return h("article.panel.ref-entry", { tabindex: -1, "aria-label": entry.name }, content);
  }

  /** @type {Map<Entry | Topic, HTMLElement>} */
  const cards = new Map();
  /** @param {Entry | Topic} entry */
  function cardFor(entry) {
    if (!cards.has(entry))
      cards.set(entry, "rows" in entry ? card(entry) : topicCard(setting, entry));
    return cards.get(entry);
  }

  const status = h("p.quiet.ref-count", { "aria-live": "polite" });
  const list = h("div.ref-cards");
  const key = legend(setting);

  /** @param {string} query */
  function filter(query) {
    const isAll = query.trim() === "";
    const found = isAll ? entries : searchEntries([...entries, ...topics], query);
    const count = found.length;
    const words = isAll ? "all" : count > 0 ? "found" : "found.none";
    key.hidden = !found.some((entry) => "rows" in entry);
    fill(status, withCode(say(words, { count })));
    fill(list, found.map(cardFor));
  }

  return {
    content: [status, key, list],
    filter,
    focusFirst: () => list.querySelector("article")?.focus({ preventScroll: true }),
  };
}
