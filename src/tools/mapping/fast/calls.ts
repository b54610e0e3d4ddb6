import { type PureFunction, pureFunctions } from "../functions.ts";
import { copyOf } from "../limits.ts";
import type { Expression, Form } from "../program.ts";
import { spend } from "../static/meter.ts";
import { plus, times } from "../static/numbers.ts";
import { toText } from "../static/text.ts";
import { asNumber } from "../static/values.ts";
import type { Run } from "./run.ts";

/** Their results hold no part of a constant argument, so it need not be copied. */
const ONLY_READ = new Set(["equal", "isIn", "contains", "queryPath"]);

/** A call of a pure function, with shorter ways for the commonest. */
export function linkCall({ name, args }: Form<"call">, link: (node: Expression) => Run): Run {
  const apply = pureFunctions.get(name) as PureFunction;
  const [first, second] = args;
  const constant = second?.op === "literal" ? second.value : undefined;
  if (name === "concat") return joining(args.map(link), "");
  if (name === "join" && first?.op === "array" && (!second || typeof constant === "string")) {
    return joining(first.items.map(link), String(constant ?? ""));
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
  if (!right) return name === "not" ? (item) => !left(item) : (item) => apply(left(item));
  const isShort = constant === null || (typeof constant !== "object" && String(constant).length < 100);
  if (name === "equal" && constant !== undefined && isShort) return (item) => left(item) === constant;
  return binary(name, left, right, apply);
}

function binary(name: string, left: Run, right: Run, apply: PureFunction): Run {
  const ordering =
    (holds: (a: number, b: number) => boolean): Run =>
    (item) => {
      const a = left(item);
      const b = right(item);
      return typeof a === "number" && typeof b === "number" ? holds(a, b) : apply(a, b);
    };
  switch (name) {
    case "lessThan":
      return ordering((a, b) => a < b);
    case "atMost":
      return ordering((a, b) => a <= b);
    case "greaterThan":
      return ordering((a, b) => a > b);
    case "atLeast":
      return ordering((a, b) => a >= b);
    case "add":
      return (item) => plus(asNumber(left(item)), asNumber(right(item)));
    case "multiply":
      return (item) => times(asNumber(left(item)), asNumber(right(item)));
    default:
      return (item) => apply(left(item), right(item));
  }
}

function joining(parts: Run[], separator: string): Run {
  const extend = (joined: string | null, part: unknown): string | null => {
    const text = typeof part === "string" ? part : toText(part);
    return joined === null || text === null ? (joined ?? text) : joined + separator + text;
  };
  const finish = (joined: string | null): string => {
    if (joined !== null && joined.length > 64) spend(joined.length >> 3);
    return joined ?? "";
  };
  const [first, second, third] = parts;
  if (first && second && !third) return (item) => finish(extend(extend(null, first(item)), second(item)));
  return (item) => {
    let joined: string | null = null;
    for (const part of parts) joined = extend(joined, part(item));
    return finish(joined);
  };
}
