import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from "kysely";
import { codeOf, messageOf, SpecmillError } from "../core/specmill-error.ts";
import type { Engine } from "./engine.ts";
import { type Fence, takenOver } from "./fence.ts";
import { problems } from "./problems.ts";

/** As much of `pg.Pool` as the store uses, so that a host needs no particular version of its types. */
export interface PostgresPool {
  connect(): Promise<{
    query(sql: string, parameters: unknown[]): Promise<{ rows?: unknown[]; rowCount?: number | null }>;
    release(discard?: boolean): void;
    on(event: "error", listener: () => void): unknown;
    off(event: "error", listener: () => void): unknown;
  }>;
}

const CONNECT_TIMEOUT_MS = 10_000;
const QUERY_TIMEOUT_MS = 60_000;
/** "specmill" in ASCII, as the key of an advisory lock. */
const MIGRATION_LOCK = 0x737065636d696c6cn;
/** The SQLSTATEs that blame the query: bad data, a broken constraint, bad syntax. 42501 is a missing right. */
const OUR_FAULT = /^(22|23|42(?!501))/;
const TAKEN_OVER = "SM001";
/** A process that stalls in a transaction would otherwise keep every other one from starting theirs. */
const SET_IDLE_TIMEOUT = "set local idle_in_transaction_session_timeout = '20s'";
const HINT = "Check that PostgreSQL is running, and that the database URL and its user's rights are correct.";

/** A store on a pool of our own, which is ended on close. */
export async function openPostgres(url: string): Promise<Engine> {
  const { location, passwords } = readUrl(url);
  const { default: pg } = await import("pg");
  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    query_timeout: QUERY_TIMEOUT_MS,
    keepAlive: true,
    allowExitOnIdle: true,
    fallback_application_name: "specmill",
  });
  // The pool drops an idle connection that breaks. Without a listener, it would also end the process.
  pool.on("error", ignore);
  return { ...borrowPostgres(pool, location, passwords), postgres: { url }, close: () => pool.end() };
}

/** A store on a pool that stays its owner's to end. */
export function borrowPostgres(
  pool: PostgresPool,
  location = "the host's PostgreSQL pool",
  passwords: string[] = [],
): Engine {
  // The error is not kept as the cause: a driver's error can carry the connection's settings.
  function unavailable(error: unknown): SpecmillError {
    const said = messageOf(error) || (codeOf(error) ?? "no connection");
    const cause = passwords.reduce((text, password) => text.replaceAll(password, "***"), said);
    return new SpecmillError("unavailable", problems.unavailable(location, cause, HINT));
  }

  return {
    location,
    postgres: { pool },
    dialect: {
      createAdapter: () => new PostgresAdapter(),
      createQueryCompiler: () => new PostgresQueryCompiler(),
      createIntrospector: (db) => new PostgresIntrospector(db),
    },
    sql: {
      begin: `begin isolation level read committed; ${SET_IDLE_TIMEOUT}; select pg_advisory_xact_lock(${MIGRATION_LOCK})`,
      counter: sql`bigint generated always as identity primary key`,
      key: sql`text collate "C"`,
      bytes: sql`bytea`,
      clustered: sql``,
      now: sql`(extract(epoch from clock_timestamp()) * 1000)::bigint`,
      // The row lock makes a takeover wait for a write that is under way.
      fence: [
        sql`create function specmill_fence(text, text) returns boolean language plpgsql as $$ begin
          perform from specmill_claims where run = $1 and holder = $2 for share;
          if not found then raise exception 'taken over' using errcode = ${sql.lit(TAKEN_OVER)}; end if;
          return true;
        end $$`,
      ],
      hasTable: (name) => sql`select 1 where to_regclass(${name}) is not null`,
    },
    async lease() {
      const client = await pool.connect().catch((error) => Promise.reject(unavailable(error)));
      let broken = false;
      client.on("error", ignore);
      return {
        async query<Row>(text: string, parameters: readonly unknown[] = [], fence?: Fence) {
          try {
            const { rows = [], rowCount } = await client.query(...fenced(text, parameters, fence));
            return { rows: rows as Row[], numAffectedRows: BigInt(rowCount ?? 0) };
          } catch (error) {
            if (fence && codeOf(error) === TAKEN_OVER) throw takenOver(fence);
            if (OUR_FAULT.test(codeOf(error) ?? "")) throw error;
            broken = true;
            throw unavailable(error);
          }
        },
        release() {
          if (!broken) client.off("error", ignore);
          client.release(broken);
        },
      };
    },
    close: async () => {},
  };
}

/**
 * Checks the claim inside the write itself. That saves a round trip, and the claim cannot be lost
 * between check and write.
 */
function fenced(text: string, parameters: readonly unknown[], fence?: Fence): [string, unknown[]] {
  if (!fence) return [text, [...parameters]];
  const test = `(select specmill_fence($${parameters.length + 1}, $${parameters.length + 2})) as fence`;
  return [
    `${text}${text.includes(" returning ") ? "," : " returning"} ${test}`,
    [...parameters, fence.run, fence.holder],
  ];
}

/** A connection error also fails the current query or the next one, which reports it. */
function ignore(): void {}

function readUrl(text: string): { location: string; passwords: string[] } {
  // A URL for a Unix socket may have a user and no host, which `URL` does not allow.
  const hostless = /^[^/]*\/\/[^/]*@\//.test(text);
  const candidate = hostless ? text.replace("@/", "@socket/") : text;
  const url = URL.canParse(candidate) ? new URL(candidate) : undefined;
  // An unescaped `/`, `?` or `#` in a password would move the rest of it into the parts that are shown.
  const misread = url && (`${url.pathname}${url.hash}`.includes("@") || /^\?[^=]*@/.test(url.search));
  if (!url || misread || !/^postgres(ql)?:\/\//i.test(text)) {
    throw new SpecmillError("input", problems.badUrl());
  }
  const user = url.username ? `${url.username}@` : "";
  return {
    location: `${url.protocol}//${user}${hostless ? "" : url.host}${url.pathname}`,
    passwords: [url.password, url.searchParams.get("password") ?? ""].filter(Boolean),
  };
}
