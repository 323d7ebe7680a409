// What stands at which address on each board. The registers come from a machine that has them.

/** @import { Outline } from "../topics.js" */

/** @type {Outline[]} */
const LAB = [
  { id: "console", example: ["LDA #'H'", "STA $FF00", "SWI"] },
  { id: "random", example: ["LDA $FF03", "ANDA #7", "SWI"] },
  { id: "led-port", example: ["LDA #%10000001", "STA $FF04", "SWI"] },
  {
    id: "switch-port",
    example: ["loop: LDA $FF05", "STA $FF04", "BRA loop"],
  },
  {
    id: "keys",
    example: [";! device keys $FF06", "loop: LDA $FF06", "STA $FF04", "BRA loop"],
  },
  {
    id: "acia",
    example: [
      ...["LDA #$03", "STA $FF08", "LDA #$15", "STA $FF08"],
      ...["wait: LDA $FF08", "BITA #%10 ;canSend", "BEQ wait", "LDA #'H'", "STA $FF09", "SWI"],
    ],
  },
  {
    id: "pia",
    example: [
      ...[";! device leds PB0-PB7", "LDA #$FF", "STA $FF0E ;outputs"],
      ...["LDA #%100", "STA $FF0F ;reachData", "LDA #$55", "STA $FF0E", "SWI"],
    ],
  },
  {
    id: "timer",
    example: [
      ...["LDD #999", "STD $FF12", "LDA #1", "STA $FF11", "LDA #%10", "STA $FF10 ;count"],
      ...["wait: LDA $FF11", "BITA #1", "BEQ wait", "SWI"],
    ],
  },
];

/** The usual entries of the monitor's jump table. */
export const MONITOR_CALLS = {
  UPCASE: "$FFA0",
  INPUT: "$FFAC",
  OUTLHLF: "$FFB2",
  OUTRHLF: "$FFB5",
  OUTA: "$FFB8",
  OUT1BYT: "$FFBB",
  OUT1BSP: "$FFBE",
  OUT2BSP: "$FFC1",
  OUTCRLF: "$FFC4",
  OUTSTRG: "$FFC7",
  OUTSTRG0: "$FFCA",
  INCHAR: "$FFCD",
};

/** @type {Outline[]} */
const EVB = [
  {
    id: "memory-map",
    rows: {
      slots: "$00C4-$00FF",
      registers: "$1000-$103F",
      eeprom: "$B600-$B7FF",
      calls: "$FF7C-$FFD2",
      vectors: "$FFD6-$FFFF",
    },
    example: ["LDA $B600 ;=A hex", "SWI"],
  },
  {
    id: "ports",
    registers: /^(PORT|DDR|PIOC)/,
    example: ["loop: LDA $1003", "STA $1004", "BRA loop"],
  },
  {
    id: "main-timer",
    registers: /^(CFORC|OC1|TCNT|TI|TOC|TCTL|TMSK1|TFLG1)/,
    example: [
      ...["LDD $100E", "ADDD #2000", "STD $1018", "LDA #$40", "STA $1023 ;clearFlag"],
      ...["wait: BITA $1023", "BEQ wait", "SWI"],
    ],
  },
  {
    id: "real-time",
    registers: /^(TMSK2|TFLG2|PAC)/,
    example: [
      "LDA #$40",
      "loop: BITA $1025",
      "BEQ loop",
      "STA $1025 ;clearFlag",
      "INC $1004",
      "BRA loop",
    ],
  },
  {
    id: "sci",
    registers: /^(BAUD|SC)/,
    example: ["wait: TST $102E ;canSend", "BPL wait", "LDA #'H'", "STA $102F", "SWI"],
  },
  {
    id: "spi",
    registers: /^SP/,
    example: [
      ...["LDA #%00111000", "STA $1009 ;outputs", "LDA #%01010000", "STA $1028"],
      ...["LDA #$A5", "STA $102A", "wait: TST $1029", "BPL wait", "SWI"],
    ],
  },
  {
    id: "converter",
    registers: /^AD/,
    example: ["LDA #1", "STA $1030", "wait: TST $1030", "BPL wait", "LDA $1031 ;=A", "SWI"],
  },
  {
    id: "system",
    registers: /^(BPROT|OPTION|COPRST|PPROG|HPRIO|INIT|CONFIG)/,
    example: ["LDA #$55", "STA $103A", "LDA #$AA", "STA $103A", "SWI"],
  },
  {
    id: "monitor",
    calls: MONITOR_CALLS,
    example: ["LDX #text", "JSR $FFCA", "SWI", 'text: FCC "Hello"', "FCB $04"],
  },
];

/** @type {Outline[]} */
export const BOARDS = [
  ...LAB.map((outline) => ({
    ...outline,
    device: outline.id,
    only: /** @type {const} */ ("6809"),
  })),
  ...EVB.map((outline) => ({
    ...outline,
    device: outline.registers && "hc11",
    only: /** @type {const} */ ("hc11"),
  })),
];
