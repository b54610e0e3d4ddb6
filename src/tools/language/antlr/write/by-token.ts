import { reachableRules, usesOf } from "../../grammar/analysis.ts";
import { codesIn, range, sizeOf, union } from "../../grammar/char-set.ts";
import { keepingRefsTo, withoutDeadRules } from "../../grammar/dead-rules.ts";
import { isTerminal, type Lexicon, terminalsOf } from "../../grammar/grammar.ts";
import { toLoops } from "../../grammar/loops.ts";
import {
  alt,
  bodyOf,
  chars,
  type Expr,
  isNothing,
  keyOf,
  mapBodies,
  mapChildren,
  only,
  optional,
  optionsOf,
  plus,
  type Rule,
  type Rules,
  ref,
  text,
} from "../../grammar/tree.ts";
import { toExpression } from "../../rewrite/automata/to-expression.ts";
import type { RewriteLog } from "../../rewrite/log.ts";
import type { Layout, Token } from "./layout.ts";
import { type Combination, comparePatterns, type Pattern, type Patterns } from "./patterns.ts";
import { nameOfText } from "./token-names.ts";

/** A set this small reads better in the parser as a choice of literals. */
const FEW_CHARACTERS = 16;

/**
 * ANTLR's lexer gives a text to one token, where the source lets it stand for every terminal that matches it.
 * So there is a token for each combination of terminals that some text has, and a terminal is a set of tokens.
 */
export function layOutByToken(given: Rules, start: Rule, lexicon: Lexicon, log: RewriteLog): Layout {
  const phrases = mapBodies(only(given, lexicon.phrases), (body) => asLiterals(body, lexicon));
  const parts = terminalsOf(phrases, lexicon).map((terminal) => partsOf(terminal, lexicon));
  const [matched, excluded] = [parts.map(([first]) => first), parts.flatMap(([, ...rest]) => rest)];
  const found = comparePatterns(given, start, { matched, excluded, skipped: lexicon.skipped }, log);
  const { patterns, combinations, nonEmpty } = found;

  const indexOf = new Map(patterns.map(({ expr }, index) => [keyOf(expr), index]));
  const tokensFor = (terminal: Expr): Expr => {
    const [wanted = 0, ...barred] = partsOf(terminal, lexicon).map((part) => indexOf.get(keyOf(part)) ?? 0);
    const fits = (members: number[]) =>
      members.includes(wanted) && !barred.some((index) => members.includes(index));
    const set = union(combinations.flatMap(({ members }, index) => (fits(members) ? [range(index)] : [])));
    if (sizeOf(set) > 1 && terminal.type === "ref") log.add("overlap", terminal.name);
    const empty = [wanted, ...barred].filter((index) => nonEmpty.nullable.has(patterns[index]?.rule ?? ""));
    return fits(empty) ? optional(chars(set)) : chars(set);
  };
  const toTokens = (expr: Expr): Expr =>
    expr.type !== "ref" && isTerminal(expr, lexicon.tokens) ? tokensFor(expr) : mapChildren(expr, toTokens);
  const looped = toLoops(phrases, false, log.of("loop"));
  const parser = mapBodies(
    only(given, new Set([...lexicon.phrases, ...lexicon.tokens])),
    (_body, { name }) => (looped.has(name) ? toTokens(bodyOf(looped, name)) : tokensFor(ref(name))),
  );
  return { parser, ...lexerOf(given, start, lexicon, found) };
}

function asLiterals(expr: Expr, lexicon: Lexicon): Expr {
  if (expr.type === "except" && isTerminal(expr, lexicon.tokens)) return expr;
  if (expr.type === "set" && sizeOf(expr.set) <= FEW_CHARACTERS) {
    return alt(codesIn(expr.set).map((code) => text(String.fromCodePoint(code))));
  }
  return mapChildren(expr, (child) => asLiterals(child, lexicon));
}

/** What a terminal matches, and then each thing that it must not. */
function partsOf(terminal: Expr, lexicon: Lexicon): [Expr, ...Expr[]] {
  if (terminal.type === "except") return [...partsOf(terminal.item, lexicon), terminal.without];
  const reserved = terminal.type === "ref" ? lexicon.reserved.get(terminal.name) : undefined;
  return reserved ? [terminal, reserved] : [terminal];
}

function nameOf({ expr, isExcluded }: Pattern): string {
  if (expr.type === "ref") return expr.name;
  if (expr.type === "text") return nameOfText(expr.text);
  return isExcluded ? "excluded" : "character";
}

function lexerOf(given: Rules, start: Rule, lexicon: Lexicon, found: Patterns): Omit<Layout, "parser"> {
  const { patterns, automaton, fragments, nonEmpty } = found;
  const ofRule = (name: string): Token =>
    nonEmpty.nullable.has(name)
      ? { name, body: nonEmpty.of(ref(name)) }
      : { name, body: bodyOf(fragments, name), rule: given.get(name) };
  const bodies = patterns.map(({ rule }) => bodyOf(fragments, rule));
  const literals = new Set(bodies.filter(({ type }) => type === "text").map(keyOf));

  const ofCombination = ({ members, own }: Combination): Token => {
    if (own && !own.isExcluded) return { ...ofRule(own.rule), name: nameOf(own) };
    if (own) {
      const words = optionsOf(ofRule(own.rule).body);
      const left = words.filter((word) => !literals.has(keyOf(word)));
      return {
        name: nameOf(own),
        body: alt(left.length > 0 ? left : words),
        comment: "An exception bars these.",
      };
    }
    const names = members.flatMap((index) => patterns[index] ?? []).map(nameOf);
    const matchesAll = (accepts: number[]) => members.every((index) => accepts.includes(index));
    const body = toExpression(automaton, matchesAll, start.at);
    return {
      name: names.slice(0, 2).join(" and "),
      body,
      comment: `What matches each of ${names.join(", ")}.`,
    };
  };
  const made = found.combinations.map(ofCombination);
  const skipped = [...lexicon.skipped.map(ofRule), { name: "WS", body: plus(chars(lexicon.blanks)) }];

  const alive = withoutDeadRules(fragments);
  const tokens = [...made, ...skipped.map((token) => ({ ...token, skip: true }))]
    .map((token) => ({ ...token, body: keepingRefsTo(alive, token.body) }))
    .filter(({ body, skip }) => !(skip && isNothing(body)));
  const roots = tokens.flatMap(({ body }) => usesOf(body));
  return { tokens, fragments: only(alive, reachableRules(alive, roots)) };
}
