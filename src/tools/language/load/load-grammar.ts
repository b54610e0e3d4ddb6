import { toDiagnostic } from "../../../core/blueprint.ts";
import { type Diagnostic, defineDiagnostics, isError } from "../../../core/diagnostic.ts";
import { normaliseText, placeAt, type Source } from "../../../core/source.ts";
import type { Limits } from "../antlr/static/limits.ts";
import { type ParseError, runParser } from "../antlr/static/run-parser.ts";
import type { Tree } from "../antlr/static/tree.ts";
import type { Conventions } from "../grammar/conventions.ts";
import { loadConventions } from "./load-conventions.ts";
import { type Prepared, prepareGrammar } from "./prepare-grammar.ts";

const problems = defineDiagnostics("sentence", {
  untrusted: {
    severity: "warning",
    message: () => "The grammar's actions and predicates were ignored, so this result cannot be trusted.",
    hint: "Build the parser, and run that.",
  },
});

export interface LoadOptions {
  /** The rule that a whole sentence must match. Guessed if absent. */
  start?: string | undefined;
  /** How to read a notation other than ANTLR's, where the guess is wrong. */
  conventions?: Conventions | Record<string, string> | undefined;
}

export interface SentenceOptions {
  /** Named in the diagnostics. */
  file?: string | undefined;
  limits?: Partial<Limits>;
}

export interface Parsed {
  ok: boolean;
  /** The code `sentence/syntax` is a rejection. Any other error means that there is no verdict. */
  diagnostics: Diagnostic[];
  tree?: Tree;
}

export interface LoadedGrammar {
  /** Every problem of the grammar, and each guess. With an error among them, `parse` returns those errors. */
  diagnostics: Diagnostic[];
  parse(sentence: string, options?: SentenceOptions): Parsed;
}

/** Checks a grammar in any notation, and gives a parser for it without generating code. */
export async function loadGrammar(
  grammar: string | Source[],
  options: LoadOptions = {},
): Promise<LoadedGrammar> {
  const given = typeof grammar === "string" ? [{ name: "grammar", text: grammar }] : grammar;
  const sources = given.map((source) => ({ ...source, text: normaliseText(source.text) }));
  const read = options.conventions && (await loadConventions(options.conventions));
  const { findings, prepared } = read?.diagnostics.length
    ? { findings: read.diagnostics, prepared: undefined }
    : await prepareGrammar(sources, { start: options.start, conventions: read?.conventions });
  const diagnostics = findings.map(toDiagnostic);
  return {
    diagnostics,
    parse: (sentence, options = {}) =>
      prepared
        ? parseSentence(prepared, sentence, options)
        : { ok: false, diagnostics: diagnostics.filter(isError) },
  };
}

/** Tries a sentence on a grammar that has been checked. */
export function parseSentence(
  { compiled, sourceNames }: Prepared,
  sentence: string,
  options: SentenceOptions,
): Parsed {
  const result = runParser(
    { ...compiled.interpreters, sourceNames, hasCode: false },
    sentence,
    options.limits,
  );
  const file = options.file === undefined ? {} : { file: options.file };
  const warnings = compiled.code.length > 0 ? [{ ...problems.untrusted(), ...file }] : [];
  if (result.ok) return { ok: true, diagnostics: warnings, tree: result.tree };
  return { ok: false, diagnostics: [{ ...diagnosticOf(result.error, sentence), ...file }, ...warnings] };
}

function diagnosticOf({ code, ...error }: ParseError, text: string): Diagnostic {
  const { excerpt } = placeAt({ name: "", text }, error.line, error.column);
  return {
    code: `sentence/${code}`,
    severity: "error",
    ...error,
    ...(excerpt === undefined ? {} : { excerpt }),
  };
}
