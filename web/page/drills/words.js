// The words of the Drills view.
import { KINDS } from "../../lib/drills/subjects.js";
import { wordsIn } from "../ui/words.js";

export const say = wordsIn("drills");

/** @param {string} topic a subject or a kind */
export const nameOf = (topic) =>
  say(`${KINDS.some((kind) => kind === topic) ? "kind" : "subject"}.${topic}`);
