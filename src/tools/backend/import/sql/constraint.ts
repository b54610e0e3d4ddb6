import type { OnDelete } from "../../syntax/vocabulary.ts";
import { type Constraint, columnsIn, type Table } from "../tables.ts";
import { Cursor, commaParts, isName, type Token } from "../tokens.ts";
import { qualified, type SqlFile } from "./database.ts";
import { expressionOf } from "./expression.ts";
import { checkTail, unexpected } from "./leftovers.ts";
import { isKnownType } from "./types.ts";

const ON_DELETE: Record<string, OnDelete> = { CASCADE: "cascade", "SET NULL": "null" };
/** Constraints that a spec has no word for. */
const UNSAID = /^(EXCLUDE|PERIOD|FULLTEXT|SPATIAL|FAMILY|DEFAULT|NOT)$/;
const BEFORE_COLUMNS =
  /^(KEY|INDEX|IF|NOT|EXISTS|USING|BTREE|HASH|(NON)?CLUSTERED|NULLS|DISTINCT|FOR|REPLICATION)$/;
const SORTING = /^(ASC|DESC|NULLS|FIRST|LAST|COLLATE|AUTOINCREMENT|WITHOUT|OVERLAPS|HASH|\w+_OPS)$/;

/** Whether a part of a table is a constraint. `key` and `index` may also be the names of columns. */
export function isConstraint(cursor: Cursor): boolean {
  if (cursor.sees(/^FAMILY$/)) return !isKnownType(cursor.peek(1)?.key ?? "") && listsColumns(cursor.peek(2));
  if (cursor.sees(/^(CONSTRAINT|UNIQUE|CHECK)$/)) return true;
  if (cursor.sees(/^(PRIMARY|FOREIGN|FULLTEXT|SPATIAL|EXCLUDE|PERIOD)$/))
    return (
      cursor.sees(/^(KEY|INDEX|USING|FOR|\()$/, 1) ||
      (cursor.sees(/^(FULLTEXT|SPATIAL)$/) && listsColumns(cursor.peek(2)))
    );
  const isType = isKnownType(cursor.peek(1)?.key ?? "") && !listsColumns(cursor.peek(2));
  return (
    cursor.sees(/^(KEY|INDEX)$/) && !isType && [1, 2, 3, 4].some((ahead) => listsColumns(cursor.peek(ahead)))
  );
}

function listsColumns(group: Token | undefined): boolean {
  const first = group?.key === "(" ? group.items[0] : undefined;
  return first !== undefined && first.kind !== "number" && first.kind !== "string" && first.key !== "MAX";
}

/** SQLite needs no comma between two constraints, and each can only mean one thing. */
export function readConstraints(cursor: Cursor, table: Table, file: SqlFile): void {
  while (!cursor.done) {
    const head = cursor.until(({ key }) => key === "(");
    const tail = cursor.until(
      ({ key }) =>
        /^(CONSTRAINT|FOREIGN|UNIQUE|CHECK)$/.test(key) || (key === "PRIMARY" && cursor.sees(/^KEY$/, 1)),
    );
    readConstraint(new Cursor([...head, ...tail]), table, file);
  }
}

function readConstraint(cursor: Cursor, table: Table, file: SqlFile): void {
  const at = file.at(cursor.peek());
  const written = file.quote(cursor.tokens.slice(cursor.index));
  const given =
    cursor.take("CONSTRAINT") && !cursor.sees(/^(PRIMARY|FOREIGN|UNIQUE|CHECK)$/) ? cursor.name() : undefined;
  const kind = cursor.take("PRIMARY KEY", "FOREIGN KEY", "UNIQUE", "KEY", "INDEX", "CHECK");
  const before = cursor.until(({ key }) => key === "(");
  const parts = cursor.group();
  const name = (given ?? before.find(({ key }) => !/^(KEY|INDEX|IF|NOT|EXISTS)$/.test(key)))?.text;
  const where = `in this constraint of ${table.name}`;
  const stray = before.filter(({ key }) => !BEFORE_COLUMNS.test(key))[1];
  if (!kind && UNSAID.test(before[0]?.key ?? "")) {
    file.notes.leftOut(`${table.name}'s ${written}`, at);
  } else if (kind && !parts && before.some(({ key }) => key === "USING"))
    file.notes.leftOut(`${table.name}'s ${written}`, at);
  else if (!kind || !parts || stray)
    unexpected(kind ? (stray ?? before[0] ?? cursor.peek(-1)) : (before[0] ?? given), where, file);
  else if (kind === "CHECK") addCheck(parts, table, { name, at }, file);
  else if (kind === "PRIMARY KEY") table.primary = firstNames(parts, file);
  else if (kind !== "FOREIGN KEY")
    addIndex(parts, cursor, table, { name, at, unique: kind === "UNIQUE" }, file);
  else if (cursor.take("REFERENCES"))
    addReference(firstNames(parts, file), cursor, table, { name, at }, file);
  else file.notes.syntax("This foreign key has no REFERENCES", at);
  if (kind && parts && !stray && !(kind === "FOREIGN KEY" && file.notes.failed))
    checkTail(cursor.until(), where, file);
}

/** The names or the texts of a list, without how each is sorted. */
export function firstNames(list: Token[], file: SqlFile): string[] {
  const parts = commaParts(list);
  checkCommas(parts, file);
  return parts.map(([first]) => first?.text ?? "");
}

function checkCommas(parts: Token[][], file: SqlFile): void {
  for (const [first, ...rest] of parts) {
    const stray = rest.find(
      (item, index) =>
        isName(item) &&
        !SORTING.test(item.key) &&
        !/^(COLLATE|\.)$/.test(rest[index - 1]?.key ?? "") &&
        rest[index + 1]?.key !== ".",
    );
    const isExpression =
      rest.some(({ kind, key }) => kind === "sign" && key !== ".") || first?.key === "CASE";
    if (stray && !isExpression) unexpected(stray, "in this list", file);
  }
}

export function addCheck(condition: Token[], table: Table, constraint: Constraint, file: SqlFile): void {
  let inner = condition;
  while (inner.length === 1 && inner[0]?.key === "(") inner = inner[0].items;
  table.checks.push({ ...constraint, text: file.quote(inner), holds: expressionOf(inner) });
}

/** Reads what follows `REFERENCES`. */
export function addReference(
  columns: string[],
  cursor: Cursor,
  table: Table,
  constraint: Constraint,
  file: SqlFile,
): void {
  const target = qualified(cursor);
  if (!target) return void file.notes.syntax("REFERENCES needs a table", constraint.at);
  const to = firstNames(cursor.group() ?? [], file);
  const label = `${table.name}.${columns.join(", ")}`;
  let onDelete: OnDelete | undefined;
  const clause = () => cursor.take("ON DELETE", "ON UPDATE", "MATCH FULL", "MATCH SIMPLE");
  for (let event = clause(); event; event = clause()) {
    const action = cursor.take("CASCADE", "SET NULL", "SET DEFAULT", "RESTRICT", "NO ACTION") ?? "";
    if (action === "" && event.startsWith("ON"))
      return void unexpected(cursor.next() ?? cursor.peek(-1), `after ${event}`, file);
    if (action.startsWith("SET")) cursor.group();
    if (action === "SET DEFAULT") file.notes.leftOut(`${event} SET DEFAULT of ${label}`, constraint.at);
    else if (event === "ON DELETE") onDelete = ON_DELETE[action];
    else if (action in ON_DELETE)
      file.notes.passedOver("ON UPDATE, since the service never changes a key", label, constraint.at);
  }
  table.foreignKeys.push({ ...constraint, columns, table: file.database.nameOf(target), to, onDelete });
}

/** `rest` is what follows the list of columns. */
export function addIndex(
  list: Token[],
  rest: Cursor,
  table: Table,
  index: Constraint & { unique: boolean },
  file: SqlFile,
): void {
  const what = `The ${index.unique ? "unique " : ""}index of ${table.name} on (${file.quote(list)})`;
  const parts = commaParts(list);
  checkCommas(parts, file);
  checkTail(
    rest.until(({ key }) => key === "WHERE"),
    `after the columns of this index of ${table.name}`,
    file,
  );
  const where = rest.take("WHERE") ? expressionOf(rest.until(({ key }) => key === "WITH")) : undefined;
  const columns = parts.map((part) => plainColumn(part) ?? foldedColumn(part));
  if (!columns.every((column) => column !== undefined))
    return void file.notes.leftOut(what, index.at, "a spec indexes columns, not expressions");
  if (parts.some((part) => plainColumn(part) === undefined))
    file.notes.changed(what, "is on the plain columns, so letter case counts", index.at);
  table.indexes.push({ ...index, columns, where });
}

/** A name, perhaps with an order, an operator class or MySQL's prefix length. */
function plainColumn([first, second]: Token[]): string | undefined {
  const isPlain =
    !second || isName(second) || (second.items.length === 1 && second.items[0]?.kind === "number");
  return isName(first) && isPlain ? first.text : undefined;
}

function foldedColumn(part: Token[]): string | undefined {
  const call = expressionOf(
    new Cursor(part).until(({ kind, offset }) => kind === "word" && offset !== part[0]?.offset),
  );
  const folds =
    call.form === "apply" && /^(lower|upper)$/.test(call.name) && call.operands[0]?.form === "column";
  return folds ? columnsIn(call)[0]?.name : undefined;
}
