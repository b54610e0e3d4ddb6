import { sql } from "kysely";
import { livenessOf } from "../core/process-mark.ts";
import type { Engine } from "./engine.ts";
import { type Database, escapeText, unescapeText } from "./tables.ts";

/** Work on a run that was accepted and is not finished. A run has one at most. */
export interface Order {
  run: string;
  /** The JSON value given to `place`. */
  request: unknown;
  /** How often a worker has taken it, this time included. */
  attempts: number;
  cancelled: boolean;
}

/** Who may take an order: any worker on PostgreSQL's queue, a server on the embedded store, or only the process that placed it. */
export type Reach = "shared" | "local" | "own";

/** A notification to workers that a run has an order. */
export interface Offer {
  run: string;
  /** When the order was placed, in milliseconds by the database's clock. */
  placedAt: number;
}

/**
 * The stored orders are the record of what is left to do. A queue only notifies workers, and may lose
 * or repeat a notification.
 */
export interface Orders {
  /** Stores an order. Gives nothing if the run has one already. */
  place(order: { run: string; scope: string; reach: Reach; request: unknown }): Promise<Offer | undefined>;
  take(run: string): Promise<Order | undefined>;
  /** Leaves it to the next worker, without counting this attempt. */
  putBack(run: string): Promise<void>;
  finish(run: string): Promise<void>;
  /** `finish`, unless it has been cancelled. Gives whether it was removed. */
  finishUncancelled(run: string): Promise<boolean>;
  /** `finish`, if only the process that placed it could have taken it. */
  abandon(run: string): Promise<void>;
  find(run: string): Promise<Offer | undefined>;
  /** Whether there was an order to mark. */
  cancel(run: string): Promise<boolean>;
  cancelledAmong(runs: string[]): Promise<string[]>;
  count(scope: string): Promise<number>;
  /** How many milliseconds ago the oldest order that nobody holds was placed. */
  longestWait(): Promise<number>;
  /** Those whose holder died or let its lease run out, and those that nobody has held for `idle` milliseconds. */
  neglected(reach: Reach, idle: number): Promise<Offer[]>;
}

export function createOrders(db: Database, { sql: { now } }: Pick<Engine, "sql">): Orders {
  const change = (run: string) => db.updateTable("specmill_orders").where("run", "=", escapeText(run));
  const remove = (run: string) => db.deleteFrom("specmill_orders").where("run", "=", escapeText(run));
  const offerOf = (row: { run: string; placed_at: number }): Offer => ({
    run: unescapeText(row.run),
    placedAt: Number(row.placed_at),
  });

  async function dropLapsedClaims(reach: Reach): Promise<void> {
    const claims = await db
      .selectFrom("specmill_claims")
      .innerJoin("specmill_orders", "specmill_orders.run", "specmill_claims.run")
      .select(["specmill_claims.run", "holder", sql<boolean>`expires_at < ${now}`.as("expired")])
      .where("reach", "=", reach)
      .execute();
    for (const { run, holder, expired } of claims) {
      if (!expired && livenessOf(holder) !== "dead") continue;
      await db.updateTable("specmill_orders").set({ offered_at: 0 }).where("run", "=", run).execute();
      await db.deleteFrom("specmill_claims").where("run", "=", run).where("holder", "=", holder).execute();
    }
  }

  return {
    async place({ run, scope, reach, request }) {
      const row = await db
        .insertInto("specmill_orders")
        .values({
          run: escapeText(run),
          scope: escapeText(scope),
          reach,
          request: JSON.stringify(request),
          placed_at: now,
          offered_at: now,
        })
        .onConflict((conflict) => conflict.doNothing())
        .returning(["run", "placed_at"])
        .executeTakeFirst();
      return row && offerOf(row);
    },

    async take(run) {
      const row = await change(run)
        .set((order) => ({ attempts: order("attempts", "+", 1) }))
        .returning(["request", "attempts", "cancelled"])
        .executeTakeFirst();
      return (
        row && { run, request: JSON.parse(row.request), attempts: row.attempts, cancelled: row.cancelled > 0 }
      );
    },

    async putBack(run) {
      await change(run)
        .set((order) => ({ attempts: order("attempts", "-", 1), offered_at: 0 }))
        .execute();
    },

    finish: async (run) => void (await remove(run).execute()),

    finishUncancelled: async (run) =>
      (await remove(run).where("cancelled", "=", 0).executeTakeFirst()).numDeletedRows > 0n,

    abandon: async (run) => void (await remove(run).where("reach", "=", "own").execute()),

    async find(run) {
      const row = await db
        .selectFrom("specmill_orders")
        .select(["run", "placed_at"])
        .where("run", "=", escapeText(run))
        .executeTakeFirst();
      return row && offerOf(row);
    },

    cancel: async (run) => (await change(run).set({ cancelled: 1 }).executeTakeFirst()).numUpdatedRows > 0n,

    async cancelledAmong(runs) {
      const rows = await db
        .selectFrom("specmill_orders")
        .select("run")
        .where("run", "in", runs.map(escapeText))
        .where("cancelled", "=", 1)
        .execute();
      return rows.map(({ run }) => unescapeText(run));
    },

    async count(scope) {
      const { total } = await db
        .selectFrom("specmill_orders")
        .select(({ fn }) => fn.countAll().as("total"))
        .where("scope", "=", escapeText(scope))
        .executeTakeFirstOrThrow();
      return Number(total);
    },

    async longestWait() {
      const { wait } = await db
        .selectFrom("specmill_orders")
        .select(sql<number | null>`${now} - min(placed_at)`.as("wait"))
        .where("run", "not in", db.selectFrom("specmill_claims").select("run"))
        .executeTakeFirstOrThrow();
      return Number(wait);
    },

    async neglected(reach, idle) {
      await dropLapsedClaims(reach);
      const rows = await db
        .updateTable("specmill_orders")
        .set({ offered_at: now })
        .where("reach", "=", reach)
        .where("offered_at", "<=", sql<number>`${now} - ${sql.lit(idle)}`)
        .where("run", "not in", db.selectFrom("specmill_claims").select("run"))
        .returning(["run", "placed_at"])
        .execute();
      return rows.map(offerOf).sort((a, b) => a.placedAt - b.placedAt);
    },
  };
}
