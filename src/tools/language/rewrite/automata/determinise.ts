import { reachableRules, usesOf } from "../../grammar/analysis.ts";
import { type CharSet, partition, setsOfText } from "../../grammar/char-set.ts";
import { LIMITS } from "../../grammar/limits.ts";
import { problems, Refusal } from "../../grammar/problems.ts";
import { bodyOf, type Expr, nodesOf, type Origin, type Rules } from "../../grammar/tree.ts";

/** A deterministic automaton that runs several patterns at once. State 0 is the first. */
export interface Automaton {
  classes: CharSet[];
  states: {
    /** From a class's index to a state's. */
    next: Map<number, number>;
    /** The indexes of the patterns that match the text read so far, ascending. */
    accepts: number[];
  }[];
}

interface Node {
  id: number;
  free: Node[];
  steps: { on: number[]; to: Node }[];
  accepts?: number;
}

/** The patterns may use rules, but no recursion and no exceptions. */
export function determinise(patterns: Expr[], rules: Rules, at: Origin | undefined): Automaton {
  const bodies = [
    ...patterns,
    ...[...reachableRules(rules, patterns.flatMap(usesOf))].map((name) => bodyOf(rules, name)),
  ];
  const leaves = bodies.flatMap((body) => nodesOf(body));
  const { classes, membersOf } = partition(
    leaves.flatMap((leaf) =>
      leaf.type === "set" ? [leaf.set] : leaf.type === "text" ? setsOfText(leaf) : [],
    ),
  );
  const tooLarge = () =>
    new Refusal(problems.limit("The tokens or the exception need too many states", LIMITS.states), at);
  let count = 0;
  const node = (from?: Node): Node => {
    if (count > LIMITS.states * 10) throw tooLarge();
    const made = { id: count++, free: [], steps: [] };
    from?.free.push(made);
    return made;
  };
  const step = (from: Node, set: CharSet): Node => {
    const to = node();
    from.steps.push({ on: membersOf(set), to });
    return to;
  };
  const build = (expr: Expr, from: Node): Node => {
    if (expr.type === "set") return step(from, expr.set);
    if (expr.type === "text") return setsOfText(expr).reduce(step, from);
    if (expr.type === "ref") return build(bodyOf(rules, expr.name), from);
    if (expr.type === "seq") return expr.items.reduce((last, item) => build(item, last), from);
    const end = node();
    if (expr.type === "alt") for (const item of expr.items) build(item, from).free.push(end);
    if (expr.type !== "repeat") return end;
    let last = from;
    const copies = expr.max === Infinity ? Math.max(expr.min, 1) : expr.max;
    for (let done = 0; done < copies; done++) {
      if (done >= expr.min) last.free.push(end);
      const entry = node(last);
      last = node(build(expr.item, entry));
      if (expr.max === Infinity && done === copies - 1) last.free.push(entry);
    }
    last.free.push(end);
    return end;
  };
  const first = node();
  patterns.forEach((pattern, index) => {
    node(build(pattern, first)).accepts = index;
  });

  const subsets: Node[][] = [];
  const known = new Map<string, number>();
  let work = 0;
  const stateOf = (seeds: Node[]): number => {
    const all = new Set(seeds);
    for (const one of all) for (const other of one.free) all.add(other);
    const subset = [...all]
      .filter((one) => one.steps.length > 0 || one.accepts !== undefined)
      .sort((a, b) => a.id - b.id);
    const key = subset.map(({ id }) => id).join();
    if (!known.has(key)) known.set(key, subsets.push(subset) - 1);
    work += all.size;
    if (subsets.length > LIMITS.states || work > LIMITS.states * 500) throw tooLarge();
    return known.get(key) ?? 0;
  };
  stateOf([first]);
  const states: Automaton["states"] = [];
  for (const subset of subsets) {
    const targets = new Map<number, Node[]>();
    for (const { on, to } of subset.flatMap(({ steps }) => steps)) {
      for (const index of on) targets.get(index)?.push(to) ?? targets.set(index, [to]);
    }
    // Most classes lead to the same place, so each place is closed over once.
    const places = new Map<string, number>();
    const next = new Map<number, number>();
    for (const [index, seeds] of [...targets].sort((a, b) => a[0] - b[0])) {
      const key = seeds.map(({ id }) => id).join();
      const state = places.get(key) ?? stateOf(seeds);
      places.set(key, state);
      next.set(index, state);
    }
    states.push({ next, accepts: subset.flatMap(({ accepts }) => accepts ?? []).sort((a, b) => a - b) });
  }
  return { classes, states };
}
