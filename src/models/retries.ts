import { FEATURES, type Feature } from "./providers/provider.ts";
import type { Fault, FaultKind } from "./wire/fault.ts";

/** The milliseconds to wait before each further try. A fault that is not here cannot pass by itself. */
const WAITS: Partial<Record<FaultKind, number[]>> = {
  unreachable: [200, 800],
  serverError: [250, 750, 2000],
  rateLimited: [1000, 2000, 4000],
  stalled: [0],
};

/** For one reply. A run that stops can be resumed, which is better than hanging. */
const MAX_WAIT_MS = 60_000;

/** Decides, fault by fault, whether one request is worth sending again. */
export class Retries {
  readonly #faults: FaultKind[] = [];
  #waited = 0;

  /** How long to wait first; nothing if it is time to give up. */
  after(fault: Fault): number | undefined {
    const usual = WAITS[fault.kind]?.[this.#faults.filter((kind) => kind === fault.kind).length];
    if (usual === undefined) return undefined;
    // Runs that failed together should not come back together.
    const wait = fault.wait ?? Math.round(usual * (0.75 + Math.random() / 2));
    this.#faults.push(fault.kind);
    this.#waited += wait;
    return this.#waited > MAX_WAIT_MS ? undefined : wait;
  }
}

/**
 * Which of a request's features to leave out after a fault. With `guess`, a complaint that names none costs
 * first all but streaming and the system message, then those too.
 */
export function featuresToDrop(fault: Fault, used: ReadonlySet<Feature>, guess: boolean): Feature[] {
  // Some servers report a request that fails their validation as their own error.
  const invalid =
    fault.kind === "serverError" && /validation|support|invalid|unknown|implement/i.test(fault.message);
  if (fault.kind !== "rejected" && !invalid) return [];
  const inUse = (Object.keys(FEATURES) as Feature[]).filter((feature) => used.has(feature));
  const named = inUse.find((feature) => FEATURES[feature].test(fault.message));
  if (named) return [named];
  if (!guess || invalid) return [];
  const extras = inUse.filter((feature) => feature !== "streaming" && feature !== "a system message");
  // JSON mode would take the place of the schema, and is as likely to be refused.
  if (extras.includes("a native schema")) return [...extras, "JSON mode"];
  return extras.length > 0 ? extras : inUse;
}
