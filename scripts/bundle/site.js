// The static site. Each file in assets/ is named by its contents, so two versions cannot be mixed.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { basename, join, parse } from "node:path";
import { build } from "esbuild";
import { buildInChunks } from "./chunks.js";
import { integrityOf, pageHtml, START_MESSAGES } from "./html.js";
import { moduleParts } from "./module-parts.js";
import { BYTE_ORDER_MARK, facts, LANGUAGES, PAGE } from "./options.js";

/**
 * @typedef {import("esbuild").Metafile} Metafile
 * @typedef {{ url: string, contents: Uint8Array, source?: string }} Asset
 */

const ICON_SIZES = [192, 512];
const MANIFEST = "manifest.webmanifest";

const banner = { js: BYTE_ORDER_MARK, css: BYTE_ORDER_MARK };

/** What a first step seldom needs: files of the catalog, and style sheets. */
const LATER_CATALOGS = [
  "board",
  "causes",
  "checks",
  "diagnostics",
  "evb",
  "links",
  "mistakes",
  "page-later",
];
const LATER_STYLES =
  /page[\\/]((board|cases|drills|gallery|lessons|picture|reference|share|stack|teach|trace)[\\/].*|.*[\\/](editor|inspector|dialog|views))\.css$/;

/** @param {string | Uint8Array} contents */
const shortHash = (contents) => createHash("sha256").update(contents).digest("hex").slice(0, 10);
const assetUrl = (/** @type {string} */ path) => `assets/${basename(path)}`;

/**
 * @param {string} path
 * @param {Uint8Array} contents
 * @returns {Asset}
 */
function named(path, contents) {
  const { name, ext } = parse(path);
  return { url: assetUrl(`${name}-${shortHash(contents)}${ext}`), contents };
}

const copied = async (/** @type {string} */ path) => named(path, await readFile(path));

/** @param {Record<string, Asset>} assets */
const namesOf = (assets) =>
  Object.fromEntries(Object.entries(assets).map(([key, { url }]) => [key, basename(url)]));

/**
 * Plain copies, for a page that cannot wait for an import. The service worker has no need of them.
 * @param {string} language
 */
function laterCatalogs(language) {
  return Object.fromEntries(
    LATER_CATALOGS.map((part) => {
      const entries = JSON.parse(readFileSync(`web/messages/${language}/${part}.json`, "utf8"));
      return [part, named(`${part}.json`, Buffer.from(JSON.stringify(entries)))];
    }),
  );
}

async function firstStyles() {
  const { outputFiles } = await build({
    ...PAGE,
    entryPoints: ["web/page/main.css"],
    banner,
    plugins: [
      {
        name: "first styles",
        setup: ({ onLoad }) =>
          onLoad({ filter: LATER_STYLES }, () => ({ contents: "", loader: "css" })),
      },
    ],
  });
  return named("first.css", outputFiles[0].contents);
}

/** @param {Asset} asset */
const languageOf = ({ source }) =>
  source?.match(/^(?:web\/messages|course:step68:\w+)\/([^/]+)/)?.[1];

/**
 * An entry point's file, followed by all that it imports before it can run.
 * @param {Metafile} metafile
 * @param {string} entryPoint
 */
function filesToRun({ outputs }, entryPoint) {
  const paths = new Set(
    Object.keys(outputs).filter((path) => outputs[path].entryPoint === entryPoint),
  );
  for (const each of paths) {
    for (const { path, kind } of outputs[each].imports)
      if (kind === "import-statement") paths.add(path);
  }
  return [...paths].map(assetUrl);
}

/** @param {Asset[]} icons one for each of ICON_SIZES */
function manifestFor(icons) {
  return JSON.stringify({
    name: "Step68",
    description: START_MESSAGES.en.description,
    start_url: "./",
    scope: "./",
    display: "standalone",
    background_color: "#f3f2ee",
    icons: icons.map(({ url }, index) => ({
      src: url,
      sizes: `${ICON_SIZES[index]}x${ICON_SIZES[index]}`,
      type: "image/png",
      purpose: "any maskable",
    })),
  });
}

/** @param {import("../../web/page/offline/worker.js").Release} release */
async function serviceWorkerFor(release) {
  const { outputFiles } = await build({
    ...PAGE,
    entryPoints: ["web/page/offline/worker.js"],
    format: "iife",
    define: { BUILT_RELEASE: JSON.stringify(release) },
  });
  return BYTE_ORDER_MARK + outputFiles[0].text;
}

/**
 * @param {string} folder
 * @param {import("esbuild").Plugin[]} [plugins] more of them, with which a test makes a second version
 */
export async function writeSite(folder, plugins = []) {
  const module = Object.fromEntries(
    Object.entries(moduleParts()).map(([part, bytes]) => [
      part,
      named(part === "first" ? "step68.wasm" : `step68-${part}.wasm`, bytes),
    ]),
  );
  const catalogs = LANGUAGES.map(laterCatalogs);
  const firstStyle = await firstStyles();
  const [favicon, ...icons] = await Promise.all(
    ["web/page/icon.svg", ...ICON_SIZES.map((size) => `web/page/offline/icon-${size}.png`)].map(
      copied,
    ),
  );
  const { outputFiles, metafile } = await buildInChunks({
    ...PAGE,
    banner,
    outdir: "assets",
    entryNames: "[name]-[hash]",
    sourcemap: Boolean(process.env.STEP68_SOURCE_MAPS),
    define: facts("", {
      module: namesOf(module),
      catalogs: Object.fromEntries(
        LANGUAGES.map((each, index) => [each, namesOf(catalogs[index])]),
      ),
    }),
    plugins: [...plugins, ...PAGE.plugins],
  });
  const written = outputFiles.map(({ path, contents }) => {
    const url = assetUrl(path);
    return { url, contents, source: metafile.outputs[url].entryPoint };
  });
  const maps = written.filter(({ url }) => url.endsWith(".map"));
  const assets = [
    ...Object.values(module),
    firstStyle,
    favicon,
    ...icons,
    ...written.filter((each) => !maps.includes(each)),
  ];

  const [main, ...imported] = filesToRun(metafile, "web/page/main.js");
  const [style] = filesToRun(metafile, "web/page/main.css");
  const version = shortHash(assets.map(({ url }) => url).join());
  const directives = ["script", "style", "img", "connect", "worker", "manifest"];
  const page = pageHtml({
    head: `<meta name="step68-version" content="${version}">
<link rel="icon" href="${favicon.url}">
<link rel="apple-touch-icon" href="${icons[0].url}">
<link rel="manifest" href="${MANIFEST}">
<link rel="stylesheet" href="${firstStyle.url}" data-whole="${style}">
<link rel="preload" href="${module.first.url}" as="fetch" crossorigin>
${imported.map((url) => `<link rel="modulepreload" href="${url}">`).join("\n")}
<script type="module" src="${main}"></script>`,
    singleFile: "step68.html",
    sources: Object.fromEntries(directives.map((name) => [`${name}-src`, ["'self'"]])),
  });
  const manifest = manifestFor(icons);
  const worker = await serviceWorkerFor({
    version,
    page,
    manifest,
    assets: assets.map((asset) => ({
      url: asset.url,
      integrity: integrityOf(asset.contents),
      language: languageOf(asset),
    })),
  });

  await mkdir(join(folder, "assets"), { recursive: true });
  for (const { url, contents } of [...assets, ...maps, ...catalogs.flatMap(Object.values)])
    await writeFile(join(folder, url), contents);
  await writeFile(join(folder, "index.html"), page);
  await writeFile(join(folder, MANIFEST), manifest);
  await writeFile(join(folder, "service-worker.js"), worker);
  return metafile;
}
