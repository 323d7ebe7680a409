// Cuts the WebAssembly module up for the site, so that a first step waits only for what it needs.
// web/page/offline/module-in-parts.js joins the parts again.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { MODULE } from "./options.js";

/**
 * A part has the functions of its `sources`, those in `names`, and all that only they lead to. These
 * lists decide when code arrives, never whether it works. What the run loop calls directly should
 * stay out of them, as a call between parts costs a little more.
 * @type {Record<string, { sources?: RegExp, names: string, rival?: string }>}
 */
const LATER_PARTS = {
  checking: {
    sources: /^(grader\/causes\/|web\/wasm\/exercise_exports)/,
    names: `run_staged staged_clauses_hold read_typed script_play find_intruders written_name
      condition_read expression_read`,
  },
  running: {
    sources: /^core\/(cpu\/fast_|history\/(value_chain|profile))/,
    names: `\\w+_writer who_wrote_parts previous_mark trace read_image_file write_staged_image
      hd6309_move_bytes hd6309_mask_memory \\w+_illegal accept_as_code outside_changes`,
  },
  cases: {
    sources: /^grader\/(lines\/|displays|subjects)/,
    names: "observe_staged_clause write_clause",
  },
  // Macros, conditions, structures and includes, and the search for what a mistake was meant to be.
  assembling: {
    sources: /^assembler\/(corrections|source\/(mnemonic_advice|editing)|support\/spelling)/,
    names: `assemble_(macro|repeat|if|else|structure|constants|area|include|align|block_move)
      assemble_(end_if|end_structure|exit_macro|stray_end|global|message|unsupported)
      assemble_(fill|zeros) offer_\\w+ report_(never_closed|without_opening)
      macro_(collect|expand) structure_(reserve|define_field) file_included bit_numbers
      statement_(list|report_unknown) spell_out report_no_value preload_assemble`,
  },
  bench: {
    sources: /^core\/(devices\/(parts\/(digits|keypad|lcd)|screens)|boards\/monitor_routines)/,
    names: "device_line_assemble pin_trace part_state registers_of registers",
  },
  // A first step needs one of these two, so what both of them call stays in the first part.
  hc11: { sources: /^core\/devices\/hc11\/chip/, names: "finish_hc11" },
  m6809: { names: "finish_6809 m6809_execute_common m6809_find_address", rival: "hc11" },
};

const KEPT = `${MODULE}.parts`;
const FEATURES = ["--enable-mutable-globals", "--enable-bulk-memory", "--enable-sign-ext"];

/**
 * @param {string} command
 * @param {string[]} given
 */
const run = (command, ...given) =>
  execFileSync(command, given, { encoding: "utf8", maxBuffer: 1 << 26, stdio: "pipe" });

/** The module without its section of names, which comes last. */
export function wholeModule() {
  const bytes = readFileSync(MODULE);
  for (let start = 8; start < bytes.length; ) {
    if (bytes[start] === 0) return bytes.subarray(0, start);
    let [size, scale] = [0, 1];
    do {
      size += (bytes[++start] & 0x7f) * scale;
      scale *= 0x80;
    } while (bytes[start] & 0x80);
    start += 1 + size;
  }
  return bytes;
}

/** @param {string} symbol that of a static function is "_ZL", a length, the name, and more */
function nameInC(symbol) {
  const [, length, rest] = symbol.match(/^_ZL(\d+)(.*)/) ?? [];
  return rest?.slice(0, Number(length)) ?? symbol;
}

/** The source file of each function, as the objects of the build tell it. */
function sourcesOfFunctions() {
  const objects = readFileSync("build/wasm/compile_commands.json", "utf8").matchAll(
    /-o (CMakeFiles\/\S+\.o) /g,
  );
  const paths = [...objects].map(([, path]) => `build/wasm/${path}`);
  const symbols = run("emnm", "--defined-only", "--print-file-name", ...paths);
  return new Map(
    [...symbols.matchAll(/\.dir\/(\S+)\.o: \S+ [tT] (\S+)/g)].map(([, file, name]) => [name, file]),
  );
}

/**
 * Whom each function calls, and the functions that are exported or pointed to.
 * @param {string} text the module, disassembled
 */
function callGraph(text) {
  const namesIn = (/** @type {string} */ code, /** @type {RegExp} */ pattern) =>
    [...code.matchAll(pattern)].map(([, name]) => name);
  const [head, ...functions] = text.split("\n (func $");
  return {
    calls: new Map(
      functions.map((code) => [code.split(/\s/, 1)[0], namesIn(code, /\(call \$([^\s)]+)/g)]),
    ),
    roots: namesIn(head.match(/^ \((elem|export) .*/gm)?.join() ?? "", / \$([^\s)]+)/g),
  };
}

/**
 * @param {ReturnType<typeof callGraph>} graph
 * @returns {Map<string, string>} the part of each function that is not in the first
 */
function chooseParts({ calls, roots }) {
  const sources = sourcesOfFunctions();
  const partOf = new Map();
  for (const [part, rule] of Object.entries(LATER_PARTS)) {
    const names = new RegExp(`^(${rule.names.split(/\s+/).join("|")})$`);
    const isEarlier = (/** @type {string} */ name) =>
      !partOf.has(name) &&
      !rule.sources?.test(sources.get(name) ?? "") &&
      !names.test(nameInC(name));
    const forRival = [...partOf].flatMap(([name, its]) =>
      its === rule.rival ? (calls.get(name) ?? []) : [],
    );
    const reached = new Set([...roots, ...forRival].filter(isEarlier));
    for (const name of reached)
      for (const called of calls.get(name) ?? []) if (isEarlier(called)) reached.add(called);
    for (const name of calls.keys())
      if (!reached.has(name) && !partOf.has(name)) partOf.set(name, part);
  }
  return partOf;
}

/** @returns {Record<string, Buffer>} */
function cutUp() {
  const binaryen = join(run("em-config", "BINARYEN_ROOT").trim(), "bin");
  const graph = callGraph(run(join(binaryen, "wasm-dis"), MODULE));
  const partOf = chooseParts(graph);
  const folder = mkdtempSync(join(tmpdir(), "step68-parts-"));
  const [first, later] = [join(folder, "first"), join(folder, "later")];
  /** @type {Record<string, Buffer>} */
  const parts = {};
  try {
    writeFileSync(first, wholeModule());
    // In a module without names, binaryen numbers the functions, and each cut numbers them afresh.
    let order = [...graph.calls.keys()];
    for (const part of Object.keys(LATER_PARTS)) {
      const kept = order.flatMap((name, index) => (partOf.get(name) === part ? [] : [index]));
      run(
        join(binaryen, "wasm-split"),
        ...[first, "-o1", first, "-o2", later, ...FEATURES, "--symbolmap"],
        ...[`--keep-funcs=${kept}`, `--placeholder-namespace=${part}`],
      );
      parts[part] = readFileSync(later);
      const numbers = readFileSync(`${first}.symbols`, "utf8").matchAll(/:(\d+)$/gm);
      order = [...numbers].map(([, index]) => order[Number(index)]);
    }
    return { first: readFileSync(first), ...parts };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Cutting takes seconds, so the parts are kept for as long as the module and this file stay the same.
 * @returns {Record<string, Buffer>} by name; the module to start with is `first`
 */
export function moduleParts() {
  const stamp = [MODULE, new URL(import.meta.url)].map((file) => statSync(file).mtimeMs).join();
  const kept = existsSync(KEPT) && deserialize(readFileSync(KEPT));
  if (kept.stamp === stamp) return kept.parts;
  const parts = cutUp();
  writeFileSync(KEPT, serialize({ stamp, parts }));
  return parts;
}
