import type { RunnableConfig } from "@langchain/core/runnables";
import { AsyncLocalStorageProviderSingleton } from "@langchain/core/singletons";
import { Command } from "@langchain/langgraph";
import { SpecmillError } from "../core/specmill-error.ts";
import { parseChoice } from "../models/options.ts";
import { isTakenOver } from "../store/fence.ts";
import type { MillGraph } from "./compile.ts";
import { stopFor } from "./failure.ts";
import { wordsOf } from "./gates/answers.ts";
import { parseOptions, resumeOptions, startOptions } from "./option-schemas.ts";
import type { ResumeOptions, StartOptions } from "./options.ts";
import { problems } from "./problems.ts";
import type { Resources, Session } from "./resources.ts";
import type { Result } from "./result.ts";
import { planResumption } from "./resumption.ts";
import { newRunId } from "./run-id.ts";
import { findRun, readResult, recordStop } from "./run-record.ts";
import type { Settings } from "./state.ts";
import { titleOf } from "./steps/intake.ts";

/** What belongs to one call, not to the run. */
export interface CallOptions extends Pick<RunnableConfig, "callbacks" | "tags" | "metadata"> {
  /** Stops the model call and any child process. The result is then a failure that can be resumed. */
  signal?: AbortSignal;
}

export type Call = Omit<CallOptions, "signal"> & Pick<Session, "signal" | "emit">;

/** How far a run's graph has got. */
export interface Snapshot {
  /** The id of its last checkpoint, if it has one. */
  checkpoint?: string;
  settings?: Settings;
  /** The step that comes next. */
  step: number;
}

/** Drives runs through the graph, each held by one caller at a time. */
export class Runner {
  readonly #graph: MillGraph;
  readonly #mill: Resources;

  constructor(graph: MillGraph, mill: Resources) {
    this.#graph = graph;
    this.#mill = mill;
  }

  async start(options: StartOptions, call: Call): Promise<Result> {
    const { input, model, scope = this.#mill.defaults.scope } = parseOptions(startOptions, options);
    // A wrong name is refused even if this run would never have asked a model.
    if (model !== undefined) parseChoice(model);
    const run = newRunId();
    await this.#mill.store.runs.create({ id: run, title: titleOf(input), scope });
    return this.#holding(run, call, (held) => this.begin(run, options, held));
  }

  async resume(run: string, options: ResumeOptions, call: Call): Promise<Result> {
    parseOptions(resumeOptions, options);
    const { store } = this.#mill;
    const { ordered, held } = (await findRun(store, run)).record;
    if (ordered && held) throw new SpecmillError("input", problems.busy(run));
    if (ordered) {
      // A review page whose process was killed leaves an order that no worker will take.
      await store.orders.abandon(run);
      if (await store.orders.find(run)) throw new SpecmillError("input", problems.queued(run));
    }
    return this.#holding(run, call, (own) => this.continueRun(run, options, own));
  }

  /** `start`, for a run that has its record and whose claim the caller holds. */
  begin(run: string, options: StartOptions, call: Call): Promise<void> {
    return this.#drive(options, { run, overrides: {}, answered: [] }, call);
  }

  /** `resume`, for a run whose claim the caller holds. */
  async continueRun(run: string, options: ResumeOptions, call: Call): Promise<void> {
    const { store } = this.#mill;
    const { checkpoint, settings, step } = await this.snapshot(run);
    const planned = await planResumption(run, options, this.#mill, settings);
    if (!planned) return;
    if (checkpoint === undefined) {
      const failure = { cause: "interrupted", resumable: false } as const;
      return recordStop(store, run, { status: "failed", failure, diagnostics: [problems.neverBegan(run)] });
    }
    const { stored, answer } = planned;
    const said = !answer ? stored.said : wordsOf(answer) === undefined ? undefined : { step, answer };
    await store.runs.update(run, { status: "running", result: { ...stored, said } });
    const session = { run, overrides: stored.overrides, answered: stored.answered, said };
    await this.#drive(answer ? new Command({ resume: answer }) : null, session, call);
  }

  async snapshot(run: string): Promise<Snapshot> {
    const { values, config, metadata } = await this.#graph.getState({ configurable: { thread_id: run } });
    return {
      checkpoint: config.configurable?.checkpoint_id,
      settings: values.settings,
      step: (metadata?.step ?? -1) + 1,
    };
  }

  async #holding(run: string, call: Call, work: (call: Call) => Promise<void>): Promise<Result> {
    const claim = await this.#mill.store.runs.claim(run);
    if (!claim) throw new SpecmillError("input", problems.busy(run));
    try {
      await claim.guard(() => work({ ...call, signal: AbortSignal.any([call.signal, claim.lost]) }));
      return await readResult(this.#mill.store, run);
    } finally {
      await claim.release();
    }
  }

  async #drive(
    input: Parameters<MillGraph["invoke"]>[0],
    own: Omit<Session, "signal" | "emit">,
    { signal, emit, ...tracing }: Call,
  ): Promise<void> {
    const { store, stagings } = this.#mill;
    // LangGraph is not given the signal: it would return while the node was still stopping its processes.
    const configurable = { thread_id: own.run, specmill: { ...own, signal, emit } };
    try {
      await detached(() => this.#graph.invoke(input, { ...tracing, configurable, durability: "sync" }));
    } catch (error) {
      if (isTakenOver(error)) throw error;
      // A node records its own failure. Any other came from between nodes, such as from saving a checkpoint.
      const { status } = (await findRun(store, own.run)).record;
      if (status !== "failed" && status !== "delivered")
        await recordStop(store, own.run, stopFor(error, "graph", signal));
    } finally {
      await stagings.discard(own.run);
    }
  }
}

/**
 * Called inside a node of a host's graph, LangGraph would take our graph for a subgraph and use the host's
 * checkpointer. A run that `start` began lives in our store, so only the host's tracing is inherited.
 */
function detached<T>(invoke: () => Promise<T>): Promise<T> {
  const { callbacks, tags } = AsyncLocalStorageProviderSingleton.getRunnableConfig() ?? {};
  return AsyncLocalStorageProviderSingleton.runWithConfig({ callbacks, tags }, invoke, true);
}
