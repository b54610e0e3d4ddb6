import { asCharSet, reachableRules } from "../../grammar/analysis.ts";
import { union } from "../../grammar/char-set.ts";
import { toLoops } from "../../grammar/loops.ts";
import {
  addRule,
  alt,
  chars,
  distinct,
  type Expr,
  mapBodies,
  only,
  type Rule,
  type Rules,
  ref,
  transform,
} from "../../grammar/tree.ts";
import { type Automaton, determinise } from "../../rewrite/automata/determinise.ts";
import { withoutEmptyRepeats } from "../../rewrite/closures.ts";
import { writeOutCounts } from "../../rewrite/counts.ts";
import { workOutExceptions } from "../../rewrite/exceptions.ts";
import type { RewriteLog } from "../../rewrite/log.ts";
import { NonEmpty } from "../../rewrite/non-empty.ts";

/** A literal, a token rule, or what an exception takes away. */
export interface Pattern {
  expr: Expr;
  /** The fragment that matches it. */
  rule: string;
  /** It is only taken away, so by itself it makes no token. */
  isExcluded: boolean;
}

/** The patterns that some text matches, all of them and no others. */
export interface Combination {
  /** Indexes of patterns. */
  members: number[];
  /** A member whose every text matches all the members, and which can therefore be the token. */
  own: Pattern | undefined;
}

export interface Patterns {
  patterns: Pattern[];
  /** Each comes before its subsets, which is the order that ANTLR's lexer needs. */
  combinations: Combination[];
  automaton: Automaton;
  /** The rules that the patterns and the skipped rules need, rewritten for ANTLR's lexer. */
  fragments: Rules;
  nonEmpty: NonEmpty;
}

/** Finds out which of the patterns overlap. */
export function comparePatterns(
  given: Rules,
  start: Rule,
  { matched, excluded, skipped }: { matched: Expr[]; excluded: Expr[]; skipped: string[] },
  log: RewriteLog,
): Patterns {
  const rules = new Map(given);
  const count = distinct(matched).length;
  const patterns = distinct([...matched, ...excluded]).map((expr, index): Pattern => {
    const rule = expr.type === "ref" ? expr.name : addRule(rules, `pattern ${index}`, expr, start);
    return { expr, rule, isExcluded: index >= count };
  });
  const needed = (some: Rules) =>
    only(some, reachableRules(some, [...patterns.map(({ rule }) => rule), ...skipped]));
  const looped = mapBodies(needed(toLoops(needed(rules), true, log.of("loop"))), (body) =>
    transform(body, mergeCharacters),
  );
  const fragments = writeOutCounts(withoutEmptyRepeats(workOutExceptions(looped, log), log), log);
  const nonEmpty = new NonEmpty(fragments);
  const solid = patterns.map(({ rule }) => nonEmpty.of(ref(rule)));
  const automaton = determinise(solid, fragments, start.at);
  return { patterns, combinations: combinationsIn(automaton, patterns), automaton, fragments, nonEmpty };
}

/** Writes three or more single characters in a choice as one set. */
function mergeCharacters(expr: Expr): Expr {
  if (expr.type !== "alt") return expr;
  const sets = expr.items.map((option) => asCharSet(option, new Map()));
  const found = sets.filter((set) => set !== undefined);
  if (found.length < 3) return expr;
  const first = sets.findIndex((set) => set !== undefined);
  const others = expr.items.filter((_, at) => sets[at] === undefined);
  return alt(others.toSpliced(first, 0, chars(union(found))));
}

function combinationsIn({ states }: Automaton, patterns: Pattern[]): Combination[] {
  const all = [...new Map(states.map(({ accepts }) => [accepts.join(), accepts])).values()];
  const holding = patterns.map((): number[][] => []);
  for (const members of all) for (const index of members) holding[index]?.push(members);
  const implies = (index: number, members: number[]) =>
    holding[index]?.every((other) => members.every((member) => other.includes(member)));
  // A literal is one text, so nothing need come before it. Putting them first is only for the reader.
  const isLiteral = (index: number) =>
    patterns[index]?.expr.type === "text" && !patterns[index].expr.caseless;
  const rank = (members: number[]) => (members.some(isLiteral) ? patterns.length + 1 : members.length);
  return all
    .filter((members) => members.some((index) => !patterns[index]?.isExcluded))
    .sort((a, b) => rank(b) - rank(a) || (a.at(-1) ?? 0) - (b.at(-1) ?? 0))
    .map((members) => ({ members, own: patterns[members.find((index) => implies(index, members)) ?? -1] }));
}
