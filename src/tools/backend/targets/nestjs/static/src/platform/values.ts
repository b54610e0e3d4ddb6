import { z } from "zod";
import { compareDecimals, digitsOf, MOST_DIGITS, plainDecimal } from "./logic/decimal.js";

// What a request may hold for each type of field. A value that passes is one that PostgreSQL stores unchanged.

interface Bounds<Value> {
  min?: Value;
  max?: Value;
}

/** The schemas whose JSON numbers are read as they were written, and not as a double. */
export const exactNumbers = new WeakSet<object>();

/** PostgreSQL stores neither a NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const UNSTORABLE_MESSAGE = "Holds a NUL or a broken character";

export function text({ min = 0, max }: Bounds<number> = {}) {
  // As in PostgreSQL and JSON Schema, a length counts characters, not UTF-16 units.
  const lengthOf = (value: string): number => [...value].length;
  return z
    .string()
    .refine((value) => !UNSTORABLE.test(value), { error: UNSTORABLE_MESSAGE, abort: true })
    .refine((value) => lengthOf(value) >= min, `Must have at least ${min} characters`)
    .refine((value) => lengthOf(value) <= (max ?? Infinity), {
      error: `Must have at most ${max} characters`,
      abort: true,
    })
    .meta({ ...(min > 0 && { minLength: min }), ...(max !== undefined && { maxLength: max }) });
}

export function email(lengths: Bounds<number>) {
  return text(lengths).check(z.email());
}

export function url(lengths: Bounds<number>) {
  return text(lengths)
    .regex(/^https?:\/\/\S+$/i, "Must be an http or https URL")
    .refine(URL.canParse, "Invalid URL");
}

export function uuid() {
  return z.guid("Invalid UUID").toLowerCase();
}

export function int({ min = -2_147_483_648, max = 2_147_483_647 }: Bounds<number> = {}) {
  return z.int().min(min).max(max);
}

export function float({ min = -Number.MAX_VALUE, max = Number.MAX_VALUE }: Bounds<number> = {}) {
  return z.number().min(min).max(max);
}

/** Comes in as text or as a number, and is text from then on. More places than `scale` are refused, not rounded. */
export function decimal({
  min,
  max,
  precision = Infinity,
  scale = Infinity,
}: Bounds<string> & { precision?: number; scale?: number } = {}) {
  const written = z
    .string()
    .max(MOST_DIGITS)
    .regex(/^-?[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]{1,3})?$/);
  const wholeDigits = Number.isFinite(precision) ? precision - scale : Infinity;
  const schema = z
    .union([written, z.number()], "Must be a number, or a number as text")
    .transform((value) => plainDecimal(value) ?? "")
    .refine(
      (value) => digitsOf(value).after <= scale,
      scale === 0 ? "Must be a whole number" : `Must have at most ${scale} decimal places`,
    )
    .refine(
      (value) => digitsOf(value).before <= wholeDigits,
      `Must have at most ${wholeDigits} digits before the point`,
    )
    .refine((value) => min === undefined || compareDecimals(value, min) >= 0, `Must be at least ${min}`)
    .refine((value) => max === undefined || compareDecimals(value, max) <= 0, `Must be at most ${max}`);
  exactNumbers.add(schema);
  return schema;
}

export function bigint({ min = "-9223372036854775808", max = "9223372036854775807" }: Bounds<string> = {}) {
  const schema = decimal({ min, max, scale: 0 }).transform((value) => value.replace(/\..*/, ""));
  exactNumbers.add(schema);
  return schema;
}

/** Dates and times are ISO text of a fixed width, so they are in order as text. */
function between<Schema extends z.ZodType<string>>(schema: Schema, min: string, max: string): Schema {
  return schema
    .refine((value) => value >= min, `Must not be before ${min}`)
    .refine((value) => value <= max, `Must not be after ${max}`);
}

export function date({ min = "0001-01-01", max = "9999-12-31" }: Bounds<string> = {}) {
  return between(z.iso.date(), min, max);
}

/** It must name its zone, and is kept in UTC to the millisecond. */
export function datetime({
  min = "0001-01-01T00:00:00.000Z",
  max = "9999-12-31T23:59:59.999Z",
}: Bounds<string> = {}) {
  return between(
    z.iso.datetime({ offset: true }).transform((value) => new Date(value).toISOString()),
    min,
    max,
  );
}

export function time({ min = "00:00:00", max = "23:59:59" }: Bounds<string> = {}) {
  const written = z.string().regex(/^([01][0-9]|2[0-3])(:[0-5][0-9]){1,2}$/, "Must be HH:MM or HH:MM:SS");
  return between(
    written.transform((value) => value.padEnd(8, ":00")),
    min,
    max,
  );
}

export function bytes() {
  return z.base64();
}

export function json() {
  return z
    .unknown()
    .refine((value) => value !== undefined && value !== null, "Required")
    .refine(isStorable, UNSTORABLE_MESSAGE);
}

function isStorable(value: unknown): boolean {
  if (typeof value === "string") return !UNSTORABLE.test(value);
  if (typeof value === "number") return Number.isFinite(value);
  return typeof value !== "object" || value === null || Object.entries(value).flat().every(isStorable);
}

export function list<Item extends z.ZodType>(item: Item) {
  return z.array(item).max(1000);
}

/** A number or a boolean in a path or a query, where everything is text. */
export function fromText<Schema extends z.ZodType>(schema: Schema) {
  const isLiteral = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;
  return z.preprocess(
    (value) => (typeof value === "string" && isLiteral.test(value) ? JSON.parse(value) : value),
    schema,
  );
}
