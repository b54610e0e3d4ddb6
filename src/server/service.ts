import { builtInBlueprints } from "../blueprints/built-in.ts";
import type { CaseJob } from "../evals/case-job.ts";
import { type MillInternals, openMillInternals } from "../graph/mill.ts";
import { Dispatcher } from "../workers/dispatcher.ts";
import type { JobHandler } from "../workers/job.ts";
import { localQueue } from "../workers/local-queue.ts";
import { openQueue } from "../workers/open-queue.ts";
import type { Queue } from "../workers/queue.ts";
import { startWorker } from "../workers/worker.ts";
import { Metrics } from "./metrics.ts";
import { type ServerOptions, type ServerSettings, splitOptions } from "./options.ts";
import { Previews } from "./preview/previews.ts";

const EMBEDDED_CONCURRENCY = 2;

/** What the routes work with. */
export interface Service {
  internals: MillInternals;
  dispatcher: Dispatcher;
  settings: ServerSettings;
  metrics: Metrics;
  previews: Previews;
  /** How many runs this process works on at once. */
  concurrency: number;
  /** The one run that is served, to the person at this machine who started it. */
  only?: string;
  /** The scope of each open event stream, by what ends it. */
  streams: Map<AbortController, string>;
  /** Aborted when closing begins. */
  closing: AbortSignal;
  /** Drains the worker, waits for `requests` too, and closes the store. */
  close(requests?: Promise<unknown>): Promise<void>;
}

/** A mill with its queue, its dispatcher and, if it is to do work itself, its worker. */
export async function openService(
  options: ServerOptions,
  only?: string,
  configured = false,
): Promise<Service> {
  const { mill, settings } = splitOptions(options);
  const internals = await openMillInternals(mill, builtInBlueprints);
  const { log } = settings;
  const handleJob: JobHandler = async (payload, signal) =>
    (await import("../evals/case-job.ts")).runCaseJob(
      payload as CaseJob,
      mill,
      builtInBlueprints,
      internals.resources.store.acquireSlot,
      signal,
    );
  let queue: Queue | undefined;
  const release = async (): Promise<void> =>
    queue?.close().finally(() => internals.mill.close()) ?? internals.mill.close();
  try {
    // That run delivers into a folder here, so no other machine may take it.
    queue = only === undefined ? await openQueue(internals.resources.store, log) : localQueue("own");
    const concurrency = settings.concurrency ?? (queue.reach === "shared" ? 0 : EMBEDDED_CONCURRENCY);
    const worker =
      concurrency > 0
        ? await startWorker({ ...internals, handleJob }, queue, { concurrency, log })
        : undefined;
    const closing = new AbortController();
    const streams: Service["streams"] = new Map();
    const previews = new Previews(internals.resources.blueprints, mill.blueprints ?? [], configured);
    let closed: Promise<void> | undefined;
    return {
      ...{ internals, settings, concurrency, only, streams, previews },
      dispatcher: new Dispatcher(internals, queue, settings.maxQueue),
      metrics: new Metrics(),
      closing: closing.signal,
      close(requests) {
        closing.abort();
        for (const stream of streams.keys()) stream.abort();
        closed ??= Promise.allSettled([
          worker?.drain(settings.grace * 1000).then(async () => {
            // No other process would take up what is handed back, so the run is left to `specmill resume`.
            if (only !== undefined) await internals.resources.store.orders.abandon(only);
          }),
          previews.close(),
          requests,
        ]).then(release);
        return closed;
      },
    };
  } catch (error) {
    await release();
    throw error;
  }
}
