/** Code points, as sorted ranges that neither overlap nor touch. Both ends are included. */
export type CharSet = readonly (readonly [number, number])[];

export const LAST_CODE_POINT = 0x10ffff;
export const ANY: CharSet = [[0, LAST_CODE_POINT]];

export const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
export const range = (first: number, last = first): CharSet => [[first, last]];
export const between = (first: string, last: string): CharSet => range(codeOf(first), codeOf(last));
export const setOf = (characters: string): CharSet => union([...characters].map((one) => range(codeOf(one))));

export const DIGITS = between("0", "9");
export const LETTERS = union([between("A", "Z"), between("a", "z")]);
export const BLANKS = setOf(" \t\r\n");

export function union(sets: CharSet[]): CharSet {
  const merged: [number, number][] = [];
  for (const [first, last] of sets.flat().sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(set: CharSet): CharSet {
  const gaps: [number, number][] = [];
  let next = 0;
  for (const [first, last] of set) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  return next <= LAST_CODE_POINT ? [...gaps, [next, LAST_CODE_POINT]] : gaps;
}

export const subtract = (set: CharSet, other: CharSet): CharSet =>
  complement(union([complement(set), other]));
export const intersect = (set: CharSet, other: CharSet): CharSet => subtract(set, complement(other));
export const overlaps = (set: CharSet, other: CharSet): boolean => intersect(set, other).length > 0;
export const isSubset = (set: CharSet, other: CharSet): boolean => subtract(set, other).length === 0;
export const sizeOf = (set: CharSet): number => set.reduce((sum, [first, last]) => sum + last - first + 1, 0);
export const firstOf = (set: CharSet): number => set[0]?.[0] ?? 0;

export function codesIn(set: CharSet): number[] {
  return set.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at));
}

export function has(set: CharSet, code: number): boolean {
  return set.some((span) => span[0] <= code && code <= span[1]);
}

/** What each character of a literal matches. */
export function setsOfText({ text, caseless }: { text: string; caseless?: boolean }): CharSet[] {
  return [...text].map((one) =>
    setOf(caseless && /[a-z]/i.test(one) ? one.toLowerCase() + one.toUpperCase() : one),
  );
}

export interface Partition {
  /** The largest classes of characters that none of the sets tells apart, by first character. */
  classes: CharSet[];
  /** The indexes of the classes that make up one of the sets. */
  membersOf(set: CharSet): number[];
}

export function partition(all: CharSet[]): Partition {
  const sets = [...new Map(all.map((set) => [set.join(" "), set])).values()];
  const cuts = [...new Set(sets.flat().flatMap(([first, last]) => [first, last + 1]))].sort((a, b) => a - b);
  const indexOf = new Map(cuts.map((cut, index) => [cut, index]));
  const owners = cuts.map((): number[] => []);
  sets.forEach((set, owner) => {
    for (const [first, last] of set) {
      for (let at = indexOf.get(first) ?? 0; at < (indexOf.get(last + 1) ?? 0); at++) owners[at]?.push(owner);
    }
  });
  const byOwners = new Map<string, [number, number][]>();
  const members = sets.map((): number[] => []);
  owners.forEach((those, at) => {
    if (those.length === 0) return;
    const key = those.join();
    if (!byOwners.has(key)) {
      for (const owner of those) members[owner]?.push(byOwners.size);
      byOwners.set(key, []);
    }
    byOwners.get(key)?.push([cuts[at] ?? 0, (cuts[at + 1] ?? 0) - 1]);
  });
  const bySet = new Map(sets.map((set, index) => [set.join(" "), members[index] ?? []]));
  return { classes: [...byOwners.values()], membersOf: (set) => bySet.get(set.join(" ")) ?? [] };
}
