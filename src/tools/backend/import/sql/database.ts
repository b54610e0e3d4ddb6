import type { File } from "../file.ts";
import { type Column, columnsIn, type Named, named, type Table } from "../tables.ts";
import type { Cursor, Token } from "../tokens.ts";
import type { Dialect } from "./dialect.ts";

const USUAL_SCHEMA = /^(public|dbo|main)$/i;

export interface Qualified {
  schema?: string;
  name: Token;
}

/** What the statements so far have made. */
export class Database {
  tables: Table[] = [];
  /** A domain is a table of one column, `VALUE`. An enum is one too, and its columns share its list of values. */
  types: Table[] = [];
  /** Each partition, and the table that it is a part of. */
  readonly partitions = new Map<Table, Table>();
  /** The search path's first schema. */
  schema: string | undefined;

  /** `schema.name`, or the name alone in the usual schema. */
  nameOf({ schema = this.schema, name }: Qualified): string {
    return schema === undefined || USUAL_SCHEMA.test(schema) ? name.text : `${schema}.${name.text}`;
  }

  find(name: string, among = this.tables): Table | undefined {
    const bare = (text: string): string => text.slice(text.indexOf(".") + 1).toLowerCase();
    const alike = (other: Table): boolean =>
      !other.name.includes(".") !== !name.includes(".") && bare(other.name) === bare(name);
    // A name with a schema is another table than one without, unless that schema holds no table at all.
    return named(among, name) ?? (this.#isForeign(name) ? undefined : among.find(alike));
  }

  #isForeign(name: string): boolean {
    return name.includes(".") && !name.startsWith(`${this.schema}.`);
  }

  drop(table: Table): void {
    this.tables = this.tables.filter((other) => other !== table);
    for (const other of this.tables)
      other.foreignKeys = other.foreignKeys.filter((key) => key.table !== table.name);
  }

  rename(table: Table, names: Named): void {
    for (const key of this.tables.flatMap(({ foreignKeys }) => foreignKeys))
      if (this.find(key.table) === table) key.table = names.name;
    Object.assign(table, names);
  }

  renameColumn(table: Table, column: Column, names: Named): void {
    const renamed = (name: string): string => (named([column], name) ? names.name : name);
    table.primary = table.primary.map(renamed);
    for (const part of [...table.indexes, ...table.foreignKeys]) part.columns = part.columns.map(renamed);
    const conditions = [
      ...table.checks.map(({ holds }) => holds),
      ...table.indexes.map(({ where }) => where),
    ];
    for (const use of conditions.flatMap(columnsIn)) use.name = renamed(use.name);
    for (const key of this.tables.flatMap(({ foreignKeys }) => foreignKeys))
      if (named([table], key.table)) key.to = key.to.map(renamed);
    Object.assign(column, names);
  }
}

export interface SqlFile extends File {
  dialect: Dialect;
  database: Database;
}

export function qualified(cursor: Cursor): Qualified | undefined {
  let [schema, name] = [undefined as string | undefined, cursor.name()];
  while (name && cursor.take(".")) [schema, name] = [name.text, cursor.name()];
  return name && { schema, name };
}

/** PostgreSQL keeps a name without quotes in lower case. */
export function namesOf(name: Token, file: SqlFile): Named {
  const folded = file.dialect === "postgres" && name.kind === "word";
  return { name: name.text, stored: folded ? name.text.toLowerCase() : name.text, at: file.at(name) };
}

/** Takes a table's name. If there is no such table, it says that the statement is left out. */
export function takeTable(cursor: Cursor, file: SqlFile): Table | undefined {
  while (cursor.take("IF EXISTS", "ONLY"));
  const name = qualified(cursor);
  const table = name && file.database.find(file.database.nameOf(name));
  if (!table)
    file.notes.leftOut(
      file.quote(cursor.tokens),
      file.at(cursor.tokens[0]),
      "it is about no table that is declared before it",
    );
  return table;
}
