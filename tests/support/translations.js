// Compares a translation with the English. Each function gives a list of faults.

const PLACEHOLDER = /\{\w+(?::\w+)?\}/g;

/** One line for each place where two plain values differ. */
function differences(english, translated, path = "") {
  if (english && translated && typeof english === "object" && typeof translated === "object") {
    const keys = new Set([...Object.keys(english), ...Object.keys(translated)]);
    return [...keys].flatMap((key) => differences(english[key], translated[key], `${path}/${key}`));
  }
  if (english === translated) return [];
  return [`${path}: ${JSON.stringify(translated)} should be ${JSON.stringify(english)}`];
}

/** For the names of files, or the keys of a catalog. */
export function nameFaults(english, translated) {
  return [
    ...english.filter((name) => !translated.includes(name)).map((name) => `${name} is missing`),
    ...translated.filter((name) => !english.includes(name)).map((name) => `${name} is extra`),
  ];
}

/** A semicolon in a string or a character constant starts no comment. */
function splitComment(line) {
  if (/^\s*;!\s*case\b/.test(line)) return [";! case", line.replace(/^\s*;!\s*case/, "")];
  if (/^\s*;!/.test(line)) return [line, ""];
  const [code] = line.match(/^(?:"[^"]*"|'.'?|[^;])*/);
  return [code, line.slice(code.length + 1)];
}

/** A longer comment may take more lines, and may stand in another column. */
function codeOf(source) {
  return source.split("\n").flatMap((line) => splitComment(line)[0].trimEnd() || []);
}

const commentsOf = (source) => source.split("\n").map((line) => splitComment(line)[1]);
const isProgram = (text) => /\n\s+ORG\s/i.test(text);

const COMMON_ENGLISH =
  /\b(the|and|is|are|of|to|with|this|that|it|its|for|from|your?|not|what|which)\b/;

/** "Pause" and "{value} ms" may be right in any language, but an English phrase is not. */
function isPhrase(english) {
  const prose = english.replace(/`[^`]*`/g, "").replace(PLACEHOLDER, "");
  const words = prose.match(/\b[A-Z]?[a-z]{2,}\b/g) ?? [];
  return (
    words.length >= 4 || (words.length >= 2 && COMMON_ENGLISH.test(words.join(" ").toLowerCase()))
  );
}

function englishLeft(english, translated) {
  const even = (text) => text.replace(/\s+/g, " ").trim();
  const phrases = new Set(english.filter(isPhrase).map(even));
  const left = translated.filter((text) => phrases.has(even(text)));
  return left.map((text) => `still English: ${text.trim().slice(0, 60)}`);
}

/** Short labels can each pass for a translation, but not most of a file. */
function copyFaults(english, translated) {
  const worded = english.filter((text) => /[a-z]{3}/.test(text.replace(PLACEHOLDER, "")));
  const same = worded.filter((text) => translated.includes(text));
  return same.length > 0.75 * worded.length ? ["still English: most of the file"] : [];
}

const formsOf = (entry) => (typeof entry === "string" ? { other: entry } : entry);
const textsOf = (entry) => Object.values(formsOf(entry));

/** Applies `check` to each message that both catalogs have. */
function eachMessage(english, translated, check) {
  return Object.keys(english)
    .filter((key) => key in translated)
    .flatMap((key) => check(english[key], translated[key]).map((fault) => `${key}: ${fault}`));
}

export function placeholderFaults(english, translated) {
  const namesIn = (text) => [...new Set(text.match(PLACEHOLDER))];
  const isCount = (name) => /^\{count\b/.test(name);
  return eachMessage(english, translated, (original, entry) =>
    Object.entries(formsOf(entry)).flatMap(([form, text]) => {
      const forms = formsOf(original);
      const found = namesIn(text);
      const model = namesIn(forms[form] ?? forms.other).filter((name) => !isCount(name));
      const keepsCount = form !== "one" || found.some(isCount);
      const counts = keepsCount ? namesIn(forms.other).filter(isCount) : [];
      const braces = (each) => each.replace(PLACEHOLDER, "").replace(/[^{}]/g, "");
      return [
        ...nameFaults([...model, ...counts], found),
        ...(braces(text) === braces(forms.other) ? [] : ["a stray brace"]),
        ...(text.trim() || !forms.other.trim() ? [] : ["empty"]),
      ];
    }),
  );
}

/** A language needs the forms that counts up to a thousand take. Millions may use "other". */
export function pluralFaults(english, translated, language) {
  const rules = new Intl.PluralRules(language);
  const known = rules.resolvedOptions().pluralCategories;
  const needed = new Set(["other", ...Array.from({ length: 1001 }, (_, n) => rules.select(n))]);
  return eachMessage(english, translated, (original, entry) => {
    const wasPlain = typeof original === "string";
    if (wasPlain && typeof entry === "string") return [];
    if (wasPlain && !/\{count\b/.test(original)) return ["has no count to choose a form by"];
    const forms = Object.keys(formsOf(entry));
    return nameFaults([...needed, ...known.filter((f) => !needed.has(f) && entry[f])], forms);
  });
}

export function programFaults(english, translated) {
  return eachMessage(english, translated, (original, entry) =>
    typeof original === "string" && isProgram(original)
      ? differences(codeOf(original), codeOf(String(entry)))
      : [],
  );
}

export function untranslatedMessages(english, translated) {
  const phrases = (entry) =>
    textsOf(entry).flatMap((text) => (isProgram(text) ? commentsOf(text) : text));
  const all = (catalog) => Object.values(catalog).flatMap(textsOf);
  return [
    ...eachMessage(english, translated, (one, other) => englishLeft(phrases(one), phrases(other))),
    ...copyFaults(all(english), all(translated)),
  ];
}

/** The fenced blocks that are only shown. An `asm` one is code, and any other may hold words. */
function blocksIn(text) {
  return [...text.matchAll(/^(`{3,}|~{3,})(.*)\n([\s\S]*?)^\1/gm)].map(([, , kind, body]) =>
    kind.trim() === "asm" ? codeOf(body) : kind.trim(),
  );
}

/** What joining a translation to its original does not see to. */
function skeletonOf({ pages }) {
  const asking = (guess) =>
    guess && {
      wrong: guess.wrong?.map(({ answer, reply }) => ({ answer, hasReply: Boolean(reply) })),
      hasWords: Boolean(guess.question ?? guess.caption),
      hasWhy: Boolean(guess.why),
      hasAfter: Boolean(guess.after?.trim()),
      blocks: blocksIn(guess.after ?? ""),
    };
  const numbered = pages.map(({ number, text, prediction, inserts, task }) => [
    `page ${number}`,
    {
      hasText: Boolean(text.trim()),
      blocks: blocksIn(text),
      prediction: asking(prediction),
      inserts: inserts.map(asking),
      task: task && {
        hints: task.hints.length,
        hasAfter: Boolean(task.after.trim()),
        blocks: blocksIn(task.after),
      },
    },
  ]);
  return Object.fromEntries(numbered);
}

/** This and `untranslatedLesson` take parsed lessons. */
export const lessonFaults = (english, translated) =>
  differences(skeletonOf(english), skeletonOf(translated));

const paragraphsOf = (text) => text.replace(/^(`{3,}|~{3,})[\s\S]*?^\1/gm, "").split(/\n\s*\n/);

function phrasesOf({ title, pages }) {
  const asked = ({ question, caption, why = "", wrong = [] }) => [
    question ?? caption,
    why,
    ...wrong.map(({ reply }) => reply),
  ];
  const phrases = pages.flatMap(({ title, text, source, prediction: guess, inserts, task }) => [
    title,
    ...[text, guess?.after, task?.after].flatMap((each = "") => paragraphsOf(each)),
    ...[source, task?.cases, task?.solution].flatMap((each = "") => commentsOf(each)),
    ...[guess ?? [], inserts].flat().flatMap(asked),
    ...(task?.hints ?? []),
  ]);
  return [...new Set([title, ...phrases])].filter((phrase) => phrase.trim());
}

export const untranslatedLesson = (english, translated) =>
  englishLeft(phrasesOf(english), phrasesOf(translated));

export const trackFaults = (english, translated) => [
  ...(/^# .+\n\s*\S/.test(translated) ? [] : ["needs a # title and a description"]),
  ...englishLeft(paragraphsOf(english), paragraphsOf(translated)),
];
