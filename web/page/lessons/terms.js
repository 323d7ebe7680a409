// Underlines the technical terms on a lesson's page, and explains each where it stands.
import { h } from "../ui/dom.js";
import { bringIntoView } from "../ui/scrolling.js";
import { wordsIn } from "../ui/words.js";

const say = wordsIn("glossary");

/** Each has its `.forms` and its `.meaning` in the catalog. */
const TERMS = `accumulator addressing-mode ascii assembler auto-increment baud bcd borrow bus carry
  cycle device-register direct direct-page directive effective-address extended flag handler immediate
  index-register indexed indirect inherent interrupt label machine-code mask mnemonic nibble offset
  opcode operand overflow pointer polling postbyte program-counter return-address signed stack
  stack-pointer subroutine twos-complement unsigned vector`.split(/\s+/);

/** More would make the page restless. */
const MOST_ON_A_PAGE = 4;

const QUESTION = ".lesson-card:not(.hint) > .prose";
const LEFT_ALONE = `code, pre, a, strong, th, h1, h2, h3, h4, h5, h6, .picture, .code-lines, .term, .term-note, ${QUESTION}`;

/** @param {string} words */
const plainly = (words) => words.toLowerCase().replace(/\s+/g, " ").replaceAll("’", "'");

/** Gives the function that finds the terms in a text, in the page's language. */
function termFinder() {
  const formsOf = (/** @type {string} */ key) => say(key).split(", ").map(plainly);
  const terms = new Map(
    TERMS.flatMap((term) => formsOf(`${term}.forms`).map((form) => [form, term])),
  );
  // The longest comes first, so that neither "stack pointer" nor "duty cycle" is taken for its part.
  const choices = [...terms.keys(), ...formsOf("look-alikes")]
    .sort((one, other) => other.length - one.length)
    .map((form) => form.replaceAll(" ", "\\s+").replaceAll("'", "['’]"));
  const pattern = new RegExp(`(?<![\\p{L}\\d_-])(?:${choices.join("|")})(?![\\p{L}\\d_-])`, "giu");
  return (/** @type {string} */ text) =>
    [...text.matchAll(pattern)].flatMap(({ 0: words, index: start }) => {
      const term = terms.get(plainly(words));
      return term ? [{ term, words, start }] : [];
    });
}

/**
 * The underlined words, and the note that opens under their line.
 * @param {Element} page
 * @param {string} term
 * @param {string} words
 */
function explained(page, term, words) {
  const note = h("span.term-note", { "aria-live": "polite" });
  const isOpen = () => opener.getAttribute("aria-expanded") === "true";
  const toggle = () => {
    const opens = !isOpen();
    const other = page.querySelector('.term[aria-expanded="true"]');
    if (opens && other instanceof HTMLElement) other.click();
    opener.setAttribute("aria-expanded", String(opens));
    note.textContent = opens ? say(`${term}.meaning`) : "";
    if (opens) bringIntoView(note);
  };
  const onkeydown = (/** @type {KeyboardEvent} */ event) => {
    if (!["Enter", " ", isOpen() && "Escape"].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    toggle();
  };
  // A real button would not break across lines as the words round it do.
  const opener = h(
    "span.term",
    {
      role: "button",
      tabindex: 0,
      "aria-expanded": "false",
      "data-term": term,
      onclick: toggle,
      onkeydown,
    },
    words,
  );
  return [opener, note];
}

/**
 * The pieces of running text that are on show, in the order of reading.
 * @param {Element} page
 */
function textsOf(page) {
  const walker = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(/** @type {Text} */ (walker.currentNode));
  return texts.filter(
    ({ parentElement: parent }) =>
      parent?.closest(".prose") &&
      !parent.closest(LEFT_ALONE) &&
      !page.contains(parent.closest("[hidden]")),
  );
}

/**
 * Marks the first use of each term that the page does not define in bold. It may be called again
 * when the page has grown.
 * @param {Element} page
 */
export function markTerms(page) {
  const termsIn = termFinder();
  const marked = new Set(
    Array.from(page.querySelectorAll(".term"), (each) => each.getAttribute("data-term")),
  );
  const defined = [...page.querySelectorAll(".prose strong")].flatMap(({ textContent }) =>
    termsIn(textContent ?? "").map(({ term }) => term),
  );
  for (const text of textsOf(page)) {
    const parts = [];
    let end = 0;
    for (const { term, words, start } of termsIn(text.data)) {
      if (marked.size >= MOST_ON_A_PAGE || marked.has(term) || defined.includes(term)) continue;
      marked.add(term);
      parts.push(text.data.slice(end, start), ...explained(page, term, words));
      end = start + words.length;
    }
    if (parts.length > 0) text.replaceWith(...parts, text.data.slice(end));
  }
}
