import {
  type DatabaseConnection,
  type Dialect,
  type Driver,
  Kysely,
  type QueryResult,
  type RawBuilder,
} from "kysely";
import { SpecmillError } from "../core/specmill-error.ts";
import { type Fence, fenceOf } from "./fence.ts";
import { problems } from "./problems.ts";
import type { Database } from "./tables.ts";

/** A connection that one caller has to itself until it is released. */
export interface Lease {
  /** With a fence, it throws and writes nothing unless that claim is still held. */
  query<Row>(sql: string, parameters?: readonly unknown[], fence?: Fence): Promise<QueryResult<Row>>;
  release(): void;
}

/** All that differs between SQLite and PostgreSQL. */
export interface Engine {
  /** Where the database is, for messages. It holds no password. */
  location: string;
  /** For a queue, which needs PostgreSQL and connections of its own. */
  postgres?: { url: string } | { pool: object };
  dialect: Omit<Dialect, "createDriver">;
  sql: {
    /** Starts a transaction that excludes every other one on this store. */
    begin: string;
    /** The type of a primary key that counts up. */
    counter: RawBuilder<unknown>;
    /** The type of text that sorts by its bytes. */
    key: RawBuilder<unknown>;
    bytes: RawBuilder<unknown>;
    /** Follows the definition of a table that is little more than its primary key. */
    clustered: RawBuilder<unknown>;
    /** Milliseconds since 1970 by the database's clock, on which every machine agrees. */
    now: RawBuilder<number>;
    /** Creates what a fenced write needs. */
    fence: RawBuilder<unknown>[];
    hasTable(name: string): RawBuilder<unknown>;
  };
  /** A failure that is no fault of the query is thrown as a `SpecmillError`, here and by the lease. */
  lease(): Promise<Lease>;
  close(): Promise<void>;
}

interface Connection extends DatabaseConnection {
  lease: Lease;
}

/** Kysely over an engine. Its own drivers would end a host's pool, and block on a busy SQLite file. */
export function connect(engine: Engine): { db: Database; close(): Promise<void> } {
  let closed = false;
  const run = async ({ lease }: Connection, sql: string) => void (await lease.query(sql));
  const driver: Driver = {
    init: async () => {},
    async acquireConnection(): Promise<Connection> {
      if (closed) throw new SpecmillError("input", problems.closed(engine.location));
      const lease = await engine.lease();
      return {
        lease,
        executeQuery: ({ sql, parameters }) => lease.query(sql, parameters, fenceOf(engine, sql)),
        async *streamQuery({ sql, parameters }) {
          yield await lease.query(sql, parameters);
        },
      };
    },
    releaseConnection: async ({ lease }: Connection) => lease.release(),
    beginTransaction: (connection: Connection) => run(connection, engine.sql.begin),
    commitTransaction: (connection: Connection) => run(connection, "commit"),
    // A full disk or a lost connection has rolled back already, and that first error is the one to report.
    rollbackTransaction: (connection: Connection) => run(connection, "rollback").catch(() => {}),
    destroy() {
      closed = true;
      return engine.close();
    },
  };
  const db: Database = new Kysely({ dialect: { ...engine.dialect, createDriver: () => driver } });
  return { db, close: driver.destroy };
}
