import type { Formula } from "../model/domain.ts";
import {
  type Column,
  type Domain,
  type Entity,
  type LinkRelation,
  linksOf,
  type Overlap,
  type Unique,
} from "../model/domain.ts";
import { isNumeric, temporalKindOf } from "../syntax/field-types.ts";
import { sqlName } from "../syntax/names.ts";
import { conditionSql } from "./condition.ts";
import { sqlIdentifier, sqlString } from "./quoting.ts";
import { sqlConstant, sqlType, TEMPORAL_SQL } from "./types.ts";

/** A table as PostgreSQL will have it. Migrations are the differences between two lists of these. */
export interface SqlTable {
  name: string;
  /** The entity that it holds, or that owns the link. */
  entity: Entity;
  link?: LinkRelation;
  columns: SqlColumn[];
  constraints: Constraint[];
}

export interface SqlColumn {
  name: string;
  type: string;
  nullable: boolean;
  default?: string | undefined;
  identity: boolean;
  /** For a join table, the key whose values it holds. */
  source: Column;
}

export interface Constraint {
  name: string;
  /** An `index` is made by a statement of its own. The others are clauses of a table. */
  kind: "primary" | "unique" | "check" | "exclusion" | "foreign" | "index";
  /** What follows `CONSTRAINT name`, or for an index the whole statement. */
  definition: string;
  /** All that it reads. */
  columns: string[];
  /** For a foreign key. */
  target?: { table: string; column: string };
  /** What it enforces, if the spec says so in a line of its own. */
  source?: Unique | Overlap;
}

const ON_DELETE = { cascade: " ON DELETE CASCADE", null: " ON DELETE SET NULL", restrict: "" };

export function tablesOf({ entities }: Domain): SqlTable[] {
  const links = entities.flatMap((entity) =>
    linksOf(entity)
      .filter(({ link }) => link.owning)
      .map((relation) => ({ entity, relation })),
  );
  // Indexes share one namespace with each other and with tables.
  const taken = new Set([
    ...entities.map(({ table }) => table),
    ...links.map(({ relation }) => relation.link.table),
  ]);
  const nameOf = (...parts: string[]): string => {
    let name = sqlName(parts.join("_"));
    for (let n = 2; taken.has(name); n++) name = sqlName(`${parts.join("_")}${n}`);
    taken.add(name);
    return name;
  };
  return [
    ...entities.map((entity) => entityTable(entity, nameOf)),
    ...links.map(({ entity, relation }) => joinTable(entity, relation, nameOf)),
  ];
}

type NameOf = (...parts: string[]) => string;

const listed = (columns: string[]): string => columns.map(sqlIdentifier).join(", ");
const namesOf = (columns: Iterable<Column>): string[] => [...columns].map(({ column }) => column);

function entityTable(entity: Entity, nameOf: NameOf): SqlTable {
  const { table, key, columns, uniques, overlaps } = entity;
  const constraints: Constraint[] = [primaryKey(table, namesOf(key), nameOf)];
  for (const source of uniques) {
    const names = namesOf(source.columns);
    const name = nameOf(table, ...names, "key");
    const columns = [...names, ...namesOf(source.unless?.reads.columns ?? [])];
    const definition = source.unless
      ? `CREATE UNIQUE INDEX ${sqlIdentifier(name)} ON ${sqlIdentifier(table)} (${listed(names)}) WHERE ${except(source.unless)}`
      : `UNIQUE (${listed(names)})`;
    constraints.push({ name, kind: source.unless ? "index" : "unique", definition, columns, source });
  }
  for (const { column, values, list, reference } of columns) {
    if (!values || reference) continue;
    const choices = values.map(sqlString).join(", ");
    const definition = `CHECK (${sqlIdentifier(column)} ${list ? `<@ ARRAY[${choices}]` : `IN (${choices})`})`;
    constraints.push({ name: nameOf(table, column, "check"), kind: "check", definition, columns: [column] });
  }
  for (const overlap of overlaps)
    constraints.push(exclusion(overlap, nameOf(table, ...namesOf(overlap.per), "no_overlap")));
  for (const { column, reference } of columns) {
    if (reference)
      constraints.push(
        foreignKey(
          table,
          column,
          reference.target.table,
          reference.to,
          ON_DELETE[reference.onDelete] +
            (reference.target.key.includes(reference.to) ? "" : " ON UPDATE CASCADE"),
          nameOf,
        ),
      );
  }

  // A reference is looked up from the other side, and a list is in the order of creation.
  const leading = [
    key,
    ...uniques.filter(({ unless }) => !unless).map((unique) => unique.columns),
    ...entity.indexes,
  ].map(([first]) => first);
  const wanted = columns.filter(
    (column) => (column.reference || column.origin === "created") && !leading.includes(column),
  );
  for (const indexed of [...entity.indexes, ...wanted.map((column) => [column])])
    constraints.push(index(table, namesOf(indexed), nameOf));
  return { name: table, entity, columns: columns.map(sqlColumn), constraints };
}

function joinTable(entity: Entity, relation: LinkRelation, nameOf: NameOf): SqlTable {
  const { table, near, far } = relation.link;
  return {
    name: table,
    entity,
    link: relation,
    columns: [near, far].map(({ column, key }) => ({
      name: column,
      type: sqlType(key),
      nullable: false,
      identity: false,
      source: key,
    })),
    constraints: [
      primaryKey(table, [near.column, far.column], nameOf),
      foreignKey(table, near.column, entity.table, near.key, ON_DELETE.cascade, nameOf),
      foreignKey(table, far.column, relation.target.table, far.key, ON_DELETE.cascade, nameOf),
      index(table, [far.column], nameOf),
    ],
  };
}

function sqlColumn(source: Column): SqlColumn {
  return {
    name: source.column,
    type: sqlType(source),
    nullable: source.optional,
    default: defaultOf(source),
    identity: source.origin === "identity",
    source,
  };
}

export function defaultOf({
  origin,
  type,
  list,
  values = [],
  defaultsToNow,
  default: value,
}: Column): string | undefined {
  if (origin === "uuid") return "gen_random_uuid()";
  if (origin === "state") return sqlString(values[0] ?? "");
  const temporal = temporalKindOf(type);
  if (temporal && (origin === "created" || origin === "updated" || defaultsToNow))
    return TEMPORAL_SQL[temporal].now;
  if (list)
    return sqlString(
      `{${(Array.isArray(value) ? value : []).map((item) => `"${String(item).replace(/["\\]/g, "\\$&")}"`).join(",")}}`,
    );
  if (value === undefined) return undefined;
  return isNumeric(type) || type === "boolean" ? String(value).toUpperCase() : sqlConstant({ type }, value);
}

/** The row of `_counters` that holds the last number of a sequence. */
export function counterOf({ table }: Entity, { column }: Column): string {
  return `${table}.${column}`;
}

function primaryKey(table: string, columns: string[], nameOf: NameOf): Constraint {
  return {
    name: nameOf(table, "pkey"),
    kind: "primary",
    definition: `PRIMARY KEY (${listed(columns)})`,
    columns,
  };
}

function foreignKey(
  table: string,
  column: string,
  target: string,
  to: Column,
  actions: string,
  nameOf: NameOf,
): Constraint {
  const definition = `FOREIGN KEY (${listed([column])}) REFERENCES ${sqlIdentifier(target)} (${listed([to.column])})${actions}`;
  return {
    name: nameOf(table, column, "fkey"),
    kind: "foreign",
    definition,
    columns: [column],
    target: { table: target, column: to.column },
  };
}

function index(table: string, columns: string[], nameOf: NameOf): Constraint {
  const name = nameOf(table, ...columns, "idx");
  return {
    name,
    kind: "index",
    definition: `CREATE INDEX ${sqlIdentifier(name)} ON ${sqlIdentifier(table)} (${listed(columns)})`,
    columns,
  };
}

const except = ({ expression }: Formula): string => `(${conditionSql(expression)}) IS NOT TRUE`;

/** A period includes its start and not its end. One with no start does not count, and one with no end never ends. */
function exclusion(source: Overlap, name: string): Constraint {
  const { from, to, per, unless } = source;
  const temporal = temporalKindOf(from.type);
  const [range, bound] = temporal
    ? TEMPORAL_SQL[temporal].range
    : ["numrange", (column: string) => `${column}::numeric`];
  const period = `${range}(${[from, to].map(({ column }) => bound(sqlIdentifier(column))).join(", ")})`;
  const elements = [...per.map(({ column }) => `${sqlIdentifier(column)} WITH =`), `${period} WITH &&`];
  const conditions = [
    ...(from.optional ? [`${sqlIdentifier(from.column)} IS NOT NULL`] : []),
    ...(unless ? [except(unless)] : []),
  ];
  const definition = `EXCLUDE USING gist (${elements.join(", ")})${conditions.length > 0 ? ` WHERE (${conditions.join(" AND ")})` : ""}`;
  return {
    name,
    kind: "exclusion",
    definition,
    columns: namesOf([from, to, ...per, ...(unless?.reads.columns ?? [])]),
    source,
  };
}
