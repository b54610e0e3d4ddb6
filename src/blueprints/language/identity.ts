import type { Search } from "../../core/blueprint.ts";
import type { Source } from "../../core/source.ts";
import { neededGrammars } from "../../tools/grammar/needed-grammars.ts";
import { notationOf } from "../../tools/grammar/recognise.ts";
import { subjectOf } from "../../tools/grammar-search/subject.ts";

export const SETTINGS_FILE = "specmill.language.json";

export function isSettings({ name }: Source): boolean {
  return name.split("/").at(-1) === SETTINGS_FILE;
}

/** What is known of this blueprint before it is loaded. */
export const languageIdentity = {
  kind: "language",
  summary: "A parser for a language or a text format, made from a grammar, with its tests and a command.",
  recognises: (source: Source): boolean => isSettings(source) || notationOf(source) !== undefined,
  companions: neededGrammars,
  async find(request: Source, search: Search): Promise<Source[] | undefined> {
    const subject = subjectOf(request.text);
    if (subject === undefined) return undefined;
    return (await import("../../tools/grammar-search/find-grammar.ts")).findGrammar(subject, search);
  },
};
