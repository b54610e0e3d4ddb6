import { messageOf, SpecmillError } from "../core/specmill-error.ts";
import { problems } from "./problems.ts";
import type { Stop } from "./run-record.ts";

/** How an exception stops a run. The node did not finish, so a resume runs it again. */
export function stopFor(error: unknown, node: string, signal: AbortSignal): Stop {
  if (signal.aborted) {
    return {
      status: "failed",
      failure: { cause: "interrupted", resumable: true },
      diagnostics: [problems.interrupted()],
    };
  }
  if (error instanceof SpecmillError) {
    return {
      status: "failed",
      failure: { cause: error.kind, resumable: error.kind === "unavailable" },
      diagnostics: error.diagnostics,
    };
  }
  const cause = (process.env.SPECMILL_DEBUG && error instanceof Error && error.stack) || messageOf(error);
  return {
    status: "failed",
    failure: { cause: "error", resumable: true },
    diagnostics: [problems.nodeFailed(node, cause)],
  };
}
