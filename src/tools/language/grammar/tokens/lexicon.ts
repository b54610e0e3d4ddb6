import type { Report } from "../../../../core/blueprint.ts";
import { reachableRules } from "../analysis.ts";
import { BLANKS, type CharSet, isSubset, subtract, union } from "../char-set.ts";
import type { Conventions } from "../conventions.ts";
import { listed, problems, Refusal } from "../problems.ts";
import { BETWEEN_TOKENS } from "../resolve/start.ts";
import { wordsOf } from "../resolve/well-known.ts";
import {
  alt,
  bodyOf,
  childrenOf,
  distinct,
  type Expr,
  isEmpty,
  mapChildren,
  type Rules,
  ref,
  setBody,
} from "../tree.ts";
import { endAtFirstCloser } from "./closers.ts";
import type { Tokens } from "./find-tokens.ts";
import { settleKeywords } from "./keywords.ts";

/**
 * How a text is cut into tokens: at each place, the longest match of any terminal, blank or skipped rule. A token
 * stands for every terminal that matches its text. A terminal is a literal, a set, a token rule, or one of these
 * with an exception.
 */
export interface Lexicon {
  tokens: ReadonlySet<string>;
  phrases: ReadonlySet<string>;
  blanks: CharSet;
  skipped: string[];
  /** For a token rule, the words that it would match and may not stand for. */
  reserved: ReadonlyMap<string, Expr>;
}

export function isTerminal(expr: Expr, tokens: ReadonlySet<string>): boolean {
  if (expr.type === "except") return !isEmpty(expr.without);
  return expr.type === "text" || expr.type === "set" || (expr.type === "ref" && tokens.has(expr.name));
}

/** The token rules and the other terminals of the phrases, each once. */
export function terminalsOf(rules: Rules, { tokens, phrases }: Pick<Lexicon, "tokens" | "phrases">): Expr[] {
  const within = (expr: Expr): Expr[] =>
    isTerminal(expr, tokens) ? [expr] : childrenOf(expr).flatMap(within);
  return distinct([...[...tokens].map(ref), ...[...phrases].flatMap((name) => within(bodyOf(rules, name)))]);
}

/** Settles what a grammar over tokens leaves open: the case of keywords, reserved words and what is skipped. */
export function lexiconOf(found: Tokens, start: string, conventions: Conventions, report: Report) {
  const { tokens, phrases, spelling } = found;
  const rules = new Map(found.rules);
  for (const name of phrases) setBody(rules, name, spreadExceptions(bodyOf(rules, name), name, found));
  const reserved = settleKeywords(rules, found, start, conventions, report);
  const skipped = conventions.skip ?? guessSkipped(found, start, report);
  const nested = skipped.find((name) => !spelling.flat.has(name));
  if (nested !== undefined) throw new Refusal(problems.nestedToken(nested), rules.get(nested)?.at);
  const closed = endAtFirstCloser(rules, [...tokens, ...skipped], spelling);
  if (closed.length > 0) {
    report({
      summary: `The first closing mark ends ${listed(closed)}`,
      reason: "As written, the mark could also stand inside, and two of them would be read as one.",
    });
  }
  const blanks = subtract(BLANKS, union(terminalsOf(rules, found).map(spelling.first)));
  const lexicon: Lexicon = { tokens, phrases, blanks, skipped, reserved };
  return { rules, lexicon };
}

function guessSkipped({ rules, spelling }: Tokens, start: string, report: Report): string[] {
  const used = reachableRules(rules, [start]);
  const skipped = [...rules.keys()]
    .filter((name) => !used.has(name) && spelling.flat.has(name) && BETWEEN_TOKENS.test(wordsOf(name)))
    .filter((name) => !isSubset(spelling.alphabet(ref(name)), BLANKS));
  if (skipped.length > 0) {
    report({
      summary: `${listed(skipped)} may stand between any two tokens`,
      reason: "The start rule does not lead to it, and its name says what it is for.",
      override: "--convention skip= (or the rules to skip)",
    });
  }
  return skipped;
}

/** Moves each exception down to single tokens: `(a | b) - c` becomes `a - c | b - c`. */
function spreadExceptions(expr: Expr, owner: string, found: Tokens): Expr {
  const { rules, tokens, spelling } = found;
  if (expr.type !== "except") return mapChildren(expr, (child) => spreadExceptions(child, owner, found));
  if (isEmpty(expr.without)) return { ...expr, item: spreadExceptions(expr.item, owner, found) };
  const spread = (item: Expr, without: Expr): Expr => {
    if (item.type === "except") return spread(item.item, alt([without, item.without]));
    if (isTerminal(item, tokens)) return { ...expr, item, without };
    if (item.type === "alt") return alt(item.items.map((option) => spread(option, without)));
    if (item.type === "ref" && spelling.flat.has(item.name)) return spread(bodyOf(rules, item.name), without);
    throw new Refusal(problems.phraseException(owner), expr.at);
  };
  if (!spelling.isFlat(expr)) throw new Refusal(problems.nestedException(owner), expr.at);
  return spread(expr.item, expr.without);
}
