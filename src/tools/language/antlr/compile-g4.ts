import { type Finding, isGuess, type Report } from "../../../core/blueprint.ts";
import type { Diagnostic, Place } from "../../../core/diagnostic.ts";
import type { ProjectFile } from "../../../core/file.ts";
import type { Source } from "../../../core/source.ts";
import { messageOf } from "../../../core/specmill-error.ts";
import { adaptNames } from "./adapt-names.ts";
import { boundAnalysis } from "./antlr-ng/bound-analysis.ts";
import { generate } from "./antlr-ng/generate.ts";
import { type Interpreters, interpret } from "./antlr-ng/interpret.ts";
import { outline, type RuleOutline } from "./antlr-ng/outline.ts";
import { processGrammar } from "./antlr-ng/process.ts";
import { readG4 } from "./antlr-ng/read-g4.ts";
import { checkNames } from "./check-names.ts";
import { checkTokens } from "./check-tokens.ts";
import { chooseStart } from "./choose-start.ts";
import { type Entry, entryFor } from "./entry.ts";
import { link, placeIn } from "./link.ts";
import { problems } from "./problems.ts";
import { textOfLiteral } from "./static/explain.ts";
import { stubBrokenRules } from "./stub-broken-rules.ts";
import type { TargetLanguage } from "./target-languages/target-language.ts";

/** A `.g4` grammar that passed every check. */
export interface Compiled {
  /** What the generated classes are called. The listener and the visitor begin with `grammar`. */
  names: { grammar: string; lexer: string; parser: string };
  /** As the grammar names it. */
  start: string;
  entry: Entry;
  /** The names that generated code could not have, and what they became. */
  renamed: ReadonlyMap<string, string>;
  rules: Pick<RuleOutline, "name" | "kind" | "text">[];
  /** The text of each token that has only one. */
  literals: string[];
  code: { text: string; place: Place }[];
  interpreters: Interpreters;
  /** The parser's rules, by their index and their names in generated code. */
  ruleNames: string[];
  /** `namespace` is the package that the code goes in, for the languages that write that in each file. */
  generate(namespace?: string): ProjectFile[];
}

export interface CompileOptions {
  start?: string | undefined;
  /** Whether `start` is there only to put EOF after another rule, at which trees should begin. */
  unwrap?: boolean;
  targetLanguage: TargetLanguage;
  /** Saves the analysis that only generated code needs, so `generate` must not be called. */
  interpretOnly?: boolean;
}

/** Checks the files of one grammar, and reports every problem at once. With an error, nothing is compiled. */
export function compileG4(
  sources: Source[],
  options: CompileOptions,
): { findings: Finding[]; compiled?: Compiled } {
  const findings = new Map<string, Finding>();
  const failed = (): boolean =>
    [...findings.values()].some((found) => !isGuess(found) && found.severity === "error");
  const report: Report = (finding) => findings.set(JSON.stringify(finding), finding);
  let compiled: Compiled | undefined;
  try {
    compiled = boundAnalysis(() => compile(sources, options, report, failed), {
      lookAhead: !options.interpretOnly,
    });
  } catch (error) {
    // Past an error that it would have stopped at, ANTLR may well throw.
    if (!failed()) report({ ...problems.tooComplex(messageOf(error)), file: sources[0]?.name });
  }
  return { findings: [...findings.values()], ...(compiled ? { compiled } : {}) };
}

/** A rule with a syntax error is set aside, so that the others can be checked. */
function readPastErrors(source: Source, report: Report) {
  const errors: Diagnostic[] = [];
  const syntax = readG4(source, (error) => errors.push(error));
  for (const error of errors) report(error);
  if (syntax || errors.some(({ code }) => code !== "grammar/syntax")) return syntax;
  return readG4(stubBrokenRules(source, errors), () => {});
}

function holdsDespiteStubs(finding: Finding): boolean {
  return (
    !isGuess(finding) && finding.severity === "error" && finding.code !== "grammar/implicit-string-definition"
  );
}

function compile(sources: Source[], options: CompileOptions, reportAll: Report, failed: () => boolean) {
  const files = sources.flatMap((source) => readPastErrors(source, reportAll) ?? []).map(outline);
  // Once broken rules are stubbed, findings that the stubs may have caused are left out.
  const report: Report = failed() ? (finding) => holdsDespiteStubs(finding) && reportAll(finding) : reportAll;
  const linked = files.length < sources.length ? undefined : link(files, options.start, report);
  if (!linked) return undefined;
  const start = chooseStart(linked, options.start, report);
  checkNames(linked, report);
  const code = linked.files
    .flatMap((file) => file.code)
    .map(({ token, text }) => ({ text, place: placeIn(files, token) ?? {} }));
  if (code[0]) report({ ...problems.embeddedCode(code.length), ...code[0].place });

  const renamed = failed() ? new Map<string, string>() : adaptNames(linked, options.targetLanguage);
  const entry = start && entryFor(linked, start, options.unwrap ?? false);
  const { lexer, parser } = processGrammar(linked, options.targetLanguage.name, report);
  if (failed() || !start || !entry) return undefined;
  if (!lexer) {
    report({ ...problems.noLexer(), ...placeIn(files, linked.parser.nameToken) });
    return undefined;
  }
  const interpreters = interpret(lexer, parser, entry);
  if (code.length === 0) checkTokens(interpreters.createLexer, parser.getATN(), linked, report);

  const generated = new Map<string | undefined, ProjectFile[]>();
  return {
    names: { grammar: parser.name, lexer: lexer.getRecognizerName(), parser: parser.getRecognizerName() },
    start: start.name,
    entry,
    renamed,
    rules: [...linked.rules.values()].map(({ name, kind, text }) => ({ name, kind, text })),
    literals: parser.getTokenLiteralNames().flatMap((literal) => (literal ? textOfLiteral(literal) : [])),
    code,
    interpreters,
    ruleNames: parser.getRuleNames(),
    generate: (namespace) => {
      const files =
        generated.get(namespace) ??
        [lexer, parser].flatMap((grammar) => generate(grammar, options.targetLanguage, namespace));
      generated.set(namespace, files);
      return files;
    },
  } satisfies Compiled;
}
