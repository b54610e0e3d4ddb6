import type { Source } from "../../core/source.ts";
import { deriveSentences } from "./antlr/derive-sentences.ts";
import { trialSentences } from "./grammar/sentences/trial-sentences.ts";
import type { UnderstandOptions } from "./grammar/understand.ts";
import type { Prepared } from "./prepare-grammar.ts";

/** Sentences that take different ways through a grammar, and near misses. The seed varies all but a `.g4`'s. */
export function sampleSentences(
  sources: Source[],
  { compiled, converted }: Prepared,
  options: UnderstandOptions & { seed?: number },
): { accept: string[]; reject: string[] } {
  if (!converted) return deriveSentences(compiled.interpreters, compiled.entry.rule);
  const sentences = trialSentences(sources, options)?.sentences ?? [];
  const those = (wanted: boolean): string[] =>
    sentences.filter(({ accept }) => accept === wanted).map(({ text }) => text);
  return { accept: those(true), reject: those(false) };
}
