// The `;!` lines: those that set up the machine, and those that check a program.

/** @import { Outline } from "../topics.js" */

const DOUBLE = ["ASLA", "SWI"];

/** @type {Outline[]} */
export const SETTINGS = [
  { id: "cpu", forms: ["6809", "6309", "hc11"], example: [";! cpu 6309", "LDW #1000", "SWI"] },
  {
    id: "board",
    forms: ["lab", "evb", "bare"],
    example: [";! board bare", "LDA #42", "STA $FF00", "done: BRA done"],
  },
  { id: "entry", example: [";! entry main", "LDA #1 ;skipped", "main: LDB #2", "SWI"] },
  {
    id: "style",
    forms: ["modern", "motorola", "asxxxx", "moto6809"],
    example: [";! style asxxxx", "LDA #>0x1234 ;=A hex", "SWI"],
  },
  {
    id: "device",
    lines: [
      "pia $8000 irq",
      "acia $A000 irq 9600",
      "timer $9000 irq",
      "console $4000",
      "keys $4006",
      "random $4003 42",
      "text $0400 32x16",
      "pixels $2000 32x32",
      "rom $E000 $FFFF",
      "switches PA0-PA2",
      "buttons PA0,PA1",
      "digits PB0-PB7 PA4-PA6",
      "keypad PA4-PA7 PA0-PA3",
      "lcd PB4-PB7 PB0 PB1 16x2",
      "pot PE1 2500",
      "wave PA0 1000 500",
      "wire PB0 PA0",
    ],
    example: [";! device text $0400 8x2", "LDA #'H'", "STA $0400", "SWI"],
  },
  {
    id: "leds",
    heading: ";! device leds",
    forms: ["red", "orange", "yellow", "green", "blue", "white"],
    example: [
      ";! device leds $4004",
      ';! device leds LED0,LED1 red,green "A","B"',
      ...["LDA #%10", "STA $4004", "SWI"],
    ],
  },
  {
    id: "case",
    example: [
      ...[";! given A=21", ";! case 2*21", ";! expect A=42"],
      ...[";! case 2*128", ";! given A=128", ";! expect A=0 cc.C=1", ...DOUBLE],
    ],
  },
  {
    id: "given",
    rows: {
      register: "A=5 X=list cc.C=1",
      bytes: '[list]=1,2,"ab"',
      words: "word[list]=$1300",
      random: "A=? B=?1..5",
      input: 'input="7\\r"',
      pins: "pin.PA0=1 port.PA=$05",
      contacts: "key.5=1 button.0=1",
      push: "push=1,2 pushword=list",
      interrupt: "interrupt=irq",
    },
    example: [";! given [list]=40,2", "LDA list", "ADDA list+1 ;=A", "SWI", "list: RMB 2"],
  },
  {
    id: "expect",
    rows: {
      values: "A=5 [list]=1,2 cc.Z=0",
      range: "A=1..6 B!=0",
      output: 'output="OK" output~"K"',
      length: "cycles<=40 bytes<=12",
      keeps: "keeps=X,Y",
      sequence: "sequence.PB=1,2,4",
      wave: "period.PB0=2ms high.PB0=1ms",
      shown: 'lcd="HI" digits="42"',
    },
    example: [";! expect A=42 cycles<=4", "LDA #21", ...DOUBLE],
  },
  {
    id: "run",
    rows: { end: "run", time: "run 20ms", until: "run until loop" },
    example: [
      ...[
        ";! case 0, 1",
        ";! run until loop",
        ";! expect A=0",
        ";! run until loop",
        ";! expect A=1",
      ],
      ...["CLRA", "loop: INCA", "BRA loop"],
    ],
  },
  {
    id: "call",
    example: [
      ...[";! case 2*4", ";! given A=4", ";! call double", ";! expect A=8 keeps=B,X"],
      ...["LDA #21", "BSR double", "SWI", "double: ASLA", "RTS"],
    ],
  },
  {
    id: "uses",
    rows: { either: "uses ASLA|ROLA", mode: "uses indexed on list", needed: "uses ABX needed" },
    example: [
      ";! uses indexed on list",
      ";! expect A=7",
      "LDX #list",
      "LDA 1,X",
      "SWI",
      "list: FCB 6,7",
    ],
  },
  { id: "never", example: [";! never MUL", ";! expect A=42", "LDA #21", ...DOUBLE] },
];
