import { asCharSet, reachableRules, usesOf } from "../analysis.ts";
import { type Automaton, determinise } from "../automata/determinise.ts";
import { toExpression } from "../automata/to-expression.ts";
import { range, sizeOf, union } from "../char-set.ts";
import { withoutDeadRules } from "../resolve/resolve.ts";
import { mendClosures } from "../rewrite/closures.ts";
import { writeOutCounts } from "../rewrite/counts.ts";
import { workOutExceptions } from "../rewrite/exceptions.ts";
import type { RewriteLog } from "../rewrite/log.ts";
import { toLoops } from "../rewrite/loops.ts";
import { NonEmpty } from "../rewrite/non-empty.ts";
import { isTerminal, type Lexicon, terminalsOf } from "../tokens/lexicon.ts";
import {
  addRule,
  alt,
  bodyOf,
  chars,
  distinct,
  type Expr,
  isNothing,
  keyOf,
  mapBodies,
  mapChildren,
  optional,
  optionsOf,
  plus,
  type Rule,
  type Rules,
  ref,
  text,
  transform,
} from "../tree.ts";
import type { Layout, Token } from "./layout.ts";
import { nameOfText } from "./token-names.ts";

/** A literal, a token rule or what an exception takes away, as a rule of the lexer's side. */
interface Pattern {
  expr: Expr;
  rule: string;
  /** It is only taken away, so by itself it makes no token. */
  isExcluded: boolean;
}

/**
 * ANTLR's lexer gives a text to one token, where the source lets it stand for every terminal that matches it.
 * So there is a token for each combination of terminals that some text has, and a terminal is a set of tokens.
 */
export function layOutByToken(given: Rules, start: Rule, lexicon: Lexicon, log: RewriteLog): Layout {
  const oneByOne = (expr: Expr): Expr => {
    if (expr.type === "except" && isTerminal(expr, lexicon.tokens)) return expr;
    if (expr.type !== "set" || sizeOf(expr.set) > 16) return mapChildren(expr, oneByOne);
    return alt(
      expr.set.flatMap(([first, last]) =>
        Array.from({ length: last - first + 1 }, (_, at) => text(String.fromCodePoint(first + at))),
      ),
    );
  };
  const phrases = mapBodies(new Map([...given].filter(([name]) => lexicon.phrases.has(name))), oneByOne);
  const partsOf = (terminal: Expr): [Expr, ...Expr[]] => {
    if (terminal.type === "except") return [...partsOf(terminal.item), terminal.without];
    const reserved = terminal.type === "ref" ? lexicon.reserved.get(terminal.name) : undefined;
    return reserved ? [terminal, reserved] : [terminal];
  };
  const parts = terminalsOf(phrases, lexicon).map(partsOf);
  const matched = distinct(parts.map(([first]) => first));
  const side = new Map(given);
  const patterns = distinct([...matched, ...parts.flatMap(([, ...excluded]) => excluded)]).map(
    (expr, index): Pattern => {
      const rule = expr.type === "ref" ? expr.name : addRule(side, `pattern ${index}`, expr, start);
      return { expr, rule, isExcluded: index >= matched.length };
    },
  );
  const { fragments, nonEmpty } = lexerSide(
    side,
    [...patterns.map(({ rule }) => rule), ...lexicon.skipped],
    log,
  );
  const automaton = determinise(
    patterns.map(({ rule }) => nonEmpty.of(ref(rule))),
    fragments,
    start.at,
  );
  const combinations = combinationsIn(automaton, patterns);

  const tokenFor = (name: string): Token => {
    const rule = given.get(name);
    const isWhole = !nonEmpty.nullable.has(name);
    return {
      name,
      body: isWhole ? bodyOf(fragments, name) : nonEmpty.of(ref(name)),
      ...(rule && isWhole && { rule }),
    };
  };
  const literals = new Set(
    patterns
      .map(({ rule }) => bodyOf(fragments, rule))
      .filter(({ type }) => type === "text")
      .map(keyOf),
  );
  const nameOf = ({ expr }: Pattern) =>
    expr.type === "ref" ? expr.name : expr.type === "text" ? nameOfText(expr.text) : "character";
  const tokens = combinations.map(({ members, own }): Token => {
    if (own && !own.isExcluded) return { ...tokenFor(own.rule), name: nameOf(own) };
    const names = members.flatMap((index) => patterns[index] ?? []).map(nameOf);
    if (own) {
      const all = optionsOf(tokenFor(own.rule).body);
      const left = all.filter((word) => !literals.has(keyOf(word)));
      const words = left.length > 0 ? left : all;
      return {
        name: own.expr.type === "ref" ? own.expr.name.replace(/ \d+$/, "") : "excluded",
        body: alt(words),
        comment: "No rule accepts these.",
      };
    }
    const body = toExpression(
      automaton,
      (accepts) => members.every((index) => accepts.includes(index)),
      start.at,
    );
    return {
      name: names.slice(0, 2).join(" and "),
      body,
      comment: `What matches each of ${names.join(", ")}.`,
    };
  });
  for (const name of lexicon.skipped) tokens.push({ ...tokenFor(name), skip: true });
  if (lexicon.blanks.length > 0) tokens.push({ name: "WS", body: plus(chars(lexicon.blanks)), skip: true });

  const indexOf = new Map(patterns.map(({ expr }, index) => [keyOf(expr), index]));
  const standingFor = (terminal: Expr): Expr => {
    const [wanted = 0, ...excluded] = partsOf(terminal).map((part) => indexOf.get(keyOf(part)) ?? 0);
    const fits = (members: number[]) =>
      members.includes(wanted) && !excluded.some((index) => members.includes(index));
    const set = union(combinations.flatMap(({ members }, index) => (fits(members) ? [range(index)] : [])));
    if (sizeOf(set) > 1 && terminal.type === "ref") log.add("overlap", terminal.name);
    const empty = [wanted, ...excluded].filter((index) => nonEmpty.nullable.has(patterns[index]?.rule ?? ""));
    return fits(empty) ? optional(chars(set)) : chars(set);
  };
  const toTokens = (expr: Expr): Expr =>
    expr.type !== "ref" && isTerminal(expr, lexicon.tokens) ? standingFor(expr) : mapChildren(expr, toTokens);
  const looped = toLoops(phrases, false, log);
  const parser: Rules = new Map();
  for (const [name, rule] of given) {
    if (looped.has(name)) parser.set(name, { ...rule, body: toTokens(bodyOf(looped, name)) });
    else if (lexicon.tokens.has(name)) parser.set(name, { ...rule, body: standingFor(ref(name)) });
  }
  const alive = (expr: Expr) =>
    transform(expr, (node) => (node.type === "ref" && !withBodies.has(node.name) ? alt([]) : node));
  const withBodies = withoutDeadRules(fragments);
  const written = tokens
    .map((token) => ({ ...token, body: alive(token.body) }))
    .filter(({ body, skip }) => !skip || !isNothing(body));
  const needed = reachableRules(
    withBodies,
    written.flatMap(({ body }) => usesOf(body)),
  );
  return {
    parser,
    tokens: written,
    fragments: new Map([...withBodies].filter(([name]) => needed.has(name))),
  };
}

/** Writes three or more single characters in a choice as one set. */
function mergeCharacters(options: Expr[]): Expr {
  const sets = options.map((option) => asCharSet(option, new Map()));
  const found = sets.filter((set) => set !== undefined);
  if (found.length < 3) return alt(options);
  const first = sets.findIndex((set) => set !== undefined);
  return alt(options.flatMap((option, at) => (at === first ? chars(union(found)) : sets[at] ? [] : option)));
}

function lexerSide(all: Rules, roots: string[], log: RewriteLog) {
  const within = (rules: Rules) => {
    const needed = reachableRules(rules, roots);
    return new Map([...rules].filter(([name]) => needed.has(name)));
  };
  const asSets = (node: Expr) => (node.type === "alt" ? mergeCharacters(node.items) : node);
  const looped = mapBodies(within(toLoops(within(all), true, log)), (body) => transform(body, asSets));
  const fragments = writeOutCounts(mendClosures(workOutExceptions(looped, log), log), log);
  return { fragments, nonEmpty: new NonEmpty(fragments) };
}

/** The sets of patterns that some text matches all of, each before its subsets, with a pattern that matches just that. */
function combinationsIn({ states }: Automaton, patterns: Pattern[]) {
  const all = [...new Map(states.map(({ accepts }) => [accepts.join(), accepts])).values()];
  const holding = patterns.map((): number[][] => []);
  for (const members of all) for (const index of members) holding[index]?.push(members);
  const isLiteral = (members: number[]) =>
    members.some((index) => patterns[index]?.expr.type === "text" && !patterns[index].expr.caseless);
  return all
    .filter((members) => members.some((index) => !patterns[index]?.isExcluded))
    .map((members) => {
      const own = members.find((index) =>
        holding[index]?.every((other) => members.every((one) => other.includes(one))),
      );
      return {
        members,
        own: patterns[own ?? -1],
        rank: isLiteral(members) ? patterns.length + 1 : members.length,
      };
    })
    .sort((a, b) => b.rank - a.rank || (a.members.at(-1) ?? 0) - (b.members.at(-1) ?? 0));
}
