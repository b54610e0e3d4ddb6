import { resolve } from "node:path";
import type { BaseCheckpointSaver } from "@langchain/langgraph-checkpoint";
import type { Blobs } from "../core/file.ts";
import { type AdmissionRequest, type Admitted, admit } from "./admission.ts";
import { createBlobs } from "./blobs.ts";
import { type Calls, createCalls } from "./calls.ts";
import { createClaims, leaseOf } from "./claims.ts";
import { connect, type Engine } from "./engine.ts";
import { createEvents, type Events } from "./events.ts";
import { defaultHome } from "./home.ts";
import { migrate } from "./migrations.ts";
import { createOrders, type Orders } from "./orders.ts";
import { borrowPostgres, openPostgres, type PostgresPool } from "./postgres.ts";
import { type AcquireSlot, createRateLimiter } from "./rate-limiter.ts";
import { createRuns, type Runs } from "./runs.ts";
import type { Database } from "./tables.ts";

export type { RunRecord } from "./runs.ts";

/** The first of `pool`, `databaseUrl` and `home` that is given counts. With none, the environment decides. */
export interface StoreOptions {
  /** A host's `pg` pool. It is never ended by the store. */
  pool?: PostgresPool;
  databaseUrl?: string;
  /** The folder of the embedded store. */
  home?: string;
}

/** Runs and all that they leave behind, in SQLite or PostgreSQL. */
export interface Store {
  /** Where the store is, for messages. It holds no password. */
  location: string;
  blobs: Blobs;
  runs: Runs;
  calls: Calls;
  orders: Orders;
  events: Events;
  admit(admission: AdmissionRequest): Promise<Admitted>;
  acquireSlot: AcquireSlot;
  /** How long a claim lasts without renewal, in milliseconds. */
  lease: number;
  postgres: Engine["postgres"];
  /** For `memory/`, which keeps decisions and memories in tables here. */
  db: Database;
  /** Loads LangChain, which nothing else here does. */
  checkpointer(): Promise<BaseCheckpointSaver>;
  /** Releases every claim and connection, so that the process can end. */
  close(): Promise<void>;
}

/** Opens the store, creating or upgrading it as needed. An outage, now or later, is a `SpecmillError`. */
export async function openStore(options: StoreOptions = {}): Promise<Store> {
  const lease = leaseOf(process.env);
  const engine = await openEngine(options);
  const { db, close } = connect(engine);
  try {
    await migrate(db, engine);
  } catch (error) {
    await close();
    throw error;
  }

  const claims = createClaims(db, engine, lease);
  let closing: Promise<void> | undefined;
  return {
    location: engine.location,
    blobs: createBlobs(db),
    runs: createRuns(db, engine, claims),
    calls: createCalls(db),
    orders: createOrders(db, engine),
    events: createEvents(db),
    admit: (admission) => admit(db, engine, claims, admission),
    acquireSlot: createRateLimiter(db, engine, claims),
    lease,
    postgres: engine.postgres,
    db,
    checkpointer: async () =>
      new (await import("./checkpointer.ts")).Checkpointer(db, engine.postgres !== undefined),
    close: () => (closing ??= claims.releaseAll().then(close)),
  };
}

async function openEngine({ pool, databaseUrl, home }: StoreOptions): Promise<Engine> {
  if (pool) return borrowPostgres(pool);
  const url = databaseUrl || (home ? undefined : process.env.SPECMILL_DATABASE_URL);
  if (url) return openPostgres(url);
  const { openSqlite } = await import("./sqlite.ts");
  return openSqlite(home ? resolve(home) : defaultHome());
}
