import { Random } from "../../../core/random.ts";
import { admitted, plausible } from "../examples/candidates.ts";
import { type Column, type Entity, isRequired } from "../model/domain.ts";
import { sqlIdentifier, sqlLiteral, sqlString } from "../model/sql-text.ts";
import { greatestLength } from "../model/values.ts";
import { isNumeric, isTextual } from "../syntax/vocabulary.ts";
import { defaultOf, sqlType } from "./tables.ts";

// What the rows that are there already get in a required column for which they have no value.

export interface Filling {
  /** It may read `n`, the row's number from 1. */
  sql: string;
  /** For the plan's risks. */
  words: string;
}

export function isUnique({ key, uniques }: Entity, column: Column): boolean {
  return [key, ...uniques.map(({ columns }) => columns)].some((columns) => columns.includes(column));
}

export function fillingOf(entity: Entity, column: Column): Filling {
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
      sql,
      words: target.builtIn
        ? "the first admin"
        : `the oldest ${target.name}, which is made up if there is none`,
    };
  }
  if (origin === "sequence")
    return { sql: `${sqlString(prefix ? `${prefix}-` : "")} || n`, words: "numbers, oldest first" };
  if (origin === "identity") return { sql: "n", words: "numbers, oldest first" };
  if (origin === "uuid" || (type === "uuid" && preset === undefined))
    return { sql: "gen_random_uuid()", words: "a random UUID" };

  const unique = isUnique(entity, column);
  if (unique && isTextual(type)) {
    const forms: Record<string, string> = {
      email: "'unknown-' || n || '@example.com'",
      url: "'https://example.com/' || n",
    };
    return {
      sql: forms[type] ?? ((greatestLength(column) ?? 99) < 20 ? "n::text" : "'unknown-' || n"),
      words: "a numbered stand-in",
    };
  }
  if (unique && isNumeric(type)) {
    const highest = `(SELECT max(${sqlIdentifier(column.column)}) FROM ${sqlIdentifier(entity.table)})`;
    return {
      sql: `coalesce(${highest}, ${min ?? 1} - 1) + n`,
      words: "numbers after the highest, oldest first",
    };
  }
  if (preset !== undefined) return { sql: preset, words: "its default" };
  if (type === "json")
    return {
      sql: sqlString(JSON.stringify(column.example ?? {})),
      words: JSON.stringify(column.example ?? {}),
    };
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
    neutral.map((one) => admitted(column, one)).find((one) => one !== undefined) ??
    plausible(column, 1, 0, { random: new Random(1), origin: 0 }) ??
    "";
  const plain =
    type === "bytes"
      ? `decode(${sqlLiteral(value)}, 'base64')`
      : `${sqlString(String(value))}::${sqlType(column)}`;
  const step = { date: "n::integer", datetime: "n * interval '1 second'", time: "n * interval '1 second'" }[
    String(type)
  ];
  return { sql: unique && step ? `${plain} + ${step}` : plain, words: JSON.stringify(value) };
}

/** Sets a column wherever it is null. */
export function fill(entity: Entity, column: Column, order: string): string {
  const [table, name] = [sqlIdentifier(entity.table), sqlIdentifier(column.column)];
  const { sql } = fillingOf(entity, column);
  if (!/\bn\b/.test(sql.replace(/'(?:[^']|'')*'|"[^"]*"/g, "")))
    return `UPDATE ${table} SET ${name} = ${sql} WHERE ${name} IS NULL`;
  return `UPDATE ${table} SET ${name} = ${sql.replace(/\bn\b(?=(?:[^']*'[^']*')*[^']*$)/g, "numbered.n")}
FROM (SELECT ctid AS place, row_number() OVER (${order && `ORDER BY ${order}`}) AS n FROM ${table}) numbered
WHERE ${table}.ctid = numbered.place AND ${table}.${name} IS NULL`;
}

/** Makes one row for a required reference to lead to, if rows need one and there is none. `needed` is a condition. */
export function standIns(target: Entity, needed: string): string[] {
  if (target.builtIn) return [];
  const lacking = `${needed} AND NOT EXISTS (SELECT FROM ${sqlIdentifier(target.table)})`;
  const columns = target.columns.filter(
    (column) =>
      (isRequired(column) || defaultOf(column) !== undefined) &&
      (column.origin !== "identity" || column.reference),
  );
  const values = columns.map((column) =>
    column.origin === "sequence" ? sqlString(`${column.prefix}-0`) : fillingOf(target, column).sql,
  );
  return [
    ...columns.flatMap(({ reference }) => (reference ? standIns(reference.target, lacking) : [])),
    `INSERT INTO ${sqlIdentifier(target.table)} (${columns.map(({ column }) => sqlIdentifier(column)).join(", ")})
SELECT ${values.join(", ")}
FROM (SELECT 1 AS n) one WHERE ${lacking}`,
  ];
}
