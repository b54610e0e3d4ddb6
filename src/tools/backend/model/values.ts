import { messageOf } from "../../../core/specmill-error.ts";
import { matches } from "../../mapping/index.ts";
import { FIELD_TYPES, isTemporal, isTextual } from "../syntax/field-types.ts";
import type { Literal } from "../syntax/spec.ts";
import { compareDecimals, digitsOf, plainDecimal } from "../syntax/static/decimal.ts";
import type { Json, ValueType } from "./domain.ts";

/** The greatest length of a text field. A `text` with no `max` is limited only by the size of a request. */
export function maxLength({ type, max }: ValueType): number | undefined {
  const { defaultMaxLength } = FIELD_TYPES[type];
  if (defaultMaxLength === undefined) return undefined;
  return max === undefined ? [defaultMaxLength].find(Number.isFinite) : Number(max);
}

/** A literal as the service's JSON would have it. Undefined if it is not of that type. */
export function typedValue({ type, values }: ValueType, literal: Literal): Json | undefined {
  const { json, parse } = FIELD_TYPES[type];
  const text = String(literal);
  if (json === "boolean" && typeof literal !== "boolean") return undefined;
  // PostgreSQL stores neither a NUL nor half of a surrogate pair.
  if (json === "string" && /[\0\p{Cs}]/u.test(text)) return undefined;
  return type === "enum" && !values?.includes(text) ? undefined : (parse(text) as Json | undefined);
}

/** What a value of this type looks like, for messages. */
export function describeType({ type, values = [] }: ValueType): string {
  if (type === "enum") return `one of ${values.join(", ")}`;
  return FIELD_TYPES[type].description ?? `a valid ${type}`;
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
    if (length > (maxLength(field) ?? Infinity)) return `is longer than ${maxLength(field)}`;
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
