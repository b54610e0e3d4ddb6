import type { RunnableConfig } from "@langchain/core/runnables";
import type { Reply } from "../core/usage.ts";

export type JsonSchema = Record<string, unknown>;

export interface Message {
  role: "system" | "user" | "assistant";
  content: string;
}

export interface CompletionRequest {
  messages: Message[];
  /** What the reply must match. */
  schema: JsonSchema;
  signal?: AbortSignal;
  /** The node's config, which carries the host's callbacks. */
  config?: RunnableConfig;
  /** Called with each piece of the reply as it arrives. */
  onText?(text: string): void;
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
}

/** The run waits, and whoever resumes it is the model. */
export const HOST = "host";

export interface Models {
  /**
   * Who answers for a node, in order of fallback; none if no model can be found.
   * `choice` is the run's `--model`, which beats the mill's.
   */
  choose(node: string, choice?: string): Promise<Model[] | typeof HOST>;
}
