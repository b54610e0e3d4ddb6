import {
  type Column,
  type Computed,
  changeableColumns,
  type Entity,
  givenColumns,
  isRequired,
  isTimestamp,
  type LinkRelation,
  linksOf,
  type ValueType,
} from "../model/domain.ts";
import { isTextual } from "../syntax/field-types.ts";
import type { InputMember, Member, Payloads } from "./api.ts";

export function payloadsOf(entity: Entity): Payloads {
  const links = linksOf(entity).map(linkMember);
  const shown = entity.columns.filter(({ secret }) => !secret);
  const state = entity.workflow?.column;
  return {
    create: [
      ...givenColumns(entity).map((column) => createMember(column, entity)),
      ...links.map((member) => ({ ...member, required: false, default: [] })),
    ],
    update: [...changeableColumns(entity).map(fieldMember), ...links].map((member) => ({
      ...member,
      required: false,
    })),
    move: state ? [{ ...fieldMember(state), name: "state", required: true }] : [],
    view: [
      ...[...shown.filter((column) => !isTimestamp(column)), ...entity.computed].map(fieldMember),
      ...links,
      ...shown.filter(isTimestamp).map(fieldMember),
    ],
  };
}

export function fieldMember<Source extends Column | Computed>(source: Source): Member & { source: Source } {
  const { member: name, optional: nullable, description } = source;
  return { name, type: source, nullable, description, source };
}

/** A key has no bounds in a path: one that is out of them names no row, which is 404 and not 400. */
export function keyMember(column: Column): Member {
  const type: ValueType = { type: isTextual(column.type) ? "text" : column.type, values: column.values };
  return { ...fieldMember(column), type };
}

/** The keys of the rows on the other side of a many-to-many relation. */
function linkMember(source: LinkRelation): Member {
  const { link, description } = source;
  return { name: link.member, type: { ...link.far.key, list: true }, nullable: false, description, source };
}

function createMember(column: Column, { key }: Entity): InputMember {
  const { list, optional, defaultsToNow } = column;
  // An empty key would have no path.
  const type = key.includes(column) && isTextual(column.type) ? { ...column, min: column.min || 1 } : column;
  const fallback = column.default ?? (list ? [] : optional ? null : undefined);
  return {
    ...fieldMember(column),
    type,
    required: isRequired(column),
    default: defaultsToNow ? undefined : fallback,
  };
}
