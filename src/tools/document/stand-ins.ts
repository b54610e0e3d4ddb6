import { compareNumbers, ExactNumber, losesDigits } from "../../core/exact-number.ts";

type Slot = [holder: object, key: string, value: number | ExactNumber];

/**
 * For a library that knows only JavaScript's numbers, such as a validator. While `use` runs, each long number within
 * `root` is a nearby plain one, chosen so that all the numbers there keep their order and stay distinct. `use` must be
 * synchronous. `restore` puts the true digits back into a message.
 */
export function withStandIns<Result>(
  root: object,
  use: (restore: (text: string) => string) => Result,
): Result {
  const slots = slotsIn(root);
  const digits = new Map<string, string>();
  const isExact = slots.some(([, , value]) => value instanceof ExactNumber);
  let last: { value: unknown; standIn: number } | undefined;
  for (const [holder, key, value] of isExact ? slots.sort(([, , a], [, , b]) => order(a, b)) : []) {
    if (!last || order(last.value, value) !== 0) {
      const near = nearest(value);
      last = { value, standIn: last && near <= last.standIn ? beside(last.standIn, 1) : near };
    }
    Reflect.set(holder, key, last.standIn);
    digits.set(String(last.standIn), String(value));
  }
  try {
    return use((text) => text.replace(/-?\d+(?:\.\d+)?(?:e[+-]\d+)?/g, (one) => digits.get(one) ?? one));
  } finally {
    for (const [holder, key, value] of isExact ? slots : []) Reflect.set(holder, key, value);
  }
}

export function hasExactNumber(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return value instanceof ExactNumber || Object.values(value).some(hasExactNumber);
}

function slotsIn(root: object): Slot[] {
  const slots: Slot[] = [];
  const holders = new Set([root]);
  for (const holder of holders) {
    for (const [key, value] of Object.entries(holder)) {
      if (Number.isFinite(value) || value instanceof ExactNumber) slots.push([holder, key, value]);
      else if (typeof value === "object" && value !== null) holders.add(value);
    }
  }
  return slots;
}

function order(left: unknown, right: unknown): number {
  return Number(left) - Number(right) || compareNumbers(left, right);
}

/** A fraction must not pass for the whole number that it rounds to. */
function nearest(value: number | ExactNumber): number {
  const near = Math.max(Math.min(Number(value), 1e308), -1e308);
  if (typeof value === "number") return value;
  return Number.isSafeInteger(near) && losesDigits(String(value))
    ? beside(near, compareNumbers(value, near))
    : near;
}

/** The next plain number in this direction. */
function beside(value: number, direction: number): number {
  if (value === 0) return direction * Number.MIN_VALUE;
  const bits = new BigInt64Array(new Float64Array([value]).buffer);
  bits[0] = (bits[0] ?? 0n) + BigInt(direction * Math.sign(value));
  return new Float64Array(bits.buffer)[0] ?? value;
}
