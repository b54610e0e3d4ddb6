import {
  addRule,
  alt,
  EMPTY,
  type Expr,
  isPlain,
  keyOf,
  nodesOf,
  optional,
  plus,
  type Rule,
  type Rules,
  ref,
  seq,
  setBody,
  transform,
} from "../grammar/tree.ts";
import type { RewriteLog } from "./log.ts";

const WRITTEN_OUT = 8;
const MAX_COPY_SIZE = 12;

/** Writes `2*4x` as `x x (x x?)?`. Large counts are made of rules for 8, 16, 32 and so on. */
export function writeOutCounts(given: Rules, log: RewriteLog): Rules {
  const rules = new Map(given);
  const made = new Map<string, Expr>();

  const writeOut = (written: Expr, min: number, max: number, rule: Rule): Expr => {
    const named = (name: string, body: Expr): Expr => {
      const known = made.get(keyOf(body)) ?? ref(addRule(rules, name, body, rule));
      made.set(keyOf(body), known);
      return known;
    };
    const item = nodesOf(written).length > MAX_COPY_SIZE ? named(`${rule.name} item`, written) : written;
    const stem = item.type === "ref" ? item.name : `${rule.name} item`;
    const powerIn = (count: number) => 2 ** Math.floor(Math.log2(count));
    const block = (size: number): Expr =>
      named(
        `${stem} x${size}`,
        size === WRITTEN_OUT ? exactly(size) : seq([block(size / 2), block(size / 2)]),
      );
    const exactly = (count: number): Expr =>
      count <= WRITTEN_OUT
        ? seq(Array(count).fill(item))
        : seq([block(powerIn(count)), exactly(count - powerIn(count))]);
    const upTo = (count: number): Expr => {
      if (count <= WRITTEN_OUT) return count === 0 ? EMPTY : optional(seq([item, upTo(count - 1)]));
      const size = powerIn(count);
      if (count === 2 * size - 1) return seq([optional(block(size)), upTo(size - 1)]);
      return named(`${stem} up to ${count}`, alt([seq([block(size), upTo(count - size)]), upTo(size - 1)]));
    };
    return max === Infinity ? seq([exactly(min - 1), plus(item)]) : seq([exactly(min), upTo(max - min)]);
  };

  for (const [name, rule] of given) {
    const body = transform(rule.body, (node) => {
      if (node.type !== "repeat" || isPlain(node)) return node;
      log.add("count", name);
      return writeOut(node.item, node.min, node.max, rule);
    });
    setBody(rules, name, body);
  }
  return rules;
}
