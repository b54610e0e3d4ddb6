import type { Notes } from "../notes.ts";
import type { Named, Value } from "../tables.ts";

const words = (types: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(types).flatMap(([ours, theirs]) => theirs.split(/\s+/).map((name) => [name, ours])));

const EXACT = words({
  int: "int integer int4 int2 smallint tinyint mediumint year serial serial4 serial2 smallserial",
  bigint: "bigint int8 bigserial serial8 oid",
  decimal: "decimal numeric dec number fixed money smallmoney",
  float: "float float4 float8 real double doubleprecision binary_double binary_float",
  boolean: "boolean bool",
  string: `char character varchar nchar nvarchar varchar2 nvarchar2 bpchar national varying name sysname string`,
  text: "text long tinytext mediumtext longtext ntext clob nclob",
  date: "date",
  datetime: "datetime datetime2 smalldatetime datetimeoffset timestamp timestamptz",
  time: "time timetz",
  uuid: "uuid uniqueidentifier",
  json: "json jsonb",
  bytes: "bytea blob tinyblob mediumblob longblob binary varbinary image raw",
});
const NEAREST = words({ json: "hstore", "float[]": "vector halfvec" });

export interface SqlType {
  name: string;
  /** The numbers in brackets. */
  sizes: number[];
  unsigned?: boolean;
}

export const isKnownType = (name: string): boolean => EXACT.has(name.toLowerCase());

/** A database's type in the spec's words. One that has no like is kept as text. */
export function valueOfType(type: SqlType, label: string, { at }: Pick<Named, "at">, notes: Notes): Value {
  const name = type.name.toLowerCase();
  const [size, scale] = type.sizes;
  if (name === "bit") return { type: (size ?? 1) === 1 ? "boolean" : "bigint" };
  if (name === "tinyint" && size === 1) return { type: "boolean" };
  if (name === "binary" && size === 16) {
    notes.adapted("These columns of 16 bytes are taken for UUIDs", label, at);
    return { type: "uuid" };
  }
  const ours = EXACT.get(name);
  if (!ours) {
    const nearest = NEAREST.get(name) ?? "text";
    notes.changed(label, `is ${nearest}, because a spec has no type like ${type.name}`, at);
    return nearest === "float[]" ? { type: "float", list: true } : { type: nearest };
  }
  if (ours === "string") {
    const max = size ?? (/^(n?char|character)$/.test(name) ? 1 : undefined);
    return max ? { type: ours, ...(max !== 255 && { max }) } : { type: "text" };
  }
  if (type.unsigned && /^(int|integer|bigint)$/.test(name))
    notes.adapted("PostgreSQL has no unsigned integers, so these hold half the range", label, at);
  return {
    type: ours,
    ...(name.includes("serial") && { generated: true }),
    ...(type.unsigned && { min: 0 }),
    ...(ours === "decimal" && size && { precision: size, scale: scale ?? 0 }),
  };
}
