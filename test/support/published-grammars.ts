import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { normaliseText } from "../../src/core/source.ts";
import { loadGrammar } from "../../src/grammar.ts";
import { trialSentences } from "../../src/tools/grammar/sentences/trial-sentences.ts";
import { corpus } from "./needs.ts";

/** Converts a corpus case unedited, and tries its samples and its trial sentences on ANTLR. */
export async function expectCaseToPass(name: string, leastCoverage: number) {
  const dir = join(corpus.dir, "grammars", name);
  const read = (...path: string[]) => readFileSync(join(dir, ...path), "utf8");
  const { grammar, start } = JSON.parse(read("case.json"));
  const sources = [{ name: grammar, text: normaliseText(read(grammar)) }];
  const parser = await loadGrammar(sources, { start });
  expect(parser.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);

  const samples = ["accept", "reject"].flatMap((folder) =>
    readdirSync(join(dir, folder)).map((file) => ({ text: read(folder, file), accept: folder === "accept" })),
  );
  const { sentences = [], coverage } = trialSentences(sources, { start }) ?? {};
  const verdictOn = (text: string) => parser.parse(text).diagnostics[0]?.code ?? "accepted";
  const wrong = [...samples, ...sentences].filter(
    ({ text, accept }) => verdictOn(text) !== (accept ? "accepted" : "sentence/syntax"),
  );
  expect(wrong).toEqual([]);
  const { covered = 0, total = 1 } = coverage?.alternatives ?? {};
  expect(covered / total).toBeGreaterThanOrEqual(leastCoverage);
}
