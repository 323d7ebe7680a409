// The line under the editor: what is wrong with the source, or how the run stands; and the style.

import { isError } from "../../lib/program/diagnostics.js";
import { placeText } from "../../lib/program/files.js";
import { onRender } from "../model/render.js";
import { fill, h } from "../ui/dom.js";
import { button, select, setChoice, setText, toggle, whenChanged } from "../ui/widgets.js";
import { say, term } from "../ui/words.js";
import { createGuesses } from "./guesses.js";
import { mistakeBox } from "./mistake-box.js";

/** @import { Notices, Simulator, Source, Stepper } from "../model/types.js" */

/**
 * @param {Source} source
 * @param {import("./panel.js").Editor} editor
 * @param {import("../../lib/program/diagnostics.js").Diagnostic} problem
 */
function problemParts(source, editor, problem) {
  const { cpu, message, fixes, severity } = problem;
  const others = source.program.diagnostics.filter((each) => each.severity === severity).length - 1;
  return [
    h(
      "button.line-link",
      { type: "button", onclick: () => editor.reveal(problem) },
      say(`status.${severity}`, { line: placeText(problem) }),
    ),
    ` ${message} `,
    ...fixes.map((fix) => button(fix.title, () => editor.applyFix(problem, fix), "small")),
    cpu &&
      button(
        say("status.switch", { chip: term(`cpu.${cpu}`) }),
        () => source.chooseCpu(cpu),
        "small",
      ),
    others > 0 && h("span.quiet", {}, say("status.more", { count: others })),
  ];
}

/** @param {{ source: Source, simulator: Simulator, notices: Notices }} model */
function stateText({ source, simulator, notices }) {
  const { machine, heldBy } = simulator;
  const { program } = source;
  const size = program.segments.reduce((total, { bytes }) => total + bytes.length, 0);
  if (notices.note) return notices.note;
  if (machine.steps === 0 && heldBy === "end-of-code") return say("status.empty");
  if (machine.steps === 0 && heldBy === "swi") return say("status.only-end");
  const count = simulator.mistakes.length + program.diagnostics.length;
  if (heldBy && heldBy !== "input" && count > 0)
    return `${say(`status.${heldBy}`)} ${say("status.remarks", { count })}`;
  if (heldBy) return say(`status.${heldBy}`);
  if (simulator.isRunning) return say("status.running");
  if (machine.steps > 0) return say("status.paused");
  const layout = program.layout === "plain" ? "" : ` ${say(`status.layout.${program.layout}`)}`;
  return say("status.ready", { count: size }) + layout;
}

/**
 * @param {{ source: Source, simulator: Simulator, stepper: Stepper, notices: Notices }} model
 * @param {import("./panel.js").Editor} editor
 */
export function createStatusLine({ source, simulator, stepper, notices }, editor) {
  const message = h("div.status-message", { role: "status" });
  const style = select(
    say("style"),
    [
      ["", ""],
      ...source.step68.styles.map(
        (name) => /** @type {[string, string]} */ ([name, say("style.chosen", { style: name })]),
      ),
    ],
    (name) => source.replaceSetting("style", name ? [`;! style ${name}`] : []),
  );
  // A run can leave a mistake far behind, out of view. The first is often the cause of the rest.
  const firstMistake = () => simulator.shownMistakes.find(({ line }) => line);
  const toMistake = button(
    "",
    () =>
      editor.reveal({
        file: firstMistake()?.file,
        line: Number(firstMistake()?.line),
        column: 1,
        length: 0,
      }),
    "small to-mistake",
  );
  const element = h(
    "div.status-line",
    {},
    message,
    toMistake,
    style,
    toggle("⤢", say("source.enlarge"), "enlarge"),
  );

  // A mistake outside the source has no line to stand under.
  const homeless = h("div.homeless-mistakes");
  const withoutLine = () => simulator.shownMistakes.filter(({ line }) => !line).slice(-1);
  const buildHomeless = whenChanged(() =>
    fill(
      homeless,
      withoutLine().map((mistake) => mistakeBox({ source, simulator, stepper }, mistake)),
    ),
  );

  /** @type {import("../../lib/program/diagnostics.js").Diagnostic | undefined} */
  let problem;
  let text = "";
  const build = whenChanged(() =>
    fill(message, problem ? problemParts(source, editor, problem) : text),
  );
  onRender(() => {
    const { program } = source;
    const { machine } = simulator;
    const { diagnostics } = program;
    // A warning has its say until the program is started.
    const isFresh = machine.steps === 0 && !notices.note && !simulator.isRunning;
    problem = diagnostics.find(isError) ?? (isFresh ? diagnostics[0] : undefined);
    text = problem ? "" : stateText({ source, simulator, notices });
    build(problem, text);
    buildHomeless(withoutLine()[0]?.message);
    const line = placeText(firstMistake() ?? { line: null });
    toMistake.hidden = !line;
    if (line) setText(toMistake, say("status.mistake-on", { line }));
    const ending = simulator.mistakes.length > 0 || diagnostics.length > 0 ? "warning" : "finished";
    element.dataset.severity =
      problem?.severity ?? (simulator.canGoOn || machine.steps === 0 ? "none" : ending);

    style.hidden = source.isImage;
    setText(
      style.options[0],
      program.styleLine ? say("style.detect") : say("style.detected", { style: program.style }),
    );
    setChoice(style, program.styleLine ? program.style : "");
  });
  return [homeless, createGuesses({ source, simulator }), element];
}
