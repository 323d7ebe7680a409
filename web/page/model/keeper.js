// Keeps with a draft what was set up by hand: breakpoints, and bytes typed in before the first step.
import { renderAll } from "./render.js";

/**
 * @import { Input, Link } from "../../lib/links/contents.js"
 * @import { Breakpoints, Checker, Documents, Loader, Simulator, Source, Stepper } from "./types.js"
 * @typedef {Pick<Link, "breakpoints" | "watchpoints" | "inputs">} Extras
 */

/**
 * Each byte's last value, in runs. With no source, where to start belongs to them.
 * @param {Input[]} inputs
 * @param {Source} source
 */
function typedAmong(inputs, { program }) {
  const first = inputs.filter(({ step }) => step === 0);
  const bytes = new Map(
    first.flatMap((each) =>
      each.kind === "memory"
        ? [...each.bytes].map(
            (byte, offset) =>
              /** @type {[number, number]} */ ([(each.address + offset) & 0xffff, byte]),
          )
        : [],
    ),
  );
  /** @type {{ step: number, kind: "memory", address: number, bytes: number[] }[]} */
  const runs = [];
  for (const [address, byte] of [...bytes].sort(([one], [other]) => one - other)) {
    const last = runs.at(-1);
    if (last && last.address + last.bytes.length === address) last.bytes.push(byte);
    else runs.push({ step: 0, kind: "memory", address, bytes: [byte] });
  }
  const start = first.findLast((each) => each.kind === "register" && each.name === "pc");
  return start && program.segments.length === 0 && runs.length > 0 ? [start, ...runs] : runs;
}

export class Keeper {
  #model;
  #opened = -1;
  /** @type {string | null} the extras as last stored or opened; null while they are being set up */
  #known = null;

  /**
   * @param {{ source: Source, simulator: Simulator, checker: Checker, loader: Loader,
   *   stepper: Stepper, breakpoints: Breakpoints, documents: Documents }} model
   */
  constructor(model) {
    this.#model = model;
    model.source.onChange((change) => change === "opened" && this.#restore());
    model.breakpoints.onChange = () => this.note();
    model.stepper.onSetValue = () => this.#noteTyping();
  }

  get #extras() {
    const { breakpoints, loader } = this.#model;
    return { ...breakpoints.list(), inputs: loader.typed };
  }

  get #extrasIfAny() {
    const extras = this.#extras;
    return Object.values(extras).some(({ length }) => length > 0) ? extras : undefined;
  }

  #restore() {
    const { documents, loader, breakpoints } = this.#model;
    const { extras } = documents.current ?? {};
    this.settleAfter(() => {
      if (!extras) return;
      try {
        loader.useTyped(extras.inputs);
        breakpoints.add(extras);
      } catch {
        // Storage may hold anything. The source is whole, which is what matters.
        loader.useTyped([]);
        breakpoints.clear();
      }
    });
  }

  /**
   * What this sets up came with the document, and is no reason to save it.
   * @param {() => void} setUp
   */
  settleAfter(setUp) {
    this.#known = null;
    setUp();
    this.#opened = this.#model.source.opened;
    this.#known = JSON.stringify(this.#extras);
    this.#model.documents.attach(this.#extrasIfAny);
  }

  /** @param {Input[]} inputs of a link that has just been opened, and is about to be replayed */
  adopt(inputs) {
    const { loader, source } = this.#model;
    this.settleAfter(() => {
      loader.typed = typedAmong(inputs, source);
    });
  }

  #noteTyping() {
    const { source, simulator, checker, loader } = this.#model;
    const { machine } = simulator;
    if (machine.steps > 0 || checker.loadedCase !== null) return;
    loader.typed = typedAmong(machine.history.inputs() ?? [], source);
    this.note();
  }

  note() {
    const { source, documents } = this.#model;
    if (this.#known === null || this.#opened !== source.opened) return;
    const now = JSON.stringify(this.#extras);
    if (now === this.#known) return;
    this.#known = now;
    documents.save({ extras: this.#extrasIfAny });
  }

  forgetTyped() {
    this.#model.loader.useTyped([]);
    this.note();
    renderAll();
  }
}
