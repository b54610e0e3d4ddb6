import {
  type Column,
  type Entity,
  type Formula,
  type Link,
  linksOf,
  type Reads,
  type Relation,
} from "./domain.ts";

export const noReads = (): Reads => ({ columns: new Set(), relations: new Map() });

function merged(all: Reads[]): Reads {
  const relations = new Set(all.flatMap((reads) => [...reads.relations.keys()]));
  return {
    columns: new Set(all.flatMap(({ columns }) => [...columns])),
    relations: new Map(
      [...relations].map((relation) => [
        relation,
        merged(all.flatMap((reads) => reads.relations.get(relation) ?? [])),
      ]),
    ),
  };
}

/** All that some formulas read between them. */
function readsOf(formulas: (Formula | undefined)[]): Reads {
  return merged(formulas.flatMap((formula) => formula?.reads ?? []));
}

export const ruleReads = ({ rules }: Entity): Reads => readsOf(rules.map(({ formula }) => formula));
export const computedReads = ({ computed }: Entity): Reads => readsOf(computed.map(({ formula }) => formula));
export const guardReads = ({ workflow }: Entity): Reads =>
  readsOf(workflow?.transitions.map(({ guard }) => guard) ?? []);

/** Whether it reads rows that refer to another, which the row that is being saved may be one of. */
export function readsLists({ relations }: Reads): boolean {
  return [...relations].some(([{ kind }, inner]) => kind !== "reference" || readsLists(inner));
}

/** The row's own members that a formula's value depends on, even by way of a list that holds the row itself. */
export function dependenciesOf(reads: Reads, entity: Entity): (Column | Link)[] {
  const collect = ({ columns, relations }: Reads, isOwn: boolean): (Column | Link)[] => {
    const joins = [...relations.keys()].flatMap((relation): (Column | Link)[] =>
      relation.kind === "reference" ? [relation.column] : relation.kind === "link" ? [relation.link] : [],
    );
    return [
      ...(isOwn ? [...columns, ...joins] : []),
      ...[...relations].flatMap(([{ target }, inner]) => collect(inner, target === entity)),
    ];
  };
  return [...new Set([...collect(reads, true), ...membershipsIn(reads, entity)])];
}

/** The members that put a row into the lists that are read, or take it out. */
function membershipsIn({ relations }: Reads, entity: Entity): (Column | Link)[] {
  const joining = (relation: Relation): (Column | Link)[] => {
    if (relation.target !== entity || relation.kind === "reference") return [];
    if (relation.kind === "inverse") return [relation.column];
    return linksOf(entity).flatMap(({ link }) => (link.table === relation.link.table ? link : []));
  };
  return [...relations].flatMap(([relation, inner]) => [
    ...joining(relation),
    ...membershipsIn(inner, entity),
  ]);
}
