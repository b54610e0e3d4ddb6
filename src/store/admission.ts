import type { Claims } from "./claims.ts";
import type { Engine } from "./engine.ts";
import { createOrders, type Offer, type Reach } from "./orders.ts";
import { createRuns } from "./runs.ts";
import { type Database, escapeText, unescapeText } from "./tables.ts";

export interface AdmissionRequest {
  run: string;
  title: string;
  scope: string;
  reach: Reach;
  request: unknown;
  /** The caller's idempotency key, and a hash of the request that came with it. */
  key?: { name: string; fingerprint: string };
  /** The most orders that the scope may have. */
  maxOrders: number;
}

export type Admitted = { offer: Offer } | { earlier: string; same: boolean } | "full";

/**
 * Stores a run, its order and its idempotency key in one transaction, unless the key is known or the
 * queue is full.
 */
export function admit(
  db: Database,
  engine: Engine,
  claims: Claims,
  admission: AdmissionRequest,
): Promise<Admitted> {
  const { run, title, scope, reach, request, key, maxOrders } = admission;
  const named = key && { scope: escapeText(scope), name: escapeText(key.name) };
  return db.transaction().execute(async (locked) => {
    const earlier =
      named &&
      (await locked
        .selectFrom("specmill_request_keys")
        .selectAll()
        .where((is) => is.and(named))
        .executeTakeFirst());
    if (earlier)
      return { earlier: unescapeText(earlier.run), same: earlier.fingerprint === key?.fingerprint };

    const orders = createOrders(locked, engine);
    if ((await orders.count(scope)) >= maxOrders) return "full";
    await createRuns(locked, engine, claims).create({ id: run, title, scope });
    if (named) {
      await locked
        .insertInto("specmill_request_keys")
        .values({ ...named, fingerprint: key.fingerprint, run: escapeText(run) })
        .execute();
    }
    const offer = await orders.place({ run, scope, reach, request });
    if (!offer) throw new Error(`The id ${run} is taken.`);
    return { offer };
  });
}
