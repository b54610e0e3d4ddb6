import { spend } from "../static/meter.ts";
import { plus } from "../static/numbers.ts";
import { asList, asNumber } from "../static/values.ts";
import type { Run, Turn } from "./run.ts";

export default {
  map:
    (over: Run, body: Turn, cost: number): Run =>
    (outer) => {
      const items = asList(over(outer));
      spend(items.length * cost);
      const results = new Array<unknown>(items.length);
      for (let index = 0; index < results.length; index++) results[index] = body(items[index] ?? null, index);
      return results;
    },

  filter:
    (over: Run, keeps: Turn, cost: number): Run =>
    (outer) => {
      const items = asList(over(outer));
      spend(items.length * cost);
      const kept: unknown[] = [];
      for (let index = 0; index < items.length; index++) {
        if (keeps(items[index] ?? null, index)) kept.push(items[index]);
      }
      return kept;
    },

  /** Filters, picks and adds in one pass. While it can, it counts exactly in ten-thousandths. */
  sum:
    (over: Run, keeps: Turn, pick: Run, cost: number, pickCost: number): Run =>
    (outer) => {
      const items = asList(over(outer));
      spend(items.length * cost);
      let [units, kept] = [0, 0];
      let total: number | undefined;
      for (let index = 0; index < items.length; index++) {
        const item = items[index] ?? null;
        if (!keeps(item, index)) continue;
        kept++;
        const value = pick(item) ?? 0;
        if (total === undefined && typeof value === "number") {
          const more = Math.round(value * 1e4);
          if (more / 1e4 === value && Math.abs(units + more) < 1e14) {
            units += more;
            continue;
          }
        }
        total = plus(total ?? units / 1e4, asNumber(value));
      }
      spend(kept * pickCost);
      return total ?? units / 1e4;
    },
};
