import type { Source } from "../../../core/source.ts";
import { deriveSentences } from "../antlr/derive-sentences.ts";
import type { UnderstandOptions } from "../infer/understand.ts";
import type { Prepared } from "../load/prepare-grammar.ts";
import { labelledSentences } from "./labelled-sentences.ts";

/** Sentences that take different ways through a grammar, and near misses. The seed varies all but a `.g4`'s. */
export function sampleSentences(
  sources: Source[],
  { compiled, converted }: Prepared,
  options: UnderstandOptions & { seed?: number },
): { accept: string[]; reject: string[] } {
  if (!converted) return deriveSentences(compiled.interpreters, compiled.entry.rule);
  const sentences = labelledSentences(sources, options)?.sentences ?? [];
  const those = (wanted: boolean): string[] =>
    sentences.filter(({ accept }) => accept === wanted).map(({ text }) => text);
  return { accept: those(true), reject: those(false) };
}
