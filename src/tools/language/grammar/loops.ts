import { usesOf } from "./analysis.ts";
import {
  alt,
  bodyOf,
  distinct,
  EMPTY,
  type Expr,
  isEmpty,
  isRefTo,
  itemsOf,
  keyOf,
  mapBodies,
  mirror,
  optional,
  optionsOf,
  plus,
  type Rules,
  seq,
  star,
  transform,
} from "./tree.ts";

/** An expression as `name tail | ... | rest | ...`. */
export interface Split {
  tails: Expr[];
  rest: Expr[];
}

/** A choice, with an empty alternative written as an option. */
export function choice(parts: Expr[]): Expr {
  const options = distinct(parts.flatMap(optionsOf));
  const others = alt(options.filter((option) => !isEmpty(option)));
  return options.some(isEmpty) ? optional(others) : others;
}

export function joinSplits(splits: Split[]): Split {
  return { tails: splits.flatMap(({ tails }) => tails), rest: splits.flatMap(({ rest }) => rest) };
}

export function followedBy({ tails, rest }: Split, after: Expr[]): Split {
  if (after.length === 0) return { tails, rest };
  const extend = (parts: Expr[]) => (parts.length > 0 ? [seq([choice(parts), ...after])] : []);
  return { tails: extend(tails), rest: extend(rest) };
}

function splitLeft(expr: Expr, name: string): Split {
  if (isRefTo(expr, name)) return { tails: [EMPTY], rest: [] };
  const [first, ...after] = expr.type === "seq" ? expr.items : [];
  let split: Split | undefined;
  if (first) split = followedBy(splitLeft(first, name), after);
  if (expr.type === "alt") split = joinSplits(expr.items.map((item) => splitLeft(item, name)));
  if (expr.type === "repeat" && expr.max === 1) split = splitLeft(alt([expr.item, EMPTY]), name);
  return split && split.tails.length > 0 ? split : { tails: [], rest: [expr] };
}

function splitRight(expr: Expr, name: string): Split {
  const { tails, rest } = splitLeft(mirror(expr), name);
  return { tails: tails.map(mirror), rest: rest.map(mirror) };
}

/** `base tail*`, or `base+` where the two are alike. */
export function thenRepeats(base: Expr, tail: Expr): Expr {
  return keyOf(base) === keyOf(tail) ? plus(base) : seq([base, star(tail)]);
}

function commonPrefix(parts: Expr[]): Expr[] {
  const [first = [], ...others] = parts.map(itemsOf);
  const end = first.findIndex((item, at) =>
    others.some((other) => keyOf(other[at] ?? EMPTY) !== keyOf(item)),
  );
  return end < 0 ? first : first.slice(0, end);
}

function opensWithLiteral(expr: Expr): boolean {
  const [first] = expr.type === "seq" || expr.type === "alt" ? expr.items : [];
  return first ? opensWithLiteral(first) : expr.type === "text";
}

function rightLoop(body: Expr, name: string, always: boolean): Expr {
  const items = itemsOf(body);
  const last = items.at(-1);
  if (
    last?.type === "repeat" &&
    last.min === 0 &&
    last.max === Infinity &&
    isRefTo(itemsOf(last.item).at(-1), name)
  ) {
    const first = seq(items.slice(0, -1));
    return thenRepeats(first, seq([...itemsOf(last.item).slice(0, -1), first]));
  }
  const { tails: rounds, rest } = splitRight(body, name);
  if (rounds.length === 0) return body;
  const prefix = commonPrefix([...rounds, ...rest]);
  const after = (parts: Expr[]) => choice(parts.map((part) => seq(itemsOf(part).slice(prefix.length))));
  if (prefix.length > 0) return seq([thenRepeats(seq(prefix), seq([after(rounds), ...prefix])), after(rest)]);
  // `while (x) statement` and `- factor` nest by nature, and their trees should show it.
  const nests = !rest.every(isEmpty) && rounds.some(opensWithLiteral);
  if (nests && !always) return body;
  return keyOf(choice(rounds)) === keyOf(choice(rest))
    ? plus(choice(rest))
    : seq([star(choice(rounds)), choice(rest)]);
}

function asLoop(body: Expr, name: string, always: boolean): Expr {
  if (!usesOf(body).includes(name)) return body;
  const { tails, rest } = splitLeft(body, name);
  const isBinary = (tail: Expr) => itemsOf(tail).length > 1 && isRefTo(itemsOf(tail).at(-1), name);
  if (tails.some(isBinary)) return body;
  if (tails.length === 0) return rightLoop(body, name, always);
  // `list list` adds nothing that one more round does not.
  if (tails.every((tail) => isRefTo(tail, name))) return plus(choice(rest));
  return thenRepeats(choice(rest), choice(tails.filter((tail) => !isEmpty(tail))));
}

/** In `list = item more` and `more = "," list | ""`, puts `more` into `list`, where it can become a loop. */
function joinPairs(rules: Rules): Rules {
  const users = new Map<string, string[]>();
  for (const { name, body } of rules.values()) {
    for (const used of usesOf(body)) users.get(used)?.push(name) ?? users.set(used, [name]);
  }
  const joined = new Set<string>();
  return mapBodies(rules, (body, { name }) => {
    for (const more of usesOf(body)) {
      const isPrivate = more !== name && !joined.has(more) && users.get(more)?.length === 1;
      if (!isPrivate || !users.get(name)?.includes(more)) continue;
      const own = splitRight(bodyOf(rules, more), name);
      if (own.tails.length === 0 || splitRight(body, more).tails.length === 0) continue;
      const whole = transform(body, (node) => (isRefTo(node, more) ? bodyOf(rules, more) : node));
      const { tails, rest } = splitRight(whole, name);
      if (!own.rest.some(isEmpty) && commonPrefix([...tails, ...rest]).length === 0) continue;
      joined.add(name);
      return whole;
    }
    return body;
  });
}

/**
 * Turns rules that call themselves first or last into loops. Without `always`, a rule that nests, such as a
 * prefix operator, stays recursive. `onLoop` is given the name of each rule that changes.
 */
export function toLoops(rules: Rules, always: boolean, onLoop?: (rule: string) => void): Rules {
  return mapBodies(joinPairs(rules), (body, { name }) => {
    const looped = asLoop(body, name, always);
    if (looped !== body) onLoop?.(name);
    return looped;
  });
}
