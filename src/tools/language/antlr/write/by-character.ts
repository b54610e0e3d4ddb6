import { asCharSet, charSetRules } from "../../grammar/analysis.ts";
import {
  type CharSet,
  firstOf,
  isSubset,
  partition,
  range,
  setsOfText,
  sizeOf,
  union,
} from "../../grammar/char-set.ts";
import {
  alt,
  chars,
  type Expr,
  mapBodies,
  mapChildren,
  nodesOf,
  optionsOf,
  type Rules,
  repeat,
  seq,
  text,
  transform,
} from "../../grammar/tree.ts";
import type { RewriteLog } from "../../rewrite/log.ts";
import type { Layout, Token } from "./layout.ts";
import { nameOfSet } from "./token-names.ts";

const MAX_INLINED = 8;

/** Each character is a token, and characters that no rule tells apart share a token type. */
export function layOutByCharacter(given: Rules, start: string, log: RewriteLog): Layout {
  const sets = charSetRules(given);
  const rules = mapBodies(given, (body, { name }) => {
    const set = sets.get(name);
    if (set && body.type !== "ref") return chars(set);
    return transform(body, (node) => {
      if (node.type === "text") return seq(setsOfText(node).map(chars));
      return node.type === "alt" && node.items.every(({ type }) => type === "set")
        ? chars(asCharSet(node, sets) ?? [])
        : node;
    });
  });
  const leaves = [...rules.values()].flatMap(({ body }) => nodesOf(body));
  const { classes, membersOf } = partition(leaves.flatMap((leaf) => (leaf.type === "set" ? [leaf.set] : [])));
  const named = [...rules.values()].flatMap((rule) =>
    rule.body.type === "set" ? [{ rule, set: rule.body.set }] : [],
  );
  const bySize = named.toSorted((a, b) => sizeOf(a.set) - sizeOf(b.set));
  const userOf = (set: CharSet) =>
    [...rules.values()].find(({ body }) =>
      nodesOf(body).some((leaf) => leaf.type === "set" && isSubset(set, leaf.set)),
    )?.name;
  const tokens = classes.map((set): Token => {
    const body = sizeOf(set) === 1 ? text(String.fromCodePoint(firstOf(set))) : chars(set);
    const { rule } = named.find((one) => one.rule.name !== start && one.set.join() === set.join()) ?? {};
    if (rule) return { name: rule.name, body, rule };
    const owner = bySize.find((one) => isSubset(set, one.set))?.rule.name;
    return {
      name:
        nameOfSet(set) ?? (owner === undefined ? `${userOf(set) ?? "other"} character` : `other ${owner}`),
      body,
    };
  });

  const indexes = (set: CharSet): CharSet => union(membersOf(set).map((index) => range(index)));
  const inline = (expr: Expr): Expr => {
    const set = expr.type === "ref" ? sets.get(expr.name) : undefined;
    const count = set ? membersOf(set).length : 0;
    if (!set || expr.type !== "ref" || count < 2 || Math.min(count, classes.length - count) > MAX_INLINED)
      return expr;
    log.add("inlined", expr.name);
    return chars(set);
  };
  // Parsing is slowest in loops that consume one character in each round.
  const looped = new Set(
    leaves
      .flatMap((leaf) => (leaf.type === "repeat" && leaf.max > 1 ? optionsOf(leaf.item) : []))
      .map((item) => (item.type === "ref" ? item.name : "")),
  );
  const inlineOptions = (expr: Expr) => alt(optionsOf(expr).map(inline));
  const toTokens = (expr: Expr): Expr => {
    if (expr.type === "set") return chars(indexes(expr.set));
    if (expr.type === "repeat" && expr.max > 1)
      return repeat(toTokens(inlineOptions(expr.item)), expr.min, expr.max);
    return mapChildren(expr, toTokens);
  };
  const parser = mapBodies(rules, (body, { name }) =>
    toTokens(looped.has(name) ? inlineOptions(body) : body),
  );
  return { parser, tokens, fragments: new Map() };
}
