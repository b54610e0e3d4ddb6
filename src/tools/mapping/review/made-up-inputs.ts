import type { Json } from "../program/program.ts";
import type { Field, InputPath } from "./origins.ts";

/** An input with every place that the mapping reads, and `leaf` at each. */
export function inputWith(fields: Field[], leaf: Json): Json {
  const build = (all: InputPath[]): Json => {
    const paths = all.filter((path) => path.length > 0);
    const inner = (wanted: (key: unknown) => boolean) =>
      build(paths.filter(([key]) => wanted(key)).map((path) => path.slice(1)));
    const names = new Set(paths.flatMap(([key]) => (typeof key === "string" ? [key] : [])));
    if (names.size > 0)
      return Object.fromEntries([...names].map((name) => [name, inner((key) => key === name)]));
    return paths.length > 0 ? [inner(() => true)] : leaf;
  };
  return build(fields.flatMap(({ from }) => from));
}

/** Inputs to try a mapping on when there are no examples. Each has one value throughout, so that joins find their rows. */
export function madeUpInputs(fields: Field[]): Json[] {
  const inputs = ["text", 12.5, "2024-02-29T23:30:00Z", null].map((leaf) => inputWith(fields, leaf));
  return [...new Map([...inputs, {}].map((input) => [JSON.stringify(input), input])).values()];
}
