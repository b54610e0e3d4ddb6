import { forbids } from "../../syntax/field-types.ts";
import type { Notes } from "../notes.ts";
import { problems } from "../problems.ts";
import { type Column, named, type Table } from "../tables.ts";
import { fieldName } from "./names.ts";

/** Leaves a table with a key that the service can use, or with none, for which it supplies `id`. */
export function settleKey(table: Table, notes: Notes): void {
  const fits = (column: Column | undefined): column is Column =>
    column !== undefined && !column.value.list && !forbids(column.value.type, "key");
  const declared = table.primary.length > 0;
  let key = table.primary.map((name) => named(table.columns, name));
  if (!key.every(fits)) {
    const what = `The primary key (${table.primary.join(", ")}) of ${table.name}`;
    notes.changed(
      what,
      "is only unique, and a key is added: a key is made of columns that are not floats, bytes, json or lists",
      table.at,
    );
    table.indexes.push({ columns: table.primary, unique: true, at: table.at });
    key = [];
  }
  const id = table.columns.find((column) => fieldName(column) === "id" || column.stored === "id");
  if (key.length === 0 && id) {
    const added: Column = { name: "rowId", value: { type: "uuid", generated: true }, at: table.at };
    if (declared || !fits(id)) table.columns.unshift(added);
    key = [declared || !fits(id) ? added : id];
  }
  if (!declared && !table.keyless)
    notes.tell(
      problems.noKey(table.name, id && key[0] === id ? `${id.name} is taken for it` : "one is added"),
      table.at,
    );
  const columns = [...new Set(key.filter(fits))];
  table.primary = columns.map(({ name }) => name);
  for (const column of columns) {
    column.value.optional = false;
    if (column.called === "updatedAt") column.called = "updated";
  }
}

export function isUnique(table: Table, column: Column): boolean {
  const only = (names: string[]): boolean =>
    names.length === 1 && named(table.columns, names[0] ?? "") === column;
  return (
    only(table.primary) ||
    table.indexes.some(({ unique, where, columns }) => unique && !where && only(columns))
  );
}
