import { spend } from "../../static/meter.ts";
import { plus } from "../../static/numbers.ts";
import { toText } from "../../static/text.ts";
import { asList, asNumber, nameOf } from "../../static/values.ts";
import type { LoopBody, Run } from "./run.ts";
import { findIn, type Table } from "./tables.ts";

type Binary = (left: unknown, right: unknown) => unknown;

/** The closures that busy mappings spend their time in. Every byte here is in the bundle once for each copy. */
export default {
  pipe:
    (from: Run, then: Run): Run =>
    (item) =>
      then(from(item)),

  below:
    (values: unknown[], slot: number, member: Run): Run =>
    () =>
      member(values[slot]),

  bind:
    (values: unknown[], slot: number, value: Run, body: Run): Run =>
    (item) => {
      values[slot] = value(item);
      return body(item);
    },

  if:
    (test: Run, yes: Run, no: Run): Run =>
    (item) =>
      test(item) ? yes(item) : no(item),

  coalesce:
    (left: Run, right: Run): Run =>
    (item) =>
      left(item) ?? right(item),

  and:
    (left: Run, right: Run): Run =>
    (item) =>
      !!(left(item) && right(item)),

  or:
    (left: Run, right: Run): Run =>
    (item) =>
      !!(left(item) || right(item)),

  is:
    (left: Run, constant: unknown): Run =>
    (item) =>
      left(item) === constant,

  apply:
    (left: Run, right: Run, apply: Binary): Run =>
    (item) =>
      apply(left(item), right(item)),

  cases:
    (subject: Run, constants: Map<unknown, unknown>, otherwise: Run): Run =>
    (item) => {
      const value = subject(item);
      return (
        constants.get(typeof value === "string" && value.length < 256 ? value : nameOf(value)) ??
        otherwise(item)
      );
    },

  lookUp:
    (values: unknown[], slot: number, keyOf: Run): Run =>
    (item) =>
      findIn(values[slot] as Table, keyOf(item)),

  join:
    (left: Run, right: Run, separator: string): Run =>
    (item) => {
      const a = left(item);
      const b = right(item);
      const first = typeof a === "string" ? a : toText(a);
      const second = typeof b === "string" ? b : toText(b);
      const joined = first === null || second === null ? (first ?? second) : first + separator + second;
      if (joined !== null && joined.length > 64) spend(joined.length >> 3);
      return joined;
    },

  map:
    (over: Run, body: LoopBody, cost: number): Run =>
    (outer) => {
      const items = asList(over(outer));
      spend(items.length * cost);
      const results = new Array<unknown>(items.length);
      for (let index = 0; index < results.length; index++) results[index] = body(items[index] ?? null, index);
      return results;
    },

  filter:
    (over: Run, keeps: LoopBody, cost: number): Run =>
    (outer) => {
      const items = asList(over(outer));
      spend(items.length * cost);
      const kept: unknown[] = [];
      for (let index = 0; index < items.length; index++) {
        if (keeps(items[index] ?? null, index)) kept.push(items[index]);
      }
      return kept;
    },

  sum:
    (over: Run, keeps: LoopBody, pick: Run, cost: number): Run =>
    (outer) => {
      const items = asList(over(outer));
      spend(items.length * cost);
      let total = 0;
      for (let index = 0; index < items.length; index++) {
        const item = items[index] ?? null;
        if (!keeps(item, index)) continue;
        const value = pick(item) ?? 0;
        const isWhole = typeof value === "number" && (value | 0) === value && Math.floor(total) === total;
        total = isWhole ? total + value : plus(total, asNumber(value));
      }
      return total;
    },
};
