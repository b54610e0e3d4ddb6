import { type Diagnostic, defineDiagnostics } from "../../../core/diagnostic.ts";
import { placeOf } from "../../../core/source.ts";
import type { Origin } from "./tree.ts";

export const problems = defineDiagnostics("grammar", {
  noRules: {
    severity: "error",
    message: () => "No grammar rule was found.",
    hint: 'A rule starts a line, as in: greeting ::= "hello" name',
  },
  syntax: {
    severity: "error",
    message: (what: string, _hint?: string) => what,
    hint: (_what: string, hint?: string) => hint,
  },
  damage: { severity: "warning", message: (what: string) => what },
  skippedText: {
    severity: "warning",
    message: (lines: number) =>
      `Skipped ${lines === 1 ? "a line that is" : `${lines} lines that are`} not a rule.`,
  },
  duplicateRule: {
    severity: "error",
    message: (name: string, line: number, _abnf: boolean) => `"${name}" is already defined, on line ${line}.`,
    hint: (_name: string, _line: number, abnf: boolean) =>
      abnf ? 'To add alternatives to a rule, write "=/".' : 'Rename one, or join the two with "|".',
  },
  undefinedRule: {
    severity: "error",
    message: (name: string, _hint?: string) => `"${name}" is not defined.`,
    hint: (_name: string, hint?: string) => hint ?? "Define it, in this file or in a second one.",
  },
  proseRule: {
    severity: "error",
    message: (name: string, words: string) => `"${name}" is described only in words: ${words}`,
    hint: "Define it, in this file or in a second one.",
  },
  matchesNothing: {
    severity: "warning",
    message: (name: string, why: string, _hint?: string) => `"${name}" ${why}, so it matches nothing.`,
    hint: (_name: string, _why: string, hint?: string) =>
      hint ?? "Define it, in this file or in a second one.",
  },
  suppliedRule: {
    severity: "warning",
    message: (name: string, meaning: string) =>
      `"${name}" has no formal definition, and is taken to be ${meaning}.`,
    hint: "To decide otherwise, define it, in this file or in a second one.",
  },
  unknownRule: {
    severity: "error",
    message: (name: string, where: string, _hint: string) => `${where} names "${name}", which is not a rule.`,
    hint: (_name: string, _where: string, hint: string) => hint,
  },
  endlessRule: {
    severity: "error",
    message: (name: string) => `"${name}" can never finish: each of its alternatives leads back to it.`,
    hint: "Add an alternative that does not.",
  },
  emptyLanguage: {
    severity: "error",
    message: (name: string) => `The start rule "${name}" matches no text at all.`,
    hint: "Look for a rule that is missing, or an exception that removes everything.",
  },
  nestedToken: {
    severity: "error",
    message: (name: string) => `"${name}" cannot be a token, because it nests within itself.`,
    hint: "Make tokens of the rules that it is built from.",
  },
  nestedException: {
    severity: "error",
    message: (name: string) => `The exception in "${name}" involves a rule that nests within itself.`,
    hint: "ANTLR cannot say this. List what is allowed instead.",
  },
  phraseException: {
    severity: "error",
    message: (name: string) => `The exception in "${name}" takes something from a sequence of tokens.`,
    hint: (name: string) => `If it is one token, say so with --convention tokens="${name}".`,
  },
  limit: { severity: "error", message: (what: string, most: number) => `${what}: the limit is ${most}.` },
  tooComplex: {
    severity: "error",
    message: () => "The grammar's rules are nested too deeply to convert.",
    hint: "Shorten the longest chains of rules that use each other.",
  },
  tooManyErrors: { severity: "error", message: () => "There are more errors than these." },
});

export function located(diagnostic: Diagnostic, at: Origin | undefined): Diagnostic {
  return at ? { ...diagnostic, ...placeOf(at.source, at.offset) } : diagnostic;
}

/** Abandons a rule, or the whole conversion. `withGrammar` catches it, so callers get only its diagnostic. */
export class Refusal extends Error {
  readonly diagnostic: Diagnostic;
  readonly at: Origin | undefined;

  constructor(diagnostic: Diagnostic, at?: Origin) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
    this.at = at;
  }
}

/** Names for a message: the first few, and how many more. */
export function listed(names: Iterable<string>, most = 8): string {
  const all = [...new Set(names)];
  const shown = all.slice(0, most).join(", ");
  return all.length > most ? `${shown} and ${all.length - most} more` : shown;
}
