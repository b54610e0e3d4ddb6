import type { RunnableConfig } from "@langchain/core/runnables";
import type { Choice } from "../core/decision.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { Picture } from "../core/source.ts";
import type { Reply } from "../core/usage.ts";

export type JsonSchema = Record<string, unknown>;

export interface Message {
  role: "system" | "user" | "assistant";
  content: string;
  pictures?: Picture[];
}

export interface CompletionRequest {
  /** The key under which a lock would hold the reply; `name@version`; and whether an invalid reply came before. */
  question?: { key: string; prompt: string; retry: boolean };
  messages: Message[];
  /** What the reply must match. */
  schema: JsonSchema;
  signal?: AbortSignal;
  /** The node's config, which carries the host's callbacks. */
  config?: RunnableConfig;
  /** Called with each piece of the reply as it arrives. */
  onText?(text: string): void;
  /**
   * Waits until the provider's limits allow a request. Gives a function to call when the request has
   * ended.
   */
  acquireSlot?(): Promise<() => Promise<void>>;
  /** Called before a request is sent again. */
  onRetry?(choice: Choice): void;
}

export interface Completion extends Pick<Reply, "text" | "stop"> {
  inputTokens: number;
  outputTokens: number;
  cost: number | null;
}

/** Something that answers. Passing faults are retried inside; it throws SpecmillError when all has failed. */
export interface Model {
  /** `provider:name` */
  name: string;
  /** Why this one, for the log. */
  reason: string;
  complete(request: CompletionRequest): Promise<Completion>;
  /** What would keep it from answering, as far as can be told for nothing. */
  check(): Promise<Diagnostic | undefined>;
}

/** The run waits, and whoever resumes it is the model. */
export const HOST = "host";

export const EFFORTS = ["none", "minimal", "low", "medium", "high", "xhigh", "max"] as const;

/** How hard a model thinks before it answers. */
export type Effort = (typeof EFFORTS)[number];

export interface Models {
  /**
   * Who answers for a node, in order of fallback; none if no model can be found.
   * The run's own `--model` and `--effort` beat the mill's.
   */
  choose(
    node: string,
    run?: { model?: string; effort?: Effort },
    signal?: AbortSignal,
  ): Promise<Model[] | typeof HOST>;
}
