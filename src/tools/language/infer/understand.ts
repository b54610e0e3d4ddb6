import type { Finding } from "../../../core/blueprint.ts";
import { isError } from "../../../core/diagnostic.ts";
import type { Source } from "../../../core/source.ts";
import type { Conventions } from "../grammar/conventions.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { LIMITS } from "../grammar/limits.ts";
import { listed, located, problems, Refusal } from "../grammar/problems.ts";
import { bodyOf, type Rules } from "../grammar/tree.ts";
import { readRules } from "../notations/read-rules.ts";
import type { InferenceReport, ReportedOpenPoint } from "./open-point.ts";
import { resolveRules } from "./resolve/resolve.ts";
import { findRule } from "./resolve/start.ts";
import { findTokens, type TokenOverrides, type Tokens } from "./tokens/find-tokens.ts";
import { splitKeywordPhrases } from "./tokens/keyword-phrases.ts";
import { lexiconOf } from "./tokens/lexicon.ts";
import { hasKeywordPairs, withoutSeparators } from "./tokens/separators.ts";
import { guessSpacing } from "./tokens/spacing.ts";

export interface UnderstandOptions {
  start?: string;
  conventions?: Conventions;
}

const fails = (finding: Finding): boolean => "severity" in finding && isError(finding);

/** Reads the sources and passes their grammar to `use`, unless something is wrong. Bad input never throws. */
export function withGrammar<T>(
  sources: Source[],
  options: UnderstandOptions,
  use: (grammar: Grammar, report: InferenceReport) => T,
): { findings: Finding[]; open: ReportedOpenPoint[]; result?: T } {
  const findings: Finding[] = [];
  const open: ReportedOpenPoint[] = [];
  const report: InferenceReport = (finding, point) => {
    findings.push(finding);
    if (point) open.push({ ...point, finding });
  };
  try {
    const grammar = understand(sources, options, report, () => findings.some(fails));
    if (grammar) return { findings, open, result: use(grammar, report) };
  } catch (error) {
    if (error instanceof Refusal) report(located(error.diagnostic, error.at));
    // The limits bound each kind of depth, but a grammar can be near several of them at once.
    else if (error instanceof RangeError && /call stack/.test(error.message))
      report({ ...problems.tooComplex(), file: sources[0]?.name });
    else throw error;
  }
  const errors = findings.filter(fails);
  const dropped = new Set(errors.slice(LIMITS.errors));
  return {
    findings: [
      ...findings.filter((finding) => !dropped.has(finding)),
      ...(dropped.size > 0 ? [problems.tooManyErrors()] : []),
    ],
    open: open.filter(({ finding }) => !dropped.has(finding)),
  };
}

function understand(
  sources: Source[],
  options: UnderstandOptions,
  report: InferenceReport,
  hasFailed: () => boolean,
): Grammar | undefined {
  const { conventions = {} } = options;
  const { rules: written, notation } = readRules(sources, conventions, report);
  if (written.length === 0) {
    if (!hasFailed()) report(problems.noRules());
    return undefined;
  }
  const resolved = resolveRules(written, {
    isAbnf: notation === "abnf",
    start: options.start,
    conventions,
    report,
  });
  if (!resolved || hasFailed()) return undefined;
  const { rules, start } = resolved;
  const named = (key: "tokens" | "phrases" | "skip") =>
    (conventions[key] ?? []).flatMap(
      (name) => findRule(rules, name, `The convention "${key}"`, report) ?? [],
    );
  const [tokens, phrases, skip] = [named("tokens"), named("phrases"), named("skip")];
  if (hasFailed()) return undefined;

  const set = conventions.spacing ?? (tokens.length + skip.length > 0 ? "skip" : undefined);
  const mayBeSkipped = set ? set === "skip" : notation !== "abnf";
  const found = mayBeSkipped
    ? tokensOf(rules, start, { tokens, phrases }, set === "skip", report)
    : undefined;
  const guess = found
    ? guessSpacing(found, start)
    : { spacing: "exact", reason: "ABNF spells out every character." };
  const skips = found && (set ?? guess.spacing) === "skip";
  if (!set) {
    const otherwise = skips ? "exact" : "skip";
    report(
      {
        summary: skips
          ? "White space between tokens is skipped"
          : "The text is read character by character, and nothing is skipped",
        reason: guess.reason,
        override: `--convention spacing=${otherwise}`,
      },
      { kind: "convention", key: "spacing", otherwise },
    );
  }
  if (!skips) return { notation, rules, start };

  const spelled = [...found.tokens].filter(
    (name) => bodyOf(found.rules, name).type !== "text" && !tokens.includes(name),
  );
  if (spelled.length > 0) {
    report({
      summary: `These are tokens, with no white space inside: ${listed(spelled, 16)}`,
      reason: "They are spelled character by character, or the grammar marks them.",
      override: "--convention tokens=RULE,RULE adds to them, and --convention phrases=RULE,RULE takes away",
    });
  }
  if (found.signed.length > 0) {
    report({
      summary: `The sign of ${listed(found.signed)} is a token of its own, so white space may follow it`,
      reason: "It is also an operator, and as part of the number it would break a-1.",
      override: `--convention tokens=${found.signed.join(",")}`,
    });
  }
  return {
    notation,
    start,
    ...lexiconOf(
      splitKeywordPhrases(found, tokens, report),
      start,
      { ...conventions, ...(conventions.skip && { skip }) },
      report,
    ),
  };
}

/**
 * Finds the tokens. A grammar such as SQL's mentions `<separator>` in a few rules, but assumes skipped white
 * space in all the others. Those few mentions are then removed.
 */
function tokensOf(
  rules: Rules,
  start: string,
  asked: TokenOverrides,
  isSet: boolean,
  report: InferenceReport,
): Tokens {
  const found = findTokens(rules, start, asked);
  if (!(isSet || hasKeywordPairs(found)) || guessSpacing(found, start).spacing === "skip") return found;
  const plain = withoutSeparators(rules, found);
  const again = findTokens(plain.rules, start, asked);
  if (plain.removed.size === 0 || guessSpacing(again, start).spacing === "exact") return found;
  report(
    {
      summary: `Where a rule has ${listed(plain.removed)}, white space is simply skipped`,
      reason: isSet
        ? "Otherwise it could stand only there."
        : "Elsewhere the grammar puts keywords side by side, with nothing between them.",
      override: "--convention spacing=exact",
    },
    { kind: "convention", key: "spacing", otherwise: "exact" },
  );
  return again;
}
