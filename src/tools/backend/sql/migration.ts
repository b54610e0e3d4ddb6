import { type Pairing, pairDomains, reversed } from "../change/pairing.ts";
import type { Domain } from "../model/domain.ts";
import { OWN_TABLES } from "../model/resolve/entities.ts";
import { inWords } from "../syntax/names.ts";
import { LENIENT_CAST } from "./conversion.ts";
import { moveRows } from "./move-rows.ts";
import { droppedColumns, droppedTables, planSchema, type SchemaPlan } from "./plan.ts";
import { renaming } from "./renaming.ts";
import {
  addConstraint,
  alterTable,
  columnDefinition,
  createTable,
  dropConstraint,
  dropTables,
  extensionsFor,
  isInline,
} from "./statements.ts";
import type { Constraint, SqlColumn, SqlTable } from "./tables.ts";

export interface Migration {
  /** A few words, for its file and its name. */
  title: string;
  up: string[];
  down: string[];
}

/** The migration from the last delivery's domain to this one. There is none if the tables stay as they are. */
export function migrationBetween(before: Domain | undefined, after: Domain): Migration | undefined {
  const pairing = pairDomains(before ?? { ...after, entities: [] }, after);
  const { statements: up, touched } = statementsFor(pairing);
  if (up.length === 0) return undefined;
  const subjects = touched.length > 3 ? "tables" : touched.map(inWords).join(" and ");
  return {
    title: before ? `change ${subjects}` : "create tables",
    up,
    down: statementsFor(reversed(pairing)).statements,
  };
}

/** What is new is made and filled before what is old is dropped, so that values can be carried across. */
function statementsFor(pairing: Pairing): { statements: string[]; touched: string[] } {
  const plan = planSchema(pairing);
  const kept = keptConstraints(plan);
  const names = renaming(plan);
  const created = plan.after.filter((table) => !plan.tables.has(table));
  const gone = droppedTables(plan);
  const isKeyOrder = (a: { constraint: Constraint }, b: { constraint: Constraint }): number =>
    Number(a.constraint.kind === "foreign") - Number(b.constraint.kind === "foreign");
  const changed = (tables: SqlTable[]) =>
    tables
      .flatMap((table) =>
        table.constraints
          .filter((constraint) => !kept.has(constraint))
          .map((constraint) => ({ table, constraint })),
      )
      .sort(isKeyOrder);

  // A table that goes takes its constraints along, unless they would be in the way before that.
  const newNames = new Set(plan.after.flatMap(({ constraints }) => constraints.map(({ name }) => name)));
  const inTheWay = ({ name, kind }: Constraint): boolean =>
    newNames.has(name) || (kind === "foreign" && plan.after.length > 0);
  const dropped = changed(plan.before).filter(
    ({ table, constraint }) => !gone.includes(table) || inTheWay(constraint),
  );
  const added = changed(plan.after);
  const body = [
    ...dropped.reverse().map(({ table, constraint }) => dropConstraint(table.name, constraint)),
    ...names.statements,
    ...created.map(createTable),
    ...moveRows(plan, names),
    ...droppedColumns(plan).map(({ table, old, column }) =>
      alterTable(table.name, `DROP COLUMN ${names.columnOf(old.name, column.name)}`),
    ),
    ...dropTables(gone.map(({ name }) => names.tableOf(name))),
    ...added
      .filter(({ table, constraint }) => !(created.includes(table) && isInline(constraint)))
      .map(({ table, constraint }) => addConstraint(table.name, constraint)),
  ];
  const statements = [
    ...extensionsFor(added.map(({ constraint }) => constraint)),
    ...([...plan.columns.values()].some(({ conversion }) => conversion?.lenient) ? [LENIENT_CAST] : []),
    ...body,
  ];
  const isChanged = (table: SqlTable): boolean => {
    const old = plan.tables.get(table);
    const shapeOf = ({ name, columns, constraints }: SqlTable): string =>
      JSON.stringify([
        name,
        columns.map(columnDefinition).sort(),
        constraints.map(({ definition }) => definition).sort(),
      ]);
    const isRefilled = (column: SqlColumn): boolean => plan.columns.get(column)?.old.name !== column.name;
    return !old || shapeOf(old) !== shapeOf(table) || table.columns.some(isRefilled);
  };
  const touched = [...new Set([...plan.after.filter(isChanged), ...gone].map(({ name }) => name))];
  return { statements, touched: touched.length > 0 ? touched : ["tables"] };
}

/** The constraints, old and new, that can stay: their definition, their columns and the key that they refer to all do. */
export function keptConstraints({ tables, columns }: SchemaPlan): Set<Constraint> {
  const byName = new Map([...tables.keys()].map((table) => [table.name, table]));
  const isUnchanged = (table: SqlTable | undefined, names: string[]): boolean =>
    table !== undefined &&
    tables.get(table)?.name === table.name &&
    names.every((name) => {
      const column = table.columns.find((candidate) => candidate.name === name);
      const stays = column && columns.get(column);
      return stays && stays.old.name === name && !stays.conversion;
    });
  const kept = new Set<Constraint>();
  for (const foreign of [false, true]) {
    for (const [table, old] of tables) {
      for (const constraint of table.constraints.filter(({ kind }) => (kind === "foreign") === foreign)) {
        const { name, definition, target } = constraint;
        const earlier = old.constraints.find(
          (other) => other.name === name && other.definition === definition,
        );
        const referred = target && byName.get(target.table);
        const isHeld =
          !target ||
          target.table === OWN_TABLES.users ||
          referred?.constraints.some(
            (key) =>
              kept.has(key) && /^(primary|unique)$/.test(key.kind) && key.columns.join() === target.column,
          );
        if (earlier && isHeld && isUnchanged(table, constraint.columns)) kept.add(constraint).add(earlier);
      }
    }
  }
  return kept;
}
