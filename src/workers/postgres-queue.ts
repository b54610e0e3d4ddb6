import { setTimeout as sleep } from "node:timers/promises";
import { Logger, makeWorkerUtils, type Runner, type RunnerOptions, run } from "graphile-worker";
import { sql } from "kysely";
import pg from "pg";
import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import type { Store } from "../store/store.ts";
import { problems } from "./problems.ts";
import type { Log, Queue } from "./queue.ts";

const TASK = "order";
const CONNECTIONS = 3;
const RESTART_MS = 2000;
const TIDY_MS = 3_600_000;

/** Graphile Worker, in a schema beside the store's tables. Each of its jobs holds only a run's id. */
export async function postgresQueue(store: Store, log: Log): Promise<Queue> {
  const { rows } = await sql<{ name: string }>`select current_schema() as name`.execute(store.db);
  const { pool, release } = poolOf(store);
  const home = rows[0]?.name ?? "public";
  const shared: RunnerOptions = {
    pgPool: pool,
    schema: home === "public" ? "specmill_queue" : `${home}_queue`,
    // So that it works through a pooler.
    noPreparedStatements: true,
    logger: new Logger(() => (level, message) => {
      if (String(level) === "error") log(`queue: ${message.split("\n")[0]}`);
    }),
  };
  const unavailable = (error: unknown): SpecmillError =>
    new SpecmillError("unavailable", problems.noQueue(store.location, messageOf(error)));
  // Two processes that create the schema at once can clash, and then one of them has done it.
  const jobs = await makeWorkerUtils(shared)
    .catch(() => sleep(1000).then(() => makeWorkerUtils(shared)))
    .catch(async (error: unknown) => {
      await release();
      throw unavailable(error);
    });

  return {
    reach: "shared",
    async offer({ run: id, placedAt }) {
      // The key replaces an earlier job of the run, also one that a dead worker still has locked.
      await jobs.addJob(TASK, { id }, { jobKey: id, runAt: new Date(placedAt), maxAttempts: 1 });
    },

    async work(concurrency, handle) {
      if (pool.options.max < 2) throw new SpecmillError("input", problems.smallPool());
      const start = (): Promise<Runner> =>
        run({
          ...shared,
          concurrency,
          noHandleSignals: true,
          parsedCronItems: [],
          taskList: { [TASK]: (payload) => handle(String(Reflect.get(Object(payload), "id"))) },
          // Without batching, a job that ends while the database is away is an unhandled rejection.
          preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
        });
      const stopping = new AbortController();
      let runner: Runner | undefined = await start().catch((error) => Promise.reject(unavailable(error)));
      // A runner gives up when the database has been away for long. The worker does not.
      async function keepRunning(): Promise<void> {
        while (!stopping.signal.aborted) {
          await runner?.promise.catch(() => {});
          await sleep(RESTART_MS, undefined, stopping).catch(() => {});
          runner = stopping.signal.aborted ? undefined : await start().catch(() => undefined);
        }
        await runner?.stop();
      }
      const kept = keepRunning();
      const tidy = (): void => void jobs.cleanup({ tasks: ["DELETE_PERMAFAILED_JOBS"] }).catch(() => {});
      const tidying = setInterval(tidy, TIDY_MS).unref();
      return async () => {
        clearInterval(tidying);
        stopping.abort();
        await runner?.stop().catch(() => {});
        await kept;
      };
    },

    async close() {
      await jobs.release();
      await release();
    },
  };
}

/** A pool of the queue's own, or the host's, which is left as it was found. */
function poolOf({ postgres }: Store): { pool: pg.Pool; release(): Promise<void> } {
  const url = postgres && "url" in postgres ? postgres.url : undefined;
  const pool: pg.Pool = url
    ? new pg.Pool({
        connectionString: url,
        max: CONNECTIONS,
        connectionTimeoutMillis: 10_000,
        keepAlive: true,
        fallback_application_name: "specmill",
      })
    : Reflect.get(Object(postgres), "pool");
  // A connection error also fails a query, which reports it. These listeners only keep Graphile from
  // printing it.
  const ignore = (): void => {};
  const ignoreErrorsOf = (client: pg.PoolClient): void => void client.on("error", ignore);
  pool.on("error", ignore).on("connect", ignoreErrorsOf);
  return {
    pool,
    release: async () =>
      void (url ? await pool.end() : pool.off("error", ignore).off("connect", ignoreErrorsOf)),
  };
}
