import type { ResumeOptions, StartOptions } from "../graph/options.ts";

export const ORDER_VERSION = 1;

/** What an order asks of a worker. */
export type Request = { version: number } & (
  | { type: "start"; options: StartOptions }
  /** `checkpoint` is where the run stood when this was accepted. Once it is past that, the answer has been taken. */
  | { type: "resume"; options: ResumeOptions; checkpoint?: string }
  | { type: "errand"; parcel: unknown }
);
