import type { Risk } from "../../../core/blueprint.ts";
import type { Pairing } from "../change/pairing.ts";
import type { Relation } from "../model/domain.ts";
import { backfillOf, canBeNumbered } from "./backfill.ts";
import { keptConstraints } from "./migration.ts";
import { needsBackfill } from "./move-rows.ts";
import { droppedColumns, droppedTables, planSchema, type RelationSource, type SchemaPlan } from "./plan.ts";
import type { Constraint, SqlColumn, SqlTable } from "./tables.ts";

const labelOf = ({ entity, link }: SqlTable, column?: SqlColumn): string =>
  link ? `${entity.name}.${link.link.name}` : column ? `${entity.name}.${column.source.name}` : entity.name;

/** What a migration does to the rows that are there. */
export function dataRisks(pairing: Pairing): Risk[] {
  const plan = planSchema(pairing);
  const storageOf = (relation: Relation): unknown =>
    relation.kind === "link" ? relation.link.table : relation.column;
  const carried = new Set([...plan.sources.values()].map(({ relation }) => storageOf(relation)));
  const losses = [
    ...droppedTables(plan)
      .filter(
        ({ link, name, entity }) =>
          !link || (!carried.has(name) && [...pairing.entities.values()].includes(entity)),
      )
      .map((table) => `${labelOf(table)} is dropped, with all its ${table.link ? "links" : "rows"}.`),
    ...droppedColumns(plan)
      .filter(({ column }) => !carried.has(column.source))
      .map(({ old, column }) => `${labelOf(old, column)} is dropped, with its value in every row.`),
  ];
  const others: Risk[] = [];
  for (const table of plan.tables.keys()) {
    for (const column of table.link ? [] : table.columns) {
      const [label, kept, source] = [
        labelOf(table, column),
        plan.columns.get(column),
        plan.sources.get(column),
      ];
      if (kept?.conversion?.loss)
        losses.push(
          `${label} changes${kept.old.type === column.type ? "" : ` from ${kept.old.type} to ${column.type}`}: ${kept.conversion.loss}.`,
        );
      if (!kept && source && heldSeveral(source))
        losses.push(`${label} holds one row where there could be several: only the first is kept.`);
      if (!needsBackfill(table, column, plan)) continue;
      const summary = `${label} is required. Rows that have no value get ${backfillOf(table.entity, column.source).words}.`;
      others.push({ level: column.source.reference ? "high" : "medium", summary });
    }
  }
  for (const { table, constraint } of newConstraints(plan)) {
    const fields = table.columns
      .filter(({ name }) => constraint.columns.includes(name))
      .map(({ source }) => source.name);
    const demand =
      constraint.kind === "exclusion"
        ? "no overlap"
        : constraint.kind === "foreign"
          ? "a reference"
          : "unique";
    others.push({
      level: "medium",
      summary: `If rows of ${labelOf(table)} break ${demand} (${fields.join(", ")}), the migration stops and changes nothing.`,
    });
  }
  return [...losses.map((summary): Risk => ({ level: "high", summary, losesData: true })), ...others];
}

/** Whether the old relation could lead to several rows from the side that the new one is on. */
export function heldSeveral({ entity, relation, flipped }: RelationSource): boolean {
  if (!flipped) return relation.many;
  return (
    relation.kind === "link" ||
    (relation.kind === "reference" &&
      !entity.uniques.some(({ columns }) => columns.length === 1 && columns[0] === relation.column))
  );
}

/** The constraints that existing rows were not checked against, and so may break. */
export function newConstraints(plan: SchemaPlan): { table: SqlTable; constraint: Constraint }[] {
  const kept = keptConstraints(plan);
  return [...plan.tables].flatMap(([table, old]) =>
    table.constraints.flatMap((constraint) => {
      const demands =
        constraint.kind !== "check" && (constraint.kind !== "index" || constraint.source !== undefined);
      if (!demands || kept.has(constraint) || table.link) return [];
      const columns = constraint.columns.flatMap((name) =>
        table.columns.filter((column) => column.name === name),
      );
      const earlier = columns.map((column) => plan.columns.get(column));
      const isSame = (other: Constraint): boolean =>
        other.kind === constraint.kind &&
        other.source?.unless?.text === constraint.source?.unless?.text &&
        other.columns.join() === earlier.map((one) => one?.old.name).join();
      const wasHeld = earlier.every((one) => !one?.conversion?.loss) && old.constraints.some(isSame);
      // A column that the migration fills by itself meets its constraints.
      const isFilled = columns.some(
        (column) =>
          !plan.columns.has(column) &&
          !plan.sources.has(column) &&
          !(constraint.kind !== "foreign" && column.source.reference && !column.nullable),
      );
      const isCarried = constraint.kind === "foreign" && columns.every((column) => plan.sources.has(column));
      return wasHeld || isFilled || isCarried ? [] : [{ table, constraint }];
    }),
  );
}

/** The required columns for which no values can be made up that differ from row to row. */
export function unfillable(pairing: Pairing): { table: SqlTable; column: SqlColumn }[] {
  const plan = planSchema(pairing);
  return [...plan.tables.keys()].flatMap((table) =>
    table.columns.flatMap((column) => {
      const { entity, link } = table;
      const { source } = column;
      const isAlone = [entity.key, ...entity.uniques.map(({ columns }) => columns)].some(
        ([first, second]) => first === source && !second,
      );
      const isNew = !link && !plan.columns.has(column) && !plan.sources.has(column);
      return isNew && isAlone && !canBeNumbered(source) && needsBackfill(table, column, plan)
        ? [{ table, column }]
        : [];
    }),
  );
}
