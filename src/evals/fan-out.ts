import type { Catalogue } from "../agents/catalogue.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { openStore, type StoreOptions } from "../store/store.ts";
import { sendErrand } from "../workers/job.ts";
import { openQueue } from "../workers/open-queue.ts";
import { problems } from "../workers/problems.ts";
import { pack } from "./case-job.ts";
import type { Finished, TrialSetting } from "./run-trial.ts";

export interface FanOut {
  /** Has a worker run the trial. If it cannot travel, this gives the reason. */
  run(setting: TrialSetting, signal: AbortSignal): Promise<Finished | string>;
  close(): Promise<void>;
}

/** The way to the workers of a PostgreSQL store. */
export async function openFanOut(options: StoreOptions, catalogue: Catalogue): Promise<FanOut> {
  const store = await openStore(options);
  try {
    if (!store.postgres) throw new SpecmillError("input", problems.needsPostgres());
    const queue = await openQueue(store, () => {});
    return {
      async run(setting, signal) {
        const parcel = await pack(setting, catalogue);
        if (typeof parcel === "string") return parcel;
        return (await sendErrand(
          store,
          queue,
          `eval: ${setting.test.description}`,
          parcel,
          signal,
        )) as Finished;
      },
      close: () => queue.close().finally(() => store.close()),
    };
  } catch (error) {
    await store.close();
    throw error;
  }
}
