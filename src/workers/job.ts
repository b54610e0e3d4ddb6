import { setTimeout as sleep } from "node:timers/promises";
import { SpecmillError } from "../core/specmill-error.ts";
import { stopFor } from "../graph/failure.ts";
import { newRunId } from "../graph/run-id.ts";
import { readResult, recordStop } from "../graph/run-record.ts";
import { removeRuns } from "../store/prune.ts";
import type { Store } from "../store/store.ts";
import type { Queue } from "./queue.ts";
import { ORDER_VERSION, type Request } from "./request.ts";

/** Work for a worker that is no pass through its graph, such as one case of an eval suite. JSON goes in and out. */
export type Errand = (parcel: unknown, signal: AbortSignal) => Promise<unknown>;

/** No token can name this scope, since a scope's name is trimmed. */
const SCOPE = " errands";
const POLL_MS = 250;

/** Has a worker do an errand, and gives what it found. For as long as that takes, it is a run in the store. */
export async function sendErrand(
  store: Store,
  queue: Queue,
  title: string,
  parcel: unknown,
  signal: AbortSignal,
): Promise<unknown> {
  const run = newRunId();
  const request: Request = { version: ORDER_VERSION, type: "errand", parcel };
  const admitted = await store.admit({
    run,
    title,
    scope: SCOPE,
    reach: queue.reach,
    request,
    most: Number.POSITIVE_INFINITY,
  });
  if (typeof admitted === "object" && "offer" in admitted) await queue.offer(admitted.offer);
  try {
    // While the store is away, the worker waits too.
    while (await store.orders.find(run).catch(() => true)) await sleep(POLL_MS, undefined, { signal });
  } catch (error) {
    await store.orders.cancel(run);
    throw error;
  }
  const [[found], { diagnostics }] = [await store.events.after(run, 0, 1), await readResult(store, run)];
  await removeRuns(store.db, [run]);
  if (!found) throw new SpecmillError("unavailable", diagnostics);
  return found.event;
}

/** The worker's side. One that was cut short begins again. */
export async function runErrand(
  store: Store,
  run: string,
  work: () => Promise<unknown>,
  signal: AbortSignal,
): Promise<void> {
  try {
    if ((await store.events.last(run)) === 0)
      await store.events.add(run, [{ position: 1, event: await work() }]);
    await recordStop(store, run, { status: "delivered" });
  } catch (error) {
    await recordStop(store, run, stopFor(error, "errand", signal));
  }
}
