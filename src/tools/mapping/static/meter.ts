/**
 * What is left to the run in progress. Runs are synchronous, so there is one at a time.
 * Generated code has no meter: the lines that call `spend` are left out of its runtime.
 */
export const meter = { steps: Number.POSITIVE_INFINITY, size: Number.POSITIVE_INFINITY };

export class LimitError extends Error {
  readonly limit: "steps" | "outputSize" | "depth";

  constructor(limit: LimitError["limit"]) {
    super(limit);
    this.limit = limit;
  }
}

/** Pays for work before it is done. A step is about one operation, one item, or eight characters. */
export function spend(steps: number): void {
  meter.steps -= steps;
  if (!(meter.steps >= 0)) throw new LimitError("steps");
}
