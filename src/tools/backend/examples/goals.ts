import { SpecmillError } from "../../../core/specmill-error.ts";
import type { Column, Formula, Json, Overlap, Reads, Unique } from "../model/domain.ts";
import { evaluate } from "../model/expression/evaluate.ts";
import { compareValues } from "../model/values.ts";
import { isNumeric } from "../syntax/field-types.ts";
import { constantsOf } from "./candidates.ts";
import { type Cell, factsOf, type Row, type RowChoice, rowsAt, valueIn, variablesOf } from "./row.ts";

/** Something that the values must meet. */
export interface Goal {
  /** For the reason that a check is skipped. */
  about: string;
  met(): boolean;
  variables(): (Cell | RowChoice)[];
  constants: Json[];
}

/** What goals are judged in. */
export interface Timeline {
  timeline: Row[];
  /** A goal must be met at each of these moments. */
  clocks: string[];
  callerOf(role: string): Json;
}

/** What a formula gives for a row. Undefined if it cannot be worked out. */
export function resultOf(
  { expression, reads }: Formula,
  row: Row,
  world: Timeline,
  now: string,
  by = row.by,
): Json | undefined {
  const facts = factsOf(row, reads, reads.relations.size > 0 ? rowsAt(row, world.timeline) : []);
  const variables = { row: facts, now, today: now.slice(0, 10), caller: world.callerOf(by) };
  try {
    return evaluate(expression, variables);
  } catch (error) {
    if (error instanceof SpecmillError) return undefined;
    throw error;
  }
}

/** The text of the condition that holds where a formula does not. */
function oppositeOf({ expression, text }: Formula): string {
  const rest = text.replace(/^(not(?=[\s(])|!)\s*/, "");
  return expression.form === "not" && rest !== text ? rest : `not (${text})`;
}

export function formulaGoal(
  formula: Formula,
  row: Row,
  wanted: boolean | "any",
  world: Timeline,
  by = row.by,
): Goal {
  const clocks = formula.globals.size > 0 ? world.clocks : world.clocks.slice(0, 1);
  const fits = (outcome: Json | undefined): boolean =>
    wanted === "any" ? outcome !== undefined : outcome === wanted;
  return {
    about: `${row.entity.name}: ${wanted ? formula.text : oppositeOf(formula)}`,
    met: () => clocks.every((now) => fits(resultOf(formula, row, world, now, by))),
    variables: () => variablesOf(row, formula.reads, rowsAt(row, world.timeline)),
    constants: constantsOf(formula),
  };
}

function counts(row: Row, unless: Formula | undefined, world: Timeline): boolean {
  return !unless || resultOf(unless, row, world, world.clocks[0] ?? "") === false;
}

function agree(a: Row, b: Row, columns: Column[]): boolean {
  return columns.every((column) => {
    const [first, second] = [valueIn(a, column), valueIn(b, column)];
    return (
      first !== null &&
      second !== null &&
      (isNumeric(column.type) ? compareValues(column.type, first, second) === 0 : first === second)
    );
  });
}

function pairGoal(
  about: string,
  rows: Row[],
  columns: Column[],
  unless: Formula | undefined,
  met: () => boolean,
): Goal {
  const reads: Reads = {
    columns: new Set([...columns, ...(unless?.reads.columns ?? [])]),
    relations: new Map(),
  };
  return {
    about,
    met,
    variables: () => rows.flatMap((row) => variablesOf(row, reads, [])),
    constants: unless ? constantsOf(unless) : [],
  };
}

/** That two rows do, or do not, break a unique between them. */
export function uniqueGoal(
  { columns, unless }: Unique,
  a: Row,
  b: Row,
  clash: boolean,
  world: Timeline,
): Goal {
  const about = `${a.entity.name}: unique (${columns.map(({ name }) => name).join(", ")})`;
  return pairGoal(
    about,
    [a, b],
    columns,
    unless,
    () => (agree(a, b, columns) && counts(a, unless, world) && counts(b, unless, world)) === clash,
  );
}

export function overlapGoal(
  { from, to, per, unless }: Overlap,
  a: Row,
  b: Row,
  clash: boolean,
  world: Timeline,
): Goal {
  const startsBeforeEndOf = (row: Row, other: Row): boolean => {
    const [start, end] = [valueIn(row, from), valueIn(other, to)];
    return start !== null && (end === null || compareValues(from.type, start, end) < 0);
  };
  const overlaps = (): boolean =>
    agree(a, b, per) &&
    [a, b].every(
      (row) => counts(row, unless, world) && startsBeforeEndOf(row, a) && startsBeforeEndOf(row, b),
    );
  return pairGoal(
    `${a.entity.name}: no overlap (${from.name}, ${to.name})`,
    [a, b],
    [from, to, ...per],
    unless,
    () => overlaps() === clash,
  );
}

/** The database refuses a period that ends before it starts. */
export function periodGoal({ from, to }: Overlap, row: Row): Goal {
  const met = (): boolean => {
    const [start, end] = [valueIn(row, from), valueIn(row, to)];
    return start === null || end === null || compareValues(from.type, start, end) <= 0;
  };
  return pairGoal(`${row.entity.name}: ${from.name} <= ${to.name}`, [row], [from, to], undefined, met);
}

/** That the period of `second` starts where that of `first` ends. */
export function adjoiningGoal({ from, to }: Overlap, first: Row, second: Row): Goal {
  const met = (): boolean => valueIn(first, to) !== null && valueIn(first, to) === valueIn(second, from);
  return pairGoal(`${first.entity.name}: adjoining periods`, [first, second], [from, to], undefined, met);
}
