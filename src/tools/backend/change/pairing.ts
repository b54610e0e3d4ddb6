import type { Column, Domain, Entity, Relation } from "../model/domain.ts";
import { listNames, referenceNames, singular } from "../syntax/names.ts";

/** Which parts of one domain are which parts of the other. Each map leads from `after` to `before`. */
export interface Pairing {
  before: Domain;
  after: Domain;
  entities: Map<Entity, Entity>;
  columns: Map<Column, Column>;
  /** Only those that still lead to the same entity. */
  relations: Map<Relation, Relation>;
  /** By a column of `after`: the new value for each that is gone. */
  moves: Map<Column, Map<string, string>>;
  /** Whether this is the way back from a change. */
  backwards?: boolean;
}

interface Named {
  name: string;
  was?: string | undefined;
}

/**
 * Pairs by `was`, then by each of the other likenesses in turn. A `was` that the last delivery had too has been
 * acted on, so it can stay in the spec, even once its name is used again.
 */
function pair<Item>(
  before: Item[],
  after: Item[],
  named: (item: Item) => Named,
  likenesses: ((item: Item) => string)[],
  spell = (name: string) => name,
): Map<Item, Item> {
  const pairs = new Map<Item, Item>();
  const free = new Set(before);
  const match = (keyBefore: (item: Item) => string, keyAfter: (item: Item) => string | undefined): void => {
    const byKey = new Map([...free].map((item) => [keyBefore(item), item]));
    for (const item of after.filter((one) => !pairs.has(one))) {
      const key = keyAfter(item);
      const partner = key === undefined ? undefined : byKey.get(key);
      if (partner !== undefined && free.delete(partner)) pairs.set(item, partner);
    }
  };
  const done = new Set(before.map(named).map(({ name, was }) => `${name} ${was}`));
  const nameOf = (item: Item): string => spell(named(item).name);
  match(nameOf, (item) => {
    const { name, was } = named(item);
    return was === undefined || done.has(`${name} ${was}`) ? undefined : spell(was);
  });
  for (const likeness of [nameOf, ...likenesses]) match(likeness, likeness);
  return pairs;
}

/** `tag`, `tagId`, `tags` and `tagIds` are one relation. */
const stemOf = (name: string): string => singular(referenceNames(listNames(name).relation).relation);

export function pairDomains(before: Domain, after: Domain): Pairing {
  const entities = pair(before.entities, after.entities, (entity) => entity, [({ table }) => table]);
  const pairing: Pairing = {
    before,
    after,
    entities,
    columns: new Map(),
    relations: new Map(),
    moves: new Map(),
  };
  for (const [entity, old] of entities) {
    for (const [column, earlier] of pair(old.columns, entity.columns, (one) => one, [
      ({ member }) => member,
      ({ column }) => column,
    ])) {
      pairing.columns.set(column, earlier);
      const moves = (column.moves ?? []).filter(
        ({ from }) => !column.values?.includes(from) && (earlier.values?.includes(from) ?? true),
      );
      pairing.moves.set(column, new Map(moves.map(({ from, to }) => [from, to])));
    }
    const isSame = (relation: Relation, earlier: Relation): boolean =>
      relation.target.builtIn ? earlier.target.builtIn : entities.get(relation.target) === earlier.target;
    const stored = entity.relations.flatMap((relation): [Relation, Relation][] => {
      const earlier =
        relation.kind === "reference" &&
        old.relations.find(
          (other) => other.kind === "reference" && other.column === pairing.columns.get(relation.column),
        );
      return earlier ? [[relation, earlier]] : [];
    });
    const [oldRest, newRest] = [old, entity].map(({ relations }) =>
      relations.filter((relation) => !stored.flat().includes(relation)),
    ) as [Relation[], Relation[]];
    const named = (relation: Relation): Named => ({
      name: relation.name,
      was:
        relation.kind === "link"
          ? relation.link.was
          : relation.kind === "reference"
            ? relation.column.was
            : undefined,
    });
    for (const [relation, earlier] of [...stored, ...pair(oldRest, newRest, named, [], stemOf)]) {
      if (isSame(relation, earlier)) pairing.relations.set(relation, earlier);
    }
  }
  return pairing;
}

/** The same pairs, for the way back. A value that another was merged into stays as it is. */
export function reversed({ before, after, entities, columns, relations, moves }: Pairing): Pairing {
  const flip = <Item>(pairs: Map<Item, Item>): Map<Item, Item> =>
    new Map([...pairs].map(([key, value]) => [value, key]));
  const back = [...columns].map(([column, earlier]): [Column, Map<string, string>] => [
    earlier,
    flip(new Map([...(moves.get(column) ?? [])].filter(([, to]) => earlier.values?.includes(to) === false))),
  ]);
  return {
    before: after,
    after: before,
    entities: flip(entities),
    columns: flip(columns),
    relations: flip(relations),
    moves: new Map(back),
    backwards: true,
  };
}
