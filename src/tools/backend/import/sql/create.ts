import { type Column, emptyTable, named, type Table } from "../tables.ts";
import { Cursor, commaParts } from "../tokens.ts";
import { readColumn, readDefinition } from "./column.ts";
import { addIndex, firstNames, isConstraint, readConstraints } from "./constraint.ts";
import { namesOf, qualified, type SqlFile, takeTable } from "./database.ts";
import { unexpected } from "./leftovers.ts";
import { isKnownType } from "./types.ts";

export function createTable(cursor: Cursor, file: SqlFile): void {
  const { database, notes } = file;
  const onlyIfNew = cursor.take("IF NOT EXISTS");
  const name = qualified(cursor);
  if (!name) return void notes.syntax("CREATE TABLE needs a name", file.at(cursor.tokens[0]));
  const table = emptyTable({ ...namesOf(name.name, file), name: database.nameOf(name) });
  if (/^sqlite_/.test(table.name)) return void notes.passedOver("SQLite's own", table.name, table.at);
  const earlier = named(database.tables, table.name);
  if (earlier && onlyIfNew) return;

  const parent = cursor.take("PARTITION OF") ? takeTable(cursor, file) : undefined;
  if (parent) database.partitions.set(table, parent);
  const parts = parent ? [] : cursor.sees(/^LIKE$/) ? cursor.until() : cursor.group();
  if (!parts && !cursor.sees(/^(AS|OF|SELECT|CLONE|WITH|USING|ENGINE|TABLESPACE|ON)$/))
    return void file.notes.syntax(
      `The columns of ${table.name} are expected here, in brackets`,
      file.at(cursor.peek() ?? name.name),
    );
  if (!parts || (!parent && cursor.sees(/^AS$/)))
    return void notes.leftOut(`The table ${table.name}`, table.at, "it does not list its columns");
  for (const part of commaParts(parts)) addPart(new Cursor(part), table, file);
  while (!cursor.done && !parent) {
    if (cursor.take("COMMENT =", "COMMENT")) table.description = cursor.next()?.text;
    else if (cursor.take("PARTITION BY")) notes.adapted("These are not partitioned", table.name, table.at);
    else if (cursor.take("INHERITS")) {
      for (const base of commaParts(cursor.group() ?? []).reverse())
        copy(takeTable(new Cursor(base), file), table);
      notes.adapted(
        "These have their parents' columns, and no longer share their rows",
        table.name,
        table.at,
      );
    } else if (isStrayPart(cursor))
      return void unexpected(cursor.peek(), `after the table ${table.name}`, file);
    else cursor.next();
  }
  if (earlier && earlier.stored?.toLowerCase() === table.stored?.toLowerCase()) {
    notes.leftOut(`The table ${earlier.name}`, earlier.at, "it is declared again further on");
    database.tables.splice(database.tables.indexOf(earlier), 1);
  }
  database.tables.push(table);
}

/** A column or a constraint after the closing bracket, or a statement that no semicolon has set apart. */
function isStrayPart(cursor: Cursor): boolean {
  const isColumn = cursor.sees(/^,$/) && isKnownType(cursor.peek(2)?.key ?? "");
  return isColumn || cursor.sees(/^(CREATE|ALTER|TABLE|CONSTRAINT|FOREIGN|REFERENCES)$/);
}

export function addPart(cursor: Cursor, table: Table, file: SqlFile): void {
  if (cursor.take("LIKE"))
    copy(
      takeTable(cursor, file),
      table,
      !cursor.take("EXCLUDING") && (file.dialect === "mysql" || !cursor.done),
    );
  else if (isConstraint(cursor)) readConstraints(cursor, table, file);
  else {
    const column = readColumn(cursor, table, file);
    if (column && table.columns.some(({ stored }) => stored === column.stored))
      file.notes.leftOut(`${table.name}.${column.name}`, column.at, "the table has that column already");
    else if (column) table.columns.push(column);
  }
}

function copy(from: Table | undefined, to: Table, withKeys = false): void {
  const columns = from?.columns.filter(({ name }) => !named(to.columns, name)) ?? [];
  to.columns.unshift(...columns.map((column) => ({ ...column, value: { ...column.value } })));
  if (!from || !withKeys) return;
  to.primary = from.primary;
  to.indexes.push(...from.indexes.map((index) => ({ ...index })));
}

export function createIndex(cursor: Cursor, unique: boolean, file: SqlFile): void {
  const at = file.at(cursor.tokens[0]);
  const name = cursor.until(({ key }) => key === "ON" || key === "USING").at(-1)?.text;
  cursor.until(({ key }) => key === "ON");
  if (cursor.done) return void file.notes.syntax("This index has no ON before its table", at);
  cursor.next();
  const table = takeTable(cursor, file);
  const method = cursor.take("USING") && cursor.next()?.text;
  const list = cursor.group();
  if (!table) return;
  if (!list && !cursor.done && !cursor.sees(/^(WITH|ON)$/)) unexpected(cursor.peek(), "in this index", file);
  else if (!list || (method && !/^(btree|hash)$/i.test(method)))
    file.notes.leftOut(
      `The ${method ?? "special"} index ${name} of ${table.name}`,
      at,
      "a spec has only plain indexes",
    );
  else addIndex(list, cursor, table, { name, at, unique }, file);
}

/** A domain, an enum, or a composite type, which is kept as JSON. */
export function createType(cursor: Cursor, file: SqlFile): void {
  const name = qualified(cursor);
  if (!name) return;
  const type = emptyTable({ name: file.database.nameOf(name), at: file.at(name.name) });
  const column: Column = { name: "VALUE", at: type.at, value: { type: "json" } };
  cursor.take("AS", "FROM");
  if (cursor.take("ENUM")) column.value = { type: "enum", values: firstNames(cursor.group() ?? [], file) };
  else if (cursor.sees(/^(\(|RANGE|TABLE|OBJECT|IS|VARRAY|)$/) && cursor.peek()?.kind !== "quoted")
    file.notes.changed(`The type ${type.name}`, "is json wherever it is used", type.at);
  else readDefinition(cursor, column, type, file);
  file.database.types.unshift({ ...type, columns: [column] });
}
