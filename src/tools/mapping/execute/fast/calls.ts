import { type PureFunction, pureFunctions } from "../../program/functions.ts";
import { copyOf } from "../../program/limits.ts";
import type { Expression, Form } from "../../program/program.ts";
import { atLeast, atMost, greaterThan, lessThan } from "../../static/comparison.ts";
import { plus, times } from "../../static/numbers.ts";
import { asNumber } from "../../static/values.ts";
import { inPairs, type Run } from "./run.ts";
import type { Sites } from "./sites.ts";

/** Their results hold no part of a constant argument, so it need not be copied. */
const ONLY_READ = new Set(["equal", "isIn", "contains", "queryPath"]);

/** Shorter ways for two numbers. */
const SHORTCUTS = new Map<string, PureFunction>(
  Object.entries({
    lessThan: (a, b) => (typeof a === "number" && typeof b === "number" ? a < b : lessThan(a, b)),
    atMost: (a, b) => (typeof a === "number" && typeof b === "number" ? a <= b : atMost(a, b)),
    greaterThan: (a, b) => (typeof a === "number" && typeof b === "number" ? a > b : greaterThan(a, b)),
    atLeast: (a, b) => (typeof a === "number" && typeof b === "number" ? a >= b : atLeast(a, b)),
    add: (a, b) => plus(asNumber(a), asNumber(b)),
    multiply: (a, b) => times(asNumber(a), asNumber(b)),
  } satisfies Record<string, PureFunction>),
);

/** A call of a pure function. */
export function linkCall(
  { name, args }: Form<"call">,
  link: (node: Expression) => Run,
  { form }: Sites,
): Run {
  const apply = pureFunctions.get(name) as PureFunction;
  const [first, second] = args;
  const constant = second?.op === "literal" ? second.value : undefined;
  const isJoin = name === "join" && first?.op === "array" && (!second || typeof constant === "string");
  const parts = isJoin ? first.items : name === "concat" ? args : [];
  if (parts.length > 1) {
    const separator = isJoin ? String(constant ?? "") : "";
    const joined = inPairs(parts.map(link), (left, right) => form("join")(left, right, separator));
    return form("coalesce")(joined, () => "");
  }
  if (name === "get" && first?.op === "literal" && second) {
    const [table, key] = [first.value, link(second)];
    return (item) => copyOf(apply(table, key(item)));
  }
  const runs = args.map((arg, index): Run => {
    const isShared = arg.op === "literal" && ONLY_READ.has(name) && index > 0;
    return isShared ? () => arg.value : link(arg);
  });
  const [left, right, third] = runs;
  if (!left || third) return (item) => apply(...runs.map((run) => run(item)));
  if (!right) return form("pipe")(left, apply);
  const isShort = constant === null || (typeof constant !== "object" && String(constant).length < 100);
  if (name === "equal" && constant !== undefined && isShort) return form("is")(left, constant);
  return form("apply")(left, right, SHORTCUTS.get(name) ?? apply);
}
