import { z } from "zod";
import { longNumbersIn } from "../../../core/exact-json.ts";
import { compareDecimals, digitsOf, MOST_DIGITS as MAX_DIGITS, plainDecimal } from "./static/decimal.ts";
import type { Scalar } from "./vocabulary.ts";

/** The type of a stored or computed value. A sequence is a `string`, and a workflow's state an `enum`. */
export type FieldType = Scalar | "enum";

export type TemporalKind = "date" | "datetime" | "time";
/** The type of a value in an expression, where several field types behave alike. `opaque` has no operators. */
export type ValueKind = "int" | "float" | "decimal" | "text" | "boolean" | "opaque" | TemporalKind;

/** A use of a field that some types do not allow. */
type Use = "list" | "key" | "index" | "reference" | "computed";

export interface FieldTypeInfo {
  kind: ValueKind;
  /** Its form in JSON. */
  json: "string" | "number" | "boolean" | "any";
  /** A value from its text in a spec, as JSON has it. Undefined if the text is no such value. */
  parse(text: string): unknown;
  forbids: Use[];
  /** Set for free text, where `min` and `max` are lengths. The limit of a field that states none. */
  defaultMaxLength?: number;
  /** Set for whole numbers. */
  range?: [min: string, max: string];
  /** What `generated` makes. Without it, the type cannot be generated. */
  generates?: "uuid" | "identity";
  /** For messages. Without it, "a valid" and the type's name. */
  description?: string;
  /** What other schema languages call it, for hints. */
  aliases?: string[];
}

/** What the model knows of each type. SQL, the API, examples, conformance and each target have a table like it. */
export const FIELD_TYPES: Readonly<Record<FieldType, FieldTypeInfo>> = {
  string: { ...text(255), generates: "uuid", aliases: ["str", "varchar", "char"] },
  text: { ...text(Infinity), generates: "uuid", aliases: ["markdown"] },
  email: { ...text(255), parse: matching(z.email()) },
  url: { ...text(2048), parse: matching(z.url({ protocol: /^https?$/ })) },
  int: {
    ...integer(["-2147483648", "2147483647"], Number),
    kind: "int",
    json: "number",
    aliases: ["integer", "smallint"],
  },
  bigint: {
    ...integer(["-9223372036854775808", "9223372036854775807"], String),
    kind: "decimal",
    json: "string",
    aliases: ["long"],
  },
  decimal: {
    kind: "decimal",
    json: "string",
    parse: parseDecimal,
    forbids: [],
    aliases: ["number", "numeric", "money", "bigdecimal", "currency"],
  },
  float: {
    kind: "float",
    json: "number",
    parse: (given) => [Number(parseDecimal(given))].find(Number.isFinite),
    forbids: ["key"],
    aliases: ["double", "real"],
  },
  boolean: {
    kind: "boolean",
    json: "boolean",
    parse: (given) => given === "true",
    forbids: [],
    description: "true or false",
    aliases: ["bool"],
  },
  date: {
    kind: "date",
    json: "string",
    parse: parseDate(z.iso.date(), String),
    forbids: ["list"],
    description: 'a date such as "2026-01-31"',
  },
  datetime: {
    kind: "datetime",
    json: "string",
    parse: parseDate(z.union([z.iso.datetime({ offset: true }), z.iso.date()]), (given) =>
      new Date(given).toISOString(),
    ),
    forbids: ["list"],
    description: 'a moment such as "2026-01-31T09:30:00Z"',
    aliases: ["timestamp", "instant"],
  },
  time: {
    kind: "time",
    json: "string",
    parse: (given) => (/^([01]\d|2[0-3])(:[0-5]\d){1,2}$/.test(given) ? given.padEnd(8, ":00") : undefined),
    forbids: ["list"],
    description: 'a time such as "09:30"',
  },
  uuid: {
    kind: "text",
    json: "string",
    parse: (given) => matching(z.guid())(given)?.toLowerCase(),
    forbids: [],
    generates: "uuid",
  },
  json: {
    kind: "opaque",
    json: "any",
    parse: parseJson,
    forbids: ["list", "key", "index", "reference", "computed"],
    description: "JSON text, with any long number in quotes",
    aliases: ["jsonb", "object"],
  },
  bytes: {
    kind: "opaque",
    json: "string",
    parse: matching(z.base64()),
    forbids: ["list", "key", "reference", "computed"],
    description: "Base64",
    aliases: ["blob", "binary"],
  },
  enum: { kind: "text", json: "string", parse: String, forbids: [] },
};

function text(defaultMaxLength: number): FieldTypeInfo {
  return { kind: "text", json: "string", parse: String, forbids: [], defaultMaxLength };
}

function integer(
  range: [string, string],
  toJson: (digits: string) => number | string,
): Omit<FieldTypeInfo, "kind" | "json"> {
  const parse = (given: string): number | string | undefined => {
    const value = parseDecimal(given);
    if (value === undefined || digitsOf(value).after > 0) return undefined;
    const fits = compareDecimals(value, range[0]) >= 0 && compareDecimals(value, range[1]) <= 0;
    return fits ? toJson(value.replace(/\..*/, "")) : undefined;
  };
  return { parse, range, generates: "identity", forbids: [] };
}

function matching(schema: z.ZodType): (given: string) => string | undefined {
  return (given) => (schema.safeParse(given).success ? given : undefined);
}

function parseDecimal(given: string): string | undefined {
  return given.length <= MAX_DIGITS ? (plainDecimal(given) ?? undefined) : undefined;
}

/** PostgreSQL has no year 0. */
function parseDate(schema: z.ZodType, normalise: (given: string) => string): FieldTypeInfo["parse"] {
  return (given) =>
    schema.safeParse(given).success && !given.startsWith("0000") ? normalise(given) : undefined;
}

/** PostgreSQL cannot store a NUL in JSON, and a service would round a long number. */
function parseJson(given: string): unknown {
  try {
    return given.includes("\\u0000") || longNumbersIn(given).length > 0
      ? undefined
      : (JSON.parse(given) ?? undefined);
  } catch {
    return undefined;
  }
}

// These take any type that a spec can write, which may also be an entity's name.

export function typeInfo(type: string): FieldTypeInfo | undefined {
  return Object.hasOwn(FIELD_TYPES, type) ? FIELD_TYPES[type as FieldType] : undefined;
}

export function isNumeric(type: string): boolean {
  const kind = typeInfo(type)?.kind;
  return kind === "int" || kind === "float" || kind === "decimal";
}

export function temporalKindOf(type: string): TemporalKind | undefined {
  const kind = typeInfo(type)?.kind;
  return kind === "date" || kind === "datetime" || kind === "time" ? kind : undefined;
}

export const isInteger = (type: string): boolean => typeInfo(type)?.range !== undefined;
export const isTextual = (type: string): boolean => typeInfo(type)?.defaultMaxLength !== undefined;
export const isTemporal = (type: string): boolean => temporalKindOf(type) !== undefined;
export const isOrdered = (type: string): boolean => isNumeric(type) || isTemporal(type);
export const forbids = (type: string, use: Use): boolean => typeInfo(type)?.forbids.includes(use) ?? false;
