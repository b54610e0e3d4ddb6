import type { Offer, Reach } from "../store/orders.ts";

/** Takes one line of the log that an operator reads. */
export type Log = (line: string) => void;

/** Tells one worker of each offer, the oldest first. It may repeat or lose one: claims and sweeps make up for that. */
export interface Queue {
  reach: Reach;
  offer(offer: Offer): Promise<void>;
  /**
   * Calls `handle`, which must not throw, for each offer. Gives a function that stops taking offers
   * and waits for those under way.
   */
  work(concurrency: number, handle: (run: string) => Promise<void>): Promise<() => Promise<void>>;
  close(): Promise<void>;
}
