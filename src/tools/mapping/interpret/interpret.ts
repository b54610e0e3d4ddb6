import { messageOf } from "../../../core/specmill-error.ts";
import { iterationCostOf } from "../program/cost.ts";
import { keyedLoops, pureFunctions } from "../program/functions.ts";
import { copyOf } from "../program/limits.ts";
import { issueAt, MappingError, problems } from "../program/problems.ts";
import type { Expression, Form } from "../program/program.ts";
import { spend } from "../static/meter.ts";
import { asList, get, nameOf, ValueError } from "../static/values.ts";
import { longArithmetic } from "./long-arithmetic.ts";

export interface Host {
  operations?: Record<string, (argument: never) => unknown>;
  trace?: (step: { path: string; value: unknown }) => void;
}

/** The reference evaluator. `values` holds the input and the free variables, by slot. */
export function interpret(program: Expression, values: unknown[], host: Host): unknown {
  /** The index of each loop in progress, for error messages. */
  const iterations: { name: string; index: number }[] = [];

  function run(node: Expression): unknown {
    try {
      const value = meaningOf(node);
      if (node.at) host.trace?.({ path: node.at, value });
      return value;
    } catch (error) {
      if (!(error instanceof ValueError) || !node.at) throw error;
      const items = iterations.map(({ name, index }) => `${name.slice(0, 60)} at index ${index}`);
      const during = items.length > 0 ? ` (For ${items.join(", ")}.)` : "";
      throw new MappingError([issueAt(node.at, problems.wrongValue(error.message + during))]);
    }
  }

  function meaningOf(node: Expression): unknown {
    switch (node.op) {
      case "literal":
        return copyOf(node.value);
      case "var":
        return values[node.variable.slot] ?? null;
      case "path":
        return get(run(node.from), ...node.keys);
      case "array":
        return node.items.map(run);
      case "object":
        return Object.fromEntries(node.members.map(([name, member]) => [name, run(member)]));
      case "let":
        for (const [{ slot }, value] of node.bindings) values[slot] = run(value);
        return run(node.body);
      case "if":
        return run(run(node.condition) ? node.yes : node.no);
      case "enum": {
        const name = nameOf(run(node.value));
        spend(node.cases.length >> 4);
        return run(node.cases.find(([label]) => label === name)?.[1] ?? node.otherwise);
      }
      case "coalesce":
        return node.items.reduce((found: unknown, item) => found ?? run(item), null);
      case "and":
        return node.items.every(run);
      case "or":
        return node.items.some(run);
      case "loop": {
        const [items, callback] = looping(node);
        if (node.loop === "map") return Array.from(items, callback);
        return node.loop === "filter" ? items.filter(callback) : keyedLoops[node.loop](items, callback);
      }
      case "reduce": {
        const [items, callback] = looping(node);
        values[node.total.slot] = run(node.start);
        for (const [index, item] of items.entries()) values[node.total.slot] = callback(item, index);
        return values[node.total.slot];
      }
      case "call": {
        const args = node.args.map(run);
        const exact = longArithmetic(node.name, args);
        return exact ? exact.result : pureFunctions.get(node.name)?.(...args);
      }
      case "custom":
        return callCustom(node, run(node.argument), host);
    }
  }

  function looping(node: Form<"loop" | "reduce">): [unknown[], (item: unknown, index: number) => unknown] {
    const items = asList(run(node.over));
    spend(items.length * iterationCostOf(node));
    const callback = (item: unknown, index: number) => {
      values[node.item.slot] = item;
      if (node.op === "loop" && node.index) values[node.index.slot] = index;
      iterations.push({ name: node.item.name, index });
      const value = run(node.body);
      iterations.pop();
      return value;
    };
    return [items, callback];
  }

  return run(program);
}

export function callCustom(
  { name, at = "$" }: Form<"custom">,
  argument: unknown,
  { operations }: Host,
): unknown {
  const operation = operations && Object.hasOwn(operations, name) ? operations[name] : undefined;
  if (!operation)
    throw new MappingError([issueAt(at, problems.unknownOperation(name, "Pass it in `operations`."))]);
  try {
    const result = operation(argument as never) ?? null;
    if (result instanceof Promise) throw new Error("It must be synchronous.");
    return result;
  } catch (cause) {
    throw new MappingError([issueAt(at, problems.operationFailed(name, messageOf(cause)))], { cause });
  }
}
