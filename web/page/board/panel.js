// The Board panel: the parts on the bench, and under them folded sections that look inside.
import { fill, h } from "../ui/dom.js";
import { analyserView } from "./analyser.js";
import { benchView } from "./bench.js";
import { Board, changeDetector, say } from "./board.js";
import { interruptsView } from "./interrupts.js";
import { registersView } from "./registers.js";
import { fold } from "./widgets.js";
import { wiringView } from "./wiring.js";

/**
 * @param {ConstructorParameters<typeof Board>[0]} model
 * @returns {import("./board.js").View}
 */
export function createBoardPanel(model) {
  const board = new Board(model);
  const sections = [
    fold(say("section.registers"), registersView(board)),
    fold(say("section.interrupts"), interruptsView(board)),
    fold(say("section.analyser"), analyserView(board)),
    fold(say("section.wiring"), wiringView(board)),
  ];
  const benchSlot = h("div");
  const wiringChanged = changeDetector();
  /** @type {import("./board.js").View} */
  let bench;

  function render() {
    const devices = board.devices.list();
    // The 68HC11 can move its registers while it runs, which must not rebuild a pressed button.
    const onBench = devices.filter(({ type }) => type !== "hc11");
    if (wiringChanged([onBench, board.machine.program?.devices])) {
      bench = benchView(board, onBench);
      fill(benchSlot, bench.element);
    }
    bench.render();
    for (const section of sections) section.render();
  }

  const element = h(
    "div.board-panel",
    {},
    benchSlot,
    sections.map((each) => each.element),
  );
  return { element, render };
}
