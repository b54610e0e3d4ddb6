import { ExactNumber } from "../../../core/exact-number.ts";
import { spend } from "./meter.ts";
import { asChoice, asInteger, asList, expected, orNull } from "./values.ts";

/** `units` / 10 ** `places` */
interface Decimal {
  units: bigint;
  places: number;
}

const DECIMAL_TEXT = /^([+-]?)(\d*)(?:\.(\d+))?(?:[eE]([+-]?\d{1,3}))?$/;

function readDecimal(value: unknown): Decimal {
  if (value instanceof ExactNumber) return readDecimal(String(value));
  const isScalar = typeof value === "string" || typeof value === "number" || typeof value === "bigint";
  const written = isScalar ? String(value) : "";
  spend(20 + written.length + written.length ** 2 / 1000);
  const [, sign, whole = "", fraction = "", exponent = "0"] = DECIMAL_TEXT.exec(written) ?? [];
  if (whole + fraction === "") return expected("a decimal number", value);
  const places = fraction.length - Number(exponent);
  spend(Math.abs(places));
  const units = BigInt(whole + fraction) * (sign === "-" ? -1n : 1n);
  return places < 0 ? { units: shifted(units, -places), places: 0 } : { units, places };
}

function writeDecimal({ units, places }: Decimal): string {
  const digits = String(units < 0n ? -units : units).padStart(places + 1, "0");
  spend(digits.length + digits.length ** 2 / 1000);
  const point = digits.length - places;
  return `${units < 0n ? "-" : ""}${digits.slice(0, point)}${places > 0 ? "." : ""}${digits.slice(point)}`;
}

function shifted(units: bigint, places: number): bigint {
  return units * 10n ** BigInt(places);
}

/** Both in units of the finer one, and its places. */
function aligned(first: unknown, second: unknown): [bigint, bigint, number] {
  const [left, right] = [readDecimal(first), readDecimal(second)];
  const places = Math.max(left.places, right.places);
  return [shifted(left.units, places - left.places), shifted(right.units, places - right.places), places];
}

export function asPlaces(value: unknown): number {
  const places = asInteger(value);
  return places >= 0 && places <= 1000 ? places : expected("from 0 to 1000 places", value);
}

export function asRounding(value: unknown) {
  return asChoice(value, ["half-up", "half-even", "up", "down", "ceiling", "floor"]);
}

function roundedQuotient(dividend: bigint, divisor: bigint, mode: unknown): bigint {
  const quotient = dividend / divisor;
  const rest = dividend % divisor;
  const isNegative = dividend < 0n !== divisor < 0n;
  const pastHalf = 2n * (rest < 0n ? -rest : rest) - (divisor < 0n ? -divisor : divisor);
  const goesOut = {
    "half-up": pastHalf >= 0n,
    "half-even": pastHalf > 0n || (pastHalf === 0n && quotient % 2n !== 0n),
    up: true,
    down: false,
    ceiling: !isNegative,
    floor: isNegative,
  }[asRounding(mode)];
  return goesOut && rest !== 0n ? quotient + (isNegative ? -1n : 1n) : quotient;
}

export const toDecimal = orNull((value) => writeDecimal(readDecimal(value)));

export function decimalAdd(...terms: unknown[]): string {
  return terms.reduce((total: string, term) => {
    const [left, right, places] = aligned(total, term);
    return writeDecimal({ units: left + right, places });
  }, "0");
}

export function decimalSubtract(first: unknown, second: unknown): string {
  const [left, right, places] = aligned(first, second);
  return writeDecimal({ units: left - right, places });
}

export function decimalMultiply(...factors: unknown[]): string {
  return factors.reduce((product: string, factor) => {
    const [left, right] = [readDecimal(product), readDecimal(factor)];
    return writeDecimal({ units: left.units * right.units, places: left.places + right.places });
  }, "1");
}

/** Without `places`, up to 20 of them, and no zeros at the end. */
export function decimalDivide(
  dividend: unknown,
  divisor: unknown,
  places: unknown = null,
  mode: unknown = "half-up",
): string {
  const [left, right] = aligned(dividend, divisor);
  if (right === 0n) return expected("a divisor other than zero", divisor);
  const kept = asPlaces(places ?? 20);
  const quotient = writeDecimal({ units: roundedQuotient(shifted(left, kept), right, mode), places: kept });
  return places === null ? quotient.replace(/\.?0{1,20}$/, "") : quotient;
}

export function decimalRemainder(dividend: unknown, divisor: unknown): string {
  const [left, right, places] = aligned(dividend, divisor);
  if (right === 0n) return expected("a divisor other than zero", divisor);
  return writeDecimal({ units: left % right, places });
}

/** Exactly that many places. */
export const decimalRound = orNull((value, places: unknown = 0, mode: unknown = "half-up") =>
  decimalDivide(value, 1, asPlaces(places), mode),
);

export const decimalAbs = orNull((value) => writeDecimal(readDecimal(value)).replace("-", ""));

/** -1, 0 or 1. */
export function decimalCompare(first: unknown, second: unknown): number {
  const [left, right] = aligned(first, second);
  return Number(left > right) - Number(left < right);
}

export function decimalMin(...values: unknown[]): string {
  return decimalAdd(values.reduce((least, value) => (decimalCompare(value, least) < 0 ? value : least)));
}

export function decimalMax(...values: unknown[]): string {
  return decimalAdd(values.reduce((most, value) => (decimalCompare(value, most) > 0 ? value : most)));
}

/** Nulls are left out. */
export function decimalSum(over: unknown): string {
  return asList(over).reduce((total: string, item) => decimalAdd(total, item ?? 0), "0");
}
