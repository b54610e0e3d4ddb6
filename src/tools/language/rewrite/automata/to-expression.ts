import { type CharSet, firstOf, sizeOf, union } from "../../grammar/char-set.ts";
import { LIMITS } from "../../grammar/limits.ts";
import { problems, Refusal } from "../../grammar/problems.ts";
import {
  alt,
  chars,
  EMPTY,
  type Expr,
  isEmpty,
  itemsOf,
  keyOf,
  NOTHING,
  nodesOf,
  type Origin,
  optional,
  plus,
  seq,
  star,
  text,
} from "../../grammar/tree.ts";
import type { Automaton } from "./determinise.ts";

/** An expression for the texts on which the automaton's matching patterns satisfy `wanted`. */
export function toExpression(
  automaton: Automaton,
  wanted: (accepts: number[]) => boolean,
  at: Origin | undefined,
): Expr {
  const { states, classes } = automaton;
  const finals = states.map(({ accepts }) => wanted(accepts));
  const blocks = minimise(automaton, finals);
  const [START, END] = [-1, -2];
  const out = new Map<number, Map<number, Expr>>();
  const into = new Map<number, Set<number>>();
  const link = (from: number, to: number, expr: Expr) => {
    const edges = out.get(from) ?? new Map<number, Expr>();
    const known = edges.get(to);
    const joined = known ? either(known, expr) : expr;
    if (nodesOf(joined).length > LIMITS.ruleSize) {
      throw new Refusal(
        problems.limit("Written out, the exception or the overlap has too many parts", LIMITS.ruleSize),
        at,
      );
    }
    out.set(from, edges.set(to, joined));
    into.set(to, (into.get(to) ?? new Set<number>()).add(from));
  };

  const left = new Set<number>();
  for (const [state, block] of blocks) {
    if (state === 0) link(START, block, EMPTY);
    if (left.has(block)) continue;
    left.add(block);
    if (finals[state]) link(block, END, EMPTY);
    const sets = new Map<number, CharSet>();
    for (const [index, target] of states[state]?.next ?? []) {
      const to = blocks.get(target);
      if (to !== undefined) sets.set(to, union([sets.get(to) ?? [], classes[index] ?? []]));
    }
    for (const [to, set] of sets)
      link(block, to, sizeOf(set) === 1 ? text(String.fromCodePoint(firstOf(set))) : chars(set));
  }
  // Taking the least connected state each time keeps the expression small.
  const cost = (block: number) => (into.get(block)?.size ?? 0) * (out.get(block)?.size ?? 0);
  while (left.size > 0) {
    const block = [...left].reduce((best, other) => (cost(other) <= cost(best) ? other : best));
    left.delete(block);
    const edges = out.get(block) ?? new Map<number, Expr>();
    const loop = edges.get(block);
    edges.delete(block);
    for (const to of edges.keys()) into.get(to)?.delete(block);
    for (const from of into.get(block) ?? []) {
      const before = out.get(from)?.get(block);
      if (!before) continue;
      out.get(from)?.delete(block);
      for (const [to, after] of edges) link(from, to, seq([loop ? thenAny(before, loop) : before, after]));
    }
  }
  return out.get(START)?.get(END) ?? NOTHING;
}

function either(one: Expr, other: Expr): Expr {
  if (isEmpty(one) || isEmpty(other)) return optional(isEmpty(one) ? other : one);
  return alt([one, other]);
}

function thenAny(before: Expr, loop: Expr): Expr {
  const items = itemsOf(before);
  return keyOf(items.at(-1) ?? EMPTY) === keyOf(loop)
    ? seq([...items.slice(0, -1), plus(loop)])
    : seq([before, star(loop)]);
}

/** Numbers the states that can lead to a final one, alike where no text tells them apart (Moore's method). */
function minimise({ states }: Automaton, finals: boolean[]): Map<number, number> {
  const sources = states.map((): number[] => []);
  states.forEach(({ next }, from) => {
    for (const to of new Set(next.values())) sources[to]?.push(from);
  });
  const live = new Set(finals.flatMap((final, state) => (final ? [state] : [])));
  for (const state of live) for (const from of sources[state] ?? []) live.add(from);
  let blocks = new Map(
    [...live].sort((a, b) => a - b).map((state): [number, number] => [state, finals[state] ? 1 : 0]),
  );
  for (let size = 0, work = 0; ; work += live.size) {
    // Merging states only shortens the result, so it is given up when it takes long.
    if (work > LIMITS.states * 10) return new Map([...blocks.keys()].map((state) => [state, state]));
    const numbers = new Map<string, number>();
    const refined = new Map<number, number>();
    for (const [state, block] of blocks) {
      const moves = [...(states[state]?.next ?? [])].filter(([, to]) => live.has(to));
      const key = `${block} ${moves.map(([index, to]) => `${index}:${blocks.get(to)}`).join()}`;
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      refined.set(state, numbers.get(key) ?? 0);
    }
    if (numbers.size === size) return refined;
    [blocks, size] = [refined, numbers.size];
  }
}
