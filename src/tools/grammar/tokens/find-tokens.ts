import { reachable, usesOf } from "../analysis.ts";
import { type CharSet, DIGITS, intersect, isSubset, union } from "../char-set.ts";
import { problems, Refusal } from "../problems.ts";
import { setBody } from "../rewrite/non-empty.ts";
import {
  addRule,
  alt,
  bodyOf,
  EMPTY,
  type Expr,
  isEmpty,
  itemsOf,
  keyOf,
  mapChildren,
  nodesOf,
  optionsOf,
  type Rule,
  type Rules,
  ref,
  repeat,
  seq,
} from "../tree.ts";
import { SIGNS, Spelling } from "./spelling.ts";

const LONGEST_RUN = 24;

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

const isCapitals = (name: string): boolean => /^\p{Lu}[\p{Lu}\d_]+$/u.test(name);

/** Decides which rules are tokens, if white space may stand between tokens. */
export function findTokens(
  given: Rules,
  start: string,
  asked: { tokens: string[]; phrases: string[] },
): Tokens {
  const spelling = new Spelling(given);
  const all = [...given.values()];
  const isMarked = all.some(({ marked }) => marked === "token");
  for (const name of asked.tokens) {
    if (!spelling.flat.has(name)) throw new Refusal(problems.nestedToken(name), given.get(name)?.at);
  }
  const isDeclared = ({ name, marked, made }: Rule) =>
    asked.tokens.includes(name) ||
    marked === "token" ||
    (made
      ? usesOf(bodyOf(given, name)).length === 0 &&
        spelling.first(ref(name)).length > 0 &&
        !optionsOf(bodyOf(given, name)).every(({ type }) => type === "text")
      : isCapitals(name) && /\p{Ll}/u.test(start));
  const isToken = (rule: Rule): boolean => {
    const body = bodyOf(spelling.rules, rule.name);
    if (!spelling.flat.has(rule.name) || asked.phrases.includes(rule.name) || isEmpty(body)) return false;
    // `name - keyword` is left to the parser, which can say it in a line.
    if (
      body.type === "except" &&
      !spelling.setOf(body) &&
      spelling.isSpelled(body.item) &&
      !spelling.canBeEmpty(body.item)
    )
      return false;
    if (isDeclared(rule) || (body.type === "text" && rule.name !== start)) return true;
    if (isMarked) return false;
    if (spelling.setOf(body)) return spelling.isCharacter(body) && body.type !== "ref";
    const isOwn = (option: Expr) =>
      option.type !== "ref" && !(option.type === "repeat" && option.max === 1 && option.item.type === "ref");
    return (
      spelling.isSpelled(body) &&
      optionsOf(body).some((option) => isOwn(option) && spelling.isSpelled(option))
    );
  };
  const tokens = new Set(all.filter(isToken).map(({ name }) => name));
  const rules = new Map(given);
  const phrasesNow = () => {
    const found = reachable([start], (name) =>
      tokens.has(name) ? [] : usesOf(withoutExceptions(bodyOf(rules, name))),
    );
    return { found, phrases: [...found].filter((name) => !tokens.has(name)) };
  };

  // With a token for -1, the longest match would leave `a-1` without an operator.
  const before = phrasesNow();
  const operators = union(
    before.phrases
      .flatMap((name) => nodesOf(bodyOf(rules, name)))
      .map((node) => spelling.setOf(node) ?? [])
      .filter((set) => intersect(set, DIGITS).length === 0),
  );
  const signed = [...before.found].filter((name) => {
    const rule = given.get(name);
    const first = spelling.first(ref(name));
    const isNumber = intersect(first, DIGITS).length > 0 && !spelling.setOf(ref(name));
    return (
      rule &&
      tokens.has(name) &&
      !isDeclared(rule) &&
      isNumber &&
      intersect(intersect(first, SIGNS), operators).length > 0
    );
  });

  const made = new Map<string, Expr>();
  const hoist = (expr: Expr, rule: Rule, suffix = "token"): Expr => {
    if (expr.type === "ref" && tokens.has(expr.name)) return expr;
    const token = made.get(keyOf(expr)) ?? ref(addRule(rules, `${rule.name} ${suffix}`, expr, rule));
    made.set(keyOf(expr), token);
    if (token.type === "ref") tokens.add(token.name);
    return token;
  };
  for (const rule of all.filter(({ name }) => signed.includes(name))) {
    const options = optionsOf(bodyOf(spelling.rules, rule.name)).map((option) => splitSign(option, spelling));
    if (options.some(([, rest]) => intersect(spelling.first(rest), SIGNS).length > 0)) continue;
    tokens.delete(rule.name);
    setBody(rules, rule.name, alt(options.map(([sign, rest]) => seq([sign, hoist(rest, rule, "unsigned")]))));
  }
  const seen = new Set([start]);
  for (const name of seen) {
    const rule = rules.get(name);
    if (!rule || tokens.has(name)) continue;
    const body = asked.phrases.includes(name)
      ? rule.body
      : hoistSpelled(rule.body, spelling, (run) => hoist(run, rule));
    setBody(rules, name, body);
    for (const used of usesOf(withoutExceptions(body))) seen.add(used);
  }
  const { found, phrases } = phrasesNow();
  return {
    rules,
    tokens: new Set([...rules.keys()].filter((name) => tokens.has(name) && found.has(name))),
    phrases: new Set(phrases),
    signed: signed.filter((name) => !tokens.has(name)),
    spelling: made.size > 0 ? new Spelling(rules) : spelling,
  };
}

/** What an exception takes away is not a part of the phrase. */
export function withoutExceptions(expr: Expr): Expr {
  return expr.type === "except" ? withoutExceptions(expr.item) : mapChildren(expr, withoutExceptions);
}

function splitSign(option: Expr, spelling: Spelling): [Expr, Expr] {
  const [first = EMPTY, ...rest] = itemsOf(option);
  const alphabet: CharSet = spelling.alphabet(first);
  if (isSubset(alphabet, SIGNS) && rest.length > 0) return [first, seq(rest)];
  if (first.type !== "ref" || intersect(spelling.first(first), SIGNS).length === 0) return [EMPTY, option];
  return splitSign(seq([bodyOf(spelling.rules, first.name), ...rest]), spelling);
}

/** Makes tokens of what a phrase spells in place, as in `factor = digit {digit} | "(" sum ")"`. */
function hoistSpelled(expr: Expr, spelling: Spelling, hoist: (run: Expr) => Expr): Expr {
  const within = (part: Expr) => hoistSpelled(part, spelling, hoist);
  const isSign = (part: Expr | undefined) =>
    !!part && spelling.first(part).length > 0 && isSubset(spelling.first(part), SIGNS);
  if (expr.type === "except")
    return spelling.setOf(expr) ? hoist(expr) : { ...expr, item: within(expr.item) };
  if (expr.type === "set") return spelling.isCharacter(expr) ? hoist(expr) : expr;
  if (expr.type === "repeat") {
    return expr.max > 1 && spelling.isFlat(expr) && spelling.isSpelled(expr) && !spelling.isSpelled(expr.item)
      ? hoist(expr)
      : repeat(within(expr.item), expr.min, expr.max);
  }
  if (expr.type !== "seq") return mapChildren(expr, within);
  const isSpelling = (item: Expr): boolean =>
    item.type === "repeat"
      ? nodesOf(item)
          .slice(1)
          .some((part) => part.type !== "repeat" && isSpelling(part))
      : spelling.isCharacter(item) || spelling.isSpelled(item) || spelling.isQuote(item);
  const items: Expr[] = [];
  for (let from = 0; from < expr.items.length; ) {
    const ahead = expr.items.slice(from, from + LONGEST_RUN);
    const mayBeToken = isSign(ahead[0]) ? spelling.isDelimited(ahead) : ahead.slice(0, 3).some(isSpelling);
    let to = mayBeToken ? from + ahead.length : from;
    while (to > from + 1 && !spelling.isSpelled(seq(expr.items.slice(from, to)))) to--;
    items.push(to > from + 1 ? hoist(seq(expr.items.slice(from, to))) : within(expr.items[from] ?? EMPTY));
    from = Math.max(to, from + 1);
  }
  return seq(items);
}
