import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import { livenessOf, processMark } from "../core/process-mark.ts";
import type { Engine } from "./engine.ts";
import { type Database, escapeText } from "./tables.ts";

/** The right to advance a run. */
export interface Claim {
  release(): Promise<void>;
}

export interface Claims {
  claim(run: string): Promise<Claim | undefined>;
  releaseAll(): Promise<void>;
}

const LEASE_MS = 60_000;
const HEARTBEAT_MS = 10_000;

export function createClaims(db: Database, { sql: { now } }: Engine): Claims {
  const held = new Set<Claim>();
  const expires_at = sql<number>`${now} + ${sql.lit(LEASE_MS)}`;

  /** Takes the run if it is free, if its lease has run out, or if `dead` still holds it. */
  async function take(run: string, holder: string, dead = ""): Promise<boolean> {
    const { numInsertedOrUpdatedRows } = await db
      .insertInto("specmill_claims")
      .values({ run, holder, expires_at })
      .onConflict((conflict) =>
        conflict
          .column("run")
          .doUpdateSet({ holder, expires_at })
          .where((is) =>
            is.or([is("specmill_claims.expires_at", "<", now), is("specmill_claims.holder", "=", dead)]),
          ),
      )
      .executeTakeFirstOrThrow();
    return numInsertedOrUpdatedRows === 1n;
  }

  async function takeFromDead(run: string, holder: string): Promise<boolean> {
    const last = await db.selectFrom("specmill_claims").selectAll().where("run", "=", run).executeTakeFirst();
    return (!last || livenessOf(last.holder) === "dead") && take(run, holder, last?.holder);
  }

  function hold(run: string, holder: string): Claim {
    const ours = sql<boolean>`run = ${run} and holder = ${holder}`;
    // If the store is away, the run's own queries report it, and the lease runs out by itself.
    const attempt = (query: { execute(): Promise<unknown> }) => query.execute().catch(() => {});
    const renewal = db.updateTable("specmill_claims").set({ expires_at }).where(ours);
    const heartbeat = setInterval(attempt, HEARTBEAT_MS, renewal).unref();
    const claim = {
      async release() {
        if (!held.delete(claim)) return;
        clearInterval(heartbeat);
        await attempt(db.deleteFrom("specmill_claims").where(ours));
      },
    };
    held.add(claim);
    return claim;
  }

  return {
    async claim(id) {
      const run = escapeText(id);
      const holder = `${processMark()}-${randomUUID()}`;
      return (await take(run, holder)) || (await takeFromDead(run, holder)) ? hold(run, holder) : undefined;
    },
    async releaseAll() {
      await Promise.all([...held].map((claim) => claim.release()));
    },
  };
}
