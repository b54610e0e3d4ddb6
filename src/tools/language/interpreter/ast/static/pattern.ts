/** One token or rule of an alternative. Without a `field` it is punctuation. */
export type Element = { field?: string } & (
  | { literal: string }
  | { token: string; spelling?: string }
  | { anyBut: Element[] }
  | { rule: string }
);

export type Pattern =
  Element | { sequence: Pattern[] } | { choice: Pattern[] } | { repeat: Pattern; times: "?" | "*" | "+" };

/** How a grammar's parse trees and its nodes correspond. */
export interface Syntax {
  caseless: boolean;
  /** An alternative with no `type` makes no node: it stands for its one element. */
  rules: Record<string, { type?: string; pattern: Pattern }[]>;
  /** For each type of node, its fields that are lists. */
  lists: Record<string, string[]>;
}

export function elementsOf(pattern: Pattern): Element[] {
  if ("sequence" in pattern) return pattern.sequence.flatMap(elementsOf);
  if ("choice" in pattern) return pattern.choice.flatMap(elementsOf);
  return "repeat" in pattern ? elementsOf(pattern.repeat) : [pattern];
}

export interface Walk<State> {
  /** The state after an element, if the element fits. */
  step(element: Element, state: State): State | undefined;
  /** Equal for states that have the same future. */
  key(state: State): number | string;
  /** Whether a repeat of this is taken once even if it changes nothing. */
  eager?(repeated: Pattern): boolean;
}

/** Every state in which `pattern` can end, the greediest first. A long list does not make it recurse. */
export function follow<State>(pattern: Pattern, from: State[], walk: Walk<State>): State[] {
  if ("sequence" in pattern)
    return pattern.sequence.reduce((states, next) => follow(next, states, walk), from);
  const ends = from.flatMap((state) => {
    if ("choice" in pattern) return pattern.choice.flatMap((option) => follow(option, [state], walk));
    if ("repeat" in pattern) return repeated(pattern, state, walk);
    return walk.step(pattern, state) ?? [];
  });
  return ends.length > 1 ? unseen(ends, new Set(), walk) : ends;
}

function repeated<State>(
  { repeat, times }: Extract<Pattern, { repeat: Pattern }>,
  state: State,
  walk: Walk<State>,
): State[] {
  const seen = new Set(times === "+" || walk.eager?.(repeat) ? [] : [walk.key(state)]);
  const rounds = times === "+" ? [] : [[state]];
  let last = [state];
  do {
    last = unseen(follow(repeat, last, walk), seen, walk);
    rounds.push(last);
  } while (times !== "?" && last.length > 0);
  return rounds.reverse().flat();
}

function unseen<State>(states: State[], seen: Set<unknown>, { key }: Walk<State>): State[] {
  return states.filter((state) => !seen.has(key(state)) && seen.add(key(state)));
}

/** A list that grows at its end without being copied. */
export type Trail<Item> = { item: Item; before: Trail<Item> } | undefined;

export function itemsOf<Item>(trail: Trail<Item>): Item[] {
  const items: Item[] = [];
  for (let link = trail; link; link = link.before) items.push(link.item);
  return items.reverse();
}
