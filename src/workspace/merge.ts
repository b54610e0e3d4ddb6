import { diff3Merge } from "node-diff3";
import { BOM, plain } from "./file-text.ts";

export interface Merged {
  /** Where the two sides clash, this has the user's. */
  text: string;
  /** The same, with conflict markers around every clash. */
  marked: string;
  /** The lines of `text`, from 1, at which the clashes start. */
  clashes: number[];
}

type Sides = [yours: string[], base: string[], generated: string[]];

/** A three-way merge by lines. The result has the byte order mark and the line ends of `yours`. */
export function merge(yours: string, base: string, generated: string): Merged {
  const kept: string[][] = [];
  const marked: string[][] = [];
  const clashes: number[] = [];
  let line = 1;
  for (const section of sections([linesOf(plain(yours)), linesOf(plain(base)), linesOf(plain(generated))])) {
    for (const { ok = [], conflict } of diff3Merge(...section)) {
      const lines = conflict?.a ?? ok;
      if (conflict) clashes.push(line);
      kept.push(lines);
      marked.push(conflict ? withMarkers(conflict.a, conflict.o, conflict.b) : ok);
      line += lines.length;
    }
  }
  return { text: savedLike(yours, kept.flat()), marked: marked.flat().join(""), clashes };
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.split(/(?<=\n)/);
}

/**
 * node-diff3 takes quadratic time, and generated parsers are long. So the texts are cut at each line that
 * occurs once in all three, and that no other such line has moved across.
 */
function* sections(sides: Sides): Generator<Sides> {
  const [inYours, inBase, inGenerated] = sides.map(placesOfUniqueLines);
  const shared = sides[1]
    .map((line) => [inYours, inBase, inGenerated].map((places) => places?.get(line) ?? -1))
    .filter((places) => !places.includes(-1));

  const lowestFrom = shared.map((places) => [...places]);
  for (let index = shared.length - 2; index >= 0; index--) {
    const later = lowestFrom[index + 1] ?? [];
    lowestFrom[index] = shared[index]?.map((place, side) => Math.min(place, later[side] ?? place)) ?? [];
  }

  let start = [0, 0, 0];
  let highest = start;
  const upTo = (end: number[]) => sides.map((lines, side) => lines.slice(start[side], end[side])) as Sides;
  for (const [index, places] of shared.entries()) {
    highest = places.map((place, side) => Math.max(place, highest[side] ?? 0));
    if (!places.every((place, side) => place === highest[side] && place === lowestFrom[index]?.[side]))
      continue;
    yield upTo(places);
    start = places;
  }
  yield upTo([]);
}

/** A line that occurs again has the place -1. */
function placesOfUniqueLines(lines: string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [place, line] of lines.entries()) places.set(line, places.has(line) ? -1 : place);
  return places;
}

function withMarkers(...[yours, base, generated]: Sides): string[] {
  const lines = [
    "<<<<<<< yours",
    yours,
    "||||||| last generated",
    base,
    "=======",
    generated,
    ">>>>>>> generated",
  ];
  return lines.flat().map((line) => (line.endsWith("\n") ? line : `${line}\n`));
}

/** Each line that the user's file has keeps its own end, and new lines get the file's usual one. */
function savedLike(yours: string, lines: string[]): string {
  const own = linesOf(yours.replace(/^\uFEFF/, ""));
  const count = (end: string) => own.filter((line) => line.endsWith(end)).length;
  const usual = count("\r\n") > count("\n") / 2 ? "\r\n" : "\n";
  const spellings = new Map<string, string[]>();
  for (const line of own.toReversed()) {
    const key = line.replace(/\r\n$/, "\n");
    const known = spellings.get(key);
    if (known) known.push(line);
    else spellings.set(key, [line]);
  }
  const saved = lines.map((line) => spellings.get(line)?.pop() ?? line.replace(/\n$/, usual));
  return (yours.startsWith(BOM) ? BOM : "") + saved.join("");
}
