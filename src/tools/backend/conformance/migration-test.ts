import { Random } from "../../../core/random.ts";
import type { Pairing } from "../change/pairing.ts";
import { sampleValue, validValue } from "../examples/candidates.ts";
import type { Column, Entity, Json, Relation } from "../model/domain.ts";
import { creationOrder } from "../model/resolve/cycles.ts";
import { maxLength } from "../model/values.ts";
import { pairsOf, planSchema, type SchemaPlan } from "../sql/plan.ts";
import { sqlIdentifier as quoted, sqlString } from "../sql/quoting.ts";
import { heldSeveral, newConstraints } from "../sql/risks.ts";
import { defaultOf, type SqlTable } from "../sql/tables.ts";
import { asText, sqlConstant, sqlType } from "../sql/types.ts";
import { isNumeric, isTextual } from "../syntax/field-types.ts";
import { ADMIN } from "../syntax/vocabulary.ts";
import { TEST_VALUES } from "./values.ts";

const [MIN_ROWS, MAX_ROWS] = [3, 20];

/** Every row that `before` gives on the old schema, `after` must give on the new one. */
interface Probe {
  about: string;
  before: string;
  after: string;
  /** What must give the same on the old schema again, once the migration is rolled back. */
  restored?: string | undefined;
}

/** How to show that a migration keeps data. Each table gets a column `_row`, by which a row is known whatever its key. */
export interface MigrationTest {
  marks: string[];
  /** The statements that add the first row of every table, the second, and so on. */
  rows: string[][];
  probes: Probe[];
  /** The new constraints. If made-up rows break one, the trial is repeated with one row in each table. */
  demands: string[];
}

export function migrationTest(pairing: Pairing): MigrationTest {
  const plan = planSchema(pairing);
  const { entities, roles } = pairing.before;
  const amount = Math.min(
    MAX_ROWS,
    Math.max(
      MIN_ROWS,
      ...entities.flatMap(({ columns }) => columns.map(({ values = [] }) => values.length + 1)),
    ),
  );
  const { order } = creationOrder(entities);
  const rows = Array.from({ length: amount }, (_, row) => [
    `INSERT INTO "_users" ("_row", "email", "password_hash", "role") VALUES (${row}, 'trial${row}@example.com', '', ${sqlString(row === 0 ? ADMIN : (roles[0] ?? ""))})`,
    ...order.map((entity) => insertRow(entity, row, row === amount - 1)),
    ...(row === amount - 1 ? [] : order.flatMap((entity) => optionalReferences(entity, row))),
    ...plan.before.flatMap((table) => links(table, row)),
  ]);
  return {
    marks: ["_users", ...entities.map(({ table }) => table)].map(
      (table) => `ALTER TABLE ${quoted(table)} ADD COLUMN "_row" integer`,
    ),
    rows,
    probes: [...plan.tables]
      .flatMap(([table, old]) => (table.link ? [] : columnProbes(table, old, plan)))
      .concat(relationProbes(plan)),
    demands: newConstraints(plan).map(({ constraint }) => constraint.name),
  };
}

const keyOfRow = (target: Entity, key: Column, row: number): string =>
  `SELECT ${quoted(key.column)} FROM ${quoted(target.table)} WHERE "_row" = ${row}`;

function insertRow(entity: Entity, row: number, sparse: boolean): string {
  const columns = entity.columns.filter(
    ({ origin, optional, reference }) => origin !== "identity" && !(optional && (sparse || reference)),
  );
  const values = columns.map((column) => {
    const { reference } = column;
    if (reference)
      return `(SELECT ${quoted(reference.to.column)} FROM ${quoted(reference.target.table)} ORDER BY "_row" DESC LIMIT 1)`;
    const value = valueFor(entity, column, row);
    if (value === undefined) return defaultOf(column) ?? (column.optional ? "NULL" : "''");
    const one = sqlConstant(column, value);
    return column.list ? `ARRAY[${one}, ${one}]::${sqlType(column)}` : one;
  });
  return `INSERT INTO ${quoted(entity.table)} (${['"_row"', ...columns.map(({ column }) => quoted(column))].join(", ")}) VALUES (${[row, ...values].join(", ")}) ON CONFLICT DO NOTHING`;
}

/** The second row holds the longest and finest values that its columns take, as those are the ones that get cut. */
function valueFor(entity: Entity, column: Column, row: number): Json | undefined {
  const { values, type, origin, prefix, member } = column;
  if (values) return values[row % values.length];
  if (origin === "sequence") return `${prefix}-${row + 1}`;
  if (type === "boolean") return row % 2 === 0;
  // A column that is named like a reference may be about to become one.
  const isKey = entity.key.includes(column) || /(Id|_id)$/.test(member);
  const length = Math.min(maxLength(column) ?? 3000, 3000);
  const isIndexed = [...entity.uniques.map(({ columns }) => columns), ...entity.indexes]
    .flat()
    .includes(column);
  const isBound = entity.overlaps.some(({ from, to }) => from === column || to === column);
  const extreme =
    row === 1 && !isKey && !isIndexed && !isBound
      ? validValue(column, TEST_VALUES[type].extreme?.(length))
      : undefined;
  const place = isKey
    ? 0
    : entity.overlaps.some(({ to }) => to === column)
      ? 9
      : isBound
        ? 0
        : entity.columns.indexOf(column) % 9;
  return (
    extreme ??
    sampleValue({ ...column, example: row === 0 ? column.example : undefined }, row + 1, place, {
      random: new Random(row + 1),
      origin: Date.UTC(2024, 0, 1, 9, 30, 15, 250),
    }) ??
    column.example
  );
}

function optionalReferences({ table, columns }: Entity, row: number): string[] {
  return columns.flatMap(({ column, optional, reference }) =>
    reference && optional
      ? `UPDATE ${quoted(table)} SET ${quoted(column)} = (${keyOfRow(reference.target, reference.to, row)}) WHERE "_row" = ${row}`
      : [],
  );
}

function links({ name, entity, link }: SqlTable, row: number): string[] {
  if (!link) return [];
  const { near, far } = link.link;
  return [0, row].map(
    (other) =>
      `INSERT INTO ${quoted(name)} (${quoted(near.column)}, ${quoted(far.column)}) SELECT * FROM (${keyOfRow(entity, near.key, other)}) near, (${keyOfRow(link.target, far.key, row)}) far ON CONFLICT DO NOTHING`,
  );
}

function columnProbes(table: SqlTable, old: SqlTable, { columns }: SchemaPlan): Probe[] {
  const select = (from: SqlTable, value: string): string =>
    `SELECT "_row", (${value})::text AS value FROM ${quoted(from.name)} WHERE (${value}) IS NOT NULL`;
  const count = select(old, "TRUE");
  const values = table.columns.flatMap((column): Probe[] => {
    const { old: earlier, conversion } = columns.get(column) ?? {};
    if (!earlier || conversion?.loss) return [];
    const [from, to] = [earlier.source, column.source];
    const given = asText(from, quoted(earlier.name));
    const isPlain = ({ type, list }: Column): boolean =>
      !list && (isTextual(type) || isNumeric(type) || type === "date");
    const expected =
      conversion && !(isTextual(to.type) && !to.list && !from.list)
        ? asText(to, `(${conversion.sql(quoted(earlier.name))})::${column.type}`)
        : given;
    const before = `${select(old, expected)} AND ${quoted(earlier.name)} IS NOT NULL`;
    const restored = !conversion || (isPlain(from) && !to.list) ? select(old, given) : undefined;
    return [
      {
        about: `${table.entity.name}.${to.name}`,
        before,
        after: select(table, asText(to, quoted(column.name))),
        restored,
      },
    ];
  });
  return [
    { about: table.entity.name, before: count, after: select(table, "TRUE"), restored: count },
    ...values,
  ];
}

function relationProbes({ after, sources, columns }: SchemaPlan): Probe[] {
  const pairs = (entity: Entity, relation: Relation, flipped = false): string =>
    `SELECT ${flipped ? 'far."_row", near."_row"' : 'near."_row", far."_row"'} AS value FROM ${pairsOf({ entity, relation, flipped }, { tableOf: quoted, columnOf: (_, name) => quoted(name) })}`;
  return after.flatMap((table) =>
    [table, ...table.columns].flatMap((part): Probe[] => {
      const source = sources.get(part);
      const relation =
        table.link ??
        table.entity.relations.find(
          (one) => one.kind === "reference" && "source" in part && one.column === part.source,
        );
      if (!source || !relation) return [];
      const about = `${table.entity.name}.${relation.kind === "reference" ? relation.column.name : relation.name}`;
      // The plan announces these losses.
      if ("source" in part && (columns.has(part) ? columns.get(part)?.conversion?.loss : heldSeveral(source)))
        return [];
      const before = pairs(source.entity, source.relation, source.flipped);
      return [
        {
          about,
          before,
          after: pairs(table.entity, relation),
          restored: source.relation.many === relation.many || relation.many ? before : undefined,
        },
      ];
    }),
  );
}
