import { count } from "../core/count.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import { fingerprint } from "../core/fingerprint.ts";
import type { Feedback, RunState, Update } from "../graph/state.ts";
import type { Context } from "./context.ts";
import { problems } from "./problems.ts";

/**
 * Sends the work back to the architect, or ends the run: when this node has used up its repairs, or has
 * sent back the very same problems before. `diagnostics` are the sender's own.
 */
export function sendBack(
  feedback: Feedback,
  state: RunState,
  context: Context,
  diagnostics: Diagnostic[] = [],
): Update {
  const { from } = feedback;
  const signature = fingerprint(feedback.problems);
  const earlier = state.rounds.filter((round) => round.from === from);
  const giveUp = earlier.some((round) => round.signature === signature)
    ? "the same failure came back after a repair"
    : earlier.length >= state.settings.maxRepairs &&
      `it still fails after ${count(earlier.length, "repair")}`;
  if (giveUp) {
    context.decide({ summary: "Stop repairing", reason: `The loop is bounded, and ${giveUp}.` });
    return { outcome: "check", diagnostics: [...diagnostics, problems.gaveUp(giveUp)] };
  }
  context.decide({
    summary: `Send the spec back to the architect (repair ${earlier.length + 1} of ${state.settings.maxRepairs})`,
    reason: feedback.problems.join("\n"),
  });
  return { feedback, diagnostics, rounds: [...state.rounds, { from, signature }] };
}
