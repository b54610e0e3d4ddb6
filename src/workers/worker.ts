import { messageOf } from "../core/specmill-error.ts";
import type { WorkerContext } from "./execute-request.ts";
import { ABORT_REASONS, processOrder } from "./process-order.ts";
import type { Log, Queue } from "./queue.ts";

export interface WorkerOptions {
  /** How many runs it works on at once. */
  concurrency: number;
  log: Log;
}

export interface Worker {
  /** Takes no more work, and gives what is under way `grace` milliseconds. The rest goes to other workers. */
  drain(grace: number): Promise<void>;
}

const CANCEL_POLL_MS = 500;
const SWEEP_MS = 2000;

/** Carries out the orders that a queue tells it of, and offers again those that no live worker has. */
export async function startWorker(
  internals: WorkerContext,
  queue: Queue,
  { concurrency, log }: WorkerOptions,
): Promise<Worker> {
  const { store } = internals.resources;
  const underWay = new Map<string, AbortController>();
  const sweeps = queue.reach !== "own";
  let overdue = false;

  async function handle(run: string): Promise<void> {
    const claim = await store.runs.claim(run);
    if (!claim) return;
    const [stop, started] = [new AbortController(), performance.now()];
    claim.lost.addEventListener("abort", () => stop.abort(ABORT_REASONS.lost));
    if (overdue) stop.abort(ABORT_REASONS.drain);
    underWay.set(run, stop);
    try {
      const outcome = await claim.guard(() => processOrder(run, internals, stop.signal));
      if (outcome) log(`${run}: ${outcome} after ${Math.round(performance.now() - started)} ms`);
    } finally {
      if (underWay.get(run) === stop) underWay.delete(run);
      await claim.release();
    }
    // An order may be left: this one, put back at shutdown, or a new one whose worker could not get
    // the claim. Offer it again.
    const left = await store.orders.find(run);
    if (left) await queue.offer(left);
  }

  async function sweep(idle: number): Promise<void> {
    for (const offer of await store.orders.neglected(queue.reach, idle)) await queue.offer(offer);
  }

  async function obeyCancels(): Promise<void> {
    if (underWay.size === 0) return;
    for (const run of await store.orders.cancelledAmong([...underWay.keys()]))
      underWay.get(run)?.abort(ABORT_REASONS.cancel);
  }

  const stopTaking = await queue.work(concurrency, (run) =>
    handle(run).catch((error: unknown) => log(`${run}: ${messageOf(error)}`)),
  );
  // An in-process queue starts empty, so every stored order is offered at once.
  if (sweeps) await sweep(queue.reach === "local" ? 0 : store.lease).catch(() => {});
  const timers = [
    every(CANCEL_POLL_MS, obeyCancels),
    ...(sweeps ? [every(SWEEP_MS, () => sweep(store.lease))] : []),
  ];

  return {
    async drain(grace) {
      const deadline = setTimeout(() => {
        overdue = true;
        for (const stop of underWay.values()) stop.abort(ABORT_REASONS.drain);
      }, grace);
      await stopTaking().finally(() => clearTimeout(deadline));
      await Promise.all(timers.map((end) => end()));
    },
  };
}

/** Repeats a task, never twice at once. A failure is ignored, because the next round tries again. */
function every(milliseconds: number, task: () => Promise<void>): () => Promise<void> {
  let pending: Promise<void> | undefined;
  const timer = setInterval(() => {
    pending ??= task()
      .catch(() => {})
      .finally(() => {
        pending = undefined;
      });
  }, milliseconds);
  return async () => {
    clearInterval(timer);
    await pending;
  };
}
