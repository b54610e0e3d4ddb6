import { posix } from "node:path";
import type { Source } from "../../../core/source.ts";
import { neededGrammars } from "../notations/needed-grammars.ts";
import { likeness } from "./subject.ts";

export interface Candidate {
  /** A path or an address, for people. */
  origin: string;
  likeness: number;
  load(): Promise<Source[]>;
}

const MAX_CANDIDATES = 4;
const MAX_FILES = 12;

/** The grammars among `paths` that are named for the subject: the closest, then the newest version. */
export function namedFor(subject: string, paths: string[]): string[] {
  return paths
    .filter(
      (path) => /\.(g4|[ae]?bnf)$/i.test(path) && !/Lexer\.g4$/.test(path) && likeness(subject, path) > 0,
    )
    .sort(
      (a, b) =>
        likeness(subject, b) - likeness(subject, a) ||
        a.split("/").length - b.split("/").length ||
        b.localeCompare(a, "en", { numeric: true }),
    )
    .slice(0, MAX_CANDIDATES);
}

/** A grammar with the files beside it that it needs. */
export async function withCompanions(
  path: string,
  read: (path: string) => Promise<string>,
): Promise<Source[]> {
  const names = new Set([posix.basename(path)]);
  const sources: Source[] = [];
  for (const name of names) {
    const source = { name, text: await read(posix.join(posix.dirname(path), name)) };
    sources.push(source);
    for (const needed of neededGrammars(source)) if (names.size < MAX_FILES) names.add(needed);
  }
  return sources;
}
