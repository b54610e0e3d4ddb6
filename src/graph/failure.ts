import { detailOf, SpecmillError } from "../core/specmill-error.ts";
import { problems } from "./problems.ts";
import type { Stop } from "./run-record.ts";

/** These are about how the run was started, which no resume can change. A damaged folder, say, can be mended. */
const FINAL = [
  "run/unknown-target",
  "run/samples-unused",
  "run/examples-unused",
  "model/not-in-lock",
  "input/outside",
];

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
      failure: {
        cause: error.kind,
        resumable:
          (node !== "intake" || error.kind === "unavailable") &&
          !error.diagnostics.some(({ code }) => FINAL.includes(code)),
      },
      diagnostics: error.diagnostics,
    };
  }
  const cause = detailOf(error);
  return {
    status: "failed",
    failure: { cause: "error", resumable: true },
    diagnostics: [problems.nodeFailed(node, cause)],
  };
}
