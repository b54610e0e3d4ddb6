import { type CharSet, intersect, range, sizeOf, subtract, union } from "../char-set.ts";

const PRINTABLE = range(0x20, 0x7e);
/** Half a surrogate pair cannot be saved in a file, and the other two change how a file is read. */
export const AWKWARD = union([range(0), range(0xd800, 0xdfff), range(0xfeff)]);

/** The same seed gives the same choices, everywhere (Marsaglia's xorshift). */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x9e3779b1) | 1;
  }

  below(count: number): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * count);
  }

  pick<T>(items: readonly T[]): T | undefined {
    return items[this.below(items.length)];
  }

  /** Mostly one that is easy to read, and otherwise the end of a range, where mistakes are made. */
  character(set: CharSet): string {
    const usable = subtract(set, AWKWARD);
    const readable = intersect(usable, PRINTABLE);
    if (readable.length === 0 || this.below(6) === 0) {
      return String.fromCodePoint(this.pick(this.pick(usable.length > 0 ? usable : set) ?? []) ?? 0);
    }
    let index = this.below(sizeOf(readable));
    for (const [first, last] of readable) {
      if (index <= last - first) return String.fromCodePoint(first + index);
      index -= last - first + 1;
    }
    return "";
  }
}
