import { Random } from "../../../core/random.ts";
import { sampleValue, validValue } from "../examples/candidates.ts";
import { type Column, type Entity, isRequired } from "../model/domain.ts";
import { maxLength } from "../model/values.ts";
import { isNumeric, isOrdered, isTextual, temporalKindOf } from "../syntax/field-types.ts";
import { sqlIdentifier, sqlString } from "./quoting.ts";
import { defaultOf } from "./tables.ts";
import { sqlConstant, sqlType, TEMPORAL_SQL } from "./types.ts";

/** What existing rows get in a required column for which they have no value. */
export interface Backfill {
  /** A function if the value differs from row to row. It is given the SQL of the row's number, from 1. */
  value: string | ((number: string) => string);
  /** For the plan's risks. */
  words: string;
}

/** Whether different values can be made up for any number of rows. */
export function canBeNumbered({ type, reference }: Column): boolean {
  return !reference && (isTextual(type) || isOrdered(type) || type === "uuid");
}

export function isUnique({ key, uniques }: Entity, column: Column): boolean {
  return [key, ...uniques.map(({ columns }) => columns)].some((columns) => columns.includes(column));
}

export function backfillOf(entity: Entity, column: Column): Backfill {
  const { type, origin, prefix, reference, min } = column;
  const preset = defaultOf(column);
  if (reference) {
    const { target, to } = reference;
    const oldest = [...target.columns.filter((other) => other.origin === "created"), ...target.key].map(
      (other) => sqlIdentifier(other.column),
    );
    const order = target.builtIn ? `"role" <> 'admin', "created_at"` : oldest.join(", ");
    const sql = `(SELECT ${sqlIdentifier(to.column)} FROM ${sqlIdentifier(target.table)} ORDER BY ${order} LIMIT 1)`;
    return {
      value: sql,
      words: target.builtIn
        ? "the first admin"
        : `the oldest ${target.name}, which is made up if there is none`,
    };
  }
  const numbers = "numbers, oldest first";
  if (origin === "sequence")
    return { value: (n) => `${sqlString(prefix ? `${prefix}-` : "")} || ${n}`, words: numbers };
  if (origin === "identity") return { value: (n) => n, words: numbers };
  if (origin === "uuid" || (type === "uuid" && preset === undefined))
    return { value: "gen_random_uuid()", words: "a random UUID" };

  const unique = isUnique(entity, column);
  if (unique && isTextual(type))
    return { value: (n) => numberedText(column, n), words: "a numbered stand-in" };
  if (unique && isNumeric(type)) {
    const highest = `(SELECT max(${sqlIdentifier(column.column)}) FROM ${sqlIdentifier(entity.table)})`;
    return {
      value: (n) => `coalesce(${highest}, ${min ?? 1} - 1) + ${n}`,
      words: "numbers after the highest, oldest first",
    };
  }
  if (preset !== undefined) return { value: preset, words: "its default" };
  if (type === "json") {
    const example = column.example ?? {};
    return { value: sqlConstant(column, example), words: JSON.stringify(example) };
  }
  const neutral = [
    column.example,
    isNumeric(type) ? 0 : "",
    false,
    column.values?.[0],
    min,
    "1970-01-01",
    "00:00",
    "unknown@example.com",
    "https://example.com/",
  ];
  const value =
    neutral.map((one) => validValue(column, one)).find((one) => one !== undefined) ??
    sampleValue(column, 1, 0, { random: new Random(1), origin: 0 }) ??
    "";
  const constant = sqlConstant(column, value) + (type === "bytes" ? "" : `::${sqlType(column)}`);
  const temporal = unique ? temporalKindOf(type) : undefined;
  return {
    value: temporal ? (n) => `${constant} + ${TEMPORAL_SQL[temporal].step(n)}` : constant,
    words: JSON.stringify(value),
  };
}

function numberedText(column: Column, n: string): string {
  if (column.type === "email") return `'unknown-' || ${n} || '@example.com'`;
  if (column.type === "url") return `'https://example.com/' || ${n}`;
  return (maxLength(column) ?? Infinity) < 20 ? `${n}::text` : `'unknown-' || ${n}`;
}

/** Sets a column wherever it is null. */
export function fill(entity: Entity, column: Column, order: string): string {
  const [table, name] = [sqlIdentifier(entity.table), sqlIdentifier(column.column)];
  const { value } = backfillOf(entity, column);
  if (typeof value === "string") return `UPDATE ${table} SET ${name} = ${value} WHERE ${name} IS NULL`;
  return `UPDATE ${table} SET ${name} = ${value("numbered.n")}
FROM (SELECT ctid AS place, row_number() OVER (${order && `ORDER BY ${order}`}) AS n FROM ${table}) numbered
WHERE ${table}.ctid = numbered.place AND ${table}.${name} IS NULL`;
}

/** Makes one row for a required reference to lead to, if rows need one and there is none. `needed` is a condition. */
export function placeholderRows(target: Entity, needed: string): string[] {
  if (target.builtIn) return [];
  const lacking = `${needed} AND NOT EXISTS (SELECT FROM ${sqlIdentifier(target.table)})`;
  const columns = target.columns.filter(
    (column) =>
      (isRequired(column) || defaultOf(column) !== undefined) &&
      (column.origin !== "identity" || column.reference),
  );
  const values = columns.map((column) => {
    if (column.origin === "sequence") return sqlString(`${column.prefix}-0`);
    const { value } = backfillOf(target, column);
    return typeof value === "string" ? value : value("n");
  });
  return [
    ...columns.flatMap(({ reference }) => (reference ? placeholderRows(reference.target, lacking) : [])),
    `INSERT INTO ${sqlIdentifier(target.table)} (${columns.map(({ column }) => sqlIdentifier(column)).join(", ")})
SELECT ${values.join(", ")}
FROM (SELECT 1 AS n) one WHERE ${lacking}`,
  ];
}
