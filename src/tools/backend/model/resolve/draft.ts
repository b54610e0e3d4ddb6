import { listNames, referenceNames } from "../../syntax/names.ts";
import type { EntitySpec, FieldSpec } from "../../syntax/spec.ts";
import type { Column, Entity } from "../domain.ts";
import type { Namespace, Problems } from "./findings.ts";
import { problems } from "./problems.ts";

/** A field of an entity, its own or a group's. */
export interface Declared extends FieldSpec {
  at: string;
  /** `Entity.field`, for messages. */
  label: string;
}

/** An entity while it is being resolved. */
export interface Draft {
  spec: EntitySpec;
  entity: Entity;
  fields: Declared[];
  /** Its members, relations and columns. */
  names: Namespace;
}

export function columnNamed({ columns }: Entity, name: string): Column | undefined {
  return (
    columns.find((column) => column.name === name || column.member === name) ??
    columns.find((column) => column.reference && referenceNames(column.name).relation === name)
  );
}

/** The columns of these names, if all exist. */
export function columnsNamed(
  { entity, fields }: Draft,
  names: string[],
  at: string,
  found: Problems,
): Column[] | undefined {
  const columns = names.flatMap((name) => {
    const column = columnNamed(entity, name);
    const declared = fields.find((field) => field.name === name || listNames(field.name).relation === name);
    // A field that could not be resolved has been reported already.
    if (!column && (!declared || declared.list || declared.via || declared.computed)) {
      found.unknown(
        at,
        { ...problems.unknownField(entity.name, name), missingField: { name } },
        name,
        entity.columns.map((other) => other.name),
      );
    }
    return column ?? [];
  });
  return columns.length === names.length ? [...new Set(columns)] : undefined;
}
