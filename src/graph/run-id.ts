import { randomInt } from "node:crypto";

/** No vowels, so that no id spells a word, and nothing that is easily misread. */
const ALPHABET = "23456789bcdfghjkmnpqrstvwxz";

export function newRunId(): string {
  return Array.from({ length: 12 }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");
}
