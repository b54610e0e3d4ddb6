import type { EntitySpec } from "../../syntax/spec.ts";
import { type Index, named, type Table } from "../tables.ts";
import { partsOf } from "./bounds.ts";
import { conditionText, type FieldOf, valueText } from "./expression-text.ts";
import { compact, type Translation } from "./translation.ts";

/** A table's key, indexes, checks and formulas, once its fields have names. */
export function addConstraints(table: Table, entity: EntitySpec, translation: Translation): void {
  const { notes, fields, origins, references } = translation;
  const fieldOf: FieldOf = (name) => {
    const column = named(table.columns, name);
    return column && fields.get(column);
  };
  if (table.primary.length > 1) entity.primary = table.primary.map((name) => fieldOf(name)?.name ?? name);
  for (const index of table.indexes) addIndex(index, table, entity, fieldOf, translation);

  for (const { name, text, holds: condition, at } of table.checks) {
    const what = `The check ${name ? `${name} ` : ""}of ${table.name} (${text})`;
    const holds = conditionText(condition, fieldOf, "rule");
    const rule = holds && { message: `It must hold that ${holds}`, holds };
    if (!rule) notes.leftOut(what, at);
    else if (!entity.rules?.some((other) => other.holds === holds)) {
      entity.rules = [...(entity.rules ?? []), rule];
      origins.set(rule, { what, at });
    }
  }

  const indexed = new Set(
    [...table.primary, ...table.indexes.flatMap(({ columns }) => columns)].map(fieldOf),
  );
  for (const column of table.columns) {
    const field = fields.get(column);
    if (!column.formula || !field) continue;
    const what = `The formula of ${table.name}.${column.name}`;
    const computed =
      indexed.has(field) || references.has(column) ? undefined : valueText(column.formula, fieldOf);
    const instead = { ...field, ...(!table.primary.includes(column.name) && { optional: true }) };
    if (!computed)
      notes.leftOut(what, column.at, "a spec cannot say it, so the column is written like any other");
    const { name, description, type, precision, scale } = field;
    const made = computed ? compact({ name, description, type, precision, scale, computed }) : instead;
    entity.fields[entity.fields.indexOf(field)] = made;
    origins.set(made, { what, at: column.at, instead: computed ? instead : undefined });
  }
}

function addIndex(
  index: Index,
  table: Table,
  entity: EntitySpec,
  fieldOf: FieldOf,
  { notes, origins }: Translation,
): void {
  const what = `The ${index.unique ? "unique " : ""}index of ${table.name} on (${index.columns.join(", ")})`;
  const columns = [...new Set(index.columns.map(fieldOf))];
  if (!columns.every((field) => field !== undefined))
    return void notes.leftOut(what, index.at, "there is no such column");
  // Nulls never collide, so leaving them out says nothing.
  const conditions = (index.where ? partsOf(index.where, "and") : []).filter((part) => {
    const text = conditionText(part, fieldOf, "unless");
    return !columns.some(({ name }) => text === `${name} == null` || text === `${name}Id == null`);
  });
  const isPartial = conditions.length > 0;
  const unless = isPartial
    ? conditionText({ form: "apply", name: "and", operands: conditions }, fieldOf, "unless")
    : undefined;
  if (index.unique && isPartial && !unless)
    return void notes.leftOut(what, index.at, "a spec cannot say its condition");
  if (!index.unique && isPartial)
    notes.adapted("These partial indexes cover every row", index.name ?? what, index.at);

  const [only] = columns;
  const fields = columns.map(({ name }) => name);
  if (String(fields) === String(entity.primary) || (columns.length === 1 && only?.primary)) return;
  if (only && columns.length === 1 && !(index.unique && unless)) {
    if (index.unique) delete Object.assign(only, { unique: true }).index;
    else if (!only.unique) only.index = true;
    return;
  }
  const made = compact({ fields, unless: index.unique ? unless : undefined });
  const part = index.unique ? "uniques" : "indexes";
  if (!entity[part]?.some((other) => JSON.stringify(other) === JSON.stringify(made)))
    entity[part] = [...(entity[part] ?? []), made];
  origins.set(made, { what, at: index.at });
}
