// The buttons that make the machine go, and the time line.

import { onRender, renderAll } from "../model/render.js";
import { SPEEDS } from "../model/runner.js";
import { h } from "../ui/dom.js";
import { menu, select, setAttribute, setChoice, setText } from "../ui/widgets.js";
import { frequency, grouped, keyNames, say } from "../ui/words.js";
import { asMenuItem } from "./commands.js";

/** @import { Display, Router, Runner, Simulator, Source, Stepper } from "../model/types.js" */

/** @param {import("../model/runner.js").Speed} speed */
function speedName(speed) {
  if ("steps" in speed) return say("speed.steps", { count: speed.steps });
  if ("top" in speed) return say("speed.top");
  return frequency(speed.hertz);
}

/**
 * @param {{ source: Source, simulator: Simulator, stepper: Stepper, runner: Runner,
 *   display: Display, router: Router }} model
 * @param {import("./commands.js").Commands} commands
 */
export function createControls({ source, simulator, stepper, runner, display, router }, commands) {
  const shown = /** @type {const} */ ([
    ["reset", "⟲"],
    ["back", "◁"],
    ["step", "▷"],
    ["cycle", ""],
    ["over", ""],
    ["run", ""],
  ]);
  const buttons = shown.map(([name, icon]) => {
    const command = commands[name];
    const keys = [command.keys, command.otherKeys ?? []].flat();
    const label = h("span", {}, command.label);
    const element = h(
      "button.button",
      {
        type: "button",
        class: `do-${name}`,
        title: `${say(`hint.${name}`)} (${keyNames(keys.join(", "))})`,
        "aria-keyshortcuts": keys.join(" ").replace("Ctrl", "Control"),
        onclick: command.act,
      },
      icon && h("span.icon", { "aria-hidden": "true" }, icon),
      label,
    );
    return { name, command, element, label };
  });

  const speed = select(
    say("speed"),
    SPEEDS.map((each, index) => [String(index), speedName(each)]),
    (index) => {
      runner.speed = SPEEDS[Number(index)];
    },
    "button speed",
  );
  const more = menu(
    say("menu.debug"),
    () => [
      ...[commands.cycle, commands.over, commands.out, commands.toLine, commands.rewind].map(
        asMenuItem,
      ),
      "-",
      ...[commands.breakpoint, commands.condition].map(asMenuItem),
      "-",
      {
        label: say(display.showsHits ? "menu.hide-hits" : "menu.show-hits"),
        act: () => display.set({ showsHits: !display.showsHits }),
      },
      ...(timeLine.offsetParent
        ? []
        : [
            {
              label: say("menu.time"),
              act: () => timeLine.parentElement?.classList.add("shows-time"),
            },
          ]),
      { label: say("menu.console"), act: () => display.set({ showsConsole: true }) },
      {
        label: say("menu.stopwatch"),
        act: () => {
          simulator.stopwatchStart = simulator.machine.cycles;
          renderAll();
        },
      },
    ],
    "upward",
  );

  const timeLine = /** @type {HTMLInputElement} */ (
    h("input.time-line", { type: "range", "aria-label": say("time-line") })
  );
  timeLine.addEventListener("input", () => stepper.seek(Number(timeLine.value)));
  const position = h("span.position");

  onRender(() => {
    for (const { name, command, element, label } of buttons) {
      // Never `disabled`, which would take the focus away from someone who is stepping by keyboard.
      element.classList.toggle("idle", !command.isEnabled());
      // A lesson has a main button of its own.
      element.classList.toggle("primary", name === "step" && router.view !== "lessons");
      setAttribute(element, "aria-disabled", !source.program.ok);
      if (name === "run")
        setText(label, simulator.isRunning ? say("command.pause") : command.label);
    }
    setChoice(speed, String(SPEEDS.indexOf(runner.speed)));
    const { steps, history } = simulator.machine;
    setAttribute(timeLine, "min", history.earliest);
    setAttribute(timeLine, "max", history.latest);
    setChoice(timeLine, String(steps));
    timeLine.toggleAttribute("disabled", history.latest === 0);
    setText(position, say("position", { step: grouped(steps), latest: grouped(history.latest) }));
  });
  return [...buttons.map(({ element }) => element), speed, more, timeLine, position];
}
