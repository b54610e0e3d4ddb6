import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { corpus } from "../test/support/corpus.ts";

export const NO_CORPUS = "it needs the corpus of published grammars (SPECMILL_TEST_CORPUS)";

/** A file among the published grammars, if they are on this machine. */
export function inCorpus(path: string): string | undefined {
  const file = resolve(corpus.dir, "grammars", path);
  return existsSync(file) ? file : undefined;
}
