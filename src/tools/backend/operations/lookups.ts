import {
  type Column,
  type Domain,
  type Entity,
  linksOf,
  type Reads,
  type Relation,
  sourceColumn,
  targetColumn,
} from "../model/domain.ts";
import { guardReads, ruleReads } from "../model/reads.ts";

/**
 * Following a relation looks rows up by one column of a table. These are the lookups that any rule or guard makes,
 * by `lockName`, each with the columns that are read of the rows that it finds.
 */
export type Lookups = Map<string, Set<Column>>;

export const lockName = (table: string, column: string): string => `${table}.${column}`;

/** Each relation that is followed, however deep, with the entity that it is followed from. */
export function* hopsIn(
  reads: Reads,
  from: Entity,
): Generator<[from: Entity, relation: Relation, inner: Reads]> {
  for (const [relation, inner] of reads.relations) {
    yield [from, relation, inner];
    yield* hopsIn(inner, relation.target);
  }
}

export function lookupsOf({ entities }: Pick<Domain, "entities">): Lookups {
  const lookups: Lookups = new Map();
  const add = (name: string, columns: Column[]): void => {
    lookups.set(name, new Set([...(lookups.get(name) ?? []), ...columns]));
  };
  for (const entity of entities) {
    for (const [, relation, inner] of [ruleReads(entity), guardReads(entity)].flatMap((reads) => [
      ...hopsIn(reads, entity),
    ])) {
      const by = targetColumn(relation);
      if (relation.kind === "link") add(lockName(relation.link.table, relation.link.near.column), []);
      add(lockName(relation.target.table, by.column), [
        by,
        ...inner.columns,
        ...[...inner.relations.keys()].map(sourceColumn),
      ]);
    }
  }
  return lookups;
}

/**
 * The entities whose rows the database changes or deletes along with others, in tables that are looked up. What
 * such a change reaches is not known beforehand.
 */
export function cascadesOf(
  entities: Entity[],
  lookups: Lookups,
): { onDelete: Set<Entity>; onUpdate: Set<Entity> } {
  const isLookedUp = ({ table, columns }: Entity): boolean =>
    columns.some(({ column }) => lookups.has(lockName(table, column)));
  const [onDelete, onUpdate] = [new Set<Entity>(), new Set<Entity>()];
  for (const entity of entities) {
    for (const { link, target } of linksOf(entity))
      if (lookups.has(lockName(link.table, link.near.column))) onDelete.add(entity).add(target);
    for (const { reference } of isLookedUp(entity) ? entity.columns : []) {
      if (reference && reference.onDelete !== "restrict") onDelete.add(reference.target);
      if (reference && !reference.target.key.includes(reference.to)) onUpdate.add(reference.target);
    }
  }
  // A set's iterator also visits what is added on the way.
  for (const { columns } of onDelete)
    for (const { reference } of columns)
      if (reference?.onDelete === "cascade") onDelete.add(reference.target);
  return { onDelete, onUpdate };
}
