import { compareNumbers, ExactNumber, numberKey } from "../../../core/exact-number.ts";
import { spend } from "./meter.ts";

// Only the engine meets long numbers. A line that asks `needsDigits` or `instanceof ExactNumber` is left out of
// generated code, so it must be a whole statement.

/** Whether both are numbers, and one has more digits than JavaScript keeps. */
export function needsDigits(left: unknown, right: unknown): boolean {
  if (left instanceof ExactNumber) return right instanceof ExactNumber || typeof right === "number";
  return typeof left === "number" && right instanceof ExactNumber;
}

export function compareDigits(left: unknown, right: unknown): number {
  spend(20 + String(left).length + String(right).length);
  return compareNumbers(left, right);
}

/** The same text for numbers of the same value, whether they are long or not. */
export function digitsKey(value: ExactNumber): string {
  return compareDigits(value, Number(value)) === 0 ? String(Number(value)) : numberKey(value);
}
