import { costOf } from "../cost.ts";
import { keyedLoops } from "../functions.ts";
import { callCustom, type Host } from "../interpret.ts";
import { copyOf, grow, VALUE_SIZE, weigh } from "../limits.ts";
import { type Expression, type Form, INPUT } from "../program.ts";
import { meter, spend } from "../static/meter.ts";
import { asList, get, nameOf, setMember } from "../static/values.ts";
import { linkCall } from "./calls.ts";
import type { Run, Turn } from "./run.ts";
import type { Sites } from "./sites.ts";
import { tableBuilder, tableLookup, tableSlots } from "./tables.ts";

export type Linked = (input: unknown, host: Host) => unknown;

/** A sum pays for picking afterwards, so that must be little. */
const CHEAP_PICK = 32;
const WIDEST_BUILT = 128;
const itself: Run = (item) => item;
const always: Run = () => true;

/**
 * Turns a program into closures, which also weigh the output as they make it. They may meet faults in another
 * order than `interpret`, and do not know their places: it is for `interpret` to tell what went wrong.
 * A linked program must not be entered again while it runs.
 */
export function link(program: Expression, sites: Sites): Linked {
  const tables = tableSlots(program);
  /** Variables, by slot, except the innermost loop's item, which is passed along. */
  const values: unknown[] = [null];
  const stored = new Set<number>();
  let passed = INPUT.slot;
  let host: Host = {};

  /** A part of the output, `depth` levels down. Without a depth, a value on the way there. */
  function linked(node: Expression, depth?: number): Run {
    const inner = depth === undefined ? undefined : depth + 1;
    switch (node.op) {
      case "array": {
        const items = node.items.map((part) => linked(part, inner));
        return sized((item) => items.map((run) => run(item)), depth, VALUE_SIZE);
      }
      case "object": {
        const size = node.members.reduce((total, [name]) => total + name.length, VALUE_SIZE);
        return sized(object(node, inner), depth, size);
      }
      case "let":
        return bind(node, depth);
      case "if": {
        const [condition, yes, no] = [plain(node.condition), linked(node.yes, depth), linked(node.no, depth)];
        return (item) => (condition(item) ? yes(item) : no(item));
      }
      default:
        if (node.op === "loop" && node.loop === "map") {
          const run = sites.loop("map")(plain(node.over), turn(node, inner), costOf(node.body));
          return sized(run, depth, VALUE_SIZE);
        }
        return depth === undefined ? leaf(node) : weighed(leaf(node), depth);
    }
  }

  const plain = (node: Expression): Run => linked(node);

  function leaf(node: Expression): Run {
    switch (node.op) {
      case "literal": {
        const { value } = node;
        return typeof value === "object" && value !== null ? () => copyOf(value) : () => value;
      }
      case "var": {
        const { slot } = node.variable;
        if (slot === passed) return itself;
        stored.add(slot);
        return () => values[slot];
      }
      case "path":
        return node.keys.reduce(descend, plain(node.from));
      case "enum":
        return choice(node);
      case "coalesce":
      case "and":
      case "or":
        return logic(node.op, node.items.map(plain));
      case "loop": {
        const [over, body, cost] = [plain(node.over), turn(node), costOf(node.body)];
        if (node.loop === "map" || node.loop === "filter") return sites.loop(node.loop)(over, body, cost);
        const gather = keyedLoops[node.loop];
        return (item) => gather(paidFor(over(item), cost), (one, index) => body(one ?? null, index));
      }
      case "reduce": {
        const [over, start, body, cost] = [
          plain(node.over),
          plain(node.start),
          turn(node),
          costOf(node.body),
        ];
        const { slot } = node.total;
        return (item) => {
          const items = paidFor(over(item), cost);
          values[slot] = start(item);
          for (const one of items) values[slot] = body(one ?? null, 0);
          return values[slot];
        };
      }
      case "call": {
        const [first, key] = node.args;
        if (node.name === "sum" && first) return sum(first);
        const isLookup = node.name === "get" && first?.op === "var" && tables.has(first.variable.slot);
        return isLookup && key ? tableLookup(plain(first), plain(key)) : linkCall(node, plain);
      }
      case "custom": {
        const argument = plain(node.argument);
        return (item) => callCustom(node, argument(item), host);
      }
      default:
        return plain(node);
    }
  }

  function descend(from: Run, key: string): Run {
    const member: Run = /^(\d+|length)$/.test(key) ? (value) => get(value, key) : sites.reader(key);
    return from === itself ? member : (item) => member(from(item));
  }

  function object({ members }: Form<"object">, depth: number | undefined): Run {
    const names = members.map(([name]) => name);
    const runs = members.map(([, member]) => linked(member, depth));
    const isUsual = names.length > 0 && names.length <= WIDEST_BUILT;
    if (isUsual && !names.some((name) => name in Object.prototype)) return sites.builder(names, runs);
    return (item) => {
      const built = {};
      for (const [index, name] of names.entries()) setMember(built, name, runs[index]?.(item));
      return built;
    };
  }

  function bind({ bindings, body }: Form<"let">, depth: number | undefined): Run {
    const steps = bindings.map(([{ slot }, value]) => {
      const isTable = tables.has(slot) && value.op === "loop";
      return {
        slot,
        run: isTable ? tableBuilder(plain(value.over), turn(value), costOf(value.body)) : plain(value),
      };
    });
    const rest = linked(body, depth);
    const [only, second] = steps;
    if (only && !second) {
      const { slot, run } = only;
      return (item) => {
        values[slot] = run(item);
        return rest(item);
      };
    }
    return (item) => {
      for (const { slot, run } of steps) values[slot] = run(item);
      return rest(item);
    };
  }

  function choice({ value, cases, otherwise }: Form<"enum">): Run {
    const [subject, fallback] = [plain(value), plain(otherwise)];
    if (cases.every(([, part]) => part.op === "literal" && typeof part.value !== "object")) {
      const constants = new Map<unknown, unknown>(cases.map(([name, part]) => [name, plain(part)(null)]));
      return (item) => constants.get(nameOf(subject(item))) ?? fallback(item);
    }
    const runs = new Map<unknown, Run>(cases.map(([name, part]) => [name, plain(part)]));
    return (item) => (runs.get(nameOf(subject(item))) ?? fallback)(item);
  }

  /** A loop's body. Its item is stored only if a loop within reads it. */
  function turn(node: Form<"loop" | "reduce">, depth?: number): Turn {
    const [outer, { slot }] = [passed, node.item];
    passed = slot;
    const body = linked(node.body, depth);
    passed = outer;
    const indexSlot = node.op === "loop" ? node.index?.slot : undefined;
    if (!stored.has(slot) && indexSlot === undefined) return body;
    return (item, index) => {
      values[slot] = item;
      if (indexSlot !== undefined) values[indexSlot] = index;
      return body(item);
    };
  }

  /** Takes in a `$map` below it, and a `$filter` below that. */
  function sum(list: Expression): Run {
    const picks = list.op === "loop" && list.loop === "map" && !list.index && costOf(list.body) <= CHEAP_PICK;
    const source = picks ? list.over : list;
    const pick = picks ? (turn(list) as Run) : itself;
    const pickCost = picks ? costOf(list.body) : 0;
    return source.op === "loop" && source.loop === "filter"
      ? sites.loop("sum")(plain(source.over), turn(source), pick, costOf(source.body), pickCost)
      : sites.loop("sum")(plain(source), always, pick, 1, pickCost);
  }

  const root = linked(program, 0);
  return (input, given) => {
    host = given;
    values[INPUT.slot] = input;
    try {
      return root(input);
    } finally {
      // Nothing of one caller's data outlives the call.
      values.fill(null);
      host = {};
    }
  };
}

function paidFor(over: unknown, cost: number): unknown[] {
  const items = asList(over);
  spend(items.length * cost);
  return items;
}

function sized(run: Run, depth: number | undefined, size: number): Run {
  if (depth === undefined) return run;
  return (item) => {
    grow(size);
    return run(item);
  };
}

/** A short text or a number is only counted here. The next list or object, or the end, sees if that was too much. */
function weighed(run: Run, depth: number): Run {
  return (item) => {
    const value = run(item);
    if (typeof value === "string") meter.size -= VALUE_SIZE + value.length;
    else if (Number.isFinite(value)) meter.size -= VALUE_SIZE;
    else weigh(value, depth);
    return value;
  };
}

function logic(op: "coalesce" | "and" | "or", runs: Run[]): Run {
  const [first, second, third] = runs;
  if (op === "coalesce") {
    if (first && second && !third) return (item) => first(item) ?? second(item);
    return (item) => runs.reduce((found: unknown, run) => found ?? run(item), null);
  }
  if (first && second && !third) {
    return op === "and"
      ? (item) => !!(first(item) && second(item))
      : (item) => !!(first(item) || second(item));
  }
  return op === "and" ? (item) => runs.every((run) => run(item)) : (item) => runs.some((run) => run(item));
}
