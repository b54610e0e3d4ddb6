import { closest } from "../../../../core/closest.ts";
import { ExpressionError } from "../../syntax/expression.ts";
import { FIELD_TYPES } from "../../syntax/field-types.ts";
import { type Column, type Entity, isOptional, type Reads, type Relation } from "../domain.ts";
import { noReads } from "../reads.ts";
import { columnNamed } from "../resolve/draft.ts";
import { type Expression, type List, pathOf, type RowPath } from "./expression.ts";

/** Each relation that is followed is one more query. */
const MAX_HOPS = 3;

/** A row whose fields an expression can name. */
export interface RowInScope {
  path: RowPath;
  entity: Entity;
  /** Gathers what is read of it. */
  reads: Reads;
  /** How many relations were followed to reach it. */
  hops: number;
  /** Whether it is behind an optional reference. */
  optional: boolean;
}

/** What resolving a path needs from the checker. */
export interface PathContext {
  offset: number;
  /** The paths that an earlier condition has shown not to be null. */
  notNull: ReadonlySet<string>;
  /** A variable for the items of a list. */
  newVariable(): string;
  /** Notes the row that each item of a list is, for the body of an aggregate. */
  onList(list: List, item: RowInScope): void;
  /** A computed field, inlined, if the row has one of this name. */
  computed(row: RowInScope, name: string): Expression | undefined;
  computedNames(entity: Entity): string[];
  /** Throws if the column may not be read here. */
  onRead(column: Column, row: RowInScope): void;
}

export function namesIn({ entity }: RowInScope, context: PathContext): string[] {
  return [...entity.columns, ...entity.relations]
    .map(({ name }) => name)
    .concat(context.computedNames(entity));
}

export function hasName(row: RowInScope, name: string, context: PathContext): boolean {
  return (
    columnNamed(row.entity, name) !== undefined ||
    namesIn(row, context).includes(name) ||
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

/** What `a.b.c` names below a row. */
export function resolvePath(
  row: RowInScope,
  [name = "", ...rest]: string[],
  context: PathContext,
): Expression {
  const { offset } = context;
  const column = columnNamed(row.entity, name);
  const relation = relationNamed(row.entity, name);
  if (relation && (rest.length > 0 || relation.kind !== "reference"))
    return follow(row, relation, rest, context);
  const value = column ? read(row, column, context) : context.computed(row, name);
  if (!value) {
    const unknown = { word: name, nearest: closest(name, namesIn(row, context)) };
    throw new ExpressionError(`${row.entity.name} has no field "${name}".`, { offset }, undefined, unknown);
  }
  if (rest.length > 0)
    throw new ExpressionError(`"${name}" is a value, so it has no "${rest[0]}".`, { offset });
  return value;
}

function read(row: RowInScope, column: Column, context: PathContext): Expression {
  context.onRead(column, row);
  row.reads.columns.add(column);
  const { offset } = context;
  const nullable = (column.optional || row.optional) && !context.notNull.has(pathOf(row.path, column));
  const type = { kind: FIELD_TYPES[column.type].kind, values: column.values, offset };
  if (!column.list) return { form: "column", row: row.path, column, ...type, nullable };
  const variable = context.newVariable();
  const item: Expression = { form: "variable", name: variable, ...type, nullable: false };
  return { form: "list", kind: "list", row: row.path, source: column, variable, item, nullable, offset };
}

function follow(row: RowInScope, relation: Relation, rest: string[], context: PathContext): Expression {
  const { offset } = context;
  if (row.hops >= MAX_HOPS)
    throw new ExpressionError(`An expression can follow at most ${MAX_HOPS} relations in a row.`, { offset });
  const reads = row.reads.relations.get(relation) ?? noReads();
  row.reads.relations.set(relation, reads);
  const next = { entity: relation.target, reads, hops: row.hops + 1 };
  if (!relation.many) {
    const path = { ...row.path, relations: [...row.path.relations, relation] };
    const names = rest.length > 0 ? rest : [relation.target.key[0]?.name ?? "id"];
    return resolvePath({ ...next, path, optional: row.optional || isOptional(relation) }, names, context);
  }
  const variable = context.newVariable();
  const each = { ...next, path: { variable, relations: [] }, optional: false };
  const item = rest.length > 0 ? resolvePath(each, rest, context) : undefined;
  if (item?.kind === "list") {
    const hint = "Nest two calls, as in sum(orders, count(lines)).";
    throw new ExpressionError("This is a list of lists.", { offset }, hint);
  }
  const nullable = row.optional && !context.notNull.has(pathOf(row.path, relation));
  const list: List = {
    form: "list",
    kind: "list",
    row: row.path,
    source: relation,
    variable,
    nullable,
    offset,
  };
  if (item) return { ...list, item };
  context.onList(list, each);
  return list;
}
