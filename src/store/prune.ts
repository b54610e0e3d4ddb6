import { batches, type Database, type RunStatus } from "./tables.ts";

export interface Pruning {
  /** Runs that have not changed since this time are removed. */
  before: Date;
  /** Also those that wait at a gate. */
  waiting?: boolean;
  /** Only count. */
  dryRun?: boolean;
}

const PAGE = 200;
/** How far two machines' clocks are assumed to differ at most. */
const SKEW_MS = 3_600_000;
const MAX_NODE_MS = 6 * 3_600_000;
const BY_RUN = [
  "specmill_claims",
  "specmill_orders",
  "specmill_decisions",
  "specmill_calls",
  "specmill_events",
  "specmill_request_keys",
] as const;
const BY_THREAD = ["specmill_checkpoints", "specmill_writes", "specmill_channels"] as const;

/** Removes old runs that nothing is working on, then the contents that no other needs. Memories stay. */
export async function prune(db: Database, pruning: Pruning): Promise<{ runs: number; contents: number }> {
  const statuses: RunStatus[] = [
    "delivered",
    "failed",
    "running",
    ...(pruning.waiting ? ["waiting" as const] : []),
  ];
  const old = (within: Database) =>
    within
      .selectFrom("specmill_runs")
      .select("id")
      .where("updated_at", "<", pruning.before.toISOString())
      .where("status", "in", statuses)
      .where("id", "not in", within.selectFrom("specmill_orders").select("run"))
      .where(
        "id",
        "not in",
        within.selectFrom("specmill_claims").select("run").where("expires_at", ">", Date.now()),
      );
  if (pruning.dryRun) return { runs: (await old(db).execute()).length, contents: 0 };

  let runs = 0;
  for (let removed = PAGE; removed === PAGE; runs += removed) {
    removed = await db.transaction().execute(async (locked) => {
      const gone = await old(locked).limit(PAGE).execute();
      const ids = gone.map(({ id }) => id);
      if (ids.length > 0) await removeRuns(locked, ids);
      return ids.length;
    });
  }
  return { runs, contents: await pruneContents(db, pruning.before) };
}

/** Removes these runs, whatever their state. */
export async function removeRuns(db: Database, ids: string[]): Promise<void> {
  for (const table of BY_RUN) await db.deleteFrom(table).where("run", "in", ids).execute();
  for (const table of BY_THREAD) await db.deleteFrom(table).where("thread", "in", ids).execute();
  await db.deleteFrom("specmill_runs").where("id", "in", ids).execute();
}

/** A run stamps each content that it stores, so only the runs that began before `before` have to be searched. */
async function pruneContents(db: Database, before: Date): Promise<number> {
  const young = new Date(before.getTime() + SKEW_MS).toISOString();
  const needed = new Set<string>();
  const mark = (text: string | null): void => {
    for (const [hash] of text?.matchAll(/[0-9a-f]{64}(?=")/g) ?? []) needed.add(hash);
  };
  // A node that is under way has stored contents that no checkpoint names yet.
  const busy = await db
    .selectFrom("specmill_claims")
    .select("run")
    .where("expires_at", ">", Date.now())
    .limit(1)
    .execute();
  const settled = busy.length > 0 ? Date.now() - MAX_NODE_MS : Number.POSITIVE_INFINITY;
  let stamp = new Date(Math.min(before.getTime(), settled)).toISOString();

  const runs = await db
    .selectFrom("specmill_runs")
    .select(["id", "status", "created_at"])
    .where("created_at", "<", young)
    .execute();
  for (const { id, status, created_at } of runs) {
    const row = await db.selectFrom("specmill_runs").select("result").where("id", "=", id).executeTakeFirst();
    mark(row?.result ?? null);
    // Such a run's checkpoints are in the host's checkpointer, where they cannot be searched.
    if (status !== "delivered" && created_at < stamp && JSON.parse(row?.result ?? "{}").hosted)
      stamp = created_at;
  }
  const threads = await db
    .selectFrom("specmill_checkpoints")
    .select("thread")
    .distinct()
    .where("thread", "not in", db.selectFrom("specmill_runs").select("id").where("created_at", ">=", young))
    .execute();
  for (const { thread } of threads) {
    for (const table of ["specmill_channels", "specmill_writes"] as const) {
      for (const { value } of await db
        .selectFrom(table)
        .select("value")
        .where("thread", "=", thread)
        .execute())
        mark(value);
    }
  }

  const idle = await db
    .selectFrom("specmill_blobs")
    .select("hash")
    .where("used_at", "<", stamp)
    .orderBy("hash")
    .execute();
  let removed = 0;
  for (const hashes of batches(idle.map(({ hash }) => hash).filter((hash) => !needed.has(hash)))) {
    const { numDeletedRows } = await db
      .deleteFrom("specmill_blobs")
      .where("hash", "in", hashes)
      .where("used_at", "<", stamp)
      .executeTakeFirstOrThrow();
    removed += Number(numDeletedRows);
  }
  return removed;
}
