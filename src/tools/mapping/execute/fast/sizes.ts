import { grow, VALUE_SIZE, weigh } from "../../program/limits.ts";
import type { Expression } from "../../program/program.ts";
import type { Run } from "./run.ts";

/** Whether its closure counts what it adds to the output, part by part. Any other value is weighed when it is done. */
export function weighsItself(node: Expression): boolean {
  return ["array", "object", "let", "if"].includes(node.op) || (node.op === "loop" && node.loop === "map");
}

/** Gives the size of a scalar, for its object to count with the others'. Anything else is counted here. */
export function sizer(depth: number): (value: unknown) => number {
  const size = VALUE_SIZE;
  const container = (value: unknown): number => {
    weigh(value, depth);
    return 0;
  };
  const other = (value: unknown) => (value === null || Number.isFinite(value) ? size : container(value));
  return (value) => (typeof value === "string" ? size + value.length : other(value));
}

export function weighed(run: Run, depth: number): Run {
  return (item) => {
    const value = run(item);
    weigh(value, depth);
    return value;
  };
}

/** Counts a list or an object itself, if it is a part of the output. */
export function sized(run: Run, depth: number | undefined, size = VALUE_SIZE): Run {
  if (depth === undefined) return run;
  return (item) => {
    grow(size);
    return run(item);
  };
}
