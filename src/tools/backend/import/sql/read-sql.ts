import { misspelling } from "../../../../core/closest.ts";
import type { Source } from "../../../../core/source.ts";
import { openFile } from "../file.ts";
import type { Notes } from "../notes.ts";
import { problems } from "../problems.ts";
import { named, type Schema } from "../tables.ts";
import { Cursor, commaParts, nest, type Token } from "../tokens.ts";
import { alterTable, alterType, dropConstraint, renameTable } from "./alter.ts";
import { createIndex, createTable, createType } from "./create.ts";
import { Database, qualified, type SqlFile, takeTable } from "./database.ts";
import { dialectOf } from "./dialect.ts";
import { finish } from "./finish.ts";
import { Lexer } from "./lexer.ts";
import { statementsOf } from "./statements.ts";
import { isKnownType } from "./types.ts";

/** Migration tools keep the way back in the same file. */
const DOWN = /^--\s*(\+goose down|\+migrate down|migrate:down)\b/im;
const OBJECT =
  /^(TABLE|INDEX|TYPE|DOMAIN|VIEW|TRIGGER|FUNCTION|PROCEDURE|PROC|AGGREGATE|POLICY|RULE|EVENT|SEQUENCE|SCHEMA|DATABASE|EXTENSION|ROLE|USER|PUBLICATION|STATISTICS)$/;
const OTHER_OBJECT = /^(CAST|OPERATOR|COLLATION|TEXT|PARTITION|SERVER|TRANSFORM)$/;
const VERBS = ["CREATE", "ALTER", "DROP", "RENAME"];
const SETTING = /^(SEQUENCE|SCHEMA|DATABASE|EXTENSION|ROLE|USER|PUBLICATION|STATISTICS)$/;
const ROWS = /^(INSERT|COPY|REPLACE|UPDATE|DELETE|TRUNCATE|LOAD|WITH|MERGE)$/;
const HOUSEKEEPING =
  /^(SET|RESET|SELECT|USE|BEGIN|START|COMMIT|END|ROLLBACK|PRAGMA|LOCK|UNLOCK|GRANT|REVOKE|ANALYZE|VACUUM|FLUSH|REFRESH|DROP|COMMENT|PRINT|IF|EXCEPTION|WHEN|NOTIFY)$/;

/** Runs the statements of PostgreSQL, MySQL and SQLite scripts in order, on a model of the database. */
export function readSql(sources: Source[], notes: Notes): Schema {
  const database = new Database();
  const dialect = dialectOf(sources.map(({ text }) => text).join("\n"));
  // V10 comes after V2.
  const areNumbered = sources.every(({ name }) => /^v?\d/i.test(name));
  const inOrder = sources.toSorted((a, b) =>
    areNumbered ? a.name.localeCompare(b.name, "en", { numeric: true }) : 0,
  );
  for (const source of inOrder) {
    const file = { ...openFile(source, notes), dialect, database };
    const down = /[._]down\.sql$/i.test(source.name) ? 0 : source.text.search(DOWN);
    if (down >= 0) notes.passedOver("the way back of a migration", source.name, file.at({ offset: down }));
    run(down < 0 ? source.text : source.text.slice(0, down), 0, file);
  }
  return { tables: finish(database, notes) };
}

function run(text: string, from: number, file: SqlFile): void {
  const lexer = new Lexer(text, file.dialect, from);
  for (const flat of statementsOf(lexer)) {
    const [first] = flat;
    const body = first?.key === "DO" && from === 0 ? flat.find(({ kind }) => kind === "string") : undefined;
    if (lexer.fault) break;
    if (ROWS.test(first?.key ?? ""))
      file.notes.passedOver("rows, which are not imported", first?.key ?? "", file.at(first));
    else if (body) {
      // Such a block mostly guards a declaration against being run twice.
      const quotes = (body.end - body.offset - body.text.length) / 2;
      run(text.slice(0, body.end - quotes), body.offset + quotes, file);
    } else {
      const start = from === 0 ? 0 : flat.findIndex(({ key }) => key === "CREATE" || key === "ALTER");
      statement(flat.slice(Math.max(start, 0)), file);
    }
  }
  if (lexer.fault) file.notes.syntax(lexer.fault.message, file.at(lexer.fault));
}

function statement(flat: Token[], file: SqlFile): void {
  const { notes, database } = file;
  const { tokens, fault } = nest(flat);
  const cursor = new Cursor(tokens);
  const at = file.at(flat[0]);
  const verb = cursor.next()?.key ?? "";
  const manner = /^(CREATE|ALTER|DROP|RENAME|COMMENT)$/.test(verb)
    ? cursor.until(({ key }) => OBJECT.test(key)).map(({ key }) => key)
    : undefined;
  const object = (manner && cursor.next()?.key) ?? "";
  const action = `${verb} ${object}`.trim();
  const odd = manner?.find((word) =>
    /^(TEMP|TEMPORARY|VIRTUAL|FOREIGN|FULLTEXT|SPATIAL|MATERIALIZED)$/.test(word),
  );

  const slip = slipIn(flat, manner ?? []);
  if (slip) notes.tell(problems.misspelt(slip.word.text, slip.meant), file.at(slip.word));
  else if (fault && /^(CREATE|ALTER) (TABLE|INDEX|TYPE|DOMAIN)$/.test(action))
    notes.syntax(fault.message, file.at(fault));
  else if (verb === "COMMENT") comment(new Cursor(tokens.slice(2)), file);
  else if (action === "CREATE TABLE" && !odd) createTable(cursor, file);
  else if (action === "CREATE INDEX" && !odd) createIndex(cursor, manner?.includes("UNIQUE") === true, file);
  else if (action === "CREATE TYPE" || action === "CREATE DOMAIN") createType(cursor, file);
  else if (action === "ALTER TABLE") alterTable(cursor, file);
  else if (action === "ALTER TYPE" && alterType(cursor, file)) return;
  else if (action === "DROP TABLE" || action === "DROP INDEX") drop(object, cursor, file);
  else if (action === "RENAME TABLE") {
    for (const part of commaParts(cursor.until()).map((items) => new Cursor(items))) {
      const table = takeTable(part, file);
      if (table && part.take("TO")) renameTable(part, table, file);
    }
  } else if (verb === "CREATE" && object && !SETTING.test(object)) {
    cursor.take("IF NOT EXISTS");
    const kind = [odd, object].join(" ").trim().toLowerCase();
    notes.leftOut(`The ${kind} ${qualified(cursor)?.name.text ?? "here"}`, at);
  } else if (HOUSEKEEPING.test(verb) || SETTING.test(object) || (verb === "ALTER" && isUpkeep(tokens))) {
    if (cursor.take("SEARCH_PATH =", "SEARCH_PATH TO"))
      database.schema = cursor.name()?.text.match(/^\w+/)?.[0];
    notes.passedOver("no part of a design", action, at);
  } else if (hidesDeclaration(flat))
    notes.syntax(`"${file.quote(flat)}" is not understood, and a declaration seems to be in it`, at);
  else notes.leftOut(`"${file.quote(flat)}"`, at, "it is not understood");
}

/** A misspelt word among those that say what a statement does. `manner` stands between its verb and its object. */
function slipIn(flat: Token[], manner: string[]): { word: Token; meant: string } | undefined {
  const [verb, ...rest] = flat;
  if (!verb) return undefined;
  const isAboutObject = rest.slice(0, 3).some(({ key }) => OBJECT.test(key));
  const meantVerb = isAboutObject && !HOUSEKEEPING.test(verb.key) ? misspelling(verb.key, VERBS) : undefined;
  if (meantVerb) return { word: verb, meant: meantVerb };
  for (const word of VERBS.includes(verb.key) ? rest.slice(0, Math.min(manner.length, 2)) : []) {
    const meant = misspelling(word.key, ["TABLE", "UNIQUE", "INDEX", "TYPE", "DOMAIN"]);
    if (meant) return { word, meant };
  }
  return undefined;
}

/** As when a stray quote in a line of prose has swallowed it, or its verb is lost. */
function hidesDeclaration(flat: Token[]): boolean {
  const isQuoted = flat.some(({ kind, text }) => kind !== "word" && /^\s*create\s+table\b/im.test(text));
  const opens = flat.slice(0, 2).some(({ key }) => key === "TABLE" || key === "CREATE");
  const declares =
    opens && flat.slice(2, 8).some(({ key }) => key === "(") && flat.some(({ key }) => isKnownType(key));
  return (
    !/^(EXEC|EXECUTE|CALL|PREPARE|DECLARE|DO)$/.test(flat[0]?.key ?? "") &&
    (isQuoted || (declares && !OTHER_OBJECT.test(flat[1]?.key ?? "")))
  );
}

function isUpkeep(tokens: Token[]): boolean {
  return tokens.some(({ key }) => /^(OWNER|PRIVILEGES|INDEX)$/.test(key));
}

function drop(object: string, cursor: Cursor, { database }: SqlFile): void {
  while (cursor.take("CONCURRENTLY", "IF EXISTS"));
  for (const part of commaParts(cursor.until()).map((items) => new Cursor(items))) {
    const name = qualified(part);
    const holder = object === "TABLE" ? name : part.take("ON") ? qualified(part) : undefined;
    const table = holder && database.find(database.nameOf(holder));
    if (object === "TABLE" && table) database.drop(table);
    else if (object === "INDEX" && name)
      for (const one of table ? [table] : database.tables) dropConstraint(one, name.name.text, "INDEX");
  }
}

function comment(cursor: Cursor, { database, notes, at }: SqlFile): void {
  const kind = cursor.next();
  const path = cursor.until(({ key }) => key === "IS");
  const name = qualified(new Cursor(kind?.key === "COLUMN" ? path.slice(0, -2) : path));
  const table =
    name && /^(TABLE|COLUMN)$/.test(kind?.key ?? "") ? database.find(database.nameOf(name)) : undefined;
  const part = kind?.key === "COLUMN" ? named(table?.columns ?? [], path.at(-1)?.text ?? "") : table;
  const text = cursor.peek(1);
  if (part) part.description = text?.kind === "string" ? text.text : undefined;
  else notes.passedOver("no part of a design", "COMMENT", at(kind));
}
