import { deriveSentences } from "../antlr/derive-sentences.ts";
import type { ParserProject } from "./target.ts";

/** The sentences that stand in for samples in a package's tests, if it has none, and one for its README. */
export function examplesOf({ example, prepared: { compiled } }: ParserProject) {
  // Without the actions and predicates, the interpreter cannot say what the parser should do.
  const derives = example === undefined && compiled.code.length === 0;
  const derived = derives
    ? deriveSentences(compiled.interpreters, compiled.entry.rule)
    : { accept: [], reject: [] };
  return { derived, example: example ?? derived.accept[1] ?? derived.accept[0] };
}
