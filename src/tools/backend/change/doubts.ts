import type { Doubt } from "../../../core/blueprint.ts";
import { closest } from "../../../core/closest.ts";
import type { Column, Entity } from "../model/domain.ts";
import { isTextual } from "../syntax/field-types.ts";
import type { BackendSpec, FieldSpec } from "../syntax/spec.ts";
import type { Pairing } from "./pairing.ts";

/** What looks like a rename: one thing is gone, and another like it is new. */
export function likelyRenames(pairing: Pairing): Doubt<BackendSpec>[] {
  const { before, after, entities, columns } = pairing;
  const keptEntities = new Set(entities.values());
  const keptColumns = new Set(columns.values());
  const renamedEntities = likePairs(
    before.entities.filter((old) => !keptEntities.has(old)),
    after.entities.filter((entity) => !entities.has(entity)),
    shareFields,
  ).map(
    ([old, { name }]): Doubt<BackendSpec> => ({
      question: `Was ${old.name} renamed to ${name}?`,
      assumption: `No: ${old.name} is dropped. To keep its rows, answer yes, or write "${name} was ${old.name} {".`,
      ifSo: (spec) => ({
        ...spec,
        entities: spec.entities.map((entity) =>
          entity.name === name ? { ...entity, was: old.name } : entity,
        ),
      }),
    }),
  );
  const inEntities = [...entities].flatMap(([entity, old]) => {
    const isDeclared = ({ at }: Column): boolean => at.includes(".");
    const [gone, added] = [
      old.columns.filter((column) => !keptColumns.has(column)),
      entity.columns.filter((column) => !columns.has(column)),
    ];
    const isAlike = (a: Column, b: Column): boolean =>
      (a.type === b.type || (isTextual(a.type) && isTextual(b.type))) &&
      !a.list === !b.list &&
      a.reference?.target.name === b.reference?.target.name;
    const fields = likePairs(gone.filter(isDeclared), added.filter(isDeclared), isAlike).map(
      ([earlier, { name }]) => ({
        question: `Was ${entity.name}.${earlier.name} renamed to ${name}?`,
        assumption: `No: ${earlier.name} is dropped. To keep its values, answer yes, or add "was ${earlier.name}" to ${name}.`,
        ifSo: changingField(entity, name, (field) => ({ ...field, was: earlier.name })),
      }),
    );
    return [...fields, ...entity.columns.flatMap((column) => renamedValue(entity, column, pairing))];
  });
  return [...renamedEntities, ...inEntities];
}

function renamedValue(entity: Entity, column: Column, { columns, moves }: Pairing): Doubt<BackendSpec>[] {
  const [earlier, values, moved] = [
    columns.get(column)?.values ?? [],
    column.values ?? [],
    moves.get(column),
  ];
  const gone = earlier.filter((value) => !values.includes(value) && !moved?.has(value));
  const added = values.filter(
    (value) => !earlier.includes(value) && ![...(moved?.values() ?? [])].includes(value),
  );
  const named = (all: string[]) => (column.reference ? [] : all.map((name) => ({ name })));
  return likePairs(named(gone), named(added), () => true).map(([{ name: from }, { name: to }]) => ({
    question: `Was "${from}" of ${entity.name}.${column.name} renamed to "${to}"?`,
    assumption: `No: rows lose that value. To keep it, answer yes, or add "move ${from} -> ${to}" to ${column.name}.`,
    ifSo: changingField(entity, column.name, (field) => ({
      ...field,
      moves: [...(field.moves ?? []), { from, to }],
    })),
  }));
}

/** Each that is gone with the new one that is most like it: by its name if one is close, and else in order. */
function likePairs<Item extends { name: string }>(
  gone: Item[],
  added: Item[],
  isAlike: (a: Item, b: Item) => boolean,
): [Item, Item][] {
  const free = new Set(added);
  return gone.flatMap((old): [Item, Item][] => {
    const candidates = [...free].filter((item) => isAlike(old, item));
    const near = closest(
      old.name,
      candidates.map(({ name }) => name),
    );
    const partner =
      candidates.find(({ name }) => name === near) ??
      candidates.find(({ name }) => name.toLowerCase().includes(old.name.toLowerCase())) ??
      candidates[0];
    return partner && free.delete(partner) ? [[old, partner]] : [];
  });
}

function shareFields(a: Entity, b: Entity): boolean {
  const [first, second] = [a, b].map(({ columns }) =>
    columns.filter(({ at }) => at.includes(".")).map(({ name }) => name),
  ) as [string[], string[]];
  return 2 * first.filter((name) => second.includes(name)).length >= Math.max(first.length, second.length);
}

function changingField(
  { name: owner }: Entity,
  name: string,
  change: (field: FieldSpec) => FieldSpec,
): (spec: BackendSpec) => BackendSpec {
  return (spec) => {
    const used = spec.entities.find((entity) => entity.name === owner)?.groups ?? [];
    const within = <Part extends { name: string; fields: FieldSpec[] }>(
      parts: Part[],
      names: string[],
    ): Part[] =>
      parts.map((part) =>
        names.includes(part.name)
          ? { ...part, fields: part.fields.map((field) => (field.name === name ? change(field) : field)) }
          : part,
      );
    return {
      ...spec,
      entities: within(spec.entities, [owner]),
      ...(spec.groups && { groups: within(spec.groups, used) }),
    };
  };
}
