import type { Diagnostic } from "../core/diagnostic.ts";
import { detailOf, SpecmillError } from "../core/specmill-error.ts";
import { problems as runProblems } from "../graph/problems.ts";
import { findRun, recordStop } from "../graph/run-record.ts";
import type { Order } from "../store/orders.ts";
import type { Store } from "../store/store.ts";
import { eventWriter } from "./event-writer.ts";
import { carryOut, type WorkerParts, wasCutShort } from "./execute-request.ts";
import { problems } from "./problems.ts";
import type { Request } from "./request.ts";

const MOST_ATTEMPTS = 10;

/** The reasons for which a worker aborts a run. */
export const STOPS = { cancel: "cancel", drain: "drain", lost: "lost" } as const;

/**
 * Takes a run's order and carries it out, under the run's claim. Gives where the run then stands. If the store is
 * away it throws, and the order stays for a later worker.
 */
export async function attend(
  run: string,
  works: WorkerParts,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { store } = works.resources;
  const order = await store.orders.take(run);
  if (!order) return undefined;
  // It was pruned just as the order was placed.
  if (!(await store.runs.get(run))) return void (await store.orders.finish(run));
  if (order.attempts > MOST_ATTEMPTS && !order.cancelled)
    await refuse(store, run, [problems.keptStopping(MOST_ATTEMPTS)]);
  else if (!order.cancelled) await advance(order, works, signal);

  if (!order.cancelled && signal.reason !== STOPS.cancel) {
    const { result } = (await findRun(store, run)).stored;
    if (wasCutShort(result)) {
      if (signal.reason === STOPS.drain) await store.orders.putBack(run);
      return "handed back";
    }
    // A cancel may have been accepted since the worker last looked for one.
    if (await store.orders.finishUncancelled(run)) return result.status;
  }
  return endCancelled(store, run);
}

async function advance({ run, request }: Order, works: WorkerParts, signal: AbortSignal): Promise<void> {
  const { store } = works.resources;
  const { emit, flush } = eventWriter(store.events, run, await store.events.last(run));
  try {
    await carryOut(run, request as Request, works, { signal, emit });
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

/** The server accepted what this worker cannot do, as when their configurations differ. A run at a gate stays there. */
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
