// An answer as the student reads it.
import { say } from "../ui/words.js";

/**
 * @param {string} answer
 * @param {import("../../lib/lesson/answers.js").Form} form
 */
export const spoken = (answer, { kind }) => (kind === "yes-no" ? say(`predict.${answer}`) : answer);
