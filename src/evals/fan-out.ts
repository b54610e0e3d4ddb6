import type { Catalogue } from "../agents/catalogue.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { openStore, type StoreOptions } from "../store/store.ts";
import { submitJob } from "../workers/job.ts";
import { openQueue } from "../workers/open-queue.ts";
import { problems } from "../workers/problems.ts";
import { toCaseJob } from "./case-job.ts";
import type { Repetition, RepetitionResult } from "./run-repetition.ts";

export interface FanOut {
  /** Has a worker run the repetition. If no worker could, this gives the reason instead. */
  run(repetition: Repetition, signal: AbortSignal): Promise<RepetitionResult | string>;
  close(): Promise<void>;
}

/** Connects to the queue of a PostgreSQL store, whose workers then run the cases. */
export async function openFanOut(options: StoreOptions, catalogue: Catalogue): Promise<FanOut> {
  const store = await openStore(options);
  try {
    if (!store.postgres) throw new SpecmillError("input", problems.needsPostgres());
    const queue = await openQueue(store, () => {});
    return {
      async run(repetition, signal) {
        const job = await toCaseJob(repetition, catalogue);
        if (typeof job === "string") return job;
        return (await submitJob(
          store,
          queue,
          `eval: ${repetition.test.description}`,
          job,
          signal,
        )) as RepetitionResult;
      },
      close: () => queue.close().finally(() => store.close()),
    };
  } catch (error) {
    await store.close();
    throw error;
  }
}
