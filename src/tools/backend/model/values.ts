import { z } from "zod";
import { messageOf } from "../../../core/specmill-error.ts";
import { matches } from "../../mapping/index.ts";
import type { Literal } from "../syntax/spec.ts";
import { isNumeric, isTemporal, isTextual } from "../syntax/vocabulary.ts";
import type { Json, ValueType } from "./domain.ts";
import { compareDecimals, digitsOf, MOST_DIGITS, plainDecimal } from "./static/decimal.ts";

/** The greatest length of a text whose field gives none. `text` is limited by the size of a request alone. */
export const USUAL_LENGTH: Readonly<Record<string, number>> = { string: 255, email: 255, url: 2048 };
export const INTEGER_RANGE: Readonly<Record<string, [string, string]>> = {
  int: ["-2147483648", "2147483647"],
  bigint: ["-9223372036854775808", "9223372036854775807"],
};

const FORMATS: Record<string, z.ZodType> = {
  date: z.iso.date(),
  datetime: z.union([z.iso.datetime({ offset: true }), z.iso.date()]),
  uuid: z.guid(),
  email: z.email(),
  url: z.url({ protocol: /^https?$/ }),
  bytes: z.base64(),
};

export function greatestLength({ type, max }: ValueType): number | undefined {
  return isTextual(type) ? (max === undefined ? USUAL_LENGTH[type] : Number(max)) : undefined;
}

/** A literal as the service's JSON would have it. Undefined if it is not of that type. */
export function typedValue({ type, values = [] }: ValueType, literal: Literal): Json | undefined {
  if (type === "boolean") return typeof literal === "boolean" ? literal : undefined;
  const text = String(literal);
  if (type === "json") return jsonOf(text);
  if (isNumeric(type)) return numberOf(type, text);
  if (/[\0\p{Cs}]/u.test(text)) return undefined;
  if (type === "time")
    return /^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(text) ? text.padEnd(8, ":00") : undefined;
  if (type === "enum") return values.includes(text) ? text : undefined;
  if (FORMATS[type]?.safeParse(text).success === false || (isTemporal(type) && text.startsWith("0000")))
    return undefined;
  if (type === "datetime") return new Date(text).toISOString();
  return type === "uuid" ? text.toLowerCase() : text;
}

function jsonOf(text: string): Json | undefined {
  try {
    return text.includes("\\u0000") ? undefined : (JSON.parse(text) ?? undefined);
  } catch {
    return undefined;
  }
}

function numberOf(type: string, text: string): Json | undefined {
  const decimal = text.length <= MOST_DIGITS ? plainDecimal(text) : null;
  if (decimal === null) return undefined;
  if (type === "decimal") return decimal;
  if (type === "float") return Number.isFinite(Number(decimal)) ? Number(decimal) : undefined;
  const [least = "", most = ""] = INTEGER_RANGE[type] ?? [];
  if (
    digitsOf(decimal).after > 0 ||
    compareDecimals(decimal, least) < 0 ||
    compareDecimals(decimal, most) > 0
  )
    return undefined;
  return type === "int" ? Number(decimal) : decimal.replace(/\..*/, "");
}

/** Orders two values of a numeric or temporal type. */
export function compareValues(type: string, a: Json, b: Json): number {
  if (isTemporal(type)) return Number(String(a) > String(b)) - Number(String(a) < String(b));
  return compareDecimals(plainDecimal(String(a)) ?? "0", plainDecimal(String(b)) ?? "0");
}

/** Why one value of the right type is outside a field's bounds, if it is. */
export function violation(field: ValueType, value: Json): string | undefined {
  const { type, min, max, pattern, precision, scale = 0 } = field;
  if (isTextual(type)) {
    const length = [...String(value)].length;
    if (length < Number(min ?? 0)) return `is shorter than ${min}`;
    if (length > (greatestLength(field) ?? Infinity)) return `is longer than ${greatestLength(field)}`;
    return pattern === undefined || matches(value, pattern) ? undefined : "does not match the pattern";
  }
  if (min !== undefined && compareValues(type, value, min) < 0) return `is less than ${min}`;
  if (max !== undefined && compareValues(type, value, max) > 0) return `is greater than ${max}`;
  if (precision === undefined) return undefined;
  const { before, after } = digitsOf(String(value));
  return before > precision - scale || after > scale
    ? `does not fit decimal(${precision}, ${scale})`
    : undefined;
}

/** A pattern must match the whole value, unless it has an anchor of its own. */
export function anchored(pattern: string): string {
  return /^\^|(?<!\\)\$$/.test(pattern) ? pattern : `^(?:${pattern})$`;
}

/** The service matches in linear time, as mappings do. Its OpenAPI promises the same pattern to other engines. */
export function patternFault(pattern: string): string | undefined {
  try {
    matches("", anchored(pattern));
    new RegExp(pattern);
    return undefined;
  } catch (error) {
    return messageOf(error).replace(
      /^(Invalid regular expression: \/.*\/|The pattern .* cannot be used): |\.$/gs,
      "",
    );
  }
}
