import type { Pairing } from "../change/pairing.ts";
import type { Column, Entity, Relation } from "../model/domain.ts";
import { otherSide } from "../model/domain.ts";
import { isInteger, isTextual } from "../syntax/field-types.ts";
import { type Conversion, conversionOf } from "./conversion.ts";
import { type SqlColumn, type SqlTable, tablesOf } from "./tables.ts";

/** The old relation whose pairs of rows a new reference or join table is filled from. */
export interface RelationSource {
  /** The old entity that declares it. */
  entity: Entity;
  relation: Relation;
  /** Whether the new relation is declared by the entity that this one leads to. */
  flipped: boolean;
}

/** What becomes of each table and column. Maps lead from the new to the old. */
export interface SchemaPlan {
  pairing: Pairing;
  before: SqlTable[];
  after: SqlTable[];
  tables: Map<SqlTable, SqlTable>;
  /** The columns that stay where they are. */
  columns: Map<SqlColumn, { old: SqlColumn; conversion?: Conversion | undefined }>;
  /** The old relation behind each new reference and join table, whether that stays or is filled from it. */
  sources: Map<SqlColumn | SqlTable, RelationSource>;
}

/**
 * A table or column stays if it can. A reference or join table whose keys change, or that changes from one into
 * the other, is made anew, and filled from the old pairs of rows.
 */
export function planSchema(pairing: Pairing): SchemaPlan {
  const [before, after] = [tablesOf(pairing.before), tablesOf(pairing.after)];
  const plan: SchemaPlan = {
    pairing,
    before,
    after,
    tables: new Map(),
    columns: new Map(),
    sources: new Map(),
  };
  const oldTables = new Map(before.map((table) => [table.name, table]));
  const keys = new Set(
    after.flatMap(({ entity }) => [
      ...entity.key,
      ...entity.columns.flatMap(({ reference }) => reference?.to ?? []),
    ]),
  );

  const sourceOf = (entity: Entity, relation: Relation): RelationSource | undefined => {
    const [own, back] = [pairing.relations.get(relation), otherSide(entity, relation)];
    const theirs = back && pairing.relations.get(back);
    const holder = pairing.entities.get(own ? entity : relation.target);
    const found = own ?? theirs;
    return holder && found && { entity: holder, relation: found, flipped: !own };
  };
  /** Whether a column's values are the very ones that `old` had. */
  const isSame = (column: Column, old: Column): boolean =>
    (column.at === "" ? column.name === old.name : pairing.columns.get(column) === old) &&
    !conversionOf(old, column, pairing.moves.get(column)) &&
    (column.reference && old.reference ? isSame(column.reference.to, old.reference.to) : true);

  for (const table of after) {
    const { entity, link } = table;
    if (link) {
      const source = sourceOf(entity, link);
      if (source) plan.sources.set(table, source);
      const earlier = source?.relation.kind === "link" ? source.relation.link : undefined;
      const sides = earlier
        ? source?.flipped
          ? [earlier.far, earlier.near]
          : [earlier.near, earlier.far]
        : [];
      const old = earlier && oldTables.get(earlier.table);
      const stays = table.columns.every(
        ({ source: key }, index) => sides[index] && isSame(key, sides[index].key),
      );
      if (!old || !stays || [...plan.tables.values()].includes(old)) continue;
      plan.tables.set(table, old);
      for (const [index, column] of table.columns.entries()) {
        plan.columns.set(column, {
          old: old.columns.find(({ name }) => name === sides[index]?.column) as SqlColumn,
        });
      }
      continue;
    }
    const old = oldTables.get(pairing.entities.get(entity)?.table ?? "");
    if (!old) continue;
    plan.tables.set(table, old);
    for (const column of table.columns) {
      const { source } = column;
      const relation = entity.relations.find((one) => one.kind === "reference" && one.column === source);
      const origin = relation && sourceOf(entity, relation);
      if (origin) plan.sources.set(column, origin);
      const earlier = old.columns.find((one) => one.source === pairing.columns.get(source));
      if (!earlier) continue;
      const conversion = conversionOf(earlier.source, source, pairing.moves.get(source));
      const [to, oldTo] = [source.reference?.to, earlier.source.reference?.to];
      const relocated = to && oldTo && !(origin && !origin.flipped && isSame(to, oldTo));
      // A conversion could make two keys equal, or one null, so such keys get new values.
      const mayClash = conversion?.loss && (!pairing.backwards || conversionOf(source, earlier.source)?.loss);
      const renewed = mayClash && keys.has(source) && !isSameKind(source, earlier.source);
      // The list on the other side may become a join table, which is filled from this column's old values.
      const isListed = earlier.source.reference?.target.relations.some(
        (other) => other.kind === "inverse" && other.column === earlier.source,
      );
      if (!relocated && !renewed && !(conversion && isListed))
        plan.columns.set(column, { old: earlier, conversion });
    }
  }
  return plan;
}

function isSameKind(a: Column, b: Column): boolean {
  const kindOf = ({ type }: Column): string =>
    isTextual(type) || type === "enum" ? "text" : isInteger(type) ? "int" : type;
  return kindOf(a) === kindOf(b);
}

/** The old columns that go, each with its table. Those of a table that goes are not listed. */
export function droppedColumns({
  tables,
  columns,
}: SchemaPlan): { table: SqlTable; old: SqlTable; column: SqlColumn }[] {
  const kept = new Set([...columns.values()].map(({ old }) => old));
  return [...tables].flatMap(([table, old]) =>
    old.columns.filter((column) => !kept.has(column)).map((column) => ({ table, old, column })),
  );
}

export function droppedTables({ before, tables }: SchemaPlan): SqlTable[] {
  const kept = new Set(tables.values());
  return before.filter((table) => !kept.has(table));
}

/** What the parts of a relation are called at some point of a migration, quoted. */
export interface SchemaNames {
  tableOf(name: string): string;
  columnOf(table: string, name: string): string;
  /** Makes a value that refers to this key comparable with it, if the key has been converted. */
  like?(key: Column, value: string): string;
}

/** The rows of a relation, as a FROM clause: `near` declares it, and `far` is what it leads to. */
export function pairsOf(
  { entity, relation }: RelationSource,
  { tableOf, columnOf, like = (_, value) => value }: SchemaNames,
): string {
  const tables = {
    near: entity.table,
    far: relation.target.table,
    link: relation.kind === "link" ? relation.link.table : "",
  };
  type Alias = keyof typeof tables;
  const from = (alias: Alias): string => `${tableOf(tables[alias])} ${alias}`;
  const on = (holder: Alias, column: string, target: Alias, key: Column): string =>
    `ON ${target}.${columnOf(tables[target], key.column)} = ${like(key, `${holder}.${columnOf(tables[holder], column)}`)}`;
  if (relation.kind === "link") {
    const { near, far } = relation.link;
    return `${from("near")}
  JOIN ${from("link")} ${on("link", near.column, "near", near.key)}
  JOIN ${from("far")} ${on("link", far.column, "far", far.key)}`;
  }
  const [holder, target]: [Alias, Alias] = relation.kind === "reference" ? ["near", "far"] : ["far", "near"];
  return `${from("near")} JOIN ${from("far")} ${on(holder, relation.column.column, target, relation.reference.to)}`;
}
