import { type Expression, everyPart } from "../../program/program.ts";
import { filingName } from "../../static/collections.ts";
import { spend } from "../../static/meter.ts";
import { asList, nameOf } from "../../static/values.ts";
import type { LoopBody, Run } from "./run.ts";

/** An `$index` that only `$get` ever sees. Its keys are all numbers, or else all text. */
export interface Table {
  items: Map<unknown, unknown>;
  isNumeric: boolean;
}

/** The slots of the variables that can hold a `Table` in place of an object. */
export function tableSlots(program: Expression): Set<number> {
  const parts = everyPart(program);
  const bindings = parts.flatMap((part) => (part.op === "let" ? part.bindings : []));
  const indexes = bindings.filter(([, value]) => value.op === "loop" && value.loop === "indexBy");
  const slots = new Set(indexes.map(([{ slot }]) => slot));
  const lookedInto = new Set(parts.map((part) => part.op === "call" && part.name === "get" && part.args[0]));
  for (const part of parts) if (part.op === "var" && !lookedInto.has(part)) slots.delete(part.variable.slot);
  return slots;
}

export function tableBuilder(over: Run, keyOf: LoopBody, cost: number): Run {
  return (outer): Table => {
    const list = asList(over(outer));
    spend(list.length * cost);
    let items = new Map<unknown, unknown>();
    let isNumeric = true;
    for (let index = 0; index < list.length; index++) {
      const item = list[index] ?? null;
      const key = keyOf(item, index);
      if (isNumeric && typeof key === "number") items.set(key, item);
      else if (key !== null) {
        if (isNumeric) items = new Map([...items].map(([number, filed]) => [String(number), filed]));
        isNumeric = false;
        items.set(filingName(key), item);
      }
    }
    return { items, isNumeric };
  };
}

export function findIn(table: Table, key: unknown): unknown {
  const isOfItsType = table.isNumeric ? typeof key === "number" : typeof key === "string" && key.length < 256;
  return table.items.get(isOfItsType ? key : converted(key, table)) ?? null;
}

function converted(key: unknown, { isNumeric }: Table): unknown {
  const name = nameOf(key);
  return isNumeric && String(Number(name)) === name ? Number(name) : name;
}
