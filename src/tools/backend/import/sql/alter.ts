import { misspelling } from "../../../../core/closest.ts";
import { type Column, type Constraint, columnsIn, named, type Table } from "../tables.ts";
import { Cursor, commaParts, type Token } from "../tokens.ts";
import { readColumn, readDefault, readType } from "./column.ts";
import { addPart } from "./create.ts";
import { namesOf, qualified, type SqlFile, takeTable } from "./database.ts";
import { unexpected } from "./leftovers.ts";

const STORAGE =
  /^(OWNER|CLUSTER|REPLICA|SET|RESET|AUTO_INCREMENT|ENGINE|CONVERT|DEFAULT|CHARACTER|ALGORITHM|LOCK|VALIDATE|CHECK|NOCHECK|ROW_FORMAT|ENABLE|DISABLE)$/;

export function alterTable(cursor: Cursor, file: SqlFile): void {
  // Dumps also say this of views and sequences.
  if (cursor.tokens.at(-3)?.key === "OWNER")
    return void file.notes.passedOver("no part of a design", "OWNER TO", file.at(cursor.tokens[0]));
  // A dump that cleans up first drops the constraints of tables that are yet to come.
  if (file.database.tables.length === 0 && cursor.tokens.some(({ key }) => key === "DROP")) return;
  const table = takeTable(cursor, file);
  if (!table) return;
  cursor.take("WITH CHECK", "WITH NOCHECK");
  let adding = false;
  for (const part of commaParts(cursor.until())) {
    const action = new Cursor(part);
    // SQL Server writes one ADD for several parts.
    adding =
      action.take("ADD") !== undefined ||
      (adding && !action.sees(STORAGE) && !action.sees(/^(ALTER|DROP|MODIFY|CHANGE|RENAME|COMMENT)$/));
    // Only some changes read their part to its end, so the next one would be lost with its comma.
    const next = adding ? undefined : part.find((item, index) => index > 0 && opensChange(item, index, part));
    if (next) unexpected(next, `in this change to ${table.name}`, file);
    else if (adding) add(action, table, file);
    else if (misspelling(part[0]?.key ?? "", ["ADD", "ALTER", "DROP", "MODIFY", "CHANGE", "RENAME"]))
      unexpected(part[0], `in this change to ${table.name}`, file);
    else if (!change(action, table, file))
      file.notes.leftOut(`ALTER TABLE ${table.name} ${file.quote(part)}`, file.at(part[0]));
  }
}

function opensChange({ key }: Token, index: number, part: Token[]): boolean {
  const isOwnAction = part[0]?.key === "ALTER" && index === (part[1]?.key === "COLUMN" ? 3 : 2);
  const isName = /^(COLUMN|CONSTRAINT|TO|AFTER|EXISTS)$/.test(part[index - 1]?.key ?? "") || index === 1;
  return /^(ADD|DROP|ALTER|MODIFY|RENAME)$/.test(key) && !isOwnAction && !isName;
}

function add(cursor: Cursor, table: Table, file: SqlFile): void {
  const column =
    cursor.tokens.at(-2)?.key === "FOR" && named(table.columns, cursor.tokens.at(-1)?.text ?? "");
  if (column) {
    cursor.until(({ key }) => key === "DEFAULT");
    cursor.next();
    return void readDefault(cursor, column, table, file);
  }
  if (cursor.take("PARTITION (", "PARTITION PARTITIONS", "SUPPLEMENTAL LOG"))
    return void file.notes.passedOver("no part of a design", "ALTER TABLE … ADD", file.at(cursor.peek(-2)));
  cursor.take("COLUMN");
  if (cursor.take("IF NOT EXISTS") && named(table.columns, cursor.peek()?.text ?? "")) return;
  for (const part of commaParts(cursor.group() ?? cursor.until())) addPart(new Cursor(part), table, file);
}

/** False if the action is not understood. */
function change(cursor: Cursor, table: Table, file: SqlFile): boolean {
  const { database, notes } = file;
  const takeColumn = (): Column | undefined => {
    while (cursor.take("COLUMN", "IF EXISTS"));
    return named(table.columns, cursor.peek()?.text ?? "");
  };
  if (cursor.take("ATTACH PARTITION")) {
    const partition = takeTable(cursor, file);
    if (partition && partition !== table) database.partitions.set(partition, table);
  } else if (cursor.take("DROP PRIMARY KEY")) table.primary = [];
  else if (cursor.take("DROP CONSTRAINT", "DROP FOREIGN KEY", "DROP INDEX", "DROP KEY", "DROP CHECK")) {
    const mayLack = cursor.take("IF EXISTS") !== undefined;
    return dropConstraint(table, cursor.name()?.text ?? "", cursor.tokens[1]?.key) || mayLack;
  } else if (cursor.take("DROP")) {
    const column = takeColumn();
    if (column) dropColumn(table, column);
    return column !== undefined || cursor.tokens.some(({ key }) => key === "EXISTS");
  } else if (cursor.take("RENAME CONSTRAINT", "RENAME INDEX", "RENAME KEY")) {
    const constraint = named(
      [...table.indexes, ...table.foreignKeys, ...table.checks],
      cursor.name()?.text ?? "",
    );
    if (constraint) constraint.name = cursor.tokens.at(-1)?.text;
  } else if (cursor.take("RENAME TO", "RENAME AS") || (cursor.tokens.length === 2 && cursor.take("RENAME"))) {
    return renameTable(cursor, table, file);
  } else if (cursor.take("RENAME")) {
    const [column, name] = [takeColumn(), cursor.tokens.at(-1)];
    if (!column || !name) return false;
    database.renameColumn(table, column, namesOf(name, file));
  } else if (cursor.sees(/^(MODIFY|CHANGE)$/)) {
    const renames = cursor.next()?.key === "CHANGE";
    const column = takeColumn();
    if (renames) cursor.next();
    const anew = column && readColumn(cursor, table, file);
    if (!anew) return false;
    database.renameColumn(table, column, anew);
  } else if (cursor.take("ALTER")) {
    const column = takeColumn();
    return column !== undefined && cursor.next() !== undefined && alterColumn(cursor, column, table, file);
  } else if (cursor.take("COMMENT")) table.description = cursor.tokens.at(-1)?.text;
  else if (cursor.take("ENABLE ROW LEVEL", "FORCE ROW LEVEL"))
    notes.leftOut(
      `Row level security on ${table.name}`,
      file.at(cursor.tokens[0]),
      'in a spec, "allow" lines say who sees what',
    );
  else if (cursor.sees(STORAGE))
    notes.passedOver("no part of a design", `ALTER TABLE … ${cursor.peek()?.key}`, file.at(cursor.peek()));
  else return false;
  return true;
}

export function renameTable(cursor: Cursor, table: Table, file: SqlFile): boolean {
  const to = qualified(cursor);
  const schema = table.name.includes(".") ? table.name.split(".")[0] : undefined;
  if (to)
    file.database.rename(table, {
      ...namesOf(to.name, file),
      name: file.database.nameOf({ ...to, schema: to.schema ?? schema }),
    });
  return to !== undefined;
}

function alterColumn(cursor: Cursor, column: Column, table: Table, file: SqlFile): boolean {
  const { value } = column;
  if (cursor.take("SET DEFAULT")) readDefault(cursor, column, table, file);
  else if (cursor.take("DROP DEFAULT")) delete value.default;
  else if (cursor.take("SET NOT NULL")) value.optional = false;
  else if (cursor.take("DROP NOT NULL")) value.optional = true;
  else if (cursor.take("ADD GENERATED")) value.generated = true;
  else if (cursor.take("DROP IDENTITY")) value.generated = false;
  else if (cursor.take("TYPE", "SET DATA TYPE")) {
    const { optional, generated, default: given } = value;
    column.value = { ...readType(cursor, column, table, file), optional, generated, default: given };
    if (cursor.take("NOT NULL")) column.value.optional = false;
  } else return cursor.take("SET STATISTICS", "SET STORAGE", "SET COMPRESSION") !== undefined;
  return true;
}

/** One that was given no name has the one that PostgreSQL makes up. */
export function dropConstraint(table: Table, name: string, kind = "CONSTRAINT"): boolean {
  const is = (constraint: Constraint, columns: string[], suffix: string): boolean =>
    (constraint.name ?? [table.stored, ...columns, suffix].join("_")).toLowerCase() === name.toLowerCase();
  const size = (): number =>
    table.primary.length + table.indexes.length + table.foreignKeys.length + table.checks.length;
  const before = size();
  if (kind !== "FOREIGN") table.indexes = table.indexes.filter((index) => !is(index, index.columns, "key"));
  if (!/^(INDEX|KEY)$/.test(kind)) {
    table.foreignKeys = table.foreignKeys.filter((key) => !is(key, key.columns, "fkey"));
    table.checks = table.checks.filter(
      (check) =>
        !is(
          check,
          columnsIn(check.holds)
            .slice(0, 1)
            .map((use) => use.name),
          "check",
        ),
    );
    if (size() === before && /_pkey$|^pk_/i.test(name)) table.primary = [];
  }
  return size() < before;
}

function dropColumn(table: Table, column: Column): void {
  const without = (names: string[]): boolean => !names.some((name) => named([column], name));
  table.columns = table.columns.filter((other) => other !== column);
  if (!without(table.primary)) table.primary = [];
  table.indexes = table.indexes.filter(({ columns }) => without(columns));
  table.foreignKeys = table.foreignKeys.filter(({ columns }) => without(columns));
  table.checks = table.checks.filter(({ holds }) => without(columnsIn(holds).map(({ name }) => name)));
}

/** False if the action is not understood. */
export function alterType(cursor: Cursor, { database }: SqlFile): boolean {
  const name = qualified(cursor);
  const type = name && database.find(database.nameOf(name), database.types);
  const values = type?.columns[0]?.value.values;
  const [first = "", second] = cursor.tokens.filter(({ kind }) => kind === "string").map(({ text }) => text);
  if (type && cursor.take("RENAME TO")) type.name = cursor.name()?.text ?? type.name;
  else if (values && cursor.take("ADD VALUE")) {
    const after = Number(cursor.tokens.at(-2)?.key === "AFTER");
    if (!values.includes(first))
      values.splice(second ? values.indexOf(second) + after : values.length, 0, first);
  } else if (values?.includes(first) && second && cursor.take("RENAME VALUE"))
    values[values.indexOf(first)] = second;
  else return false;
  return true;
}
