// A lesson's exercise, as the grader takes it.

const SETTING = /^[ \t]*[;*]!.*$/gm;
/** An `expect` line with a ? for a value, and not in a string, a character or a comment. */
const ASKS_MODEL =
  /^[ \t]*[;*]!\s*expect\b(?:"(?:\\.|[^"\\\n])*"|'.(?:'|(?!'))|[^"';\n])*[=<>~,]\?(?=[\s,;]|$)/im;
const HAS_ANSWERS = /^[ \t]*[;*]!\s*answers\b/im;

/**
 * The `;!` lines by which a page's exercise is checked, with the program that their names belong to.
 * @param {import("./parse.js").Page} page
 * @param {boolean} [withTarget]
 */
export function exerciseText({ source, task }, withTarget = false) {
  // Above the first case, an expectation holds for all of them.
  const target = withTarget ? `;! expect ${task?.target}\n` : "";
  const text = `${target}${source}\n${task?.cases}`;
  if (!ASKS_MODEL.test(text) || (!task?.solution && HAS_ANSWERS.test(text))) return text;
  // The starter must never answer a ?. The solution does, on the starter's board even if it does not
  // repeat it, and comes first so that its lines keep their numbers.
  const settings = (source.match(SETTING) ?? []).join("\n");
  return `${task?.solution.replace(SETTING, "")}\n${target}${settings}\n${task?.cases}`;
}
