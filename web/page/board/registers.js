// Each device's registers, by name and bit.

import { dollar, hexAddress } from "../../lib/format.js";
import { fill, h } from "../ui/dom.js";
import { setText } from "../ui/widgets.js";
import { changeDetector, say } from "./board.js";
import { fold } from "./widgets.js";

/**
 * @import { Board, Device } from "./board.js"
 * @import { DeviceRegister } from "../../lib/machine/board.js"
 */

/** @param {DeviceRegister} first */
function registerRow(first) {
  const place = h("span.board-address");
  const access = h("span.board-note");
  const value = h("span.board-value");
  const bits = Array.from({ length: first.size === 1 ? 8 : 0 }, () => ({
    name: h("small"),
    digit: h("b"),
  }));
  const cells = bits.map(({ name, digit }) => h("span", {}, name, digit));
  const changed = changeDetector();
  return {
    element: h(
      "li.board-register",
      {},
      h("div.board-register-head", {}, h("b", {}, first.name), place, access, value),
      cells.length > 0 && h("div.board-bits", {}, cells),
    ),
    /** @param {DeviceRegister} register */
    show(register) {
      if (!changed(register)) return;
      const { answersRead, answersWrite } = register;
      const reach = answersRead ? (answersWrite ? "" : "read") : answersWrite ? "write" : "hidden";
      setText(place, hexAddress(register.address));
      setText(access, reach && say(`reach.${reach}`));
      setText(value, dollar(register.value, 8 * register.size));
      for (const [index, { name, digit }] of bits.entries()) {
        const bit = (register.value >> (7 - index)) & 1;
        setText(name, register.bits ? (register.bits[index] ?? "–") : "");
        setText(digit, String(bit));
        cells[index].classList.toggle("board-set", bit === 1);
      }
    },
  };
}

/**
 * @param {Board} board
 * @param {Device} device
 */
function deviceFold(board, device) {
  const rows = board.devices.registers(device.index).map(registerRow);
  const title = [
    say(`device.${device.type}`),
    h("span.board-address", {}, hexAddress(device.address)),
    device.line && h("span.quiet", {}, device.line.toUpperCase()),
  ];
  return fold(title, {
    element: h(
      "ul.board-registers",
      {},
      rows.map(({ element }) => element),
    ),
    render() {
      for (const [index, register] of board.devices.registers(device.index).entries()) {
        rows[index].show(register);
      }
    },
  });
}

/** @param {Board} board */
export function registersView(board) {
  const element = h("div.board-nested");
  const changed = changeDetector();
  /** @type {ReturnType<typeof fold>[]} */
  let folds = [];
  return {
    element,
    render() {
      const devices = board.devices.list().filter((each) => each.hasRegisters && !each.isDisplaced);
      if (changed(devices)) {
        devices.sort((a, b) => Number(b.isPlaced) - Number(a.isPlaced));
        folds = devices.map((device) => deviceFold(board, device));
        if (devices.length === 1 || devices[0]?.isPlaced) folds[0].element.open = true;
        fill(
          element,
          folds.map((each) => each.element),
          folds.length === 0 && h("p.quiet", {}, say("registers.none")),
        );
      }
      for (const each of folds) each.render();
    },
  };
}
