import { Catalogue, type CatalogueEntry } from "../agents/catalogue.ts";
import { Stagings } from "../agents/stagings.ts";
import type { Decision } from "../core/decision.ts";
import type { Memory } from "../core/memory.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { createMemories, type Memories } from "../memory/memories.ts";
import { readSettings } from "../memory/recall/settings.ts";
import type { Models } from "../models/model.ts";
import { createModels } from "../models/models.ts";
import { loadPrompts } from "../prompts/prompts.ts";
import { openStore } from "../store/store.ts";
import { compileGraph, type MillGraph } from "./compile.ts";
import { type Arrangement, arrange } from "./custom/arrange.ts";
import { eventStream } from "./event-stream.ts";
import type { MillEvent } from "./events.ts";
import { rememberFeedback } from "./feedback.ts";
import { limited, parseLimits } from "./limits.ts";
import type { MillOptions } from "./mill-options.ts";
import { callOptions, parseOptions } from "./option-schemas.ts";
import type { ResumeOptions, StartOptions } from "./options.ts";
import { problems } from "./problems.ts";
import type { Resources } from "./resources.ts";
import type { Result } from "./result.ts";
import { readLog, readResult } from "./run-record.ts";
import { type CallOptions, Runner } from "./runner.ts";
import { searchOf } from "./search-options.ts";

/** A configured graph with its store. */
export interface Mill extends AsyncDisposable {
  /** Runs until it is delivered, fails, or waits. Only options that make no sense throw. */
  start(options: StartOptions & CallOptions): Promise<Result>;
  /** Answers what a run waits for, or goes on after a failure. An unknown run or a wrong answer throws. */
  resume(run: string, options?: ResumeOptions & CallOptions): Promise<Result>;
  /** `start`, as events. */
  stream(options: StartOptions & CallOptions): AsyncGenerator<MillEvent, Result>;
  /** `resume`, as events. */
  stream(run: string, options?: ResumeOptions & CallOptions): AsyncGenerator<MillEvent, Result>;
  status(run: string): Promise<Result>;
  log(run: string): Promise<Decision[]>;
  /** Remembers what a person says of a run, for later runs like it. */
  feedback(run: string, text: string): Promise<Memory>;
  readonly memory: Pick<Memories, "remember" | "recall" | "list" | "forget">;
  readonly graph: MillGraph;
  /** Stops the runs that are under way, which can be resumed, and closes the store. */
  close(): Promise<void>;
}

type Either = (StartOptions | ResumeOptions) & CallOptions;

/** How the eval runner changes a mill: it runs a part of the graph, and stands between it and its models. */
export interface MillOverrides {
  arrangement(whole: Arrangement): Arrangement;
  models: Models;
}

/** A mill, with the parts behind it that a server or a worker needs. */
export interface MillInternals {
  mill: Mill;
  runner: Runner;
  resources: Resources;
  pipelineNodes: Arrangement["pipelineNodes"];
}

export async function openMill(...given: Parameters<typeof openMillInternals>): Promise<Mill> {
  return (await openMillInternals(...given)).mill;
}

export async function openMillInternals(
  options: MillOptions,
  builtIn: readonly CatalogueEntry[],
  overrides?: MillOverrides,
): Promise<MillInternals> {
  const whole = arrange(options.nodes ?? []);
  const { pipelineNodes, first, layout, replaced } = overrides?.arrangement(whole) ?? whole;
  const { scope = "default", maxRepairs = 3, budget = {} } = options;
  const parts = {
    blueprints: new Catalogue(builtIn, options.blueprints),
    models: overrides?.models ?? createModels(options, Object.keys(pipelineNodes)),
    prompts: loadPrompts(options.prompts),
    search: searchOf(options),
  };
  // Whatever can be refused is, before there is a store to close.
  readSettings(options);
  const limits = parseLimits(options.limits);
  const store = await openStore(options);
  const memories = createMemories(store, { ...options, scope });
  const resources: Resources = {
    memories: options.memory === false ? undefined : memories,
    ...parts,
    models: limited(parts.models, limits, store.acquireSlot),
    store,
    layout,
    replaced,
    readsLocks: !overrides,
    stagings: new Stagings(store.blobs),
    defaults: { scope, maxRepairs, budget },
  };
  const graph = compileGraph(pipelineNodes, first, resources, await store.checkpointer());
  const runner = new Runner(graph, resources);
  const underWay = new Map<Promise<Result>, AbortController>();
  let closed: Promise<void> | undefined;

  async function call(
    run: string | undefined,
    given: Either,
    emit = (_: MillEvent): void => {},
    left?: AbortSignal,
  ): Promise<Result> {
    if (closed) throw new SpecmillError("input", problems.closed());
    parseOptions(callOptions, given);
    const { signal: own, callbacks, tags, metadata, ...rest } = given;
    const closing = new AbortController();
    const signal = AbortSignal.any([closing.signal, own, left].filter((one) => one !== undefined));
    const how = {
      signal,
      emit,
      ...(callbacks && { callbacks }),
      ...(tags && { tags }),
      ...(metadata && { metadata }),
    };
    const result =
      run === undefined ? runner.start(rest as StartOptions, how) : runner.resume(run, rest, how);
    underWay.set(result, closing);
    return result.finally(() => underWay.delete(result));
  }

  function close(): Promise<void> {
    for (const closing of underWay.values()) closing.abort();
    closed ??= Promise.allSettled(underWay.keys())
      .then(() => memories.close())
      .finally(() => store.close());
    return closed;
  }

  const mill: Mill = {
    graph,
    start: (given) => call(undefined, given),
    resume: (run, given = {}) => call(run, given),
    stream: (first: string | Either, given: Either = {}) =>
      eventStream((emit, left) =>
        typeof first === "string" ? call(first, given, emit, left) : call(undefined, first, emit, left),
      ),
    status: (run) => readResult(store, run),
    log: (run) => readLog(store, run),
    feedback: (run, text) => rememberFeedback(store, memories, run, text),
    memory: memories,
    close,
    [Symbol.asyncDispose]: close,
  };
  return { mill, runner, resources, pipelineNodes };
}
