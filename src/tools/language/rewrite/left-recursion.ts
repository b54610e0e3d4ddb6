import { components, reachableRules } from "../grammar/analysis.ts";
import { choice, followedBy, joinSplits, type Split, thenRepeats } from "../grammar/loops.ts";
import {
  alt,
  bodyOf,
  EMPTY,
  type Expr,
  isRefTo,
  itemsOf,
  optional,
  optionsOf,
  type Rules,
  ref,
  repeat,
  seq,
  setBody,
  transform,
} from "../grammar/tree.ts";
import type { RewriteLog } from "./log.ts";
import { checkSize, NonEmpty } from "./non-empty.ts";

/** The rules that an expression may call before it has consumed anything. */
function leftCorners(expr: Expr, nonEmpty: NonEmpty): string[] {
  if (expr.type === "ref") return [expr.name];
  if (expr.type === "repeat") return leftCorners(expr.item, nonEmpty);
  if (expr.type !== "seq" && expr.type !== "alt") return [];
  const solid = expr.type === "seq" ? expr.items.findIndex((item) => !nonEmpty.canBeEmpty(item)) : -1;
  return expr.items
    .slice(0, solid < 0 ? undefined : solid + 1)
    .flatMap((item) => leftCorners(item, nonEmpty));
}

function cyclesIn(rules: Rules, nonEmpty: NonEmpty): string[][] {
  const next = (name: string) => leftCorners(bodyOf(rules, name), nonEmpty);
  return components([...rules.keys()], next).filter(
    ([name = "", other]) => other !== undefined || next(name).includes(name),
  );
}

/** Splits off what starts with the rule `name`, also where that hides behind something optional. */
function splitAt(expr: Expr, name: string, nonEmpty: NonEmpty): Split {
  const split = (part: Expr) => splitAt(part, name, nonEmpty);
  if (!leftCorners(expr, nonEmpty).includes(name)) return { tails: [], rest: [expr] };
  if (expr.type === "alt") return joinSplits(expr.items.map(split));
  if (expr.type === "repeat") {
    const once = seq([nonEmpty.of(expr.item), repeat(expr.item, 0, expr.max - 1)]);
    return split(nonEmpty.canBeEmpty(expr) ? alt([once, EMPTY]) : once);
  }
  if (expr.type !== "seq") return { tails: [EMPTY], rest: [] };
  const [first = EMPTY, ...after] = expr.items;
  if (!nonEmpty.canBeEmpty(first) || !leftCorners(seq(after), nonEmpty).includes(name))
    return followedBy(split(first), after);
  return joinSplits([followedBy(split(nonEmpty.of(first)), after), split(seq(after))]);
}

/** Paull's method. Each cycle is folded into its rule nearest the start, so that the others keep their form. */
export function removeLeftRecursion(given: Rules, start: string, log: RewriteLog): Rules {
  const rules = new Map(given);
  const nonEmpty = new NonEmpty(rules);
  let cycles = cyclesIn(rules, nonEmpty);
  // The method needs rules that always consume something.
  while (cycles.flat().some((name) => nonEmpty.nullable.has(name))) {
    for (const cycle of cycles) {
      const solid = new Map(
        cycle.filter((name) => nonEmpty.nullable.has(name)).map((name) => [name, nonEmpty.ruleFor(name)]),
      );
      for (const name of cycle) {
        const body = transform(bodyOf(rules, name), (node) => {
          const made = node.type === "ref" ? solid.get(node.name) : undefined;
          return made ? optional(made) : node;
        });
        setBody(rules, name, body);
      }
    }
    cycles = cyclesIn(rules, nonEmpty);
  }

  const nearness = new Map([...reachableRules(rules, [start])].map((name, index) => [name, index]));
  for (const cycle of cycles) {
    const done: string[] = [];
    for (const name of cycle.toSorted((a, b) => (nearness.get(b) ?? 0) - (nearness.get(a) ?? 0))) {
      const rule = rules.get(name);
      if (!rule) continue;
      let { body } = rule;
      for (const earlier of done) {
        const { tails, rest } = splitAt(body, earlier, nonEmpty);
        if (tails.length > 0)
          body = checkSize(alt([...rest, seq([bodyOf(rules, earlier), choice(tails)])]), rule);
      }
      body = checkSize(
        withoutDirectRecursion(body, name, done.length === cycle.length - 1, nonEmpty, log),
        rule,
      );
      if (body !== rule.body) log.add("leftRecursion", name);
      setBody(rules, name, body);
      done.push(name);
    }
  }
  return rules;
}

/** Only the last rule of a cycle may stay left-recursive, because the others are copied into it. */
function withoutDirectRecursion(
  body: Expr,
  name: string,
  isLast: boolean,
  nonEmpty: NonEmpty,
  log: RewriteLog,
): Expr {
  const split = splitAt(body, name, nonEmpty);
  if (split.tails.length === 0) return body;
  const tails = split.tails.flatMap((tail) => optionsOf(nonEmpty.of(tail)));
  if (!isLast || !tails.some((tail) => isRefTo(itemsOf(tail).at(-1), name))) {
    return thenRepeats(choice(split.rest), choice(tails));
  }
  // ANTLR's own form for binary operators is unambiguous, where a loop would not be.
  log.add("precedence", name);
  const isPlain = (option: Expr) => {
    const [first, ...after] = itemsOf(option);
    return isRefTo(first, name)
      ? !nonEmpty.canBeEmpty(seq(after))
      : !leftCorners(option, nonEmpty).includes(name);
  };
  return optionsOf(body).every(isPlain)
    ? body
    : alt([...tails.map((tail) => seq([ref(name), tail])), ...split.rest]);
}
