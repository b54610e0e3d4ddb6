import { isGraphInterrupt, type LangGraphRunnableConfig } from "@langchain/langgraph";
import { SpanStatusCode, trace } from "@opentelemetry/api";
import { defined } from "../core/defined.ts";
import { withPaths } from "../core/source.ts";
import { messageOf } from "../core/specmill-error.ts";
import { recordDecisions } from "../memory/decisions.ts";
import { changesOf } from "./changes.ts";
import { stopFor } from "./failure.ts";
import { Inbox } from "./gates/inbox.ts";
import { createContext, type NodeExecution } from "./node-context.ts";
import { DEFAULTS } from "./options.ts";
import { type PipelineNode, route } from "./pipeline.ts";
import { problems } from "./problems.ts";
import type { Resources, Session } from "./resources.ts";
import type { Result, Waiting } from "./result.ts";
import { newRunId } from "./run-id.ts";
import { completeResult, recordRun, type Stop, type StoredRun } from "./run-record.ts";
import { initialState, type RunState, type Update } from "./state.ts";
import { intake } from "./steps/intake.ts";

type Changes = Partial<RunState> & { result?: Result };
type GraphNode = (state: RunState, config: LangGraphRunnableConfig) => Promise<Changes>;

/** The first node: the graph's input → a fresh state. */
export function intakeNode(mill: Resources): GraphNode {
  return (request, config) => {
    const run = sessionOf(config)?.run ?? newRunId();
    const given = Object.entries(request).filter(([, value]) => value !== null);
    return executeNode("intake", run, undefined, mill, config, async (execution) => {
      const { state, diagnostics } = await intake(
        run,
        Object.fromEntries(given),
        mill,
        execution.session !== undefined,
      );
      announce({ diagnostics }, execution);
      await record(execution, run, state, { status: "running" });
      // A later run on the same thread must not find these options.
      return {
        ...Object.fromEntries(given.map(([key]) => [key, null])),
        ...state,
        diagnostics: { intake: diagnostics },
      };
    });
  };
}

/**
 * Wraps a node of the pipeline for LangGraph: it gets a context, and its decisions, events, time and
 * stops are recorded.
 */
export function toGraphNode(name: string, pipelineNode: PipelineNode, mill: Resources): GraphNode {
  return (stored, config) => {
    // A checkpoint of an earlier release lacks the members that came later.
    const state = {
      ...initialState(stored),
      ...defined(stored),
      settings: { ...DEFAULTS, ...stored.settings, ...sessionOf(config)?.overrides },
    };
    return executeNode(name, state.run, state, mill, config, async (execution) => {
      const started = performance.now();
      const { context, replies } = createContext(state, execution);
      const { diagnostics, ...returned } = await heedingAnswers(
        pipelineNode.run(state, context),
        state,
        execution,
      );
      // Work that was cut short must not be checkpointed, but a delivery that went through must.
      if (returned.outcome !== "delivered") execution.signal.throwIfAborted();
      // What a model wrote is in no file of the user's, whatever its name.
      const sources = state.draftReply === null ? state.sources : [];
      const update = { ...returned, diagnostics: diagnostics && withPaths(diagnostics, sources) };
      announce(update, execution);
      if (execution.notices.length > 0)
        update.diagnostics = [...execution.notices, ...(update.diagnostics ?? [])];
      if (update.outcome === "delivered") {
        for (const { path, action } of state.plan?.entries ?? [])
          execution.emit({ type: "file", path, action });
      }

      const changes: Changes = {
        ...changesOf(name, update, state),
        milliseconds: withTime(state, name, started),
      };
      if (replies.used.length > state.replies.length) changes.replies = replies.used;
      const after = { ...state, ...changes };
      if (route(pipelineNode, after) !== null) return changes;
      const cause = after.outcome === "input" ? "input" : "check";
      const stop: Stop =
        after.outcome === "delivered"
          ? { status: "delivered" }
          : { status: "failed", failure: { cause, resumable: false } };
      // First, since a run that is recorded as ended is never resumed.
      await logDecisions(execution, state.run);
      execution.decisions = [];
      return {
        ...changes,
        kind: null,
        result: await completeResult(mill.store, await record(execution, state.run, after, stop)),
      };
    });
  };
}

/** A node's update, unless it has passed over a person: by catching its gate's interrupt, or by leaving their words unread. */
async function heedingAnswers(
  running: Promise<Update>,
  state: RunState,
  { inbox }: NodeExecution,
): Promise<Update> {
  const update = await running.catch((error: unknown) => {
    throw inbox.raised ?? error;
  });
  if (inbox.raised) throw inbox.raised;
  inbox.close();
  if (inbox.untaken.length === 0) return update;
  return {
    ...update,
    diagnostics: [...(update.diagnostics ?? []), ...inbox.untaken.map(problems.answerNotTaken)],
    // It may have been a refusal, so the run does not go on. What is delivered already stays so.
    outcome: update.outcome ?? state.outcome ?? "check",
  };
}

function executeNode(
  node: string,
  run: string,
  state: RunState | undefined,
  mill: Resources,
  config: LangGraphRunnableConfig,
  work: (execution: NodeExecution) => Promise<Changes>,
): Promise<Changes> {
  const session = sessionOf(config);
  const said = session?.said?.step === config.metadata?.langgraph_step ? session?.said : undefined;
  const execution: NodeExecution = {
    node,
    mill,
    session,
    config,
    signal: session?.signal ?? config.signal ?? new AbortController().signal,
    decisions: [],
    notices: [],
    inbox: new Inbox(said?.answer, (choice) => {
      const decision = { node, ...choice };
      execution.decisions.push(decision);
      execution.emit({ type: "decision", decision });
    }),
    emit: (event) => (session ? session.emit : config.writer)?.({ ...event, run, node }),
  };
  const attributes = { "specmill.run": run, "specmill.node": node };
  return trace.getTracer("specmill").startActiveSpan(`specmill.${node}`, { attributes }, async (span) => {
    const started = performance.now();
    execution.emit({ type: "node-started" });
    try {
      // The input is read in any case: a resume may come from another working folder.
      if (state) execution.signal.throwIfAborted();
      const changes = await work(execution);
      if (session) session.answered = [];
      await logDecisions(execution, run);
      execution.emit({ type: "node-ended", milliseconds: Math.round(performance.now() - started) });
      return changes;
    } catch (error) {
      const waiting = isGraphInterrupt(error) ? (error.interrupts[0]?.value as Waiting) : undefined;
      await logDecisions(execution, run);
      const stopped = state && { ...state, milliseconds: withTime(state, node, started) };
      await record(
        execution,
        run,
        stopped,
        waiting
          ? {
              status: "waiting",
              waiting,
              diagnostics: [...execution.notices, ...execution.inbox.untaken.map(problems.askedAnew)],
            }
          : stopFor(error, node, execution.signal),
      );
      if (waiting) execution.emit({ type: "waiting", waiting });
      else span.setStatus({ code: SpanStatusCode.ERROR, message: messageOf(error) });
      throw error;
    } finally {
      span.end();
    }
  });
}

/** By step, so that a node that runs again after a gate or a crash replaces its entries. */
async function logDecisions({ mill, config, decisions }: NodeExecution, run: string): Promise<void> {
  if (decisions.length > 0)
    await recordDecisions(mill.store, run, Number(config.metadata?.langgraph_step), decisions);
}

async function record(
  { mill, session }: NodeExecution,
  run: string,
  state: RunState | undefined,
  stop: Stop | { status: "running" },
): Promise<StoredRun> {
  await mill.stagings.discard(run);
  return recordRun(mill.store, run, state, stop, {
    overrides: session?.overrides ?? {},
    answered: session?.answered ?? [],
    said: session?.said,
    layout: mill.layout,
    hosted: !session,
  });
}

function withTime({ milliseconds }: RunState, node: string, started: number): RunState["milliseconds"] {
  return { ...milliseconds, [node]: (milliseconds[node] ?? 0) + Math.round(performance.now() - started) };
}

function announce({ diagnostics = [], checks = [] }: Update, execution: NodeExecution): void {
  for (const diagnostic of diagnostics) execution.emit({ type: "diagnostic", diagnostic });
  for (const check of checks) execution.emit({ type: "check", check });
}

function sessionOf(config: LangGraphRunnableConfig): Session | undefined {
  return config.configurable?.specmill;
}
