import { decimalRound } from "./decimals.ts";
import { spend } from "./meter.ts";
import { asList, asNumber, expected, orNull, ValueError } from "./values.ts";

/** The least power of ten that makes a number whole within 15 digits, else NaN. */
function scaleOf(value: number): number {
  for (let scale = 1; scale <= 1e15 && Math.abs(value * scale) < 1e15; scale *= 10) {
    if (Math.round(value * scale) / scale === value) return scale;
  }
  return Number.NaN;
}

/** A scale at which both numbers are whole and exact, else NaN. */
function commonScale(left: number, right: number): number {
  const scale = Math.max(scaleOf(left), scaleOf(right));
  return (Math.abs(left) + Math.abs(right)) * scale < 2e15 ? scale : Number.NaN;
}

function inRange(result: number): number {
  if (!Number.isFinite(result)) throw new ValueError("The result is too large for a number.");
  return result === 0 ? 0 : result;
}

/** Works on the digits as they are written, so that 0.1 + 0.2 is 0.3. Past 15 digits it is floating point. */
export function plus(left: number, right: number): number {
  const a = Math.round(left * 1e4);
  const b = Math.round(right * 1e4);
  // Most amounts have few places, and need no search for a scale.
  if (a / 1e4 === left && b / 1e4 === right && Math.abs(a) + Math.abs(b) < 1e15) return (a + b) / 1e4 || 0;
  const scale = commonScale(left, right);
  return inRange(scale > 1 ? (Math.round(left * scale) + Math.round(right * scale)) / scale : left + right);
}

export function times(left: number, right: number): number {
  if (Number.isInteger(left) && Number.isInteger(right)) return inRange(left * right);
  const [leftScale, rightScale] = [scaleOf(left), scaleOf(right)];
  const digits = Math.round(left * leftScale) * Math.round(right * rightScale);
  const scale = leftScale * rightScale;
  return inRange(Number.isSafeInteger(digits) && scale <= 1e22 ? digits / scale : left * right);
}

function asDivisor(value: unknown): number {
  return asNumber(value) || expected("a divisor other than zero", value);
}

export function add(...terms: unknown[]): number {
  return terms.map(asNumber).reduce(plus);
}

export function subtract(left: unknown, right: unknown): number {
  return plus(asNumber(left), -asNumber(right));
}

export function multiply(...factors: unknown[]): number {
  return factors.map(asNumber).reduce(times);
}

export function divide(dividend: unknown, divisor: unknown): number {
  const [left, right] = [asNumber(dividend), asDivisor(divisor)];
  const scale = commonScale(left, right);
  return inRange(scale > 1 ? Math.round(left * scale) / Math.round(right * scale) : left / right);
}

/** It has the sign of the dividend. */
export function remainder(dividend: unknown, divisor: unknown): number {
  const [left, right] = [asNumber(dividend), asDivisor(divisor)];
  const scale = commonScale(left, right);
  return inRange(scale > 1 ? (Math.round(left * scale) % Math.round(right * scale)) / scale : left % right);
}

export const abs = orNull((value) => Math.abs(asNumber(value)));

export const round = orNull((value, places: unknown = 0, mode: unknown = "half-up") =>
  inRange(Number(decimalRound(asNumber(value), places, mode))),
);

/** Nulls are left out. */
export function sum(over: unknown): number {
  const items = asList(over);
  spend(items.length);
  return items.reduce((total: number, item) => plus(total, asNumber(item ?? 0)), 0);
}

export function average(over: unknown): number | null {
  const { length } = asList(over).filter((item) => item !== null);
  const total = sum(over);
  return length === 0 ? null : divide(total, length);
}
