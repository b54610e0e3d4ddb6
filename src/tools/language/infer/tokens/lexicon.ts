import { reachableRules } from "../../grammar/analysis.ts";
import { BLANKS, isSubset, subtract, union } from "../../grammar/char-set.ts";
import type { Conventions } from "../../grammar/conventions.ts";
import { isTerminal, type Lexicon, terminalsOf } from "../../grammar/grammar.ts";
import { listed, problems, Refusal } from "../../grammar/problems.ts";
import { alt, bodyOf, type Expr, isEmpty, mapChildren, ref, setBody } from "../../grammar/tree.ts";
import { wordsOf } from "../../grammar/well-known.ts";
import type { InferenceReport } from "../open-point.ts";
import { BETWEEN_TOKENS } from "../resolve/start.ts";
import { endAtFirstCloser } from "./closers.ts";
import type { Tokens } from "./find-tokens.ts";
import { settleKeywords } from "./keywords.ts";

/** Settles what a grammar over tokens leaves open: the case of keywords, reserved words and what is skipped. */
export function lexiconOf(found: Tokens, start: string, conventions: Conventions, report: InferenceReport) {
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

function guessSkipped({ rules, spelling }: Tokens, start: string, report: InferenceReport): string[] {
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
