import { setTimeout as sleep } from "node:timers/promises";
import { fingerprint } from "../core/fingerprint.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { MillInternals } from "../graph/mill.ts";
import { parseOptions, startOptions } from "../graph/option-schemas.ts";
import type { ResumeOptions, StartOptions } from "../graph/options.ts";
import { problems as runProblems } from "../graph/problems.ts";
import type { Result } from "../graph/result.ts";
import { planResumption } from "../graph/resumption.ts";
import { newRunId } from "../graph/run-id.ts";
import { readResult } from "../graph/run-record.ts";
import { titleOf } from "../graph/steps/intake.ts";
import { parseChoice } from "../models/options.ts";
import type { Offer } from "../store/orders.ts";
import type { RunRecord } from "../store/store.ts";
import { readInput } from "../workspace/input/read-input.ts";
import type { TimedEvent } from "./event-writer.ts";
import { problems } from "./problems.ts";
import { endCancelled } from "./process-order.ts";
import type { Queue } from "./queue.ts";
import { type Request, ORDER_VERSION as version } from "./request.ts";

const FOLLOW_MS = 200;
const CANCEL_TRIES = 10;
const EVENTS_PER_READ = 500;
const MAX_TITLE_LENGTH = 200;

/**
 * Accepts requests to start, resume and cancel runs. It validates each one and stores it as an order,
 * which a worker then carries out.
 */
export class Dispatcher {
  readonly #internals: MillInternals;
  readonly #queue: Queue;
  readonly #maxOrders: number;

  constructor(internals: MillInternals, queue: Queue, maxOrders: number) {
    this.#internals = internals;
    this.#queue = queue;
    this.#maxOrders = maxOrders;
  }

  /** Gives the run's id. A request with a key that the scope has used gives the run that the first one started. */
  async start(options: StartOptions & { scope: string }, key?: string): Promise<string> {
    const { store, blueprints } = this.#internals.resources;
    const { input, accept, reject, examples, model, kind } = parseOptions(startOptions, options);
    if (model !== undefined) parseChoice(model);
    if (kind) blueprints.entry(kind);
    await readInput({ input, accept, reject, examples });
    const admitted = await store.admit({
      run: newRunId(),
      title: titleOf(input).slice(0, MAX_TITLE_LENGTH),
      scope: options.scope,
      reach: this.#queue.reach,
      request: { version, type: "start", options } satisfies Request,
      key: key === undefined ? undefined : { name: key, fingerprint: fingerprint(options) },
      maxOrders: this.#maxOrders,
    });
    if (admitted === "full") throw this.#full();
    if ("offer" in admitted) return this.#offer(admitted.offer);
    if (!admitted.same) throw new SpecmillError("input", problems.keyReused(admitted.earlier));
    return admitted.earlier;
  }

  async resume(
    { id: run, scope = "", status, ordered, held }: RunRecord,
    given: ResumeOptions,
  ): Promise<void> {
    const { runner, resources } = this.#internals;
    const busy = new SpecmillError("input", runProblems.busy(run));
    // A claim on a run that has stopped is no obstacle: its worker is about to release it, and then
    // looks for a new order.
    if (ordered || (held && status === "running")) throw busy;
    const { checkpoint, settings } = await runner.snapshot(run);
    const planned = await planResumption(run, given, resources, settings);
    if (!planned) throw new SpecmillError("input", problems.ended(run));
    const { reach } = this.#queue;
    if (reach === "shared" && (settings?.out ?? settings?.outIn) !== undefined)
      throw new SpecmillError("input", problems.hasFolder(run));
    if ((await resources.store.orders.count(scope)) >= this.#maxOrders) throw this.#full();
    const request: Request = {
      version,
      type: "resume",
      options: { ...given, token: planned.answer?.token },
      checkpoint,
    };
    const offer = await resources.store.orders.place({ run, scope, reach, request });
    if (!offer) throw busy;
    await this.#offer(offer);
  }

  /** A run that is under way ends within a second or so, and any other at once. */
  async cancel({ id: run }: RunRecord): Promise<void> {
    const { store } = this.#internals.resources;
    // The claim may be held briefly with no order to mark: by a worker whose run has just stopped, by
    // another cancel, or by the command line. So this tries again.
    for (let tries = 0; tries < CANCEL_TRIES; tries++) {
      const ordered = await store.orders.cancel(run);
      const claim = await store.runs.claim(run);
      if (claim) {
        await claim.guard(() => endCancelled(store, run)).finally(() => claim.release());
        // A resume may have arrived meanwhile. Its worker could not get the claim, so offer it again.
        const left = await store.orders.find(run);
        if (left) await this.#offer(left);
      }
      if (claim || ordered) return;
      await sleep(FOLLOW_MS);
    }
    throw new SpecmillError("input", runProblems.busy(run));
  }

  /**
   * Yields the events after a position as they are stored. Returns the result once the run waits or
   * has ended, or nothing on abort.
   */
  async *follow(
    run: string,
    after: number,
    signal: AbortSignal,
  ): AsyncGenerator<{ position: number; event: TimedEvent }, Result | undefined> {
    const { store } = this.#internals.resources;
    for (let last = after; !signal.aborted; ) {
      // Read first: a worker stores its last events before it gives up its order.
      const record = await store.runs.get(run);
      const events = await store.events.after(run, last, EVENTS_PER_READ);
      for (const { position, event } of events) {
        last = position;
        yield { position, event: event as TimedEvent };
      }
      if (events.length === EVENTS_PER_READ) continue;
      const result = record?.ordered ? undefined : await readResult(store, run);
      if (result && result.status !== "running" && result.status !== "queued") return result;
      await sleep(FOLLOW_MS, undefined, { signal }).catch(() => {});
    }
    return undefined;
  }

  /** A failure to notify the queue is ignored: the order is stored, and the workers' sweep finds it. */
  async #offer(offer: Offer): Promise<string> {
    await this.#queue.offer(offer).catch(() => {});
    return offer.run;
  }

  #full(): SpecmillError {
    return new SpecmillError("unavailable", problems.queueFull(this.#maxOrders));
  }
}
