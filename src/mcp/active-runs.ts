import { EventEmitter } from "node:events";
import { setTimeout } from "node:timers/promises";
import type { Server } from "@modelcontextprotocol/sdk/server/index.js";
import type { MillEvent } from "../graph/events.ts";
import type { Mill } from "../graph/mill.ts";
import type { Result } from "../graph/result.ts";
import { canElicit, elicit } from "./elicit.ts";

/** One tool call's interest in a run. */
export interface Watcher {
  signal: AbortSignal;
  progress(message: string): void;
}

type Events = AsyncGenerator<MillEvent, Result>;

/** As much of a mill as the tools use. */
export interface McpMill extends Pick<Mill, "stream" | "status" | "log"> {
  memory: Pick<Mill["memory"], "recall">;
}

const POLL_MS = 250;

/**
 * Runs that are under way. A tool call waits on one for less time than a client waits on the call, and the run
 * goes on after it has returned.
 */
export class ActiveRuns {
  /** Every run that this client has worked on. */
  readonly seen = new Set<string>();
  readonly #mill: McpMill;
  readonly #server: Server;
  readonly #patience: number;
  readonly #underWay = new Map<string, Promise<Result>>();
  readonly #progress = new EventEmitter().setMaxListeners(0);
  readonly #closing = new AbortController();

  constructor(mill: McpMill, server: Server, patience: number) {
    this.#mill = mill;
    this.#server = server;
    this.#patience = patience;
  }

  /** Starts or resumes a run. What the mill refuses is thrown before the first event, and so from here. */
  async begin(events: Events, watcher: Watcher): Promise<Result> {
    const first = await events.next();
    return this.#track(first.value.run, first.done ? first.value : this.#drain(events), watcher);
  }

  /** Puts the gate at which a run waits to the person again. */
  async askAgain(result: Result, watcher: Watcher): Promise<Result> {
    return this.#underWay.has(result.run)
      ? this.wait(result.run, watcher)
      : this.#track(result.run, result, watcher);
  }

  async wait(run: string, { signal, progress }: Watcher): Promise<Result> {
    this.seen.add(run);
    const pending = this.#underWay.get(run);
    if (!pending) return this.#poll(run, signal);
    const done = new AbortController();
    const pulse = setInterval(() => progress("Working"), 5000);
    this.#progress.on(run, progress);
    try {
      const timeUp = setTimeout(this.#patience, undefined, {
        signal: AbortSignal.any([signal, done.signal]),
      });
      const result = await Promise.race([pending, timeUp.catch(() => undefined)]);
      return (
        result ?? {
          ...(await this.#mill.status(run)),
          status: "running",
          waiting: undefined,
          failure: undefined,
        }
      );
    } finally {
      done.abort();
      clearInterval(pulse);
      this.#progress.off(run, progress);
    }
  }

  close(): void {
    this.#closing.abort();
  }

  /** Waits on a run that another process works on. */
  async #poll(run: string, signal: AbortSignal): Promise<Result> {
    for (const deadline = Date.now() + this.#patience; ; await setTimeout(POLL_MS)) {
      const result = await this.#mill.status(run);
      if (!["running", "queued"].includes(result.status) || signal.aborted || Date.now() >= deadline)
        return result;
    }
  }

  #track(run: string, first: Result | Promise<Result>, watcher: Watcher): Promise<Result> {
    const pending = this.#passGates(first).finally(() => this.#underWay.delete(run));
    // With no call waiting, a failure is left for `status` to find in the store.
    pending.catch(() => {});
    this.#underWay.set(run, pending);
    return this.wait(run, watcher);
  }

  async #passGates(first: Result | Promise<Result>): Promise<Result> {
    let result = await first;
    while (canElicit(this.#server)) {
      const answer = await elicit(this.#server, result, this.#closing.signal);
      if (!answer) break;
      result = await this.#drain(this.#mill.stream(result.run, { ...answer, token: result.waiting?.token }));
    }
    return result;
  }

  async #drain(events: Events): Promise<Result> {
    for (;;) {
      const { done, value } = await events.next();
      if (done) return value;
      if (value.type === "node-started") this.#progress.emit(value.run, value.node);
    }
  }
}
