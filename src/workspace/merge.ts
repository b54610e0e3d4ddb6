import { diff3Merge } from "node-diff3";
import { BOM, plain } from "./file-text.ts";
import { mergeCode } from "./merge-code.ts";
import { type Sides, sections } from "./sections.ts";

export interface Merged {
  /** Where the two sides clash, this has the user's. */
  text: string;
  /** The same, with conflict markers around every clash. */
  marked: string;
  /** The lines of `text`, from 1, at which the clashes start. */
  clashes: number[];
}

/** A three-way merge by lines, or for code whose lines clash, by tokens. The result has the byte order mark and the line ends of `yours`. */
export function merge(yours: string, base: string, generated: string, path = ""): Merged {
  const kept: string[][] = [];
  const marked: string[][] = [];
  const clashes: number[] = [];
  let line = 1;
  for (const section of sections([linesOf(plain(yours)), linesOf(plain(base)), linesOf(plain(generated))])) {
    for (const { ok = [], conflict } of diff3Merge(...section)) {
      const lines = (conflict?.a ?? ok).flatMap(linesOf);
      if (conflict) clashes.push(line);
      kept.push(lines);
      marked.push(conflict ? withMarkers(conflict.a, conflict.o, conflict.b) : ok);
      line += lines.length;
    }
  }
  const byTokens =
    clashes.length > 0 ? mergeCode(path, plain(yours), plain(base), plain(generated)) : undefined;
  if (byTokens !== undefined)
    return { text: savedLike(yours, linesOf(byTokens)), marked: byTokens, clashes: [] };
  return { text: savedLike(yours, kept.flat()), marked: marked.flat().join(""), clashes };
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.split(/(?<=\n)/);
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
  return lines
    .flat()
    .flatMap(linesOf)
    .map((line) => (line.endsWith("\n") ? line : `${line}\n`));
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
