import { setTimeout as sleep } from "node:timers/promises";
import { SpecmillError } from "../core/specmill-error.ts";
import { stopFor } from "../graph/failure.ts";
import { newRunId } from "../graph/run-id.ts";
import { readResult, recordStop } from "../graph/run-record.ts";
import { removeRuns } from "../store/prune.ts";
import type { Store } from "../store/store.ts";
import type { Queue } from "./queue.ts";
import { ORDER_VERSION, type Request } from "./request.ts";

/**
 * Does a job: work for a worker that is not a run of the graph, such as one case of an eval suite. It
 * takes and gives JSON.
 */
export type JobHandler = (payload: unknown, signal: AbortSignal) => Promise<unknown>;

/**
 * The scope that jobs are stored under. Scope names are trimmed, so the leading space keeps it from
 * every caller.
 */
const SCOPE = " errands";
const POLL_MS = 250;

/**
 * Has a worker do a job, and gives its result. Until then the job is stored as a run, so that it is
 * claimed and retried like one.
 */
export async function submitJob(
  store: Store,
  queue: Queue,
  title: string,
  payload: unknown,
  signal: AbortSignal,
): Promise<unknown> {
  const run = newRunId();
  const request: Request = { version: ORDER_VERSION, type: "errand", parcel: payload };
  const admitted = await store.admit({
    run,
    title,
    scope: SCOPE,
    reach: queue.reach,
    request,
    maxOrders: Number.POSITIVE_INFINITY,
  });
  if (typeof admitted === "object" && "offer" in admitted) await queue.offer(admitted.offer);
  try {
    // An outage of the store is waited out, because the worker waits it out too.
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

/**
 * The worker's side of `submitJob`. The result is stored as the run's only event; a job that stopped
 * before that starts again.
 */
export async function runJob(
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
