import type { Source } from "../../../core/source.ts";
import { g4Rules } from "../antlr/g4-rules.ts";
import type { Rules } from "../grammar/tree.ts";
import { type UnderstandOptions, withGrammar } from "../infer/understand.ts";
import { notationOf } from "../notations/notation-of.ts";

/** A sound grammar's rules as its author wrote them, in any notation. Tokens and skipped rules are marked. */
export function sourceRules(sources: Source[], options: UnderstandOptions): Rules {
  if (sources.some((source) => notationOf(source) === "antlr")) return g4Rules(sources);
  const { result } = withGrammar(sources, options, ({ rules, lexicon }): Rules => {
    const mark = (name: string) =>
      lexicon?.skipped.includes(name) ? "skip" : lexicon && !lexicon.phrases.has(name) ? "token" : undefined;
    return new Map([...rules].map(([name, rule]) => [name, { ...rule, marked: mark(name) }]));
  });
  return result ?? new Map();
}
