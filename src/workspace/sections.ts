import { diffArrays } from "diff";

/** The lines of the three texts of a merge. */
export type Sides = [yours: string[], base: string[], generated: string[]];
/** Where one line is in each of them. */
type Cut = [yours: number, base: number, generated: number];

const MAX_SECTION_LINES = 200;
const MAX_EDITS = 2000;

/**
 * Cuts a merge into short ones, at lines that all three texts share. node-diff3 takes cubic time on lines that
 * repeat, such as `}`, and generated parsers are long. A long stretch that cannot be cut comes as one item.
 */
export function* sections(sides: Sides, finders = [uniqueLines, alignedLines]): Generator<Sides> {
  const [findCuts, ...finer] = finders;
  if (sides.every((lines) => lines.length <= MAX_SECTION_LINES)) {
    yield sides;
  } else if (!findCuts) {
    yield sides.map((lines) => [lines.join("")]) as Sides;
  } else {
    let start: Cut = [0, 0, 0];
    const upTo = (end?: Cut) => sides.map((lines, side) => lines.slice(start[side], end?.[side])) as Sides;
    for (const cut of findCuts(sides)) {
      yield* sections(upTo(cut), finer);
      const shared = sides[1].slice(cut[1], cut[1] + 1);
      yield [shared, shared, shared];
      start = [cut[0] + 1, cut[1] + 1, cut[2] + 1];
    }
    yield* sections(upTo(), finer);
  }
}

/** Quick, however much has changed: lines that occur once in each text, and that none has moved across. */
function uniqueLines(sides: Sides): Cut[] {
  const [inYours, inBase, inGenerated] = sides.map((lines) => {
    const places = new Map<string, number>();
    for (const [place, line] of lines.entries()) places.set(line, places.has(line) ? -1 : place);
    return places;
  });
  const shared = sides[1]
    .map((line) => [inYours, inBase, inGenerated].map((places) => places?.get(line) ?? -1) as Cut)
    .filter((cut) => !cut.includes(-1));
  const afterAllEarlier = new Set(extremes(shared, Math.max));
  return extremes(shared.toReversed(), Math.min)
    .filter((cut) => afterAllEarlier.has(cut))
    .reverse();
}

/** The cuts that lie beyond every one before them, in both changed texts. */
function extremes(cuts: Cut[], further: (a: number, b: number) => number): Cut[] {
  let [yours = 0, , generated = 0] = cuts[0] ?? [];
  return cuts.filter((cut) => {
    [yours, generated] = [further(yours, cut[0]), further(generated, cut[2])];
    return yours === cut[0] && generated === cut[2];
  });
}

/** The lines of the base that the shortest diff to each side leaves in place. */
function alignedLines([yours, base, generated]: Sides): Cut[] {
  const [inYours, inGenerated] = [align(base, yours), align(base, generated)];
  return base
    .map((_, place): Cut => [inYours.get(place) ?? -1, place, inGenerated.get(place) ?? -1])
    .filter((cut) => !cut.includes(-1));
}

function align(base: string[], changed: string[]): Map<number | undefined, number | undefined> {
  // A line that only one text has cannot match. Leaving those out keeps the search short after a formatter.
  const candidates = (lines: string[], other: Set<string>) =>
    lines.flatMap((line, place) => (other.has(line) ? [{ line, place }] : []));
  const [from, to] = [candidates(base, new Set(changed)), candidates(changed, new Set(base))];
  const runs = diffArrays(from, to, { comparator: (a, b) => a.line === b.line, maxEditLength: MAX_EDITS });

  const places = new Map<number | undefined, number | undefined>();
  let [inFrom, inTo] = [0, 0];
  for (const { added, removed, count } of runs ?? []) {
    for (let step = 0; !added && !removed && step < count; step++) {
      places.set(from[inFrom + step]?.place, to[inTo + step]?.place);
    }
    if (!added) inFrom += count;
    if (!removed) inTo += count;
  }
  return places;
}
