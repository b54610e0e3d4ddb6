import type { Json, ValueType } from "../model/domain.ts";
import { maxLength } from "../model/values.ts";
import type { FieldType, TemporalKind } from "../syntax/field-types.ts";
import { sqlLiteral, sqlString } from "./quoting.ts";

/** How a different value is made up for each row. `number` is the SQL of the row's number, from 1. */
type Numbering =
  | { by: "formula"; sql(number: string, field: ValueType): string }
  /** On from the column's highest value. */
  | { by: "counting" }
  /** On from the stand-in, by the amount that `step` gives. */
  | { by: "steps"; step(number: string): string }
  /** Also where the values need not differ. `words` is for the plan's risks. */
  | { by: "chance"; sql: string; words: string };

/** What existing rows get in a required column that has no default. */
interface Filling {
  /** Without an example, rows get the first of these that the field allows, or else a value as in seed data. */
  standIns(field: ValueType): (Json | undefined)[];
  /** For a unique column. Undefined if different values cannot be made up for any number of rows. */
  numbering: Numbering | undefined;
}

interface SqlType extends Filling {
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

interface TemporalSql {
  /** The present, in UTC. */
  now: string;
  /** The range type of a period, and a column as one of its bounds. */
  range: [type: string, bound: (column: string) => string];
}

export const TEMPORAL_SQL: Readonly<Record<TemporalKind, TemporalSql>> = {
  date: {
    now: "(now() AT TIME ZONE 'UTC')::date",
    range: ["daterange", asItIs],
  },
  datetime: { now: "now()", range: ["tstzrange", asItIs] },
  time: {
    now: "(now() AT TIME ZONE 'UTC')::time(0)",
    range: ["tsrange", (column) => `DATE '2000-01-01' + ${column}`],
  },
};

const EMAIL = "unknown@example.com";
const ADDRESS = "https://example.com/";

const FREE_TEXT: Filling = {
  // The later ones are for a field with a least length or a pattern.
  standIns: ({ min }) => ["", "unknown", min, "1970-01-01", "00:00", EMAIL, ADDRESS],
  numbering: {
    by: "formula",
    sql: (number, field) =>
      (maxLength(field) ?? Infinity) < 20 ? `${number}::text` : `'unknown-' || ${number}`,
  },
};
const NUMBER: Filling = { standIns: ({ min }) => [0, min], numbering: { by: "counting" } };

function moments(first: string, step: (number: string) => string): Filling {
  return { standIns: ({ min }) => [min, first], numbering: { by: "steps", step } };
}

const days = (count: string): string => `${count}::integer`;
const seconds = (count: string): string => `${count} * interval '1 second'`;

const SQL_TYPES: Record<FieldType, SqlType> = {
  string: { name: "varchar", toText: asItIs, ...FREE_TEXT },
  text: { name: "text", toText: asItIs, ...FREE_TEXT },
  email: {
    name: "varchar",
    toText: asItIs,
    standIns: () => [EMAIL],
    numbering: { by: "formula", sql: (number) => `'unknown-' || ${number} || '@example.com'` },
  },
  url: {
    name: "varchar",
    toText: asItIs,
    standIns: () => [ADDRESS],
    numbering: { by: "formula", sql: (number) => `${sqlString(ADDRESS)} || ${number}` },
  },
  int: { name: "integer", toText: cast, maxTextLength: 11, ...NUMBER },
  bigint: { name: "bigint", toText: cast, maxTextLength: 20, ...NUMBER },
  decimal: { name: "numeric", toText: cast, ...NUMBER },
  float: { name: "double precision", toText: cast, maxTextLength: 24, ...NUMBER },
  boolean: { name: "boolean", toText: cast, maxTextLength: 5, standIns: () => [false], numbering: undefined },
  date: { name: "date", toText: cast, maxTextLength: 10, ...moments("1970-01-01", days) },
  datetime: {
    name: "timestamptz(3)",
    toText: (value) => `to_char(${value} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`,
    maxTextLength: 24,
    ...moments("1970-01-01", seconds),
  },
  time: { name: "time(0)", toText: cast, maxTextLength: 8, ...moments("00:00", seconds) },
  uuid: {
    name: "uuid",
    toText: cast,
    maxTextLength: 36,
    standIns: () => [],
    numbering: { by: "chance", sql: "gen_random_uuid()", words: "a random UUID" },
  },
  json: {
    name: "jsonb",
    toText: (value) => `(${value} #>> '{}')`,
    constant: (value) => sqlString(JSON.stringify(value)),
    standIns: () => [{}],
    numbering: undefined,
  },
  bytes: {
    name: "bytea",
    toText: (value) => `replace(encode(${value}, 'base64'), chr(10), '')`,
    constant: (value) => `decode(${sqlLiteral(value)}, 'base64')`,
    standIns: () => [""],
    numbering: undefined,
  },
  enum: {
    name: "text",
    toText: asItIs,
    standIns: ({ values }) => ["", "false", values?.[0]],
    numbering: undefined,
  },
};

export const fillingOf = ({ type }: ValueType): Filling => SQL_TYPES[type];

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

/** The same with a cast, unless the type has its own way to write a constant. */
export function castConstant(field: ValueType, value: Json): string {
  return sqlConstant(field, value) + (SQL_TYPES[field.type].constant ? "" : `::${sqlType(field)}`);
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
