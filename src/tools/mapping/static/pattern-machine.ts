import { spend } from "./meter.ts";
import { type Anchor, badPattern, type PatternTree, parsePattern } from "./pattern-syntax.ts";

/**
 * `seen` is the last round in which a thread came here: a second one could do no better than the first.
 * Of a fork's `ways`, the last is preferred.
 */
type State = { seen: number } & (
  | { kind: "character"; set: RegExp; next: State }
  | { kind: "anchor"; anchor: Anchor; next: State }
  | { kind: "mark"; slot: number; next: State }
  | { kind: "fork"; ways: State[] }
  | { kind: "end" }
);

interface Machine {
  start: State;
  size: number;
  round: number;
}

/** `marks` holds where each group starts and ends. */
interface Thread {
  state: State;
  marks: number[];
}

function buildMachine(source: string): Machine {
  let size = 0;
  const build = (tree: PatternTree, next: State): State => {
    if (++size > 20_000) return badPattern(source, "it repeats too much");
    if (tree.kind === "character") return { kind: "character", set: tree.set, next, seen: 0 };
    if (tree.kind === "anchor") return { kind: "anchor", anchor: tree.anchor, next, seen: 0 };
    if (tree.kind === "choice") {
      const mark = (side: number, then: State): State =>
        tree.group < 0 || tree.group > 9
          ? then
          : { kind: "mark", slot: 2 * tree.group + side, next: then, seen: 0 };
      const end = mark(1, next);
      const ways = tree.options.map((parts) => parts.reduceRight((then, part) => build(part, then), end));
      size += ways.length;
      return mark(0, { kind: "fork", ways: ways.reverse(), seen: 0 });
    }
    const isEndless = tree.most === Number.POSITIVE_INFINITY;
    let state = next;
    for (let more = isEndless ? 1 : tree.most - tree.least; more > 0; more--) {
      const fork: State = { kind: "fork", ways: [], seen: 0 };
      const again = build(tree.body, isEndless ? fork : state);
      fork.ways = tree.greedy ? [next, again] : [again, next];
      state = fork;
    }
    for (let needed = tree.least; needed > 0; needed--) state = build(tree.body, state);
    return state;
  };
  const start = build(parsePattern(source), { kind: "end", seen: 0 });
  return { start, size, round: 0 };
}

const machines = new Map<string, Machine>();

export function machineFor(source: string): Machine {
  spend(source.length);
  const known = machines.get(source);
  if (known) return known;
  spend(200 * Math.min(source.length, 2000));
  const machine = buildMachine(source);
  spend(8 * machine.size);
  if (machines.size >= 64) machines.clear();
  machines.set(source, machine);
  return machine;
}

function holdsAt(anchor: Anchor, subject: string, position: number): boolean {
  if (anchor === "^") return position === 0;
  if (anchor === "$") return position === subject.length;
  const isEdge = /\w/.test(subject.charAt(position - 1)) !== /\w/.test(subject.charAt(position));
  return isEdge === (anchor === "\\b");
}

/**
 * Where the first match and its groups start and end. Every way through the pattern advances together, a character
 * at a time, so the time is at most the text's length times the pattern's size.
 */
export function findMatch(machine: Machine, subject: string, from = 0, whole = false): number[] | undefined {
  let found: number[] | undefined;
  let threads: Thread[] = [];
  for (let position = from; position <= subject.length; ) {
    if (!found && !(whole && position > from)) threads.push({ state: machine.start, marks: [] });
    if (threads.length === 0) break;
    const width = (subject.codePointAt(position) ?? 0) > 0xffff ? 2 : 1;
    const character = subject.slice(position, position + width);
    const round = ++machine.round;
    const pending = threads.reverse();
    threads = [];
    for (let thread = pending.pop(); thread; thread = pending.pop()) {
      const { state, marks } = thread;
      spend(state.kind === "mark" ? 4 : 2);
      if (state.seen === round) continue;
      state.seen = round;
      if (state.kind === "character") {
        if (character !== "" && state.set.test(character)) threads.push({ state: state.next, marks });
      } else if (state.kind === "anchor") {
        if (holdsAt(state.anchor, subject, position)) pending.push({ state: state.next, marks });
      } else if (state.kind === "mark") {
        const marked = marks.slice();
        marked[state.slot] = position;
        pending.push({ state: state.next, marks: marked });
      } else if (state.kind === "fork") {
        for (const way of state.ways) pending.push({ state: way, marks });
      } else if (!whole || character === "") {
        found = marks;
        // What is still pending would have been tried only if this had failed.
        break;
      }
    }
    position += width;
  }
  return found;
}
