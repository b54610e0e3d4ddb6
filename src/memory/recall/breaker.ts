import type { Diagnostic } from "../../core/diagnostic.ts";
import { messageOf, SpecmillError } from "../../core/specmill-error.ts";

const SLOW_FAILURE_MS = 500;
const REST_FACTOR = 10;
const MAX_REST_MS = 300_000;

/** A model or an index has failed. Recall goes on without it, as it cannot when the store fails. */
export class Outage extends Error {
  readonly part: "model" | "index";
  readonly diagnostic: Diagnostic;

  constructor(part: Outage["part"], diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.part = part;
    this.diagnostic = diagnostic;
  }
}

/**
 * Guards the calls to one part, and turns its failures into outages. After a slow failure the part rests for ten
 * times as long, so that a server that hangs does not hold up every search.
 */
export function createBreaker(part: Outage["part"], describe: (cause: string) => Diagnostic) {
  let resting: { until: number; outage: Outage } | undefined;
  return async <T>(call: () => Promise<T>): Promise<T> => {
    const started = performance.now();
    if (resting && started < resting.until) throw resting.outage;
    try {
      return await call();
    } catch (error) {
      if (error instanceof Outage || error instanceof SpecmillError) throw error;
      const outage = new Outage(
        part,
        describe(messageOf(error).trim().split("\n")[0]?.replace(/\.$/, "") ?? ""),
      );
      const took = performance.now() - started;
      const rest = took > SLOW_FAILURE_MS ? Math.min(took * REST_FACTOR, MAX_REST_MS) : 0;
      resting = { until: started + took + rest, outage };
      throw outage;
    }
  };
}
