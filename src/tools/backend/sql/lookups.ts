import type { Column } from "../model/domain.ts";
import { FIELD_TYPES } from "../syntax/field-types.ts";
import { sqlIdentifier, sqlString } from "./quoting.ts";
import { asText, sqlTypeName } from "./types.ts";

// Queries that give a set of keys, for finding what to lock. `$1` is a JSON object with the request's values.

/** A query of one column. */
export interface Keys {
  sql: string;
  /** The column whose values these are. */
  of: Column;
}

/** A member of the request, which gives no key if it is absent or null. */
export function requestKeys(member: string, of: Column, isList = false): Keys {
  const value = isList
    ? `jsonb_array_elements_text($1::jsonb -> ${sqlString(member)})`
    : `($1::jsonb ->> ${sqlString(member)})`;
  return { sql: `SELECT ${value}::${sqlTypeName(of)}`, of };
}

/** One column of the rows whose other columns are each among some keys. */
export function storedKeys(
  table: string,
  column: string,
  of: Column,
  where: [column: string, among: Keys][],
): Keys {
  const conditions = where.map(([name, { sql }]) => `${sqlIdentifier(name)} IN (${sql})`);
  return {
    sql: `SELECT ${sqlIdentifier(column)} FROM ${sqlIdentifier(table)} WHERE ${conditions.join(" AND ")}`,
    of,
  };
}

/** A query whose keys are written the same whenever they are equal, which `1.0` and `1.00` are not. */
export function comparable({ sql, of }: Keys): string {
  if (of.type === "decimal") return `SELECT trim_scale(key) FROM (${sql}) keys (key)`;
  return FIELD_TYPES[of.type].kind === "datetime"
    ? `SELECT ${asText(of, "key")} FROM (${sql}) keys (key)`
    : sql;
}
