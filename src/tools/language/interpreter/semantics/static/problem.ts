import type { Position } from "../../ast/static/node.ts";

/** What is wrong with a program. The first three stages report before anything runs. */
export interface Problem extends Position {
  /** `internal` is a fault of the semantics or of a host's function, not of the program. */
  stage: "syntax" | "meaning" | "domain" | "run" | "limit" | "internal";
  message: string;
}

/** What one run may take. */
export interface RunLimits {
  /** Each node that is run is a step. */
  steps: number;
  /** Calls within calls. Many more than the default need a larger stack than Node's. */
  calls: number;
  /** The characters of a text or of all the output, and the items of a list. */
  size: number;
  /** Only under Node.js, which can stop a loop that takes no steps. */
  seconds: number;
}

export const defaultRunLimits: Readonly<RunLimits> = {
  steps: 1_000_000,
  calls: 250,
  size: 1_000_000,
  seconds: 10,
};

/** Unwinds a program that has failed. */
export class Failure extends Error {
  readonly problem: Problem;

  constructor(stage: Problem["stage"], message: string, { line, column }: Position) {
    super(message);
    this.problem = { stage, message, line, column };
  }
}

/** Whatever was thrown while the node at `at` was being handled. */
export function problemOf(thrown: unknown, at: Position, limits: RunLimits): Problem {
  if (thrown instanceof Failure) return thrown.problem;
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  if (/call stack|stack overflow|too much recursion/i.test(message)) {
    const why = `The program is nested too deeply for the stack; the limit is at most ${limits.calls} calls within calls.`;
    return { stage: "limit", message: why, ...at };
  }
  if (/invalid (string|array) length|string too long|out of memory/i.test(message))
    return tooLarge(limits, at).problem;
  return { stage: "internal", message, ...at };
}

export function tooLarge({ size }: RunLimits, at: Position): Failure {
  return new Failure("limit", `A value or the output is larger than the size limit of ${size}.`, at);
}
