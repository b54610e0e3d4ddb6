import type { Source } from "../../core/source.ts";
import { notationOf } from "../../tools/grammar/recognise.ts";

export const SETTINGS_FILE = "specmill.language.json";

export function isSettings({ name }: Source): boolean {
  return name.split("/").at(-1) === SETTINGS_FILE;
}

/** What is known of this blueprint before it is loaded. */
export const languageIdentity = {
  kind: "language",
  summary: "A parser for a language or a text format, made from a grammar, with its tests and a command.",
  recognises: (source: Source): boolean => isSettings(source) || notationOf(source) !== undefined,
};
