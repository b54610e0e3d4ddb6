import type { Part } from "./graph.ts";

/** What is being recognised: characters, or tokens. */
export interface Input {
  length: number;
  /** For a terminal, whether the symbol at `at` is one. Undefined for any other part. */
  test(part: Part, at: number): boolean | undefined;
  /** Whether a terminal may also match no symbol at all. */
  mayBeEmpty(part: Part): boolean;
  /** Whether an exception takes away this stretch. */
  excludes(without: Part, from: number, to: number): boolean;
  /** Told of each step, so that it can end a run that takes too many. */
  spend(): void;
}

/** A part begun at `from`, of which `done` children or rounds are matched. */
export interface Item {
  part: Part;
  from: number;
  done: number;
  /** The first way that it was reached. */
  via: Item[];
  hasOtherWay: boolean;
}

const COMPLETE = -1;
const LOOK_INTO = 6;

/**
 * Earley's recogniser, on the grammar as it is written. It accepts any context-free grammar, and shares nothing
 * with the rewrites, which is why it can check them. Gives each place where `root`, begun at `start`, can end.
 */
export function matchFrom(root: Part, input: Input, start: number): Map<number, Item> {
  const ends = new Map<number, Item>();
  const waiting: Map<Part, Item[]>[] = [];
  let scanned: Item[] = [];
  for (let at = start; at <= input.length && (at === start || scanned.length > 0); at++) {
    const items = new Map<number | string, Item>();
    const waiters = new Map<Part, Item[]>();
    const matchedEmpty = new Map<Part, Item>();
    waiting.push(waiters);
    const add = (part: Part, from: number, done: number, via: Item[]) => {
      const key =
        done < 63 && from < 2 ** 20
          ? (from * 2 ** 26 + part.id) * 64 + done + 1
          : `${from} ${part.id} ${done}`;
      const known = items.get(key);
      if (known) known.hasOtherWay = true;
      else items.set(key, { part, from, done, via, hasOtherWay: false });
    };
    const advance = (item: Item, child: Item) => {
      const { expr } = item.part;
      if (expr.type !== "repeat") return add(item.part, item.from, item.done + 1, [item, child]);
      if (child.from === at && item.done >= expr.min) return;
      add(item.part, item.from, expr.max === Infinity ? Math.min(item.done + 1, expr.min) : item.done + 1, [
        item,
        child,
      ]);
    };
    const expect = (item: Item, child: Part) => {
      if (cannotStart(child, input, at)) return;
      const others = waiters.get(child);
      if (others) others.push(item);
      else {
        waiters.set(child, [item]);
        add(child, at, 0, []);
      }
      const empty = matchedEmpty.get(child);
      if (empty) advance(item, empty);
    };
    if (at === start) add(root, at, 0, []);
    for (const { part, from } of scanned) add(part, from, COMPLETE, []);
    scanned = [];

    for (const item of items.values()) {
      input.spend();
      const { part, from, done } = item;
      const { expr, parts } = part;
      if (done === COMPLETE) {
        if (part === root && from === start) ends.set(at, item);
        if (from === at) matchedEmpty.set(part, item);
        for (const waiter of waiting[from - start]?.get(part) ?? []) advance(waiter, item);
        continue;
      }
      const fits = done === 0 ? input.test(part, at) : undefined;
      if (fits !== undefined) {
        if (fits) scanned.push(item);
        if (input.mayBeEmpty(part)) add(part, from, COMPLETE, []);
        continue;
      }
      const [first, without] = parts;
      let isComplete = done === 1;
      if (expr.type === "seq" || expr.type === "text") {
        const next = parts[done];
        if (next) expect(item, next);
        isComplete = !next;
      } else if (expr.type === "repeat") {
        if (first && done < expr.max) expect(item, first);
        isComplete = done >= expr.min;
      } else if (expr.type === "except") {
        if (first && done === 0) expect(item, first);
        else if (without) isComplete = !input.excludes(without, from, at);
      } else if (done === 0) for (const option of parts) expect(item, option);
      if (isComplete) add(part, from, COMPLETE, [item]);
    }
  }
  return ends;
}

/** Whether a part opens with a terminal that is not next. Most do, so this saves most of the work. */
function cannotStart(part: Part, input: Input, at: number): boolean {
  let first: Part | undefined = part;
  for (let depth = 0; first && depth < LOOK_INTO; depth++) {
    const fits = input.test(first, at);
    if (fits !== undefined) return !fits && !input.mayBeEmpty(first);
    first = first.expr.type === "alt" || first.expr.type === "repeat" ? undefined : first.parts[0];
  }
  return false;
}

/** The rules in which a match could have gone another way. */
export function ambiguousRules(match: Item): Set<string> {
  const rules = new Set<string>();
  const seen = new Set([match]);
  for (const item of seen) {
    if (item.hasOtherWay) rules.add(item.part.rule);
    for (const earlier of item.via) seen.add(earlier);
  }
  return rules;
}
