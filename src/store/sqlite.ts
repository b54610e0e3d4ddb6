import { closeSync, mkdirSync, openSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type QueryResult, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler, sql } from "kysely";
import Libsql from "libsql";
import { codeOf, messageOf, SpecmillError } from "../core/specmill-error.ts";
import type { Engine } from "./engine.ts";
import { type Fence, takenOver } from "./fence.ts";
import { problems } from "./problems.ts";

const MAX_WAIT_MS = 30_000;
const BUSY = /^SQLITE_(BUSY|LOCKED|PROTOCOL)/;
const OUTAGE = /^SQLITE_(BUSY|LOCKED|PROTOCOL|PERM|NOMEM|READONLY|IOERR|CORRUPT|FULL|CANTOPEN|NOTADB)/;
const HOLDS = "select 1 from specmill_claims where run = ? and holder = ?";
const HINT = "Check that the folder can be written to and has room, or set SPECMILL_HOME to another.";

/** The embedded store: one file in `home`, which any number of processes can share. */
export async function openSqlite(home: string): Promise<Engine> {
  const location = join(home, "specmill.db");
  const unavailable = (error: unknown) =>
    new SpecmillError("unavailable", problems.unavailable(location, messageOf(error), HINT), {
      cause: error,
    });

  let file: Libsql.Database;
  try {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    createPrivately(location);
    file = new Libsql(location);
  } catch (error) {
    throw unavailable(error);
  }

  // SQLite's own busy_timeout blocks the thread, and with it any other store of this process that has the lock.
  async function query<Row>(
    text: string,
    parameters: readonly unknown[] = [],
    fence?: Fence,
  ): Promise<QueryResult<Row>> {
    const deadline = Date.now() + MAX_WAIT_MS;
    for (let attempt = 1; ; attempt++) {
      try {
        return execute(file, text, parameters, fence);
      } catch (error) {
        const code = codeOf(error) ?? "";
        if (!BUSY.test(code) || Date.now() > deadline) throw OUTAGE.test(code) ? unavailable(error) : error;
        await sleep(Math.random() * Math.min(attempt * 2, 50));
      }
    }
  }

  let queue = Promise.resolve();
  const engine: Engine = {
    location,
    dialect: {
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
    sql: {
      begin: "begin immediate",
      counter: sql`integer primary key`,
      key: sql`text`,
      bytes: sql`blob`,
      clustered: sql`without rowid`,
      now: sql`cast(unixepoch('subsec') * 1000 as integer)`,
      fence: [],
      hasTable: (name) => sql`select 1 from sqlite_master where name = ${name}`,
    },
    lease: () =>
      new Promise((grant) => {
        queue = queue.then(() => new Promise((release) => grant({ query, release })));
      }),
    close: () => queue.then(() => void file.close()),
  };

  try {
    await query("pragma journal_mode = wal");
    await query("pragma synchronous = normal");
  } catch (error) {
    file.close();
    throw error;
  }
  return engine;
}

/**
 * libsql does not reset a prepared statement that found the file busy, and the connection's later writes then
 * seem to succeed but never commit. `exec` does clean up, so every lock is taken through it, beforehand.
 */
function execute<Row>(
  file: Libsql.Database,
  text: string,
  parameters: readonly unknown[],
  fence?: Fence,
): QueryResult<Row> {
  if (/^(begin|commit|rollback|pragma)\b/i.test(text)) {
    file.exec(text);
    return { rows: [] };
  }
  const alone = !file.inTransaction;
  try {
    if (alone) file.exec(/^select\b/i.test(text) ? "begin; pragma schema_version" : "begin immediate");
    if (fence && file.prepare(HOLDS).all([fence.run, fence.holder]).length === 0) throw takenOver(fence);
    const statement = file.prepare(text);
    const result = statement.reader
      ? { rows: statement.all(parameters) as Row[] }
      : { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
    if (alone) file.exec("commit");
    return result;
  } finally {
    if (alone && file.inTransaction) file.exec("rollback");
  }
}

/** An existing file is not opened: closing any handle on it would drop this process's SQLite locks. */
function createPrivately(path: string): void {
  try {
    closeSync(openSync(path, "wx", 0o600));
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  }
}
