import type { Queue } from "./queue.ts";

/** A queue for one process. What it holds is lost with it, and the next one's sweep finds that again. */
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
