import type { Random } from "../../../core/random.ts";
import { codeOf, has, LAST_CODE_POINT } from "../grammar/char-set.ts";
import { AWKWARD } from "./random.ts";

/** A sentence with one random edit. It may still be valid: the recogniser decides. */
export function nearMiss(words: string[], vocabulary: string[], gap: string, random: Random): string {
  const at = random.below(words.length);
  const [word = "", next = ""] = words.slice(at, at + 2);
  const other = random.pick(vocabulary) ?? "";
  const characters = [...word];
  const index = random.below(characters.length);
  const neighbour = codeOf(characters[index] ?? " ") + (random.below(2) === 0 ? -1 : 1);
  const isUsable = neighbour > 0 && neighbour <= LAST_CODE_POINT && !has(AWKWARD, neighbour);
  const shifted = characters.toSpliced(index, 1, isUsable ? String.fromCodePoint(neighbour) : "").join("");
  const slips = [
    words.toSpliced(at, 1),
    words.toSpliced(at, 0, word),
    words.toSpliced(at, 0, other),
    words.toSpliced(at, 1, other),
    words.toSpliced(at, 2, next, word),
    words.toSpliced(at, 1, shifted),
    words.toSpliced(at, 1, word === word.toLowerCase() ? word.toUpperCase() : word.toLowerCase()),
    words.slice(0, at),
    [...words, other],
    gap ? words.toSpliced(at, 2, word + next) : words.toSpliced(at, 0, " "),
    words.toSpliced(at, 1, characters.toSpliced(index, 0, " ").join("")),
  ];
  return (random.pick(slips) ?? words).join(gap);
}
