import { Random } from "../../../core/random.ts";
import { sampleValue, validValue } from "../examples/candidates.ts";
import { type Column, type Entity, isRequired } from "../model/domain.ts";
import { maxLength } from "../model/values.ts";
import { isNumeric, isOrdered, isTextual, temporalKindOf } from "../syntax/field-types.ts";
import { ADMIN } from "../syntax/vocabulary.ts";
import { sqlIdentifier, sqlString } from "./quoting.ts";
import { stopIf } from "./statements.ts";
import { defaultOf } from "./tables.ts";
import { sqlConstant, sqlType, TEMPORAL_SQL } from "./types.ts";

const IS_ADMIN = `"role" = ${sqlString(ADMIN)}`;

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
    const order = target.builtIn
      ? `WHERE ${IS_ADMIN} ORDER BY "created_at"`
      : `ORDER BY ${oldest.join(", ")}`;
    const sql = `(SELECT ${sqlIdentifier(to.column)} FROM ${sqlIdentifier(target.table)} ${order} LIMIT 1)`;
    return {
      value: sql,
      words: target.builtIn
        ? "the first admin. If there is none, the migration stops and changes nothing"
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
    return {
      value: (n) => numberedText(column, n),
      words: "a numbered stand-in. If a row has that value already, the migration stops and changes nothing",
    };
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

/** Sets a column wherever it is null. With `hasValues`, other rows may hold a value that would be made up. */
export function fill(entity: Entity, column: Column, order: string, hasValues: boolean): string[] {
  const [table, name] = [sqlIdentifier(entity.table), sqlIdentifier(column.column)];
  const { value } = backfillOf(entity, column);
  if (typeof value === "string") return [`UPDATE ${table} SET ${name} = ${value} WHERE ${name} IS NULL`];
  const numbered = `(SELECT ctid AS place, row_number() OVER (${order && `ORDER BY ${order}`}) AS n FROM ${table}) numbered`;
  const update = `UPDATE ${table} SET ${name} = ${value("numbered.n")}
FROM ${numbered}
WHERE ${table}.ctid = numbered.place AND ${table}.${name} IS NULL`;
  if (!hasValues) return [update];
  const uniques = [entity.key, ...entity.uniques.map(({ columns }) => columns)].filter((columns) =>
    columns.includes(column),
  );
  // A sequence is meant to be unique, whether or not it says so.
  const sameRow = (uniques.length > 0 ? uniques : [[column]]).map((columns) =>
    columns
      .map(
        (one) =>
          `taken.${sqlIdentifier(one.column)} = ${one === column ? value("numbered.n") : `blank.${sqlIdentifier(one.column)}`}`,
      )
      .join(" AND "),
  );
  const clash = `EXISTS (
  SELECT FROM ${numbered}
  JOIN ${table} blank ON blank.ctid = numbered.place AND blank.${name} IS NULL
  JOIN ${table} taken ON ${sameRow.join(" OR ")}
)`;
  const advice = `Give the rows of ${table} where ${name} is null a value of their own, and start again.`;
  return [
    stopIf(
      clash,
      `${entity.name}.${column.name} is now required, and a stand-in for a missing value is taken. ${advice}`,
    ),
    update,
  ];
}

/**
 * Makes one row for a required reference to lead to, if rows need one and there is none. `needed` is a condition, and
 * `label` names the reference.
 */
export function placeholderRows(target: Entity, needed: string, label: string): string[] {
  // A user is never made up, and no ordinary one is handed every row.
  if (target.builtIn) {
    const users = sqlIdentifier(target.table);
    const advice = `Set ADMIN_EMAIL and ADMIN_PASSWORD and start the last version once, or make a user an admin in ${users}.`;
    const noAdmin = `${needed} AND NOT EXISTS (SELECT FROM ${users} WHERE ${IS_ADMIN})`;
    return [
      stopIf(
        noAdmin,
        `${label} is now required. Existing rows would get the first admin, but there is no admin. ${advice}`,
      ),
    ];
  }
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
    ...columns.flatMap(({ reference, name }) =>
      reference ? placeholderRows(reference.target, lacking, `${target.name}.${name}`) : [],
    ),
    `INSERT INTO ${sqlIdentifier(target.table)} (${columns.map(({ column }) => sqlIdentifier(column)).join(", ")})
SELECT ${values.join(", ")}
FROM (SELECT 1 AS n) one WHERE ${lacking}`,
  ];
}
