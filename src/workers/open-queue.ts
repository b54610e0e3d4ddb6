import type { Store } from "../store/store.ts";
import { localQueue } from "./local-queue.ts";
import type { Log, Queue } from "./queue.ts";

/** PostgreSQL's queue if the store is there, else one in this process. */
export async function openQueue(store: Store, log: Log): Promise<Queue> {
  return store.postgres ? (await import("./postgres-queue.ts")).postgresQueue(store, log) : localQueue();
}
