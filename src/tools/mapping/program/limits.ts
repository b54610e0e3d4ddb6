import { ExactNumber } from "../../../core/exact-number.ts";
import { LimitError, meter, spend } from "../static/meter.ts";
import { expected } from "../static/values.ts";

export interface Limits {
  /** The work of one run. A step is about one operation, one item, or eight characters. */
  steps: number;
  /** The size of the output: its characters, and eight for each value. */
  outputSize: number;
}

export const DEFAULT_LIMITS: Limits = { steps: 50_000_000, outputSize: 128 * 2 ** 20 };
/** Values in one mapping. */
export const MAX_MAPPING_VALUES = 100_000;
export const MAX_MAPPING_DEPTH = 256;
export const MAX_OUTPUT_DEPTH = 1000;
/** Items in `[a, …]`, and keys in a path. Each becomes an argument of one call. */
export const MAX_ARGUMENTS = 1000;
export const VALUE_SIZE = 8;

/** Runs `work` on a meter of its own, so that a custom operation may run another mapping. */
export function metered<Result>(limits: Limits, work: () => Result): Result {
  const { steps, size } = meter;
  meter.steps = limits.steps;
  meter.size = limits.outputSize;
  try {
    return work();
  } finally {
    meter.steps = steps;
    meter.size = size;
  }
}

export function grow(size: number): void {
  meter.size -= size;
  if (!(meter.size >= 0)) throw new LimitError("outputSize");
}

/** Counts a value towards the output as often as it appears there, as writing it out would. */
export function weigh(value: unknown, depth = 0): void {
  if (typeof value === "string") grow(VALUE_SIZE + value.length);
  else if (typeof value === "object" && value !== null) {
    if (depth >= MAX_OUTPUT_DEPTH) throw new LimitError("depth");
    grow(VALUE_SIZE);
    if (Array.isArray(value)) for (const item of value) weigh(item, depth + 1);
    else if (value instanceof ExactNumber) grow(String(value).length);
    else {
      for (const name of Object.keys(value)) {
        grow(name.length);
        weigh(Reflect.get(value, name), depth + 1);
      }
    }
  } else if (Number.isFinite(value ?? 0) || typeof value === "boolean") grow(VALUE_SIZE);
  else expected("only JSON values in the output", value);
}

/** A constant is copied each time, so that changing one result cannot change the next. */
export function copyOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof ExactNumber) return value;
  const members = Array.isArray(value) ? value : Object.keys(value);
  spend(8 + 2 * members.length);
  if (Array.isArray(value)) return value.map(copyOf);
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, copyOf(inner)]));
}
