import type { RunnableConfig } from "@langchain/core/runnables";
import { AsyncLocalStorageProviderSingleton } from "@langchain/core/singletons";
import { Command } from "@langchain/langgraph";
import type { Settings } from "../agents/state.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { HOST } from "../models/model.ts";
import { parseChoice } from "../models/options.ts";
import { problems as modelProblems } from "../models/problems.ts";
import type { MillGraph } from "./compile.ts";
import { stopFor } from "./failure.ts";
import { answerProblem, saidIn } from "./gates/answers.ts";
import {
  type ParsedAnswer,
  parseOptions,
  type ResumeOptions,
  resumeOptions,
  type StartOptions,
  startOptions,
} from "./options.ts";
import { problems } from "./problems.ts";
import type { Resources, Session } from "./resources.ts";
import type { Result, Waiting } from "./result.ts";
import { newRunId } from "./run-id.ts";
import { findRun, readResult, type StoredRun } from "./run-record.ts";
import { titleOf } from "./steps/intake.ts";

/** What belongs to one call, not to the run. */
export interface CallOptions extends Pick<RunnableConfig, "callbacks" | "tags" | "metadata"> {
  /** Stops the model call and any child process. The result is then a failure that can be resumed. */
  signal?: AbortSignal;
}

type Call = Omit<CallOptions, "signal"> & Pick<Session, "signal" | "emit">;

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
    return this.#holding(run, () => this.#drive(options, { run, overrides: {}, answered: [] }, call));
  }

  async resume(run: string, options: ResumeOptions, call: Call): Promise<Result> {
    const { yes, model, effort, allowNative, allowDataLoss, budget, within, ...answer } = parseOptions(
      resumeOptions,
      options,
    );
    if (model !== undefined) parseChoice(model);
    await findRun(this.#mill.store, run);
    return this.#holding(run, async () => {
      const { record, stored } = await findRun(this.#mill.store, run);
      const waiting = record.status === "waiting" ? stored.result.waiting : undefined;
      const answered = saidIn(answer).length > 0;
      if (answered && !waiting) {
        throw new SpecmillError(
          "input",
          problems.notWaiting(run, record.status === "delivered" ? "been delivered" : "stopped"),
        );
      }
      if (record.status === "delivered" || (record.status === "failed" && !stored.result.failure?.resumable))
        return;
      this.#checkResumable(run, stored, record.result !== null);

      const overrides: Partial<Settings> = {
        ...stored.overrides,
        ...defined({ yes, model, effort, allowNative, allowDataLoss, within }),
      };
      if (answer.reply !== undefined && waiting?.for === "reply") {
        // A mill that was not told of host mode must still take the reply, and ask for the next.
        const settings = { ...(await this.#settings(run)), ...overrides };
        if ((await this.#mill.models.choose(waiting.node, settings)) !== HOST) overrides.model = HOST;
      }
      if (waiting?.for === "plan" && (answered || yes) && answer.revise === undefined)
        overrides.dryRun = false;
      if (budget)
        overrides.budget = {
          ...(await this.#settings(run))?.budget,
          ...overrides.budget,
          ...defined(budget),
        };
      if (answered && waiting) await this.#checkAnswer(waiting, answer, overrides);
      const session = {
        run,
        overrides,
        answered: [...stored.answered, ...(answered && waiting ? [waiting.token] : [])],
      };
      await this.#mill.store.runs.update(run, {
        status: "running",
        result: { ...stored, overrides, answered: session.answered },
      });
      await this.#drive(answered ? new Command({ resume: answer }) : null, session, call);
    });
  }

  #checkResumable(run: string, { hosted, layout, result }: StoredRun, recorded: boolean): void {
    if (hosted) throw new SpecmillError("input", problems.hosted(run));
    if (result.kind) this.#mill.blueprints.entry(result.kind);
    const [then, now] = [describeLayout(layout), describeLayout(this.#mill.layout)];
    if (recorded && then !== now) throw new SpecmillError("input", problems.otherNodes(then, now));
  }

  /** Refuses an answer before it is spent, so that the run still waits at its gate. */
  async #checkAnswer(waiting: Waiting, answer: ParsedAnswer, overrides: Partial<Settings>): Promise<void> {
    const problem = answerProblem(waiting, answer);
    if (problem) throw new SpecmillError("input", problem);
    const losses =
      waiting.for === "plan" && answer.approve !== undefined
        ? waiting.risks.filter(({ losesData }) => losesData)
        : [];
    if (losses.length > 0 && !{ ...(await this.#settings(waiting.run)), ...overrides }.allowDataLoss) {
      throw new SpecmillError("input", problems.losesData(losses.map(({ summary }) => summary)));
    }
    if (
      answer.revise === undefined ||
      waiting.for === "node" ||
      this.#mill.layout.some((node) => node.endsWith("instead of architect"))
    )
      return;
    const settings = { ...(await this.#settings(waiting.run)), ...overrides };
    const models = await this.#mill.models.choose("architect", settings);
    if (models.length === 0) throw new SpecmillError("unavailable", modelProblems.none("architect"));
  }

  async #settings(run: string): Promise<Settings | undefined> {
    return (await this.#graph.getState({ configurable: { thread_id: run } })).values.settings;
  }

  async #holding(run: string, work: () => Promise<void>): Promise<Result> {
    const claim = await this.#mill.store.runs.claim(run);
    if (!claim) throw new SpecmillError("input", problems.busy(run));
    try {
      await work();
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
      const { record, stored } = await findRun(store, own.run);
      // A node records its own failure. This one came from between nodes, such as from saving a checkpoint.
      if (record.status === "failed") return;
      const { waiting: _, ...known } = stored.result;
      await store.runs.update(own.run, {
        status: "failed",
        result: { ...stored, result: { ...known, ...stopFor(error, "graph", signal) } },
      });
    } finally {
      await stagings.discard(own.run);
    }
  }
}

function defined<T extends object>(members: T): Partial<T> {
  return Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)) as Partial<T>;
}

function describeLayout(layout: string[]): string {
  return layout.length === 0 ? "no custom nodes" : `the nodes: ${layout.join("; ")}`;
}

/**
 * Called inside a node of a host's graph, LangGraph would take our graph for a subgraph and use the host's
 * checkpointer. A run that `start` began lives in our store, so only the host's tracing is inherited.
 */
function detached<T>(invoke: () => Promise<T>): Promise<T> {
  const { callbacks, tags } = AsyncLocalStorageProviderSingleton.getRunnableConfig() ?? {};
  return AsyncLocalStorageProviderSingleton.runWithConfig({ callbacks, tags }, invoke, true);
}
