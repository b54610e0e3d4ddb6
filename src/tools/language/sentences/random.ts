import type { Random } from "../../../core/random.ts";
import { type CharSet, intersect, range, sizeOf, subtract, union } from "../grammar/char-set.ts";

const PRINTABLE = range(0x20, 0x7e);
/** Half a surrogate pair cannot be saved in a file, and the other two change how a file is read. */
export const AWKWARD = union([range(0), range(0xd800, 0xdfff), range(0xfeff)]);

/** Mostly one that is easy to read, and otherwise the end of a range, where mistakes are made. */
export function randomCharacter(random: Random, set: CharSet): string {
  const usable = subtract(set, AWKWARD);
  const readable = intersect(usable, PRINTABLE);
  if (readable.length === 0 || random.below(6) === 0) {
    return String.fromCodePoint(random.pick(random.pick(usable.length > 0 ? usable : set) ?? []) ?? 0);
  }
  let index = random.below(sizeOf(readable));
  for (const [first, last] of readable) {
    if (index <= last - first) return String.fromCodePoint(first + index);
    index -= last - first + 1;
  }
  return "";
}
