import type { CharSet } from "./char-set.ts";
import type { Notation } from "./notation.ts";
import { bodyOf, childrenOf, distinct, type Expr, isEmpty, type Rules, ref } from "./tree.ts";

/** What a published grammar means, with every guess made and no rewrite for ANTLR's sake. */
export interface Grammar {
  notation: Notation;
  rules: Rules;
  start: string;
  /** Absent if the text is read character by character. */
  lexicon?: Lexicon;
}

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
