import { creationOrder } from "../model/resolve/cycles.ts";
import { fill, isUnique, placeholderRows } from "./backfill.ts";
import { pairsOf, type RelationSource, type SchemaPlan } from "./plan.ts";
import { sqlIdentifier, sqlString } from "./quoting.ts";
import type { Renaming } from "./renaming.ts";
import { alterTable, columnDefinition } from "./statements.ts";
import type { SqlColumn, SqlTable } from "./tables.ts";
import { counterOf } from "./tables.ts";

/** The statements that give the rows of a renamed schema their new columns, types and relations. */
export function moveRows(plan: SchemaPlan, names: Renaming): string[] {
  const order = creationOrder(plan.pairing.after.entities).order;
  const tables = [...plan.tables.keys()]
    .filter(({ link }) => !link)
    .sort((a, b) => order.indexOf(a.entity) - order.indexOf(b.entity));
  const each = (statements: (table: SqlTable, column: SqlColumn) => string[]): string[] =>
    tables.flatMap((table) => table.columns.flatMap((column) => statements(table, column)));
  const isAdded = (column: SqlColumn): boolean => !plan.columns.has(column);
  const carry = (table: SqlTable, column: SqlColumn): string[] => {
    const source = isAdded(column) ? plan.sources.get(column) : undefined;
    return source ? [carriedReference(table, column, source, names)] : [];
  };

  // Values come first, as references are filled from the new keys. A key that is a reference comes before others.
  return [
    ...each((table, column) =>
      isAdded(column)
        ? [
            alterTable(
              table.name,
              `ADD COLUMN ${columnDefinition(needsNoFill(table, column) ? column : { ...column, nullable: true, identity: false, default: undefined })}`,
            ),
          ]
        : dropRestrictions(table, column, plan),
    ),
    ...each((table, column) =>
      isAdded(column) && !column.source.reference ? finishColumn(table, column, plan, names) : [],
    ),
    ...each((table, column) => convertColumn(table, column, plan)),
    ...each((table, column) =>
      !isAdded(column) && !column.source.reference ? finishColumn(table, column, plan, names) : [],
    ),
    ...each((table, column) => (table.entity.key.includes(column.source) ? carry(table, column) : [])),
    ...each((table, column) => (table.entity.key.includes(column.source) ? [] : carry(table, column))),
    ...each((table, column) => (column.source.reference ? finishColumn(table, column, plan, names) : [])),
    ...plan.after.flatMap((table) => {
      const source = plan.tables.has(table) ? undefined : plan.sources.get(table);
      return source ? [carriedLinks(table, source, names)] : [];
    }),
    ...counters(plan),
  ];
}

/** Whether adding the column as it is to be gives every row a fitting value. */
function needsNoFill(
  { entity }: SqlTable,
  { source, nullable, identity, default: value }: SqlColumn,
): boolean {
  return identity || (value === undefined ? nullable : source.origin === "uuid" || !isUnique(entity, source));
}

const alterColumn = (table: SqlTable, { name }: SqlColumn, action: string): string =>
  alterTable(table.name, `ALTER COLUMN ${sqlIdentifier(name)} ${action}`);

/** Takes off a kept column whatever would be in the way of its new values. */
function dropRestrictions(table: SqlTable, column: SqlColumn, { columns }: SchemaPlan): string[] {
  const { old = column, conversion } = columns.get(column) ?? {};
  return [
    old.identity && (!column.identity || conversion) && "DROP IDENTITY",
    old.default !== undefined && (column.default === undefined || conversion) && "DROP DEFAULT",
    !old.nullable && (column.nullable || conversion?.loss) && "DROP NOT NULL",
  ].flatMap((action) => (action ? alterColumn(table, column, action) : []));
}

function convertColumn(table: SqlTable, column: SqlColumn, { columns }: SchemaPlan): string[] {
  const { old, conversion } = columns.get(column) ?? {};
  if (!old || !conversion) return [];
  const name = sqlIdentifier(column.name);
  const value = conversion.sql(name);
  if (old.type === column.type) return [`UPDATE ${sqlIdentifier(table.name)} SET ${name} = ${value}`];
  if (!conversion.hasSubquery)
    return [alterColumn(table, column, `TYPE ${column.type}${value === name ? "" : ` USING ${value}`}`)];
  // USING can hold no subquery, so a list goes by way of text.
  return [
    alterColumn(table, column, "TYPE text[]"),
    `UPDATE ${sqlIdentifier(table.name)} SET ${name} = ${conversion.sql(`${name}::${old.type}`)}::text[]`,
    alterColumn(table, column, `TYPE ${column.type} USING ${name}::${column.type}`),
  ];
}

/** Whether rows can be left without a value in a column that needs one. */
export function needsBackfill(table: SqlTable, column: SqlColumn, { columns, sources }: SchemaPlan): boolean {
  const kept = columns.get(column);
  if (kept)
    return (
      !column.nullable &&
      (kept.old.nullable || (kept.conversion?.loss !== undefined && !kept.conversion.cuts))
    );
  const source = sources.get(column);
  const wasRequired =
    source && !source.flipped && source.relation.kind === "reference" && !source.relation.column.optional;
  return !column.nullable && !needsNoFill(table, column) && !wasRequired;
}

/** Fills a column where it must be, and makes it as it is to be. */
function finishColumn(table: SqlTable, column: SqlColumn, plan: SchemaPlan, names: Renaming): string[] {
  const kept = plan.columns.get(column);
  if (!kept && needsNoFill(table, column)) return [];
  const { old, conversion } = kept ?? {};
  const { entity } = table;
  const { source } = column;
  const [quotedTable, name] = [sqlIdentifier(table.name), sqlIdentifier(column.name)];
  const former = plan.tables.get(table);
  const oldest =
    former?.columns
      .filter((one) => one.source.origin === "created")
      .map((one) => names.columnOf(former.name, one.name)) ?? [];
  const backfill = needsBackfill(table, column, plan)
    ? [
        ...(source.reference
          ? placeholderRows(
              source.reference.target,
              `EXISTS (SELECT FROM ${quotedTable} WHERE ${name} IS NULL)`,
              `${entity.name}.${source.name}`,
            )
          : []),
        ...fill(entity, source, oldest.join(), kept !== undefined),
      ]
    : [];
  const actions = [
    !column.nullable && (!old || old.nullable || conversion?.loss) && "SET NOT NULL",
    column.default !== undefined &&
      (column.default !== old?.default || conversion) &&
      `SET DEFAULT ${column.default}`,
  ];
  const identity =
    column.identity && (!old?.identity || conversion)
      ? [
          alterColumn(table, column, "ADD GENERATED BY DEFAULT AS IDENTITY"),
          `SELECT setval(pg_get_serial_sequence(${sqlString(quotedTable)}, ${sqlString(column.name)}), max(${name})) FROM ${quotedTable} WHERE ${name} > 0`,
        ]
      : [];
  return [
    ...backfill,
    ...actions.flatMap((action) => (action ? alterColumn(table, column, action) : [])),
    ...identity,
  ];
}

const sidesOf = ({ flipped }: RelationSource): [own: string, other: string] =>
  flipped ? ["far", "near"] : ["near", "far"];

function carriedReference(
  table: SqlTable,
  { name, source: column }: SqlColumn,
  source: RelationSource,
  names: Renaming,
): string {
  const [own, other] = sidesOf(source);
  const key = `${other}.${sqlIdentifier(column.reference?.to.column ?? "")}`;
  return `UPDATE ${sqlIdentifier(table.name)} changed SET ${sqlIdentifier(name)} = pairs.key
FROM (
  SELECT DISTINCT ON (${own}.ctid) ${own}.ctid AS place, ${key} AS key
  FROM ${pairsOf(source, names)}
  ORDER BY ${own}.ctid, ${key}
) pairs
WHERE changed.ctid = pairs.place`;
}

function carriedLinks({ name, columns }: SqlTable, source: RelationSource, names: Renaming): string {
  const keys = sidesOf(source).map(
    (side, index) => `${side}.${sqlIdentifier(columns[index]?.source.column ?? "")}`,
  );
  return `INSERT INTO ${sqlIdentifier(name)} (${columns.map((column) => sqlIdentifier(column.name)).join(", ")})
SELECT ${keys.join(", ")}
FROM ${pairsOf(source, names)}`;
}

/** A counter follows its column through a rename, and a new one starts after the highest number that is there. */
function counters({ before, tables, columns }: SchemaPlan): string[] {
  const sequencesOf = (table: SqlTable): SqlColumn[] =>
    table.link ? [] : table.columns.filter(({ source }) => source.origin === "sequence");
  const kept = new Map<string, string>();
  const started: string[] = [];
  for (const [table, old] of tables) {
    for (const column of sequencesOf(table)) {
      const [name, earlier] = [counterOf(table.entity, column.source), columns.get(column)?.old.source];
      if (earlier?.origin === "sequence") kept.set(counterOf(old.entity, earlier), name);
      else
        started.push(
          `INSERT INTO "_counters"\nSELECT ${sqlString(name)}, coalesce(max(substring(${sqlIdentifier(column.name)} FROM '[0-9]{1,18}$')::bigint), 0) FROM ${sqlIdentifier(table.name)}`,
        );
    }
  }
  const gone = before
    .flatMap((table) => sequencesOf(table).map(({ source }) => counterOf(table.entity, source)))
    .filter((name) => !kept.has(name));
  const renamed = [...kept].filter(([old, name]) => old !== name);
  const listed = (all: string[]): string => all.map(sqlString).join(", ");
  const cases = renamed.map(([old, name]) => `WHEN ${sqlString(old)} THEN ${sqlString(name)}`).join(" ");
  return [
    ...(gone.length > 0 ? [`DELETE FROM "_counters" WHERE "name" IN (${listed(gone)})`] : []),
    ...(renamed.length > 0
      ? [
          `WITH old AS (DELETE FROM "_counters" WHERE "name" IN (${listed(renamed.map(([old]) => old))}) RETURNING *)\nINSERT INTO "_counters" SELECT CASE "name" ${cases} END, "value" FROM (SELECT * FROM old ORDER BY 1) moved`,
        ]
      : []),
    ...started,
  ];
}
