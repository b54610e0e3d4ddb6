import { camelCase, singular } from "../../syntax/names.ts";
import type { Notes } from "../notes.ts";
import type { Table } from "../tables.ts";
import type { Database } from "./database.ts";

/** The tables that a script leaves, with partitions folded into their parents, and all in one schema. */
export function finish(database: Database, notes: Notes): Table[] {
  const wholeOf = (part: Table): Table => {
    let whole = part;
    for (let steps = 0; steps <= database.partitions.size; steps++)
      whole = database.partitions.get(whole) ?? whole;
    return whole;
  };
  for (const key of database.tables.flatMap(({ foreignKeys }) => foreignKeys)) {
    const target = database.find(key.table);
    if (target) key.table = wholeOf(target).name;
  }
  for (const part of database.partitions.keys()) {
    const whole = wholeOf(part);
    notes.adapted(
      `These partitions are one table, ${whole.name}, which has their foreign keys`,
      part.name,
      part.at,
    );
    if (whole.primary.length === 0) whole.primary = part.primary;
    for (const key of part.foreignKeys)
      if (!whole.foreignKeys.some(({ columns }) => String(columns) === String(key.columns)))
        whole.foreignKeys.push(key);
  }

  const tables = database.tables.filter((table) => !database.partitions.has(table));
  const names = tables.map(({ stored }) => stored);
  // Supabase keeps the users who sign in outside the dump. In a spec, an entity of that name would hide them.
  if (!database.tables.some(({ name }) => /(^|\.)users?$/i.test(name)))
    for (const key of tables.flatMap(({ foreignKeys }) => foreignKeys))
      key.toAccount = key.table === "auth.users";
  for (const table of tables) {
    let bare = table.name.slice(table.name.indexOf(".") + 1);
    if (bare !== table.name && names.indexOf(table.stored) !== names.lastIndexOf(table.stored)) {
      table.stored = bare = table.name.replace(".", "_");
      notes.changed(table.name, `is the table ${bare}, because another schema has one of its name`, table.at);
    } else if (bare !== table.name)
      notes.adapted("These move to the service's own schema", table.name, table.at);
    // Nobody says "datum" or "medium" of a row.
    table.called = /(data|media)$/i.test(bare) ? quiet(bare) : singular(quiet(bare));
    for (const column of table.columns)
      column.called = camelCase(quiet(column.name).replace(/ID(?![a-z])/g, "Id"));
  }
  return tables;
}

function quiet(name: string): string {
  return /\p{Ll}/u.test(name) ? name : name.toLowerCase();
}
