import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "kysely";
import type { Claim, Claims } from "./claims.ts";
import type { Engine } from "./engine.ts";
import { type Database, escapeText } from "./tables.ts";

/** How much of a provider all the processes on one store may use together. */
export interface Limit {
  /** Requests that are under way at one time. */
  concurrent?: number;
  /** Requests that begin in a minute. They are spaced evenly. */
  perMinute?: number;
}

/**
 * Waits until one more request is within the limit. Gives a function to call when the request has
 * ended.
 */
export type AcquireSlot = (name: string, limit: Limit, signal?: AbortSignal) => Promise<() => Promise<void>>;

/** Limits the requests to a provider across all the processes that share a store. */
export function createRateLimiter(db: Database, { sql: { now } }: Engine, claims: Claims): AcquireSlot {
  /** Each slot is held as a claim, so the slots of a process that dies are freed as its runs are. */
  async function claimSlot(name: string, slots: number, signal?: AbortSignal): Promise<Claim> {
    // Every release that shares the store must use this prefix, or each would count only its own requests.
    const prefix = `turn:${name}:`;
    for (;;) {
      const taken = await claims.heldUnder(prefix);
      const free = Array.from({ length: slots }, (_, slot) => prefix + slot).filter((id) => !taken.has(id));
      const id = free[Math.floor(Math.random() * free.length)];
      const claim = id === undefined ? undefined : await claims.claim(id);
      if (claim) return claim;
      if (free.length <= 1) await sleep(50 + Math.random() * 150, undefined, { signal });
    }
  }

  /** Reserves the next free start time in one statement, and gives the milliseconds until then. */
  async function reserveStart(name: string, gap: number): Promise<number> {
    const [later, next] = [sql.lit(gap), sql.ref("specmill_paces.next_at")];
    const { wait } = await db
      .insertInto("specmill_paces")
      .values({ name: escapeText(name), next_at: sql`${now} + ${later}` })
      .onConflict((conflict) =>
        conflict.column("name").doUpdateSet({
          next_at: sql`(case when ${next} > ${now} then ${next} else ${now} end) + ${later}`,
        }),
      )
      .returning(sql<number>`next_at - ${later} - ${now}`.as("wait"))
      .executeTakeFirstOrThrow();
    return Math.max(0, Number(wait));
  }

  return async (name, { concurrent, perMinute }, signal) => {
    const slot = concurrent === undefined ? undefined : await claimSlot(name, concurrent, signal);
    const release = async (): Promise<void> => slot?.release();
    try {
      if (perMinute !== undefined)
        await sleep(await reserveStart(name, Math.ceil(60_000 / perMinute)), undefined, { signal });
      return release;
    } catch (error) {
      await release();
      throw error;
    }
  };
}
