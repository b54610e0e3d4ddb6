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

/** Waits until one more request is within the limit. Call what it gives when the request has ended. */
export type TakeTurn = (name: string, limit: Limit, signal?: AbortSignal) => Promise<() => Promise<void>>;

export function createTurns(db: Database, { sql: { now } }: Engine, claims: Claims): TakeTurn {
  /** A place is a claim, so that of a process that dies comes free as its runs do. */
  async function takePlace(name: string, places: number, signal?: AbortSignal): Promise<Claim> {
    const prefix = `turn:${name}:`;
    for (;;) {
      const taken = await claims.heldUnder(prefix);
      const free = Array.from({ length: places }, (_, place) => prefix + place).filter(
        (id) => !taken.has(id),
      );
      const id = free[Math.floor(Math.random() * free.length)];
      const claim = id === undefined ? undefined : await claims.claim(id);
      if (claim) return claim;
      if (free.length <= 1) await sleep(50 + Math.random() * 150, undefined, { signal });
    }
  }

  /** Books the next free moment in one statement, and gives the wait for it. */
  async function book(name: string, gap: number): Promise<number> {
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
    const place = concurrent === undefined ? undefined : await takePlace(name, concurrent, signal);
    const release = async (): Promise<void> => place?.release();
    try {
      if (perMinute !== undefined)
        await sleep(await book(name, Math.ceil(60_000 / perMinute)), undefined, { signal });
      return release;
    } catch (error) {
      await release();
      throw error;
    }
  };
}
