import type { Column } from "../model/domain.ts";
import { describeType, maxLength } from "../model/values.ts";
import { FIELD_TYPES, isInteger, isNumeric, isTextual } from "../syntax/field-types.ts";
import { sqlString } from "./quoting.ts";
import { asText, maxTextLength, sqlType } from "./types.ts";

/** How the values of one column become those of another. */
export interface Conversion {
  /** Given the SQL of the old value. It gives null for one that does not fit. */
  sql(value: string): string;
  /** What happens to values that do not fit, if there can be any. */
  loss?: string | undefined;
  /** Whether those are cut to fit, so that none becomes null. */
  cuts?: boolean;
  /** Whether it calls the function of `LENIENT_CAST`. */
  lenient?: boolean | undefined;
  /** Whether it has a subquery, which `ALTER COLUMN … USING` does not allow. */
  hasSubquery?: boolean;
}

/** A cast that gives null where it would fail. It lasts as long as the connection. */
export const LENIENT_CAST = `CREATE OR REPLACE FUNCTION pg_temp.converted(value text, sample anyelement, OUT result anyelement) AS $$
BEGIN result := value; EXCEPTION WHEN OTHERS THEN result := NULL; END
$$ LANGUAGE plpgsql`;

/** Undefined if the values stay as they are. `moves` are the enum's values that were renamed. */
export function conversionOf(
  from: Column,
  to: Column,
  moves: Map<string, string> = new Map(),
): Conversion | undefined {
  const [one, other] = [from, to].map((column) => ({ ...column, list: false })) as [Column, Column];
  if (from.list && to.type === "json") return { sql: (value) => `to_jsonb(${value})` };
  const item = itemConversion(one, other, moves);
  const { sql: convert = (value: string) => value, loss, lenient } = item ?? {};
  if (from.list && !to.list)
    return { sql: (value) => convert(`${value}[1]`), loss: "only its first item is kept", lenient };
  if (!from.list && to.list)
    return {
      sql: (value) => `array_remove(ARRAY[${convert(value)}]::${sqlType(to)}, NULL)`,
      loss,
      lenient,
    };
  if (!item || !to.list) return item;
  return {
    sql: (value) =>
      `array_remove(ARRAY(SELECT ${convert("item")} FROM unnest(${value}) item)::${sqlType(to)}, NULL)`,
    loss,
    lenient,
    hasSubquery: true,
  };
}

function itemConversion(from: Column, to: Column, moves: Map<string, string>): Conversion | undefined {
  const type = sqlType(to);
  if (to.values) return toEnum(from, to.values, moves);
  if (sqlType(from) === type) return undefined;
  if (to.type === "json")
    return {
      sql: (value) =>
        `to_jsonb(${from.type === "datetime" || from.type === "bytes" ? asText(from, value) : value})`,
    };
  if (isTextual(to.type)) {
    const most = maxLength(to) ?? Infinity;
    if (maxTextLength(from) <= most) return { sql: (value) => asText(from, value) };
    return {
      sql: (value) => `left(${asText(from, value)}, ${most})`,
      loss: `a value is cut after ${most} characters`,
      cuts: true,
    };
  }
  if (from.type === "date" && to.type === "datetime")
    return { sql: (value) => `${value}::timestamp AT TIME ZONE 'UTC'` };
  if (from.type === "datetime" && (to.type === "date" || to.type === "time")) {
    return {
      sql: (value) => `(${value} AT TIME ZONE 'UTC')::${type}`,
      loss: `only the ${to.type} in UTC is kept`,
    };
  }
  if (from.type === "boolean" && isNumeric(to.type) && (to.precision ?? 1) > (to.scale ?? 0))
    return { sql: (value) => `${value}::integer` };
  const lenient = (text: string): string => `pg_temp.converted(${text}, NULL::${type})`;
  // Any other pair of types goes by way of the text that the API shows.
  if (!isNumeric(from.type) || !isNumeric(to.type)) {
    const loss = `a value that is not ${describeType(to)} is dropped`;
    if (to.type === "bytes") return { sql: (value) => `convert_to(${asText(from, value)}, 'UTF8')`, loss };
    return { sql: (value) => lenient(asText(from, value)), loss, lenient: true };
  }
  if (holdsAll(to, from))
    return { sql: (value) => `${value}${from.type === "float" ? "::text" : ""}::${type}` };
  const places = isInteger(to.type) ? 0 : to.scale;
  const rounded = (value: string): string =>
    places === undefined ? value : `round(${value}::text::numeric, ${places})`;
  // The function knows its result's type but not its precision, so a number that is too large is caught before it.
  const fitting = (value: string): string =>
    to.precision === undefined
      ? value
      : `CASE WHEN abs(${value}) < 1e${to.precision - (to.scale ?? 0)} THEN ${value} END`;
  return {
    sql: (value) => lenient(`(${fitting(rounded(value))})::text`),
    loss: "a number is rounded, or dropped if it is too large",
    lenient: true,
  };
}

function toEnum(from: Column, values: string[], moves: Map<string, string>): Conversion | undefined {
  const present = from.values ?? (from.type === "boolean" ? ["true", "false"] : undefined);
  const gone = present?.filter((value) => !values.includes(value) && !moves.has(value));
  if (from.values && gone?.length === 0 && moves.size === 0) return undefined;
  const sql = (value: string): string => {
    const text = asText(from, value);
    const renames = [...moves].map(
      ([old, renamed]) => `WHEN ${text} = ${sqlString(old)} THEN ${sqlString(renamed)} `,
    );
    return `CASE ${renames.join("")}WHEN ${text} IN (${values.map(sqlString).join(", ")}) THEN ${text} END`;
  };
  const lost = gone?.map((value) => JSON.stringify(value)).join(", ") ?? "any other value";
  return {
    sql,
    loss: lost ? `${lost} is dropped; to keep it, say where it goes with "move old -> new"` : undefined,
  };
}

/** Whether one numeric type holds every value of another. A float holds 15 digits exactly. */
function holdsAll(wide: Column, narrow: Column): boolean {
  const digits = ({ type, precision, scale = 0 }: Column): [before: number, after: number] => {
    const { range } = FIELD_TYPES[type];
    if (range) return [range[1].length, 0];
    return precision === undefined ? [Infinity, Infinity] : [precision - scale, scale];
  };
  const [[before, after], [needsBefore, needsAfter]] = [digits(wide), digits(narrow)];
  if (wide.type === "float") return needsBefore + needsAfter <= 15;
  return after >= needsAfter && (wide.type === "decimal" ? before >= needsBefore : before > needsBefore);
}
