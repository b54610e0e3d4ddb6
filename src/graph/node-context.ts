import type { LangGraphRunnableConfig } from "@langchain/langgraph";
import type { Context } from "../agents/context.ts";
import { isGuess, toDiagnostic } from "../core/blueprint.ts";
import type { Decision } from "../core/decision.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import { fingerprint } from "../core/fingerprint.ts";
import { type CallChoice, totalUsage } from "../core/usage.ts";
import { type Answer, type Asking, ask, keyOf } from "../models/ask.ts";
import { renderPrompt } from "../prompts/prompts.ts";
import type { DecisionEvent, NodeEvent } from "./events.ts";
import type { Inbox } from "./gates/inbox.ts";
import type { ParsedAnswer } from "./option-schemas.ts";
import type { Resources, Session } from "./resources.ts";
import type { Waiting } from "./result.ts";
import { runMemory } from "./run-memory.ts";
import { RunReplies } from "./run-replies.ts";
import type { RunState, Update } from "./state.ts";

type Shown<W = Waiting> = W extends Waiting ? Omit<W, "run" | "token"> : never;

/** An agent's context, and what gates need besides. */
export interface GraphContext extends Context {
  /**
   * Waits for a person, under a token that stands for `covers`. Gives nothing if `--yes` passed the gate.
   * The node runs again from its first line when the answer comes.
   */
  gate(shown: Shown, covers: unknown, options?: { always?: boolean }): ParsedAnswer | undefined;
  /** What a person said on this matter when the lock was written. */
  recorded(about: unknown): Promise<string | undefined>;
  /** Puts what a person said into the lock, because the files depend on it. */
  record(about: unknown, name: string, text: string): void;
}

export type GraphStep = (state: RunState, context: GraphContext) => Promise<Update>;

/** One execution of one node. */
export interface NodeExecution {
  node: string;
  mill: Resources;
  session: Session | undefined;
  config: LangGraphRunnableConfig;
  signal: AbortSignal;
  decisions: Omit<Decision, "run" | "at">[];
  /** Notices from the memory, such as a model's download. They join the node's diagnostics. */
  notices: Diagnostic[];
  inbox: Inbox;
  emit(event: NodeEvent): void;
}

export function createContext(
  state: RunState,
  execution: NodeExecution,
): { context: GraphContext; replies: RunReplies } {
  const { node, mill, session, config, signal } = execution;
  const { run, settings } = state;
  const replies = new RunReplies(state, mill);
  const given = new Set<string>();

  const decide = (
    { summary, reason, alternatives, picksModel, ...more }: CallChoice & Pick<Decision, "memories">,
    basis?: Answer<unknown>,
  ): void => {
    const memories = more.memories ?? (basis && [...given]);
    const decision = {
      node,
      summary,
      reason,
      ...(alternatives?.length ? { alternatives } : {}),
      ...(memories?.length ? { memories } : {}),
      ...(basis ? { model: basis.model, prompt: basis.prompt } : {}),
    };
    execution.decisions.push(decision);
    const event: DecisionEvent = { type: "decision", decision, ...(picksModel && { picksModel }) };
    execution.emit(event);
  };

  const gate: GraphContext["gate"] = (shown, covers, { always = false } = {}) => {
    const waiting = { ...shown, run, token: fingerprint([run, node, covers]).slice(0, 16) };
    // Stored answers are handed out in order, so `yes` must not pass over a gate that has one.
    if (settings.yes && !always && !session?.answered.includes(waiting.token)) return undefined;
    return execution.inbox.take(waiting);
  };

  const asking: Asking = {
    node,
    signal,
    config,
    decide,
    frozen: settings.frozen,
    budget: settings.budget,
    choose: () => mill.models.choose(node, settings, signal),
    known: (key) => replies.known(key, decide),
    use: (reply) => replies.use(reply),
    calls: () => mill.store.calls.list(run),
    onText: (text) => execution.emit({ type: "tokens", text }),
    async record(call) {
      await mill.store.calls.record(run, call);
      execution.emit({ type: "usage", model: call.reply.model, usage: totalUsage([call]) });
    },
    waitForHost: ({ key, ...request }) =>
      gate({ for: "reply", node, ...request }, key, { always: true })?.reply ?? "",
  };

  const context: GraphContext = {
    blueprints: mill.blueprints,
    blueprint: () => mill.blueprints.load(String(state.kind)),
    prompts: mill.prompts,
    blobs: mill.store.blobs,
    stagings: mill.stagings,
    search: mill.search,
    canAsk: async () => (await replies.hasLock()) || (!settings.frozen && (await asking.choose()).length > 0),
    hasReply: async (prompt, about) => (await replies.known(keyOf(prompt, about))) !== undefined,
    signal,
    decide,
    gate,
    ...runMemory(state, execution),
    given: (memory) => void given.add(memory),
    note(findings) {
      for (const guess of findings.filter(isGuess)) decide(guess);
      return findings.map(toDiagnostic);
    },
    ask({ sections, ...question }) {
      let rendered: Promise<{ system: string; user: string }> | undefined;
      const render = () =>
        (rendered ??= Promise.resolve(sections()).then((parts) => renderPrompt(question.prompt, parts)));
      return ask({ ...question, render }, asking);
    },
    recorded: async (about) => (await replies.recorded(fingerprint(about)))?.text,
    record: (about, name, text) =>
      replies.use({ key: fingerprint(about), prompt: name, model: "person", text }),
  };
  return { context, replies };
}
