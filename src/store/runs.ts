import { type Selectable, sql } from "kysely";
import { livenessOf } from "../core/process-mark.ts";
import type { Claim, Claims } from "./claims.ts";
import type { Engine } from "./engine.ts";
import { type Database, escapeText, type RunStatus, type Tables, unescapeText } from "./tables.ts";

export interface RunRecord {
  id: string;
  title: string;
  scope: string | undefined;
  status: RunStatus;
  kind: string | undefined;
  out: string | null;
  /** The JSON value last given to `update`. */
  result: unknown;
  /** ISO 8601. */
  createdAt: string;
  updatedAt: string;
  /** Whether a live process has claimed it. A run that is `running` and not held was interrupted. */
  held: boolean;
  /** Whether work on it has been accepted and is not finished. */
  ordered: boolean;
}

interface RunFilter {
  /** Only runs that are older than this one. */
  before?: string;
  /** As a caller sees it: a run with an order is `queued` or `running`, whatever its last stop was. */
  status?: RunStatus | "queued";
}

export interface Runs {
  /** Adds a run as `running`, unless it exists. */
  create(run: { id: string; title: string; scope?: string }): Promise<void>;
  /** Members that are left out, or undefined, stay as they are. */
  update(id: string, changes: Partial<Pick<RunRecord, "status" | "kind" | "out" | "result">>): Promise<void>;
  get(id: string): Promise<RunRecord | undefined>;
  /** Newest first. Without a scope, the runs of every scope. */
  list(options?: { limit?: number; scope?: string; out?: string } & RunFilter): Promise<RunRecord[]>;
  /** How many runs have each status. Those with an order are counted apart. */
  tally(): Promise<Record<RunStatus | "queued", number>>;
  /** Nothing, if another holder has the run. One that died, or whose lease ran out, does not count. */
  claim(id: string): Promise<Claim | undefined>;
}

export function createRuns(db: Database, engine: Engine, { claim }: Claims): Runs {
  const joined = db
    .selectFrom("specmill_runs")
    .leftJoin("specmill_claims", (join) =>
      join.onRef("specmill_claims.run", "=", "id").on("expires_at", ">=", engine.sql.now),
    )
    .leftJoin("specmill_orders", "specmill_orders.run", "id");
  const records = joined.selectAll("specmill_runs").select(["holder", "reach"]);
  // A running run with no claim was killed, unless its record says that a host's graph runs it.
  const shownStatus = sql<RunStatus | "queued">`case
    when reach is not null then (case when holder is null then 'queued' else 'running' end)
    when status = 'running' and holder is null and coalesce(result, '') not like '%"hosted":true%' then 'failed'
    else status end`;

  return {
    async create({ id, title, scope }) {
      const now = new Date().toISOString();
      await db
        .insertInto("specmill_runs")
        .values({
          id: escapeText(id),
          title: escapeText(title),
          scope: scope && escapeText(scope),
          status: "running",
          created_at: now,
          updated_at: now,
        })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    async update(id, { status, kind, out, result }) {
      await db
        .updateTable("specmill_runs")
        .set({
          status,
          kind: kind && escapeText(kind),
          out: out && escapeText(out),
          result: JSON.stringify(result),
          updated_at: new Date().toISOString(),
        })
        .where("id", "=", escapeText(id))
        .execute();
    },

    async get(id) {
      const row = await records.where("id", "=", escapeText(id)).executeTakeFirst();
      return row && toRecord(row);
    },

    async list({ limit, scope, out, before, status } = {}) {
      let query = records.orderBy("position", "desc");
      if (scope !== undefined) query = query.where("specmill_runs.scope", "=", escapeText(scope));
      if (out !== undefined) query = query.where("out", "=", escapeText(out));
      if (before !== undefined) {
        const from = db.selectFrom("specmill_runs").select("position").where("id", "=", escapeText(before));
        query = query.where("position", "<", from);
      }
      if (status !== undefined) query = query.where(shownStatus, "=", status);
      // This condition is implied by the one above, but it lets the query use an index.
      if (status === "waiting" || status === "delivered") query = query.where("status", "=", status);
      if (status === "failed") query = query.where("status", "in", ["failed", "running"]);
      if (limit !== undefined) query = query.limit(limit);
      return (await query.execute()).map(toRecord);
    },

    async tally() {
      const rows = await joined
        .select(({ fn }) => [shownStatus.as("shown"), fn.countAll().as("total")])
        .groupBy("shown")
        .execute();
      const found = Object.fromEntries(rows.map(({ shown, total }) => [shown, Number(total)]));
      return { queued: 0, running: 0, waiting: 0, delivered: 0, failed: 0, ...found };
    },

    claim,
  };
}

function toRecord(
  row: Selectable<Tables["specmill_runs"]> & { holder: string | null; reach: string | null },
): RunRecord {
  const text = (stored: string | null) => (stored === null ? undefined : unescapeText(stored));
  return {
    id: unescapeText(row.id),
    title: unescapeText(row.title),
    scope: text(row.scope),
    status: row.status,
    kind: text(row.kind),
    out: text(row.out) ?? null,
    result: row.result === null ? undefined : JSON.parse(row.result),
    createdAt: row.created_at,
    updatedAt: row.updated_at,
    held: row.holder !== null && livenessOf(row.holder) !== "dead",
    ordered: row.reach !== null,
  };
}
