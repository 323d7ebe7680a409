// A teacher's file, whose `;!` lines take the place of a student's own (grader/exercise.h).
import { isError, wordDiagnostic } from "../program/diagnostics.js";
import { takeProgram } from "../program/program.js";

export class Exercise {
  #context;
  #file;
  #asked;

  /**
   * @param {import("../binding/context.js").Context} context
   * @param {string | Uint8Array} file
   * @param {import("../binding/wasm.js").Cpu} [cpu] if none is named or shown, each student's text decides
   */
  constructor(context, file, cpu) {
    this.#context = context;
    this.#file = file instanceof Uint8Array ? Uint8Array.from(file) : file;
    this.#asked = cpu;
    const facts = context.core.json(this.#read());
    const { ok, diagnostics, cpu: named } = facts;
    /** @type {import("../binding/wasm.js").Cpu} */
    this.cpu = named;
    /** @type {boolean} */
    this.ok = ok;
    /**
     * What is wrong with its own lines. It need not define their labels, or hold a program.
     * @type {import("../program/diagnostics.js").Diagnostic[]}
     */
    this.diagnostics = diagnostics.map((/** @type {any} */ each) =>
      wordDiagnostic(context, each, facts),
    );
    // The errors of its own program matter only to a ?, and then they are what has to be mended.
    if (this.diagnostics.some(({ code }) => code === "no-model"))
      this.diagnostics.unshift(...this.model().diagnostics.filter(isError));
  }

  #read() {
    const { core } = this.#context;
    const facts = core.withFile("file", this.#file, (pointer, length) =>
      core.call.read_exercise(
        pointer,
        length,
        this.#asked ? core.chipCode(this.#asked) : core.facts.chips.length,
      ),
    );
    this.#context.exercise = this;
    return facts;
  }

  /** Has the module hold this exercise, in place of any other. */
  makeCurrent() {
    if (this.#context.exercise !== this) this.#read();
  }

  /**
   * @param {string} name of an export that takes a student's file
   * @param {string | Uint8Array} file
   */
  #call(name, file) {
    const { core } = this.#context;
    this.makeCurrent();
    return core.withFile("file", file, core.call[name]);
  }

  /**
   * The student's program with this exercise's board, devices, entry and cases.
   * @param {string | Uint8Array} file source or an image
   */
  apply(file) {
    return takeProgram(this.#context, this.#call("apply_exercise", file), file);
  }

  /** The teacher's own program, taken as a student's. */
  model() {
    return this.apply(this.#file);
  }

  /**
   * Usual slips that could be made in the model answer, and that no case would notice. Some may do no harm.
   * @returns {{ slip: string, line: number, text: string }[]} each with the line as it would then be
   */
  survivingSlips() {
    const { core } = this.#context;
    this.makeCurrent();
    /** @type {{ slip: string, line: number, edits: { text: string }[] }[]} */
    const found = core.json(core.call.find_surviving_slips());
    return found.map(({ slip, line, edits }) => ({ slip, line, text: edits[0].text }));
  }

  /** @param {string} source */
  #linesAndOwn(source) {
    /** @type {{ lines: string[], isApart: boolean, answers: import("./clauses.js").Clause[], own: import("../program/program.js").Setting[] }} */
    const { lines, isApart, answers, own } = this.#context.core.json(
      this.#call("lines_for_student", source),
    );
    const answerLines = answers.map(
      ({ address, values }) => `;! answers ${address + 1} ${values.join()}`,
    );
    return { lines: [...lines, ...(isApart ? [";! apart"] : []), ...answerLines], own };
  }

  /**
   * The exercise's `;!` lines for this source, with the teacher's constants and the model's answers as
   * numbers.
   * @param {string} source
   */
  linesFor(source) {
    return this.#linesAndOwn(source).lines;
  }

  /**
   * A student's source with those lines in place of its own, as one file. They come last, so that the
   * student's lines keep their numbers.
   * @param {string} source with \n for line ends
   */
  joinedTo(source) {
    const { lines, own } = this.#linesAndOwn(source);
    const text = source.split("\n");
    for (const { line, column } of own) {
      text[line - 1] = `${text[line - 1].slice(0, column - 1)};${text[line - 1].slice(column)}`;
    }
    return `${text.join("\n").trimEnd()}\n\n${lines.join("\n")}\n`;
  }
}
