import type { ZodObject, ZodRawShape, ZodType, z } from "zod";
import type { AcceptanceCheck, Awaitable, Risk } from "../../core/blueprint.ts";
import type { Check } from "../../core/check.ts";
import type { Choice } from "../../core/decision.ts";
import type { Diagnostic } from "../../core/diagnostic.ts";
import type { ProjectFile } from "../../core/file.ts";
import type { MemoryFilter, Recalled } from "../../core/memory.ts";
import type { Requirement } from "../../core/requirement.ts";
import type { Source } from "../../core/source.ts";

export type AgentName = "analyst" | "architect" | "tech-lead" | "builder" | "verifier";

/** A built-in node, or the name of another custom one. */
export type Anchor = AgentName | "check" | "emit" | "deliver" | "design-gate" | "plan-gate" | (string & {});

/** What a custom node can read. What has not been made yet is null or empty. */
export interface NodeState {
  run: string;
  kind: string | null;
  out: string | null;
  sources: Source[];
  requirements: Requirement[];
  spec: unknown;
  files: ProjectFile[];
  acceptance: AcceptanceCheck[];
  checks: Check[];
  diagnostics: Diagnostic[];
  /** The problems with which the work was sent back, until the architect has answered them. */
  feedback: string[];
}

/** What a custom node can change. An error among `diagnostics`, or a failed check, fails the run. */
export interface NodeUpdate {
  /** Added, or put in place of the file at that path. Null content removes a file. */
  files?: { path: string; content: string | null }[];
  /** It is validated, checked, and shown at the design gate. */
  spec?: unknown;
  diagnostics?: Diagnostic[];
  checks?: Check[];
  /** Sends the work back to the architect, with what is wrong. */
  sendBack?: string | string[];
  /** Only up to the architect. */
  kind?: string;
  /** Only up to the architect. */
  requirements?: Requirement[];
  /** Only instead of the tech lead. */
  acceptance?: Omit<AcceptanceCheck, "origin">[];
  /** Only instead of the tech lead. */
  risks?: Risk[];
}

export interface NodeModel {
  /** A validated reply: logged, locked and budgeted like the agents'. Each member of `data` is fenced as data. */
  ask<T>(question: { instructions: string; data?: Record<string, unknown>; schema: ZodType<T> }): Promise<T>;
}

export interface NodeContext {
  /** Writes to the log. */
  decide(choice: Choice): void;
  model: NodeModel;
  /** The closest memories of the run's scope, best first. */
  recall(query: string, options?: Pick<MemoryFilter, "limit" | "types">): Promise<Recalled[]>;
  /**
   * Waits for a person, who approves or comments. `--yes` approves, unless `always` is set.
   * The node runs again from its first line when the answer comes, so do no effects before it.
   */
  gate(prompt: string, options?: { always?: boolean }): Promise<{ approved: boolean; comment?: string }>;
  /** A temporary folder with the planned project, built. Only after the tech lead. */
  stage(): Promise<string>;
  signal: AbortSignal;
}

type Place =
  | { after: Anchor; before?: never; replace?: never }
  | { before: Anchor; after?: never; replace?: never }
  | { replace: AgentName; after?: never; before?: never };

type Own<Shape extends ZodRawShape> = { [Member in keyof Shape]: z.output<Shape[Member]> };

// biome-ignore lint/suspicious/noConfusingVoidType: a node may return nothing
type Returned<Shape extends ZodRawShape> = Awaitable<(NodeUpdate & Partial<Own<Shape>>) | void>;

export type NodeDefinition<Shape extends ZodRawShape = ZodRawShape> = Place & {
  name: string;
  /** State of its own, which is checkpointed. Each member needs a default, or must be optional. */
  state?: Shape | ZodObject<Shape>;
  run(state: NodeState & Own<Shape>, context: NodeContext): Returned<Shape>;
};

/** A node of your own, to run before, after or instead of one of ours. Pass it to `createMill` in `nodes`. */
export function defineNode<Shape extends ZodRawShape = Record<never, never>>(
  node: NodeDefinition<Shape>,
): CustomNode {
  return node as unknown as CustomNode;
}

/** A node definition, whatever its own state. */
export type CustomNode = NodeDefinition<ZodRawShape>;
