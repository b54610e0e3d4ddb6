import { forbids, isInteger, isTextual } from "../../syntax/field-types.ts";
import { camelCase, referenceNames, snakeCase, sqlName } from "../../syntax/names.ts";
import type { FieldSpec } from "../../syntax/spec.ts";
import { USER } from "../../syntax/vocabulary.ts";
import { problems } from "../problems.ts";
import type { Column, Table, Value } from "../tables.ts";
import { claimsOf, fieldName, Names } from "./names.ts";
import type { Reference } from "./references.ts";
import { looksSecret } from "./secrets.ts";
import { compact, sentence, type Translation } from "./translation.ts";

const UUID_LENGTH = 36;

/** A field for each column. It returns the names that are now taken. */
export function addFields(
  table: Table,
  referredTo: Set<Column | undefined>,
  translation: Translation,
): Names {
  const { notes, references, fields, origins, entities } = translation;
  const names = new Names(table.primary.length === 0 ? ["id", "stored id"] : []);
  // A value keeps its name, and a reference gives way.
  const inOrder = table.columns.toSorted((a, b) => Number(references.has(a)) - Number(references.has(b)));
  for (const column of inOrder) {
    const label = `${table.name}.${column.name}`;
    const reference = references.get(column);
    const type = reference?.target ? entities.get(reference.target)?.name : USER;
    const wanted = fieldName(column);
    const { relation } = referenceNames(wanted);
    // `id: Person` would be `idId` in JSON.
    const stem = relation === "id" ? camelCase(type ?? "") : relation;
    const name = reference
      ? names.take([referenceNames(stem).relation === stem ? stem : wanted, `${stem}Ref`], claimsOf.reference)
      : names.take([wanted], claimsOf.value);
    const member = reference ? referenceNames(name).member : name;
    const isKey = table.primary.includes(column.name);
    const field: FieldSpec = {
      name,
      description: sentence(column.description),
      ...(reference
        ? referenceValue(column, reference, label, translation)
        : plainValue(column, name, label, translation)),
      ...(reference && { type }),
      primary: isKey && table.primary.length === 1,
      column: names.stored(column, sqlName(snakeCase(member)), label, notes),
    };
    const isNumbered = isInteger(field.type) && /(^id|Id|ID|_id)$/.test(name);
    if (field.primary && !field.generated && (isNumbered || field.type === "uuid")) {
      if (!table.keyless)
        notes.adapted("The service makes these keys, and a request cannot choose them", label, column.at);
      Object.assign(field, { default: undefined, min: undefined });
    }
    if (!reference && (field.secret || looksSecret(column, table))) {
      field.secret = !isKey && !referredTo.has(column);
      if (field.secret) notes.share("secret", problems.secret, label, column.at);
      else
        notes.changed(label, "looks like a secret, but is returned, because rows are known by it", column.at);
    }
    fields.set(column, compact(field));
    origins.set(fields.get(column) ?? field, { what: label, at: column.at });
  }
  entities.get(table)?.fields.push(...table.columns.flatMap((column) => fields.get(column) ?? []));
  return names;
}

function referenceValue(
  { value, at }: Column,
  { key }: Reference,
  label: string,
  { notes }: Translation,
): Value {
  if (value.default !== undefined)
    notes.leftOut(`The default ${JSON.stringify(value.default)} of ${label}`, at, "a reference has none");
  if (key.toAccount) notes.adapted("These refer to the users who sign in", label, at);
  return {
    type: value.type,
    optional: value.optional,
    onDelete: key.onDelete === "restrict" ? undefined : key.onDelete,
  };
}

function plainValue(
  { value: given, at }: Column,
  name: string,
  label: string,
  { notes }: Translation,
): Value {
  const value = { ...given };
  if (value.values) {
    value.values = [...new Set(value.values)];
    if (value.values.length === 0 || value.values.some((one) => /^$|[\p{Cc}\p{Cs}]/u.test(one))) {
      notes.changed(
        label,
        "is text, because a value of an enum cannot be empty or hold control characters",
        at,
      );
      Object.assign(value, { type: "text", values: undefined });
    }
  }
  if (value.list && forbids(value.type, "list")) {
    notes.changed(label, `is json, because a spec has no list of ${value.type}`, at);
    return { type: "json", optional: value.optional, default: value.optional ? undefined : "[]" };
  }
  if (value.generated && isTextual(value.type) && Number(value.max ?? UUID_LENGTH) < UUID_LENGTH) {
    notes.changed(label, `holds ${UUID_LENGTH} characters, for the UUID that the service makes`, at);
    value.max = UUID_LENGTH;
  }
  const isKept = value.type === "datetime" && /^(created|updated)At$/.test(name);
  if (isKept || value.generated)
    Object.assign(value, { optional: false, default: undefined, min: undefined });
  return value.list ? { ...value, optional: false } : value;
}
