import type { Source } from "../../core/source.ts";
import { isDdd } from "../../tools/ddd/is-ddd.ts";
import { findPublishedGrammar, neededGrammars, notationOf } from "../../tools/language/recognise.ts";
import abilities from "./abilities.md?raw";

export const SETTINGS_FILE = "specmill.language.json";

export function isSettings({ name }: Source): boolean {
  return name.split("/").at(-1) === SETTINGS_FILE;
}

export const PROGRAMS = "programs";

export function isSemantics({ name }: Source): boolean {
  return /(?:^|[/.])semantics\.ts$/.test(name);
}

/** Only the files of a delivered folder have a folder in their name. */
export function isProgramFile({ name }: Source): boolean {
  return name.startsWith(`${PROGRAMS}/`);
}

/** What is known of this blueprint before it is loaded. */
export const languageIdentity = {
  kind: "language",
  summary:
    "A language or a text format: a parser made from a grammar and, if its programs are to be run or checked, an interpreter that prints lines of output, with tests, docs and a command.",
  abilities,
  recognises: (source: Source, asked = false): boolean =>
    (asked && isDdd(source)) ||
    isSettings(source) ||
    isSemantics(source) ||
    isProgramFile(source) ||
    notationOf(source) !== undefined,
  companions: (source: Source): string[] =>
    isSemantics(source)
      ? [...source.text.matchAll(/"\.\/([\w-]+\.semantics)\.js"/g)].map(([, name]) => `${name}.ts`)
      : neededGrammars(source),
  find: findPublishedGrammar,
};
