import { didYouMean } from "../../../../core/closest.ts";
import { Mistake } from "../../syntax/expression.ts";
import type { Column, Entity, Json, Relation } from "../domain.ts";
import { columnNamed } from "../resolve/draft.ts";
import { kindOf, type Row, type Term } from "./term.ts";

/** Each relation that is followed is one more query. */
const MOST_HOPS = 3;

/** What following a path needs from the translation that it is part of. */
export interface Walker {
  offset: number;
  /** A variable for the items of a list. */
  newVariable(): string;
  /** The term of a computed field, if the row has one of this name. */
  computed(row: Row, name: string): Term | undefined;
  computedNames(entity: Entity): string[];
  /** Throws if the column may not be read here. */
  onRead(column: Column, row: Row): void;
  /** The conditions for a variable to be null: none if it is known not to be. */
  absent(variable: string): Json[];
}

export function namesIn({ entity }: Row, walker: Walker): string[] {
  return [...entity.columns, ...entity.relations]
    .map(({ name }) => name)
    .concat(walker.computedNames(entity));
}

export function hasName(row: Row, name: string, walker: Walker): boolean {
  return (
    columnNamed(row.entity, name) !== undefined ||
    namesIn(row, walker).includes(name) ||
    relationNamed(row.entity, name) !== undefined
  );
}

function relationNamed({ relations }: Entity, name: string): Relation | undefined {
  return relations.find(
    (relation) =>
      relation.name === name ||
      (relation.kind === "reference" && relation.column.name === name) ||
      (relation.kind === "link" && [relation.link.name, relation.link.member].includes(name)),
  );
}

/** The term for `a.b.c` below a row. */
export function follow(row: Row, [name = "", ...rest]: string[], walker: Walker): Term {
  const { offset } = walker;
  const column = columnNamed(row.entity, name);
  const relation = relationNamed(row.entity, name);
  if (relation && (rest.length > 0 || relation.kind !== "reference"))
    return through(row, relation, rest, walker);
  const term = column ? columnTerm(row, column, walker) : walker.computed(row, name);
  if (!term)
    throw new Mistake(
      `${row.entity.name} has no field "${name}".`,
      { offset },
      didYouMean(name, namesIn(row, walker)),
    );
  if (rest.length > 0) throw new Mistake(`"${name}" is a value, so it has no "${rest[0]}".`, { offset });
  return { ...term, offset };
}

function columnTerm(row: Row, column: Column, walker: Walker): Term {
  walker.onRead(column, row);
  row.reads.columns.add(column);
  const { offset } = walker;
  const variable = `${row.variable}.${column.property}`;
  const absent = column.optional || row.optional ? walker.absent(variable) : [];
  const term: Term = {
    kind: kindOf(column),
    value: { $var: variable },
    offset,
    absent,
    plain: true,
    values: column.values,
  };
  if (!column.list) return term;
  const each = walker.newVariable();
  return {
    ...term,
    kind: "list",
    values: undefined,
    each: { variable: each, item: { ...term, value: { $var: each }, absent: [] } },
  };
}

function through(row: Row, relation: Relation, rest: string[], walker: Walker): Term {
  const { offset } = walker;
  if (row.hops >= MOST_HOPS)
    throw new Mistake(`An expression can follow at most ${MOST_HOPS} relations in a row.`, { offset });
  const reads = row.reads.relations.get(relation) ?? { columns: new Set(), relations: new Map() };
  row.reads.relations.set(relation, reads);
  const variable = `${row.variable}.${relation.property}`;
  const next = { entity: relation.target, reads, hops: row.hops + 1 };
  if (!relation.many) {
    const optional = row.optional || relation.kind !== "reference" || relation.column.optional;
    return follow(
      { ...next, variable, optional },
      rest.length > 0 ? rest : [relation.target.key[0]?.name ?? "id"],
      walker,
    );
  }
  const each = { ...next, variable: walker.newVariable(), optional: false };
  const item = rest.length > 0 ? follow(each, rest, walker) : undefined;
  if (item?.kind === "list")
    throw new Mistake(
      "This is a list of lists.",
      { offset },
      "Nest two calls, as in sum(orders, count(lines)).",
    );
  return {
    kind: "list",
    value: { $var: variable },
    offset,
    absent: row.optional ? walker.absent(variable) : [],
    plain: true,
    each: { variable: each.variable, ...(item ? { item } : { row: each }) },
  };
}
