import type { ResumeOptions, StartOptions } from "../graph/options.ts";

export const ORDER_VERSION = 1;

/** What an order asks of a worker. */
export type Request = { version: number } & (
  | { type: "start"; options: StartOptions }
  /**
   * `checkpoint` is the run's latest when the order was accepted. If the run has a later one, the
   * answer has been applied.
   */
  | { type: "resume"; options: ResumeOptions; checkpoint?: string }
  /** A job and its payload. Stored orders hold these two names, so they cannot change. */
  | { type: "errand"; parcel: unknown }
);
