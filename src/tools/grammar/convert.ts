import type { Finding } from "../../core/blueprint.ts";
import type { Place } from "../../core/diagnostic.ts";
import type { Source } from "../../core/source.ts";
import type { Conventions } from "./conventions.ts";
import type { Notation } from "./recognise.ts";

export interface ConvertOptions {
  /** A valid ANTLR grammar name. */
  name: string;
  start?: string;
  conventions?: Conventions;
  /** Words that rule and token names must avoid. */
  reserved?: ReadonlySet<string>;
}

export interface ConvertedRule {
  /** In the source. */
  name: string;
  g4Name: string;
  kind: "parser" | "token" | "fragment";
  place: Place;
}

export interface Converted {
  g4: string;
  notation: Notation;
  /** The source's name for the start rule. */
  start: string;
  /** The rule of the `.g4` that matches the start rule and then EOF. */
  entry: string;
  spacing: "exact" | "skip";
  rules: ConvertedRule[];
  /** Where in the source a line of the `.g4` comes from. */
  placeOfLine(g4Line: number): Place | undefined;
}

export interface Conversion {
  findings: Finding[];
  /** Absent when a finding is an error. */
  converted?: Converted;
}

/** Turns a published grammar into a combined ANTLR grammar for the same language. */
export function convertGrammar(_sources: Source[], _options: ConvertOptions): Conversion {
  const message = "Only ANTLR grammars can be read.";
  return { findings: [{ code: "grammar/unknown-notation", severity: "error", message }] };
}
