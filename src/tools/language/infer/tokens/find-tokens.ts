import { reachable, usesOf } from "../../grammar/analysis.ts";
import { DIGITS, intersect, overlaps, union } from "../../grammar/char-set.ts";
import { problems, Refusal } from "../../grammar/problems.ts";
import {
  addRule,
  bodyOf,
  type Expr,
  isEmpty,
  keyOf,
  mapChildren,
  nodesOf,
  optionsOf,
  type Rule,
  type Rules,
  ref,
  setBody,
} from "../../grammar/tree.ts";
import { hoistSpelled, hoistTrailingPoint, hoistUnsigned } from "./hoist.ts";
import { SIGNS, Spelling } from "./spelling.ts";

export interface Tokens {
  /** The source's rules, and one more for each token that was spelled inside a phrase. */
  rules: Rules;
  tokens: Set<string>;
  /** The rules that the start rule leads to without entering a token. */
  phrases: Set<string>;
  /** Numbers whose sign is a token of its own. */
  signed: string[];
  spelling: Spelling;
}

/** The rules that the user has declared to be tokens, and those declared to be phrases (parser rules). */
export interface TokenOverrides {
  tokens: string[];
  phrases: string[];
}

/** What an exception takes away is not a part of the phrase. */
export function withoutExceptions(expr: Expr): Expr {
  return expr.type === "except" ? withoutExceptions(expr.item) : mapChildren(expr, withoutExceptions);
}

/** Decides which rules are tokens, if white space may stand between tokens. */
export function findTokens(given: Rules, start: string, asked: TokenOverrides): Tokens {
  const spelling = new Spelling(given);
  const nested = asked.tokens.find((name) => !spelling.flat.has(name));
  if (nested !== undefined) throw new Refusal(problems.nestedToken(nested), given.get(nested)?.at);
  const { declared, tokens } = classify(given, start, asked, spelling);
  const rules = new Map(given);
  const inside = (name: string) => (tokens.has(name) ? [] : usesOf(withoutExceptions(bodyOf(rules, name))));
  const made = new Map<string, Expr>();
  const hoistFor = (rule: Rule, suffix: string) => (expr: Expr) => {
    if (expr.type === "ref" && tokens.has(expr.name)) return expr;
    const token = made.get(keyOf(expr)) ?? ref(addRule(rules, `${rule.name} ${suffix}`, expr, rule));
    made.set(keyOf(expr), token);
    for (const name of usesOf(token)) tokens.add(name);
    return token;
  };

  // With a token for -1, the longest match would leave `a-1` without an operator.
  const used = reachable([start], inside);
  const parts = [...used].flatMap((name) => (tokens.has(name) ? [] : nodesOf(bodyOf(rules, name))));
  const marks = parts.map((part) => spelling.setOf(part) ?? []).filter((set) => !overlaps(set, DIGITS));
  const operators = intersect(union(marks), SIGNS);
  const signed: string[] = [];
  for (const [name, rule] of given) {
    if (!used.has(name) || !tokens.has(name) || declared.has(name)) continue;
    const body = bodyOf(spelling.rules, name);
    const split =
      overlaps(spelling.first(body), operators) && hoistUnsigned(body, spelling, hoistFor(rule, "unsigned"));
    if (!split) continue;
    setBody(rules, name, split);
    tokens.delete(name);
    signed.push(name);
  }

  // With a token for `1.`, the longest match would leave `1..3` without its dots.
  const hasDots = parts.some((part) => part.type === "text" && part.text.startsWith(".."));
  for (const [name, rule] of hasDots ? given : []) {
    if (!used.has(name) || !tokens.has(name) || declared.has(name)) continue;
    const split = hoistTrailingPoint(bodyOf(spelling.rules, name), spelling, hoistFor(rule, "part"));
    if (!split) continue;
    setBody(rules, name, split);
    tokens.delete(name);
  }

  const reached = reachable([start], (name) => {
    const rule = rules.get(name);
    if (rule && !tokens.has(name) && !asked.phrases.includes(name)) {
      setBody(rules, name, hoistSpelled(rule.body, spelling, hoistFor(rule, "token")));
    }
    return inside(name);
  });
  return {
    rules,
    tokens: new Set([...rules.keys()].filter((name) => tokens.has(name) && reached.has(name))),
    phrases: new Set([...reached].filter((name) => !tokens.has(name))),
    signed,
    spelling: made.size + signed.length > 0 ? new Spelling(rules) : spelling,
  };
}

/** The rules that are tokens, and which of those the user or the grammar marked as such. */
function classify(rules: Rules, start: string, asked: TokenOverrides, spelling: Spelling) {
  const hasSection = [...rules.values()].some(({ marked }) => marked === "token");
  const hasSmallNames = /\p{Ll}/u.test(start);
  const declared = new Set<string>();
  const tokens = new Set<string>();
  for (const { name, marked, made } of rules.values()) {
    const body = bodyOf(spelling.rules, name);
    if (!spelling.flat.has(name) || asked.phrases.includes(name) || isEmpty(body)) continue;
    // `name - keyword` is left to the parser, which can say it in a line.
    const isNarrowed =
      body.type === "except" && spelling.isSpelled(body.item) && !spelling.canBeEmpty(body.item);
    if (isNarrowed && !asked.tokens.includes(name)) continue;
    const isSupplied =
      made && usesOf(body).length === 0 && optionsOf(body).some(({ type }) => type !== "text");
    const isInCapitals = !made && hasSmallNames && /^\p{Lu}[\p{Lu}\d_]+$/u.test(name);
    if (asked.tokens.includes(name) || marked === "token" || isSupplied || isInCapitals) declared.add(name);
    const isLiteral = body.type === "text" && name !== start;
    if (declared.has(name) || isLiteral || (!hasSection && spellsToken(body, spelling))) tokens.add(name);
  }
  return { declared, tokens };
}

/** A rule that only chooses among tokens, as `number = integer | real` does, is not one itself. */
function spellsToken(body: Expr, spelling: Spelling): boolean {
  if (spelling.setOf(body)) return body.type !== "ref" && spelling.isCharacter(body);
  const onlyNames = (option: Expr) =>
    (option.type === "repeat" && option.max === 1 ? option.item : option).type === "ref";
  return (
    spelling.isSpelled(body) &&
    optionsOf(body).some((option) => !onlyNames(option) && spelling.isSpelled(option))
  );
}
