import { builtInBlueprints } from "../blueprints/built-in.ts";
import type { Parcel } from "../evals/case-job.ts";
import { openWorks, type Works } from "../graph/mill.ts";
import { Desk } from "../workers/dispatcher.ts";
import type { Errand } from "../workers/job.ts";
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
  works: Works;
  desk: Desk;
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

/** A mill with its queue, its desk and, if it is to do work itself, its worker. */
export async function openService(
  options: ServerOptions,
  only?: string,
  configured = false,
): Promise<Service> {
  const { mill, settings } = splitOptions(options);
  const works = await openWorks(mill, builtInBlueprints);
  const { log } = settings;
  const errand: Errand = async (parcel, signal) =>
    (await import("../evals/case-job.ts")).runParcel(
      parcel as Parcel,
      mill,
      builtInBlueprints,
      works.resources.store.takeTurn,
      signal,
    );
  let queue: Queue | undefined;
  const release = async (): Promise<void> =>
    queue?.close().finally(() => works.mill.close()) ?? works.mill.close();
  try {
    // That run delivers into a folder here, so no other machine may take it.
    queue = only === undefined ? await openQueue(works.resources.store, log) : localQueue("own");
    const concurrency = settings.concurrency ?? (queue.reach === "shared" ? 0 : EMBEDDED_CONCURRENCY);
    const worker =
      concurrency > 0 ? await startWorker({ ...works, errand }, queue, { concurrency, log }) : undefined;
    const closing = new AbortController();
    const streams: Service["streams"] = new Map();
    const previews = new Previews(works.resources.blueprints, mill.blueprints ?? [], configured);
    let closed: Promise<void> | undefined;
    return {
      ...{ works, settings, concurrency, only, streams, previews },
      desk: new Desk(works, queue, settings.maxQueue),
      metrics: new Metrics(),
      closing: closing.signal,
      close(requests) {
        closing.abort();
        for (const stream of streams.keys()) stream.abort();
        closed ??= Promise.allSettled([
          worker?.drain(settings.grace * 1000).then(async () => {
            // No other process would take up what is handed back, so the run is left to `specmill resume`.
            if (only !== undefined) await works.resources.store.orders.abandon(only);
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
