import type { Diagnostic } from "../../../core/diagnostic.ts";
import type { Method } from "./suite.ts";

export type Status = "passed" | "failed" | "skipped";

/** How a run went. Secrets are masked in all of it, and durations are in milliseconds. */
export interface SuiteResult {
  version: 1;
  name: string;
  /** Whether no step failed, in setup and teardown too, and the run was not interrupted. */
  success: boolean;
  duration: number;
  interrupted: boolean;
  /** These three count tests. */
  passed: number;
  failed: number;
  skipped: number;
  requests: number;
  setup: StepResult[];
  tests: TestResult[];
  teardown: StepResult[];
  /** If the suite lists its `operations`. */
  coverage?: Coverage[];
  /** Warnings about the suite. */
  diagnostics: Diagnostic[];
}

export interface TestResult {
  /** Unique in the run. */
  name: string;
  status: Status;
  duration: number;
  /** Why it was skipped. */
  reason?: string;
  covers?: string[];
  /** Its own teardown comes last. */
  steps: StepResult[];
}

export interface StepResult {
  name: string;
  status: Status;
  duration: number;
  attempts: number;
  /** Of the last response. */
  httpStatus?: number;
  /** Why it was skipped. */
  reason?: string;
  /** Why it failed. */
  faults?: string[];
  /** Kept for a failure and in a dry run only, so that a long run does not grow. */
  request?: { method: string; url: string; headers: Record<string, string>; body?: string; curl: string };
  response?: { status: number; statusText: string; headers: Record<string, string>; body: string };
  /** `expect.body` (-) against the same members of the response (+). */
  diff?: string;
}

export interface Coverage {
  method: Method;
  path: string;
  /** The statuses that the API documents. */
  documented: number[];
  /** Those that it gave in the run. */
  seen: number[];
}

export function hasFailure(steps: StepResult[]): boolean {
  return steps.some(({ status }) => status === "failed");
}
