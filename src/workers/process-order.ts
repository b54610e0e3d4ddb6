import type { Diagnostic } from "../core/diagnostic.ts";
import { detailOf, SpecmillError } from "../core/specmill-error.ts";
import { problems as runProblems } from "../graph/problems.ts";
import { findRun, recordStop } from "../graph/run-record.ts";
import type { Order } from "../store/orders.ts";
import type { Store } from "../store/store.ts";
import { eventWriter } from "./event-writer.ts";
import { executeRequest, type WorkerContext, wasCutShort } from "./execute-request.ts";
import { problems } from "./problems.ts";
import type { Request } from "./request.ts";

const MAX_ATTEMPTS = 10;

/** The reasons for which a worker aborts a run. */
export const ABORT_REASONS = { cancel: "cancel", drain: "drain", lost: "lost" } as const;

/**
 * Takes a run's order and carries it out, under the run's claim. Gives where the run then stands. If the store is
 * unavailable it throws, and the order stays for a later worker.
 */
export async function processOrder(
  run: string,
  internals: WorkerContext,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { store } = internals.resources;
  const order = await store.orders.take(run);
  if (!order) return undefined;
  // The run was pruned just as the order was placed.
  if (!(await store.runs.get(run))) return void (await store.orders.finish(run));
  if (order.attempts > MAX_ATTEMPTS && !order.cancelled)
    await refuse(store, run, [problems.keptStopping(MAX_ATTEMPTS)]);
  else if (!order.cancelled) await advance(order, internals, signal);

  if (!order.cancelled && signal.reason !== ABORT_REASONS.cancel) {
    const { result } = (await findRun(store, run)).stored;
    if (wasCutShort(result)) {
      if (signal.reason === ABORT_REASONS.drain) await store.orders.putBack(run);
      return "handed back";
    }
    // A cancel may have been accepted since the worker last looked for one.
    if (await store.orders.finishUncancelled(run)) return result.status;
  }
  return endCancelled(store, run);
}

async function advance(
  { run, request }: Order,
  internals: WorkerContext,
  signal: AbortSignal,
): Promise<void> {
  const { store } = internals.resources;
  const { emit, flush } = eventWriter(store.events, run, await store.events.last(run));
  try {
    await executeRequest(run, request as Request, internals, { signal, emit });
  } catch (error) {
    const known =
      error instanceof SpecmillError
        ? error.diagnostics
        : [runProblems.nodeFailed("worker", detailOf(error))];
    if (known.some(({ code }) => code === "store/unavailable" || code === "store/taken-over")) throw error;
    await refuse(store, run, known);
  } finally {
    await flush();
  }
}

/**
 * Records that this worker cannot do what the server accepted, as when their configurations differ. A
 * run at a gate goes on waiting there.
 */
async function refuse(store: Store, run: string, diagnostics: Diagnostic[]): Promise<void> {
  const { record, stored } = await findRun(store, run);
  const { waiting } = stored.result;
  if (record.status === "delivered") return;
  if (record.status === "waiting" && waiting)
    await recordStop(store, run, {
      status: "waiting",
      waiting,
      diagnostics: [...stored.result.diagnostics, ...diagnostics],
    });
  else
    await recordStop(store, run, {
      status: "failed",
      failure: { cause: "unavailable", resumable: true },
      diagnostics,
    });
}

/** Ends a run for good, unless it has ended already, and removes its order. The caller holds its claim. */
export async function endCancelled(store: Store, run: string): Promise<string> {
  const { record, stored } = await findRun(store, run);
  const ended =
    record.status === "delivered" || (record.status === "failed" && !stored.result.failure?.resumable);
  const failure = { cause: "interrupted", resumable: false } as const;
  if (!ended)
    await recordStop(store, run, { status: "failed", failure, diagnostics: [problems.cancelled()] });
  await store.orders.finish(run);
  return ended ? record.status : "cancelled";
}
