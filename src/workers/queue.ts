import type { Offer, Reach } from "../store/orders.ts";

/** Hears what an operator should know, a line at a time. */
export type Log = (line: string) => void;

/** Tells one worker of each offer, the oldest first. It may repeat or lose one: claims and sweeps make up for that. */
export interface Queue {
  reach: Reach;
  offer(offer: Offer): Promise<void>;
  /** `handle` never throws. What this gives stops the taking of offers, and settles when the last has been handled. */
  work(concurrency: number, handle: (run: string) => Promise<void>): Promise<() => Promise<void>>;
  close(): Promise<void>;
}
