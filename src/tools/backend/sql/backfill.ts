import { Random } from "../../../core/random.ts";
import { sampleValue, validValue } from "../examples/candidates.ts";
import { type Column, type Entity, isRequired, type Json } from "../model/domain.ts";
import { FIELD_TYPES } from "../syntax/field-types.ts";
import { ADMIN } from "../syntax/vocabulary.ts";
import { sqlIdentifier, sqlString } from "./quoting.ts";
import { stopIf } from "./statements.ts";
import { defaultOf } from "./tables.ts";
import { castConstant, fillingOf } from "./types.ts";

const IS_ADMIN = `"role" = ${sqlString(ADMIN)}`;

/** What existing rows get in a required column for which they have no value. */
export interface Backfill {
  /** A function if the value differs from row to row. It is given the SQL of the row's number, from 1. */
  value: string | ((number: string) => string);
  /** For the plan's risks. */
  words: string;
}

/** Whether different values can be made up for any number of rows. */
export function canBeNumbered(column: Column): boolean {
  return !column.reference && fillingOf(column).numbering !== undefined;
}

export function isUnique({ key, uniques }: Entity, column: Column): boolean {
  return [key, ...uniques.map(({ columns }) => columns)].some((columns) => columns.includes(column));
}

export function backfillOf(entity: Entity, column: Column): Backfill {
  const { origin, prefix, reference, min } = column;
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
  if (origin === "uuid") return { value: "gen_random_uuid()", words: "a random UUID" };

  const { numbering } = fillingOf(column);
  if (numbering?.by === "chance" && preset === undefined)
    return { value: numbering.sql, words: numbering.words };
  const unique = isUnique(entity, column);
  if (unique && numbering?.by === "formula")
    return {
      value: (n) => numbering.sql(n, column),
      words: "a numbered stand-in. If a row has that value already, the migration stops and changes nothing",
    };
  if (unique && numbering?.by === "counting") {
    const highest = `(SELECT max(${sqlIdentifier(column.column)}) FROM ${sqlIdentifier(entity.table)})`;
    return {
      value: (n) => `coalesce(${highest}, ${min ?? 1} - 1) + ${n}`,
      words: "numbers after the highest, oldest first",
    };
  }
  if (preset !== undefined) return { value: preset, words: "its default" };
  const value = standInOf(column);
  const constant = castConstant(column, value);
  return {
    value: unique && numbering?.by === "steps" ? (n) => `${constant} + ${numbering.step(n)}` : constant,
    words: JSON.stringify(value),
  };
}

function standInOf(column: Column): Json {
  const takesAnything = FIELD_TYPES[column.type].json === "any";
  return (
    [column.example, ...fillingOf(column).standIns(column)]
      .map((one) => (takesAnything ? one : validValue(column, one)))
      .find((one) => one !== undefined) ??
    sampleValue(column, 1, 0, { random: new Random(1), origin: 0 }) ??
    ""
  );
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
