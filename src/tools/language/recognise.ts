// What every run loads, to tell whether an input is for this product. Keep it light: `index.ts` has the rest.
import type { Search } from "../../core/blueprint.ts";
import type { Source } from "../../core/source.ts";
import { subjectOf } from "./search/subject.ts";

export { neededGrammars } from "./notations/needed-grammars.ts";
export { notationOf } from "./notations/notation-of.ts";

/** A published grammar of the language that a request names, if it names one. The search is loaded only then. */
export async function findPublishedGrammar(request: Source, search: Search): Promise<Source[] | undefined> {
  const subject = subjectOf(request.text);
  if (subject === undefined) return undefined;
  return (await import("./search/find-grammar.ts")).findGrammar(subject, search);
}
