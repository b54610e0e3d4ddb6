import { anchors } from "../../syntax/anchors.ts";
import { FIELD_TYPES, forbids } from "../../syntax/field-types.ts";
import { referenceNames, singular, snakeCase, sqlName } from "../../syntax/names.ts";
import { COMPOUNDS, isOneOf, SCALARS, USER } from "../../syntax/vocabulary.ts";
import type { Column, Entity } from "../domain.ts";
import { columnNamed, columnsNamed, type Declared, type Draft } from "./draft.ts";
import { supplied } from "./entities.ts";
import type { Problems } from "./findings.ts";
import { fitting } from "./modifiers.ts";
import { problems } from "./problems.ts";
import { valueColumn } from "./value-fields.ts";

const TYPE_BY_ALIAS = new Map(
  Object.entries(FIELD_TYPES).flatMap(([type, { aliases = [] }]) => aliases.map((alias) => [alias, type])),
);

export interface Targets {
  byName: Map<string, Draft>;
  user: Entity;
}

/** The entity that a field refers to, if it does. */
export function targetOf({ type, owner }: Declared, { byName, user }: Targets): Entity | undefined {
  return type === USER && owner ? user : (byName.get(type)?.entity ?? (type === USER ? user : undefined));
}

/** Gives an entity its columns and its key. References get their types later, once every key is known. */
export function resolveColumns(draft: Draft, targets: Targets, found: Problems): void {
  const { entity, spec, names } = draft;
  const keyNames = keyNamesOf(draft, found);
  if (keyNames.length === 0) entity.columns.push(supplied("id", "uuid", "uuid", entity.name));
  if (keyNames.length === 0)
    names.claim(`${entity.name}'s supplied key`, entity.name, ['the member "id"', 'the column "id"']);

  draft.fields = draft.fields.map((given) => {
    const target = targetOf(given, targets);
    // Whatever the target, a client in JavaScript could not read it.
    if (given.name === "__proto__")
      found.add(given.at, problems.reservedName(given.name, "JavaScript keeps it for itself"));
    if (!target && !isOneOf([...SCALARS, ...COMPOUNDS], given.type)) {
      reportType(given, [...targets.byName.keys()], found);
      return given;
    }
    const field = fitting(given, target !== undefined, found);
    if (field.computed !== undefined || (target && (field.list || field.via))) return field;
    const column = target
      ? referenceColumn(field, target)
      : valueColumn(field, keyNames.join() === field.name, found);
    const claims = [`the member "${column.member}"`, `the column "${column.column}"`];
    if (target) claims.push(`the member "${referenceNames(field.name).relation}"`);
    if (names.claim(field.label, field.at, claims)) entity.columns.push(column);
    return field;
  });

  for (const [name, origin] of [
    ["createdAt", "created"],
    ["updatedAt", "updated"],
  ] as const) {
    const column = supplied(name, "datetime", origin, entity.name);
    const declared =
      draft.fields.some((field) => field.name === name) ||
      entity.columns.some((other) => other.column === column.column);
    if (!declared) entity.columns.push(column);
  }
  const at = spec.primary?.length ? anchors.part(entity.name, "primary") : entity.name;
  entity.key = columnsNamed(draft, keyNames.length > 0 ? keyNames : ["id"], at, found) ?? [];
  for (const { optional, secret, list, type, origin, name, at: where } of entity.key) {
    if (!(optional || secret || list || forbids(type, "key") || origin === "state" || origin === "updated"))
      continue;
    const why =
      "a key never changes and is part of a path, so it is not optional, secret, a list, a float, bytes or json";
    found.add(where, problems.misfit(`${entity.name}.${name}`, '"primary"', why));
  }
  const [owner, second] = entity.columns.filter(({ origin }) => origin === "owner");
  if (second) found.add(second.at, problems.moreThanOne(entity.name, "owner"));
  entity.owner = owner;
}

function keyNamesOf({ spec, fields }: Draft, found: Problems): string[] {
  const marked = fields.filter(({ primary }) => primary).map(({ name }) => name);
  if (spec.primary?.length) {
    if (marked.some((name) => !spec.primary?.includes(name)))
      found.add(anchors.part(spec.name, "primary"), problems.moreThanOne(spec.name, "key"));
    return spec.primary;
  }
  return marked.length > 0
    ? marked
    : fields
        .filter(({ name }) => name === "id")
        .map(({ name }) => name)
        .slice(0, 1);
}

function reportType({ type, label, at }: Declared, entities: string[], found: Problems): void {
  const known = [...entities, ...SCALARS, USER];
  const meant =
    known.find((name) => name.toLowerCase() === type.toLowerCase()) ??
    TYPE_BY_ALIAS.get(type.toLowerCase()) ??
    entities.find((name) => name === singular(type));
  found.unknown(anchors.part(at, "type"), problems.unknownType(label, type), type, known, meant);
}

function referenceColumn(field: Declared, target: Entity): Column {
  const { name, description, was, at } = field;
  const { member } = referenceNames(name);
  const placeholder = supplied("id", "uuid", "uuid", at);
  return {
    name,
    member,
    column: field.column ?? sqlName(snakeCase(member)),
    type: "uuid",
    description,
    origin: field.owner ? "owner" : "given",
    optional: field.optional === true,
    secret: false,
    reference: { target, to: placeholder, onDelete: field.onDelete ?? "restrict" },
    was,
    at,
  };
}

/** Points each reference at a column of its target, and gives it that column's type. */
export function resolveReferences(drafts: Draft[], targets: Targets, found: Problems): void {
  const references = drafts.flatMap(({ entity, fields }) =>
    entity.columns.flatMap((column) => {
      const field = fields.find(({ name }) => name === column.name);
      return column.reference && field ? [{ entity, column, field, reference: column.reference }] : [];
    }),
  );
  for (const { entity, column, field, reference } of references) {
    const { target } = reference;
    const to = field.references ? columnNamed(target, field.references) : target.key[0];
    const why = whyNot(field, to, target, target.builtIn ? undefined : targets.byName.get(target.name));
    if (why) found.add(field.at, problems.badReference(field.label, why));
    else if (to) reference.to = to;
    if (reference.onDelete === "null" && !column.optional) {
      found.add(
        anchors.part(field.at, "onDelete"),
        problems.misfit(field.label, '"on delete null"', "it is required; end its type with ?"),
      );
    }
    const name = referenceNames(field.name).relation;
    const { description, at } = column;
    entity.relations.push({
      kind: "reference",
      many: false,
      name,
      target,
      column,
      reference,
      description,
      at,
    });
  }
  for (const { column, reference } of references) {
    // A key may itself be a reference. A cycle of them is reported elsewhere.
    let root = reference.to;
    for (let steps = 0; root.reference && steps < references.length; steps++) root = root.reference.to;
    const { type, values, precision, scale, max } = root;
    Object.assign(column, { type, values, precision, scale, max });
  }
}

function whyNot(
  { references }: Declared,
  to: Column | undefined,
  target: Entity,
  draft: Draft | undefined,
): string | undefined {
  if (!references)
    return target.key.length > 1
      ? `${target.name} has a key of several fields; name a unique field with "references"`
      : undefined;
  if (!to) return `${target.name} has no field "${references}"`;
  if (forbids(to.type, "reference")) return `${target.name}.${to.name} is ${to.type}`;
  if (to.secret) return `${target.name}.${to.name} is secret`;
  const unique =
    (target.key.length === 1 && target.key[0] === to) ||
    draft?.fields.some(({ name, unique }) => unique && name === to.name) ||
    draft?.spec.uniques?.some(
      ({ fields, unless }) => !unless && fields.length === 1 && columnNamed(target, fields[0] ?? "") === to,
    );
  return unique ? undefined : `${target.name}.${to.name} is not unique`;
}
