// The words of the Share and Hand in dialogs.
import { wordsIn } from "../ui/words.js";

export const say = wordsIn("share");
