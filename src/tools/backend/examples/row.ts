import {
  type Column,
  type Entity,
  type Json,
  type LinkRelation,
  otherSide,
  type Reads,
  type Relation,
} from "../model/domain.ts";

/** A value that the search may change. */
export interface Cell {
  column: Column;
  value: Json;
  fixed: boolean;
}

/** The rows that a reference or a list of them could hold, and those that it does. */
export interface RowChoice {
  options: Row[][];
  value: Row[];
}

/** One row at one time. A change makes a new one of the same identity. */
export interface Row {
  entity: Entity;
  /** The row as it was created. */
  first: Row;
  /** The role that makes this change. */
  by: string;
  made: "create" | "update" | "move" | "built-in";
  /** Whether the service is meant to refuse it, so that it never exists. */
  refused: boolean;
  cells: Map<Column, Cell>;
  choices: Map<Column | LinkRelation, RowChoice>;
}

export function referred(row: Row, column: Column): Row | undefined {
  return row.choices.get(column)?.value[0];
}

/** What a column holds. A value that only the service knows is a stand-in, which differs from row to row. */
export function valueIn(row: Row, column: Column): Json {
  if (!column.reference) return row.cells.get(column)?.value ?? null;
  const target = referred(row, column);
  return target ? valueIn(target, column.reference.to) : null;
}

/** The rows that exist once the change that made `row` is in. `timeline` has every change, in order. */
export function rowsAt(row: Row, timeline: Row[]): Row[] {
  const existing = new Map<Row, Row>();
  for (const other of timeline) {
    if (!other.refused || other === row) existing.set(other.first, other);
    if (other === row) break;
  }
  return [...existing.values()];
}

export function related(row: Row, relation: Relation, existing: Row[]): Row[] {
  const present = (rows: Row[] = []): Row[] =>
    rows.map((one) => existing.find(({ first }) => first === one.first) ?? one);
  if (relation.kind === "reference") return present(row.choices.get(relation.column)?.value);
  if (relation.kind === "link") {
    // Either side may have made the link.
    const back = otherSide(row.entity, relation);
    const linksBack = ({ choices }: Row): boolean =>
      back?.kind === "link" && (choices.get(back)?.value ?? []).some(({ first }) => first === row.first);
    return [...new Set([...present(row.choices.get(relation)?.value), ...existing.filter(linksBack)])];
  }
  return existing.filter(
    (other) => other.entity === relation.target && referred(other, relation.column)?.first === row.first,
  );
}

/** A row as an expression sees it. */
export function factsOf(row: Row, { columns, relations }: Reads, existing: Row[]): Record<string, Json> {
  const nested = [...relations].map(([relation, reads]): [string, Json] => {
    const rows = related(row, relation, existing).map((other) => factsOf(other, reads, existing));
    return [relation.name, relation.many ? rows : (rows[0] ?? null)];
  });
  return Object.fromEntries([
    ...[...columns].map((column): [string, Json] => [column.member, valueIn(row, column)]),
    ...nested,
  ]);
}

/** All that can be changed to change those facts. */
export function variablesOf(row: Row, { columns, relations }: Reads, existing: Row[]): (Cell | RowChoice)[] {
  const own = [...columns].flatMap((column) => row.cells.get(column) ?? row.choices.get(column) ?? []);
  const nested = [...relations].flatMap(([relation, reads]) => [
    ...[
      relation.kind === "inverse"
        ? undefined
        : row.choices.get(relation.kind === "link" ? relation : relation.column),
    ].filter((choice) => choice !== undefined),
    ...related(row, relation, existing).flatMap((other) => variablesOf(other, reads, existing)),
  ]);
  return [...own, ...nested].filter((variable) =>
    "options" in variable ? variable.options.length > 1 : !variable.fixed,
  );
}
