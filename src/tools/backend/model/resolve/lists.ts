import type { Guess } from "../../../../core/blueprint.ts";
import { anchors } from "../../syntax/anchors.ts";
import { listNames, referenceNames, snakeCase, sqlName } from "../../syntax/names.ts";
import type { Entity, Link } from "../domain.ts";
import { type Targets, targetOf } from "./columns.ts";
import type { Declared, Draft } from "./draft.ts";
import type { Namespace, Problems } from "./findings.ts";
import { problems } from "./problems.ts";

interface Side {
  draft: Draft;
  field: Declared;
  target: Entity;
}

/** Turns each `Entity[]` and `via` into the other side of a reference, or into a join table. */
export function resolveLists(drafts: Draft[], targets: Targets, tables: Namespace, found: Problems): Guess[] {
  const sides = new Map<Entity, Side[]>();
  for (const draft of drafts) {
    const own = draft.fields.flatMap((field) => {
      const target = targetOf(field, targets);
      return target && (field.list || field.via) ? [{ draft, field, target }] : [];
    });
    sides.set(draft.entity, own);
  }
  const facing = ({ draft, target, field }: Side): Side[] =>
    (sides.get(target) ?? []).filter((other) => other.target === draft.entity && other.field !== field);
  const guesses: Guess[] = [];
  const links: Side[] = [];

  for (const side of [...sides.values()].flat()) {
    const { draft, field, target } = side;
    const back = target.columns.filter(({ reference }) => reference?.target === draft.entity);
    const rivals = (sides.get(draft.entity) ?? []).filter(
      (other) => other.target === target && other !== side,
    );
    const isNamed = (via: string | undefined, name: string): boolean =>
      via === name || via === referenceNames(name).relation;
    const candidates = field.via
      ? back.filter(({ name, member }) => isNamed(field.via, name) || field.via === member)
      : back.filter(({ name }) => !rivals.some((rival) => isNamed(rival.field.via, name)));
    const claimed = facing(side).some((other) => other.field.via === field.name);
    const [column] = field.manyToMany || claimed ? [] : candidates;
    if (!column?.reference) {
      const named = facing(side).some(
        (other) => other.field.name === field.via && other.field.list && !other.field.via,
      );
      if (!field.via || (named && field.list)) links.push(side);
      else {
        const known = [...back, ...facing(side).map((other) => other.field)].map(({ name }) => name);
        const why = `${target.name} has no field "${field.via}" that refers back`;
        found.unknown(
          anchors.part(field.at, "via"),
          problems.badReference(field.label, why),
          field.via,
          known,
        );
      }
      continue;
    }
    if (candidates.length > 1) {
      found.add(
        field.at,
        problems.ambiguousList(
          field.label,
          candidates.map(({ name }) => `${target.name}.${name}`),
        ),
      );
    } else if (!field.via) {
      guesses.push({
        summary: `${field.label} is the other side of ${target.name}.${column.name}`,
        reason: `That is the one field of ${target.name} that refers back.`,
        override: 'add "many to many" for a list of its own.',
      });
    }
    const isUnique =
      (target.key.length === 1 && target.key[0] === column) ||
      targets.byName.get(target.name)?.fields.some(({ name, unique }) => unique && name === column.name);
    if (!field.list && !isUnique)
      found.add(
        field.at,
        problems.badReference(
          field.label,
          `${target.name}.${column.name} is not unique, so there can be many; end the type with []`,
        ),
      );
    const { name, description, at } = field;
    if (!draft.names.claim(field.label, at, [`the member "${name}"`])) continue;
    const { reference } = column;
    draft.entity.relations.push({
      kind: "inverse",
      many: field.list === true,
      name,
      target,
      column,
      reference,
      description,
      at,
    });
  }

  const isLink = new Set(links);
  for (const side of links)
    addLink(
      side,
      partnerOf(
        side,
        facing(side).filter((other) => isLink.has(other)),
        sides,
        isLink,
      ),
      tables,
      found,
    );
  return guesses;
}

/** Two entities that each have one list of the other mean the same list. */
function partnerOf(
  side: Side,
  facing: Side[],
  sides: Map<Entity, Side[]>,
  isLink: Set<Side>,
): Side | undefined {
  const { draft, field, target } = side;
  const named = facing.find((other) => other.field.name === field.via || other.field.via === field.name);
  if (named) return named;
  const own = (sides.get(draft.entity) ?? []).filter((other) => other.target === target && isLink.has(other));
  return target !== draft.entity && own.length === 1 && facing.length === 1 ? facing[0] : undefined;
}

function addLink(side: Side, partner: Side | undefined, tables: Namespace, found: Problems): void {
  const { draft, field, target } = side;
  const [[near, ...moreNear], [far, ...moreFar]] = [draft.entity.key, target.key];
  if (moreNear.length + moreFar.length > 0) {
    found.add(
      field.at,
      problems.badReference(field.label, "many to many needs a key of one field on both sides"),
    );
  }
  if (!near || !far) return;
  // By name, so that the order of the declarations does not decide which table there is.
  const owning =
    !partner || (!field.via && (Boolean(partner.field.via) || field.label < partner.field.label));
  const owner = owning || !partner ? side : partner;
  const table =
    owner.field.column ??
    sqlName(`${snakeCase(owner.draft.entity.name)}_${snakeCase(listNames(owner.field.name).relation)}`);
  const first = sqlName(`${snakeCase(owner.draft.entity.name)}_id`);
  const second = sqlName(
    `${owner.target.name === owner.draft.entity.name ? "other_" : ""}${snakeCase(owner.target.name)}_id`,
  );
  const { relation: name, member } = listNames(field.name);
  const link: Link = {
    member,
    table,
    near: { column: owning ? first : second, key: near },
    far: { column: owning ? second : first, key: far },
    owning,
    name: field.name,
    was: field.was,
  };
  const { description, at, label } = field;
  if (!draft.names.claim(label, at, [`the member "${name}"`, `the member "${member}"`])) return;
  if (owning) tables.claim(label, at, [`the table "${table}"`]);
  draft.entity.relations.push({
    kind: "link",
    many: true,
    name,
    target,
    link,
    description,
    at,
  });
}
