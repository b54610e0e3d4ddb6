import type { Check } from "../core/check.ts";
import type { Decision } from "../core/decision.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { FileAction } from "../core/file.ts";
import type { CallChoice, Usage } from "../core/usage.ts";
import type { Result, Waiting } from "./result.ts";

export type NodeEvent =
  | { type: "node-started" }
  | { type: "node-ended"; milliseconds: number }
  /** A piece of a model's reply, as it arrives. */
  | { type: "tokens"; text: string }
  /** A model call has finished. */
  | { type: "usage"; model: string; usage: Usage }
  | { type: "decision"; decision: Omit<Decision, "run" | "at"> }
  | { type: "diagnostic"; diagnostic: Diagnostic }
  | { type: "check"; check: Check }
  /** A file was delivered. */
  | { type: "file"; path: string; action: FileAction }
  | { type: "waiting"; waiting: Waiting };

/** A decision's event, with a mark for the command's progress display. The mark is not part of the public type. */
export type DecisionEvent = Extract<NodeEvent, { type: "decision" }> & Pick<CallChoice, "picksModel">;

/** What `mill.stream` yields. The last event is always the result. */
export type MillEvent = { run: string } & (
  | (NodeEvent & { node: string })
  | { type: "result"; result: Result }
);
