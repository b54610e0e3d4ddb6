import { randomUUID } from "node:crypto";
import { sql } from "kysely";
import { livenessOf, processMark } from "../core/process-mark.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { Engine } from "./engine.ts";
import { behindFence } from "./fence.ts";
import { problems } from "./problems.ts";
import { type Database, escapeText, unescapeText } from "./tables.ts";

/** The right to advance a run. */
export interface Claim {
  /** Aborted when a renewal finds that another has taken the run. */
  lost: AbortSignal;
  /** Runs `work`, whose writes to the store are refused from the moment that the claim is lost. */
  guard<T>(work: () => Promise<T>): Promise<T>;
  release(): Promise<void>;
}

export interface Claims {
  claim(run: string): Promise<Claim | undefined>;
  /** The ids that begin with `prefix`, and that a live holder has. */
  heldUnder(prefix: string): Promise<Set<string>>;
  releaseAll(): Promise<void>;
}

const RENEWALS_PER_LEASE = 6;

/** In milliseconds. */
export function leaseOf({ SPECMILL_LEASE_SECONDS: given }: NodeJS.ProcessEnv): number {
  const seconds = Number(given || 60);
  if (Number.isInteger(seconds) && seconds >= 1 && seconds <= 3600) return seconds * 1000;
  throw new SpecmillError("input", problems.badLease(String(given)));
}

export function createClaims(db: Database, engine: Engine, lease: number): Claims {
  const { now } = engine.sql;
  const held = new Set<Claim>();
  let closed = false;
  const expires_at = sql<number>`${now} + ${sql.lit(lease)}`;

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
    const lost = new AbortController();
    let released = false;
    /**
     * A failure is ignored, because the run's own queries report an outage. A release is tried again
     * at the next heartbeat.
     */
    async function beat(): Promise<void> {
      try {
        if (released) await db.deleteFrom("specmill_claims").where(ours).execute();
        else if (
          (await db.updateTable("specmill_claims").set({ expires_at }).where(ours).executeTakeFirst())
            .numUpdatedRows > 0n
        )
          return;
        else if (!released) lost.abort();
        clearInterval(heartbeat);
        held.delete(claim);
      } catch {
        if (closed) clearInterval(heartbeat);
      }
    }
    const heartbeat = setInterval(beat, lease / RENEWALS_PER_LEASE).unref();
    const claim: Claim = {
      lost: lost.signal,
      guard: (work) => behindFence(engine, { run, holder }, work),
      async release() {
        released = true;
        if (held.has(claim)) await beat();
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
    async heldUnder(prefix) {
      const rows = await db
        .selectFrom("specmill_claims")
        .select(["run", "holder"])
        .where("run", ">=", escapeText(prefix))
        .where("run", "<", `${escapeText(prefix)}\x7f`)
        .where("expires_at", ">=", now)
        .execute();
      return new Set(
        rows.filter(({ holder }) => livenessOf(holder) !== "dead").map(({ run }) => unescapeText(run)),
      );
    },
    async releaseAll() {
      closed = true;
      await Promise.all([...held].map((claim) => claim.release()));
    },
  };
}
