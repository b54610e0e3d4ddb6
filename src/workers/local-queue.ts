import type { Queue } from "./queue.ts";

/**
 * A queue in this process's memory. After a restart, the worker's sweep fills it again from the stored
 * orders.
 */
export function localQueue(reach: "local" | "own" = "local"): Queue {
  const offered = new Set<string>();
  let next = (): void => {};
  return {
    reach,
    async offer({ run }) {
      offered.add(run);
      next();
    },
    async work(concurrency, handle) {
      const underWay = new Set<Promise<void>>();
      next = () => {
        for (const run of offered) {
          if (underWay.size >= concurrency) return;
          offered.delete(run);
          const job: Promise<void> = handle(run).then(() => {
            underWay.delete(job);
            next();
          });
          underWay.add(job);
        }
      };
      next();
      return async () => {
        next = () => {};
        await Promise.all(underWay);
      };
    },
    close: async () => {},
  };
}
