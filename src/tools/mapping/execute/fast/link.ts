import { callCustom, type Host } from "../../interpret/interpret.ts";
import { iterationCostOf } from "../../program/cost.ts";
import { keyedLoops } from "../../program/functions.ts";
import { copyOf, VALUE_SIZE } from "../../program/limits.ts";
import { type Expression, type Form, INPUT } from "../../program/program.ts";
import { spend } from "../../static/meter.ts";
import { asList, get, nameOf, setMember } from "../../static/values.ts";
import { linkCall } from "./calls.ts";
import { inPairs, type LoopBody, type Run } from "./run.ts";
import type { Sites } from "./sites.ts";
import { sized, sizer, weighed, weighsItself } from "./sizes.ts";
import { tableBuilder, tableSlots } from "./tables.ts";

export type Linked = (input: unknown, host: Host) => unknown;

/** A fused filter and sum is charged for its pick on every item, kept or not, so only a cheap pick is fused. */
const CHEAP_PICK = 12;
const MAX_BUILT_MEMBERS = 128;
const itself: Run = (item) => item;

/**
 * Turns a program into closures, which also weigh the output as they make it. They may meet faults in another
 * order than `interpret`, and do not know their places: it is for `interpret` to tell what went wrong.
 * A linked program must not be entered again while it runs.
 */
export function link(program: Expression, sites: Sites): Linked {
  const { form } = sites;
  const tables = tableSlots(program);
  /** Variables, by slot, except the innermost loop's item, which is passed along. */
  const values: unknown[] = [null];
  const stored = new Set<number>();
  let passed = INPUT.slot;
  let host: Host = {};

  /** A part of the output, `depth` levels down. Without a depth, a value on the way there. */
  function linked(node: Expression, depth?: number): Run {
    if (depth !== undefined && !weighsItself(node)) return weighed(plain(node), depth);
    const inner = depth === undefined ? undefined : depth + 1;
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
        return path(node);
      case "array": {
        const items = node.items.map((part) => linked(part, inner));
        return sized((item) => items.map((run) => run(item)), depth);
      }
      case "object":
        return object(node, inner);
      case "let":
        return bind(node, depth);
      case "if":
        return form("if")(plain(node.condition), linked(node.yes, depth), linked(node.no, depth));
      case "enum":
        return choice(node);
      case "coalesce":
        return inPairs(node.items.map(plain), (left, right) => form("coalesce")(left, right));
      case "and":
      case "or": {
        const test = inPairs(node.items.map(plain), (left, right) => form(node.op)(left, right));
        return node.items.length > 1 ? test : (item) => !!test(item);
      }
      case "loop": {
        const [over, body, cost] = [plain(node.over), loopBody(node, inner), iterationCostOf(node)];
        if (node.loop === "map" || node.loop === "filter")
          return sized(form(node.loop)(over, body, cost), depth);
        const gather = keyedLoops[node.loop];
        return (item) => gather(paidFor(over(item), cost), (one, index) => body(one ?? null, index));
      }
      case "reduce": {
        const [over, start, body, cost] = [
          plain(node.over),
          plain(node.start),
          loopBody(node),
          iterationCostOf(node),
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
        return isLookup && key
          ? form("lookUp")(values, first.variable.slot, plain(key))
          : linkCall(node, plain, sites);
      }
      case "custom": {
        const argument = plain(node.argument);
        return (item) => callCustom(node, argument(item), host);
      }
    }
  }

  const plain = (node: Expression): Run => linked(node);

  function path({ from, keys }: Form<"path">): Run {
    const readers = keys.map(
      (key): Run => (/^(\d+|length)$/.test(key) ? (value) => get(value, key) : sites.reader(key)),
    );
    const member = inPairs(readers, (left, right) => form("pipe")(left, right));
    const source = plain(from);
    if (source === itself) return member;
    return from.op === "var"
      ? form("below")(values, from.variable.slot, member)
      : form("pipe")(source, member);
  }

  function object({ members }: Form<"object">, inner: number | undefined): Run {
    const size = members.reduce((total, [name]) => total + name.length, VALUE_SIZE);
    const isUsual = members.length > 0 && members.length <= MAX_BUILT_MEMBERS;
    if (isUsual && !members.some(([name]) => name in Object.prototype)) {
      const parts = members.map(([name, node]) =>
        inner === undefined || weighsItself(node)
          ? { name, value: linked(node, inner) }
          : { name, value: plain(node), sizeOf: sizer(inner) },
      );
      return sites.builder(parts, inner === undefined ? 0 : size);
    }
    const runs = members.map(([name, node]) => [name, linked(node, inner)] as const);
    const build: Run = (item) => {
      const built = {};
      for (const [name, run] of runs) setMember(built, name, run(item));
      return built;
    };
    return sized(build, inner, size);
  }

  function bind({ bindings, body }: Form<"let">, depth: number | undefined): Run {
    const steps = bindings.map(([{ slot }, value]) => {
      const isTable = tables.has(slot) && value.op === "loop";
      return {
        slot,
        run: isTable
          ? tableBuilder(plain(value.over), loopBody(value), iterationCostOf(value))
          : plain(value),
      };
    });
    const rest = linked(body, depth);
    if (steps.length <= 4)
      return steps.reduceRight((then, { slot, run }) => form("bind")(values, slot, run, then), rest);
    return (item) => {
      for (const { slot, run } of steps) values[slot] = run(item);
      return rest(item);
    };
  }

  function choice({ value, cases, otherwise }: Form<"enum">): Run {
    const [subject, fallback] = [plain(value), plain(otherwise)];
    if (cases.every(([, part]) => part.op === "literal" && typeof part.value !== "object")) {
      return form("cases")(
        subject,
        new Map(cases.map(([name, part]) => [name, plain(part)(null)])),
        fallback,
      );
    }
    const runs = new Map<unknown, Run>(cases.map(([name, part]) => [name, plain(part)]));
    return (item) => (runs.get(nameOf(subject(item))) ?? fallback)(item);
  }

  /** A loop's body. Its item is stored only if a loop within reads it. */
  function loopBody(node: Form<"loop" | "reduce">, depth?: number): LoopBody {
    const [outer, { slot }] = [passed, node.item];
    passed = slot;
    const body = linked(node.body, depth);
    passed = outer;
    const indexSlot = node.op === "loop" ? node.index?.slot : undefined;
    if (indexSlot === undefined) return stored.has(slot) ? form("bind")(values, slot, itself, body) : body;
    return (item, index) => {
      values[slot] = item;
      values[indexSlot] = index;
      return body(item);
    };
  }

  /** Fuses a sum with a `$map` below it, and a `$filter` below that, so that no list is made. */
  function sum(list: Expression): Run {
    const picks =
      list.op === "loop" && list.loop === "map" && !list.index && iterationCostOf(list) <= CHEAP_PICK;
    const [source, pick, cost] = picks
      ? [list.over, loopBody(list) as Run, iterationCostOf(list)]
      : [list, itself, 1];
    return source.op === "loop" && source.loop === "filter"
      ? form("sum")(plain(source.over), loopBody(source), pick, cost + iterationCostOf(source))
      : form("sum")(plain(source), () => true, pick, cost);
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
