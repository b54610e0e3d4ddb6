import { compareDigits, needsDigits } from "./long-numbers.ts";
import { spend } from "./meter.ts";
import { asList, asText, expected, isRecord, preview } from "./values.ts";

/** Equal as JSON: in depth, whatever the order of members, and never across types. */
export function equal(left: unknown, right: unknown): boolean {
  spend(typeof left === "string" ? 1 + (left.length >> 6) : 1);
  if ((left ?? null) === (right ?? null)) return true;
  if (needsDigits(left, right)) return compareDigits(left, right) === 0;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => equal(item, right[index]));
  }
  if (!isRecord(left) || !isRecord(right)) return false;
  const [names, others] = [Object.keys(left), Object.keys(right)];
  spend(4 * (names.length + others.length));
  if (names.length !== others.length) return false;
  return names.every((name) => Object.hasOwn(right, name) && equal(left[name], right[name]));
}

/** Numbers by size, texts by code unit, false before true, lists item by item, and null after all else. */
export function compare(left: unknown, right: unknown): number {
  spend(1);
  if (typeof left === "number" && typeof right === "number") return Math.sign(left - right);
  if (needsDigits(left, right)) return compareDigits(left, right);
  if (typeof left === "string" && typeof right === "string") {
    return left === right ? 0 : asText(left) < right ? -1 : 1;
  }
  if (typeof left === "boolean" && typeof right === "boolean") return Number(left) - Number(right);
  if (left === null || right === null) return Number(left === null) - Number(right === null);
  if (!Array.isArray(left) || !Array.isArray(right)) {
    return expected(`something that can be ordered with ${preview(left)}`, right);
  }
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const order = compare(left[index], right[index]);
    if (order !== 0) return order;
  }
  return Math.sign(left.length - right.length);
}

export function lessThan(left: unknown, right: unknown): boolean {
  return left !== null && right !== null && compare(left, right) < 0;
}

export function atMost(left: unknown, right: unknown): boolean {
  return left !== null && right !== null && compare(left, right) <= 0;
}

export function greaterThan(left: unknown, right: unknown): boolean {
  return left !== null && right !== null && compare(left, right) > 0;
}

export function atLeast(left: unknown, right: unknown): boolean {
  return left !== null && right !== null && compare(left, right) >= 0;
}

export function isIn(value: unknown, items: unknown): boolean {
  return asList(items).some((item) => equal(value, item));
}

export function not(value: unknown): boolean {
  return !value;
}
