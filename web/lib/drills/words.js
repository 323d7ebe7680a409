// The drills' part of the catalog, and the types that their modules share.

/**
 * @typedef {import("../step68.js").Step68} Step68
 * @typedef {import("../step68.js").Opcode} Opcode
 * @typedef {import("../binding/wasm.js").Cpu} Cpu
 * @typedef {import("../messages.js").Values} Values
 * @typedef {(key: string, values?: Values) => string} Say
 * @typedef {"mode" | "address" | "result" | "assemble" | "decode" | "branch" | "cycles"} Kind
 * @typedef {"read" | "encode"} Skill
 *
 * @typedef {object} Ticket All that decides a question.
 * @property {Cpu} cpu
 * @property {Kind} kind
 * @property {string} subject
 * @property {string} seed
 * @property {number} [level] one of levels.js. A set's ticket has nothing from here on
 * @property {string[]} [met] the subjects that it may draw on
 * @property {Skill} [skill]
 * @property {number} [again] how often it has come back, each time with other numbers
 *
 * @typedef {object} Draw What a generator works with.
 * @property {Step68} step68
 * @property {Cpu} cpu
 * @property {string} subject
 * @property {import("./random.js").Random} random
 * @property {number} level
 * @property {(subject: string) => boolean} hasMet
 * @property {Skill} [skill] the one to ask for
 * @property {number} at where the instruction stands
 * @property {Say} say
 *
 * @typedef {object} Question What each kind makes, for the card, the worksheet and the judge.
 * @property {string} prompt
 * @property {Statement} statement
 * @property {Field[]} fields
 * @property {(read: Record<string, string>) => Slip[]} slips the likeliest first
 * @property {string[]} working the worked answer
 * @property {Record<string, number>} [example] registers that only the working speaks of
 * @property {import("./execution.js").Execution} execution
 * @property {"path" | "bytes"} [picture] the part of the step's account that goes with the working
 * @property {number[]} [tempting] wrong bytes, if the answer can be pointed at in a drawing
 * @property {Skill} [skill] what a right answer shows, where its kind can show either
 * @property {import("./tables.js").Needs} [needs] the facts that it takes to answer
 *
 * @typedef {object} Field One thing to be answered.
 * @property {string} name
 * @property {string} label
 * @property {import("../lesson/answers.js").Form} form
 * @property {string} answer as a right answer is read
 * @property {string} [shown] how the answer is written, if not as it is read
 * @property {string[]} [alsoRight]
 * @property {[string, string][]} [choices] each one's value and text
 * @property {(typed: string) => string | { problem: string }} [read] in place of readAnswer
 *
 * @typedef {[string, number, Values?]} Stray A misconception, and the number that it leads to.
 *
 * @typedef {object} Slip A misconception, and what it would answer.
 * @property {string} code its sentence in the catalog
 * @property {Record<string, string | null>} gives by field
 * @property {Values} [values]
 *
 * @typedef {object} Statement What the student is shown. A part that is left out is not.
 * @property {{ address?: number, bytes?: string, text?: string }[]} lines
 * @property {Record<string, number>} [registers]
 * @property {Record<string, number>} [flags]
 * @property {Map<number, number>} [memory]
 * @property {string} [remark]
 */

/**
 * @param {Step68} step68
 * @returns {Say}
 */
export function wordsOf(step68) {
  return (key, values) => step68.messages.say(`drills.${key}`, values);
}

/**
 * @param {Step68} step68
 * @param {string} mode as the instruction tables name it
 */
export const modeName = (step68, mode) => step68.messages.say(`terms.mode.${mode}`);
