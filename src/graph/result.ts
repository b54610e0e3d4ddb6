import type { Risk } from "../core/blueprint.ts";
import type { Check } from "../core/check.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { FileAction } from "../core/file.ts";
import type { Requirement } from "../core/requirement.ts";
import type { Unmet } from "../core/unmet.ts";
import type { Usage } from "../core/usage.ts";
import type { JsonSchema } from "../models/model.ts";
import type { FileDiff } from "../workspace/diff.ts";
import type { OpenQuestion } from "./state.ts";

/** What a run waits for. This is also the value of the graph's interrupt. */
export type Waiting = { run: string; token: string } & (
  | { for: "questions"; questions: OpenQuestion[] }
  | {
      for: "design";
      /** Markdown. */
      design: string;
      assumptions: string[];
      /** What the architect changed since the design was last shown. */
      changes: string[];
    }
  | {
      for: "plan";
      risks: Risk[];
      /** In a result, but not in the interrupt: checkpoints hold no file's content. */
      diff?: FileDiff[];
    }
  | {
      for: "reply";
      node: string;
      prompt: string;
      schema: JsonSchema;
      /** What was wrong with the last reply. */
      problems: string[];
    }
  | { for: "node"; node: string; prompt: string }
);

export interface Failure {
  /** `error` is an exception in a node. */
  cause: "input" | "check" | "unavailable" | "interrupted" | "error";
  /** Whether `resume` goes on from where it stopped. */
  resumable: boolean;
}

interface Common {
  run: string;
  /** Empty until the analyst has picked one. */
  kind: string;
  out: string | null;
  spec?: unknown;
  /** Requirements that are out of scope, met in part or not covered, and checks that a full verification skipped. */
  unmet: Unmet[];
  /** The risks of the plan, highest first. */
  risks: Risk[];
  /**
   * Each with the names of the checks that cover it. `outOfScope` says why no spec can meet it, `partial` what
   * is missing of it, and `added` that the analyst added it.
   */
  requirements: (Requirement & { checks: string[]; outOfScope?: string; partial?: string; added?: true })[];
  /** With `content` if there is no output folder. */
  files: { path: string; action: FileAction; content?: string }[];
  checks: Check[];
  diagnostics: Diagnostic[];
  /** The commands that try what was delivered, to be run in its folder. */
  next?: string[];
  usage: Usage;
  /** Model use and time, by node. */
  nodes: Record<string, Usage & { milliseconds: number }>;
}

/** Where a run stands. Only `mill.status` can find one `running`, or `queued` for a worker. */
export type Result = Common &
  (
    | { status: "delivered" | "running" | "queued"; waiting?: undefined; failure?: undefined }
    | { status: "waiting"; waiting: Waiting; failure?: undefined }
    | { status: "failed"; failure: Failure; waiting?: undefined }
  );

/** The result of a run that got nowhere. */
export function emptyResult(run: string): Common {
  const usage = { calls: 0, inputTokens: 0, outputTokens: 0, cost: 0 };
  return {
    run,
    kind: "",
    out: null,
    unmet: [],
    risks: [],
    requirements: [],
    files: [],
    checks: [],
    diagnostics: [],
    usage,
    nodes: {},
  };
}
