import { type Column, columnsIn, named, type Table, type Value } from "../tables.ts";
import { type Cursor, isName, type Token } from "../tokens.ts";
import { addCheck, addReference, firstNames } from "./constraint.ts";
import { namesOf, qualified, type SqlFile } from "./database.ts";
import { setDefault } from "./default.ts";
import { expressionOf, sum } from "./expression.ts";
import { isDialectClause, isLoneOption, unexpected } from "./leftovers.ts";
import { isKnownType, valueOfType } from "./types.ts";

const NO_TYPE = /^(NOT|NULL|PRIMARY|UNIQUE|DEFAULT|REFERENCES|CHECK|CONSTRAINT|COLLATE|GENERATED|AS)$/;
const MAY_BE_A_NAME = /^(KEY|IDENTITY|CHARSET|STORAGE|COMPRESSION|FIRST|VISIBLE|VIRTUAL|STORED|ENABLE|DESC)$/;
const TYPE_WORDS = [
  "VARYING",
  "PRECISION",
  "CHARACTER VARYING",
  "CHAR VARYING",
  "VARCHAR",
  "WITH TIME ZONE",
  "WITHOUT TIME ZONE",
  "WITH LOCAL TIME ZONE",
  "SIGNED",
  "ZEROFILL",
  "BINARY",
];
/** They change nothing that a client of the service could see. */
const IDLE = [
  "NOT DEFERRABLE",
  "DEFERRABLE",
  "INITIALLY DEFERRED",
  "INITIALLY IMMEDIATE",
  "ASC",
  "DESC",
  "STORED",
  "VIRTUAL",
  "PERSISTED",
  "CLUSTERED",
  "NONCLUSTERED",
  "ROWGUIDCOL",
  "NOT FOR REPLICATION",
  "ENABLE",
  "FIRST",
  "VISIBLE",
  "INVISIBLE",
];

/** A column's definition. Its constraints are added to the table, and it is not. */
export function readColumn(cursor: Cursor, table: Table, file: SqlFile): Column | undefined {
  const name = cursor.peek()?.kind === "number" ? cursor.next() : cursor.name();
  if (!name) return void file.notes.syntax(`A column of ${table.name} needs a name`, file.at(cursor.peek()));
  const column: Column = { ...namesOf(name, file), value: { type: "text", optional: true } };
  readDefinition(cursor, column, table, file);
  return column;
}

export function readDefinition(cursor: Cursor, column: Column, table: Table, file: SqlFile): void {
  const isRowId =
    cursor.sees(/^INTEGER$/) && cursor.sees(/^PRIMARY$/, 1) && /^(sqlite|other)$/.test(file.dialect);
  column.value = {
    optional: true,
    ...readType(cursor, column, table, file),
    ...(isRowId && { generated: true }),
  };
  const runs: Token[][] = [];
  let isInRun = false;
  while (!cursor.done) {
    const item = cursor.peek();
    const isRead = readAttribute(cursor, column, table, file);
    if (!isRead && item) {
      if (!isInRun) runs.push([]);
      runs.at(-1)?.push(item);
      cursor.next();
    }
    isInRun = !isRead;
  }
  // Only a clause that is known to stand alone, or that nothing follows, may be left out. Any other word may be the next column's name,
  // and then what follows it is not about this column.
  const label = `${table.name}.${column.name}`;
  const stray = runs.find(
    (run) => !isDialectClause(run) && !(run.at(-1) === cursor.peek(-1) && isLoneOption(run, table)),
  );
  if (stray) unexpected(stray[0], `in the column ${label}`, file);
  else
    for (const run of runs)
      file.notes.leftOut(`"${file.quote(run)}" on ${label}`, file.at(run[0]), "it is not understood");
}

export function readType(cursor: Cursor, column: Column, table: Table, file: SqlFile): Value {
  const label = `${table.name}.${column.name}`;
  const type = cursor.sees(NO_TYPE) ? undefined : qualified(cursor);
  if (!type) {
    file.notes.adapted("These have no type, so they are text", label, column.at);
    return { type: "text" };
  }
  let [name, inside, unsigned, list] = [type.name.text, [] as Token[], false, false];
  for (let start = -1; start < cursor.index; ) {
    start = cursor.index;
    inside = cursor.group() ?? inside;
    if (cursor.take(...TYPE_WORDS)?.includes("VAR") && name.toLowerCase() !== "bit") name = "varchar";
    if (cursor.take("SUB_TYPE TEXT")) name = "text";
    if (/^(native|varying|national|long)$/i.test(name) && !cursor.sees(/^SET$/, 1))
      name = cursor.take("CHARACTER", "CHAR", "RAW", "VARBINARY") ?? name;
    if (/^(array|map|struct)$/i.test(name) && cursor.sees(/^<$/)) {
      cursor.until(({ key }) => key === ">");
      while (cursor.take(">"));
    }
    if (cursor.take("BIG INT")) name = "bigint";
    if (cursor.take("UNSIGNED")) unsigned = true;
    if (cursor.take("ARRAY") || cursor.group("[")) list = true;
  }
  const lists = list ? { list } : {};
  const own =
    isKnownType(name) && !type.schema
      ? undefined
      : file.database.find(file.database.nameOf(type), file.database.types);
  if (own?.columns[0]) {
    for (const check of list ? [] : own.checks) {
      const holds = structuredClone(check.holds);
      for (const use of columnsIn(holds)) use.name = column.name;
      table.checks.push({ ...check, holds });
    }
    return { ...own.columns[0].value, ...lists };
  }
  const [first] = inside;
  const listsOwnColumns =
    isName(first) && first.kind !== "string" && named(table.columns, first.text) !== undefined;
  // A column with no type before the next column, or a constraint whose first word is misspelt.
  const isStray = type.name.startsLine || /^(KEY|INDEX)$/.test(type.name.key) || listsOwnColumns;
  if (isStray && !isKnownType(name) && !/^(enum|set|geometry|geography)$/i.test(name)) {
    const word = type.name.startsLine ? type.name : cursor.tokens.find(({ text }) => text === column.name);
    unexpected(word, `in the table ${table.name}`, file);
  }
  if (/^(enum|set)$/i.test(name) && isName(first)) {
    const values = firstNames(inside, file);
    return { type: "enum", values, ...(/^set$/i.test(name) && { list: true }) };
  }
  const sizes = inside.filter(({ kind }) => kind === "number").map(({ text }) => Number(text));
  return { ...valueOfType({ name, sizes, unsigned }, label, column, file.notes), ...lists };
}

export function readDefault(cursor: Cursor, column: Column, table: Table, file: SqlFile): void {
  const start = cursor.index;
  if (cursor.done || cursor.sees(/^(NOT|PRIMARY|UNIQUE|REFERENCES|CHECK|CONSTRAINT)$/))
    return void file.notes.syntax(
      `The DEFAULT of ${table.name}.${column.name} has no value`,
      file.at(cursor.peek(-1)),
    );
  cursor.take("ON NULL");
  if (setDefault(column.value, sum(cursor))) return;
  const text = file.quote(cursor.tokens.slice(start, cursor.index));
  file.notes.leftOut(`The default ${text} of ${table.name}.${column.name}`, file.at(cursor.tokens[start]));
}

function readAttribute(cursor: Cursor, column: Column, table: Table, file: SqlFile): boolean {
  const { value } = column;
  const label = `${table.name}.${column.name}`;
  // A column may be called `key` or `comment`, and its type then gives it away.
  if (
    isKnownType(cursor.peek(1)?.key ?? "") &&
    cursor.sees(MAY_BE_A_NAME) &&
    !cursor.sees(/^(BINARY|CHARACTER)$/, 1)
  )
    return false;
  const constraint = { at: file.at(cursor.peek()), name: cursor.take("CONSTRAINT") && cursor.name()?.text };
  if (cursor.take("NOT NULL")) value.optional = false;
  else if (cursor.take("NULL")) value.optional = true;
  else if (cursor.take("DEFAULT")) readDefault(cursor, column, table, file);
  else if (cursor.take("PRIMARY KEY", "KEY")) table.primary = [column.name];
  else if (cursor.take("UNIQUE KEY", "UNIQUE"))
    table.indexes.push({ ...constraint, columns: [column.name], unique: true });
  else if (cursor.take("REFERENCES", "FOREIGN KEY REFERENCES"))
    addReference([column.name], cursor, table, constraint, file);
  else if (cursor.take("CHECK NOT FOR REPLICATION", "CHECK"))
    addCheck(cursor.group() ?? [], table, constraint, file);
  else if (/^(string|quoted)$/.test(cursor.peek(1)?.kind ?? "") && cursor.take("COMMENT"))
    column.description = cursor.next()?.text;
  else if (
    cursor.take(
      "AUTO_INCREMENT",
      "AUTOINCREMENT",
      "IDENTITY",
      "GENERATED ALWAYS AS IDENTITY",
      "GENERATED BY DEFAULT AS IDENTITY",
    )
  ) {
    value.generated = true;
    cursor.group();
    // phpMyAdmin says where the count goes on.
    if (cursor.take("=")) cursor.next();
  } else if (cursor.take("GENERATED ALWAYS AS", "AS"))
    column.formula = expressionOf(cursor.group() ?? cursor.until());
  else if (cursor.take("COLLATE")) {
    const collation = qualified(cursor)?.name.text ?? "";
    if (/nocase|_ci/i.test(collation))
      file.notes.adapted("Letter case now counts when these are compared", label, column.at);
  } else if (cursor.take("ON UPDATE")) {
    sum(cursor);
    if (!/^updated_?at$/i.test(column.name))
      file.notes.leftOut(
        `ON UPDATE of ${label}`,
        constraint.at,
        "the service keeps only updatedAt up to date",
      );
  } else if (cursor.take("ON CONFLICT"))
    file.notes.leftOut(`ON CONFLICT ${cursor.next()?.text} of ${label}`, constraint.at);
  else if (cursor.take("CHARACTER SET", "CHARSET", "AFTER", "STORAGE", "COMPRESSION")) cursor.next();
  else return cursor.take(...IDLE) !== undefined || constraint.name !== undefined;
  return true;
}
