import type { Token } from "antlr4ng";
import type { Diagnostic, Place } from "../../../../core/diagnostic.ts";
import { type Linked, placeIn } from "../link.ts";
import { problems } from "../problems.ts";
import { type ANTLRMessage, IssueCode } from "./modules.ts";

/** Issues that are ignored: `checkNames` reports some more clearly, and the rest are about files on disk. */
const IGNORED = new Set([
  IssueCode.FileAndGrammarNameDiffer,
  IssueCode.ImplicitTokenDefinition,
  IssueCode.InvalidLexerCommand,
  IssueCode.NoRules,
  IssueCode.TokenUnreachable,
]);

/** ANTLR's severities are a `const enum`, which cannot be imported. */
const MIN_ERROR_SEVERITY = 3;

const HINTS = new Map([
  [IssueCode.ImplicitStringDefinition, "Add a token rule for exactly this literal to the lexer grammar."],
  [
    IssueCode.InvalidEscapeSequence,
    "A literal knows \\n \\r \\t \\b \\f \\\\ \\' and \\uXXXX. A set also knows \\] and \\-.",
  ],
  [IssueCode.ModeNotInLexer, 'Modes need a separate "lexer grammar".'],
  [IssueCode.RuleWithTooFewAltLabels, "Give every alternative of the rule a # Label, or none."],
  [
    IssueCode.AltLabelConflictsWithRule,
    "Rename the label: it may not be a rule's name, even with a capital.",
  ],
  [IssueCode.NoNonLrAlts, "Add an alternative that does not begin with the rule itself."],
  [IssueCode.EpsilonLrFollow, "After the rule's own name, each alternative must match at least one token."],
  [IssueCode.EmptyStringAndSetsNotAllowed, "For nothing, leave the alternative empty or use ?."],
  [IssueCode.ParserRuleRefInLexerRule, "A token rule can use only other token rules and fragments."],
]);

/** One of ANTLR's messages as our diagnostics, placed in the user's file. */
export function translateIssue(issue: ANTLRMessage, token: Token | undefined, linked: Linked): Diagnostic[] {
  const { issueCode, args } = issue;
  if (IGNORED.has(issueCode) || String(args[0]).startsWith("T__")) return [];
  if (issueCode === IssueCode.LeftRecursionCycles) {
    return (args[0] as Iterable<{ name: string }>[]).map((cycle) => {
      const names = [...cycle].map(({ name }) => name);
      return { ...problems.leftRecursion(names), ...placeOfName(names, linked) };
    });
  }
  const place = placeIn(linked.files, token) ?? placeOfName([token?.text, ...args], linked);
  return [{ ...wordsFor(issue), ...place }];
}

function wordsFor(issue: ANTLRMessage): Diagnostic {
  const name = String(issue.args[0]);
  if (issue.issueCode === IssueCode.EpsilonClosure) return problems.emptyLoop(name);
  if (issue.issueCode === IssueCode.EpsilonToken) return problems.emptyToken(name);
  if (issue.issueCode === IssueCode.NonconformingLrRule) return problems.leftRecursion([name]);
  const text = issue.getMessageTemplate(false).render();
  const hint = HINTS.get(issue.issueCode);
  return {
    code: `grammar/${IssueCode[issue.issueCode].replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase()}`,
    severity: issue.issue.severity >= MIN_ERROR_SEVERITY ? "error" : "warning",
    message: `${text.charAt(0).toUpperCase()}${text.slice(1)}.`,
    ...(hint ? { hint } : {}),
  };
}

/** ANTLR rewrites left-recursive rules and makes rules of literals, and those have no place of their own. */
function placeOfName(names: unknown[], { files, rules, parser }: Linked): Place {
  const tokens = files.flatMap((file) => file.tokens.getTokens());
  const holdsName = (text: string): boolean =>
    names.some((name) => typeof name === "string" && text.includes(name));
  const token =
    [...rules.values()].map((rule) => rule.token).find(({ text }) => names.includes(text)) ??
    tokens.find(({ text }) => names.includes(text)) ??
    tokens.find(({ text = "" }) => text.startsWith("'") && holdsName(text));
  return placeIn(files, token) ?? { file: parser.source.name };
}
