// Fills in web/page/index.html: the Content-Security-Policy, the guard and what loads the page.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { BYTE_ORDER_MARK, LANGUAGES } from "./options.js";

/** @param {string | Uint8Array} contents */
export const integrityOf = (contents) =>
  `sha256-${createHash("sha256").update(contents).digest("base64")}`;

/** @param {string} contents of an inline script or style, for the policy */
export const allow = (contents) => `'${integrityOf(contents)}'`;

/** @param {string} text */
export const escapeHtml = (text) => text.replace(/[&<"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * What is said outside the running page, by language.
 * @type {Record<string, Record<string, string>>}
 */
export const START_MESSAGES = Object.fromEntries(
  LANGUAGES.map((language) => [
    language,
    JSON.parse(readFileSync(`web/messages/${language}/start.json`, "utf8")),
  ]),
);

/** What a host's own policy must allow. The page's is stricter, and holds as well. */
const HOST_POLICY = "default-src 'self' 'unsafe-inline' 'wasm-unsafe-eval' data:";

/**
 * Stands in the page until the guard hides it, since a host's policy may let no script run at all.
 * @param {string} singleFile its address
 */
function forbiddenHtml(singleFile) {
  const paragraphs = Object.entries(START_MESSAGES).map(
    ([language, said]) =>
      `<p lang="${language}">${escapeHtml(said.forbidden)} <a href="${singleFile}" download="step68.html">${escapeHtml(said.download)}</a>.</p>`,
  );
  return `${paragraphs.join("")}<p><code>${HOST_POLICY}</code></p>`;
}

function guardScript() {
  const needed = Object.entries(START_MESSAGES).map(([language, said]) => [
    language,
    { tooOld: said["too-old"], failed: said.failed },
  ]);
  return transformSync(readFileSync("web/page/offline/guard.js", "utf8"), {
    target: "es5",
    format: "iife",
    minify: true,
    charset: "utf8",
    define: { BUILT_START_MESSAGES: JSON.stringify(Object.fromEntries(needed)) },
  }).code;
}

/**
 * @param {object} parts
 * @param {string} parts.head the tags that load the page
 * @param {Record<string, string[]>} parts.sources what those need of the policy, by directive
 * @param {string} parts.singleFile the address of the single file, as seen from this page
 * @param {string} [parts.tail] for the end of the body
 */
export function pageHtml({ head, sources, singleFile, tail = "" }) {
  const guard = guardScript();
  /** @type {Record<string, string[]>} */
  const policy = {
    "default-src": ["'none'"],
    "script-src": ["'wasm-unsafe-eval'", allow(guard)],
    "style-src": [allow("")], // the empty element that web/page/editor/styles.js fills
    "img-src": ["data:"], // the editor's wavy underlines
    "base-uri": ["'none'"],
    "form-action": ["'none'"],
  };
  for (const [name, more] of Object.entries(sources))
    policy[name] = [...(policy[name] ?? []), ...more];

  /** @type {Record<string, string>} */
  const slots = {
    policy: Object.entries(policy)
      .map(([name, allowed]) => [name, ...allowed].join(" "))
      .join("; "),
    description: escapeHtml(START_MESSAGES.en.description),
    head: `<script>${guard}</script>\n${head}`,
    // Without a script there is no telling which language is wanted.
    noscript: Object.entries(START_MESSAGES)
      .map(([language, said]) => `<p lang="${language}">${escapeHtml(said.noscript)}</p>`)
      .join(""),
    forbidden: forbiddenHtml(singleFile),
    tail,
  };
  return (BYTE_ORDER_MARK + readFileSync("web/page/index.html", "utf8")).replace(
    /<!-- (\w+) -->|\{(\w+)\}/g,
    (_, asComment, inAttribute) => slots[asComment ?? inAttribute],
  );
}
