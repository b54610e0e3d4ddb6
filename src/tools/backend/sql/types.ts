import type { Json, ValueType } from "../model/domain.ts";
import { maxLength } from "../model/values.ts";
import type { FieldType, TemporalKind } from "../syntax/field-types.ts";
import { sqlLiteral, sqlString } from "./quoting.ts";

interface SqlType {
  /** Without a length or a precision that the field gives it. */
  name: string;
  /** SQL that gives a value as the API writes it. */
  toText(value: string): string;
  /** The most characters of that text, where the type alone bounds it. */
  maxTextLength?: number;
  /** A value from JSON as a constant. Without it, that is its text in quotes. */
  constant?(value: Json): string;
}

const asItIs = (value: string): string => value;
const cast = (value: string): string => `${value}::text`;

const SQL_TYPES: Record<FieldType, SqlType> = {
  string: { name: "varchar", toText: asItIs },
  text: { name: "text", toText: asItIs },
  email: { name: "varchar", toText: asItIs },
  url: { name: "varchar", toText: asItIs },
  int: { name: "integer", toText: cast, maxTextLength: 11 },
  bigint: { name: "bigint", toText: cast, maxTextLength: 20 },
  decimal: { name: "numeric", toText: cast },
  float: { name: "double precision", toText: cast, maxTextLength: 24 },
  boolean: { name: "boolean", toText: cast, maxTextLength: 5 },
  date: { name: "date", toText: cast, maxTextLength: 10 },
  datetime: {
    name: "timestamptz(3)",
    toText: (value) => `to_char(${value} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`,
    maxTextLength: 24,
  },
  time: { name: "time(0)", toText: cast, maxTextLength: 8 },
  uuid: { name: "uuid", toText: cast, maxTextLength: 36 },
  json: {
    name: "jsonb",
    toText: (value) => `(${value} #>> '{}')`,
    constant: (value) => sqlString(JSON.stringify(value)),
  },
  bytes: {
    name: "bytea",
    toText: (value) => `replace(encode(${value}, 'base64'), chr(10), '')`,
    constant: (value) => `decode(${sqlLiteral(value)}, 'base64')`,
  },
  enum: { name: "text", toText: asItIs },
};

interface TemporalSql {
  /** The present, in UTC. */
  now: string;
  /** The range type of a period, and a column as one of its bounds. */
  range: [type: string, bound: (column: string) => string];
  /** A number as an amount of the smallest usual unit. */
  step(count: string): string;
}

const seconds = (count: string): string => `${count} * interval '1 second'`;

export const TEMPORAL_SQL: Readonly<Record<TemporalKind, TemporalSql>> = {
  date: {
    now: "(now() AT TIME ZONE 'UTC')::date",
    range: ["daterange", asItIs],
    step: (count) => `${count}::integer`,
  },
  datetime: { now: "now()", range: ["tstzrange", asItIs], step: seconds },
  time: {
    now: "(now() AT TIME ZONE 'UTC')::time(0)",
    range: ["tsrange", (column) => `DATE '2000-01-01' + ${column}`],
    step: seconds,
  },
};

export function sqlType(value: ValueType): string {
  const { type, precision, scale, list } = value;
  const length = maxLength(value);
  const size = precision === undefined ? "" : `(${precision}, ${scale})`;
  return (length === undefined ? SQL_TYPES[type].name + size : `varchar(${length})`) + (list ? "[]" : "");
}

/** The type of one value, with no length or precision. */
export function sqlTypeName(value: ValueType): string {
  return maxLength(value) === undefined ? SQL_TYPES[value.type].name.replace(/\(\d\)$/, "") : "varchar";
}

/** One value of a type as a constant. PostgreSQL gives it the type of the column that it goes into. */
export function sqlConstant({ type }: ValueType, value: Json): string {
  return SQL_TYPES[type].constant?.(value) ?? sqlString(String(value));
}

/** SQL that gives a value as the API writes it. */
export function asText({ type, list }: ValueType, value: string): string {
  return list ? `to_jsonb(${value})::text` : SQL_TYPES[type].toText(value);
}

/** The most characters that `asText` can give for one value. */
export function maxTextLength(value: ValueType): number {
  const { type, values, precision } = value;
  if (values) return Math.max(...values.map((one) => [...one].length));
  // A sign, a zero before the point, and the point.
  return maxLength(value) ?? SQL_TYPES[type].maxTextLength ?? (precision ?? Infinity) + 3;
}
