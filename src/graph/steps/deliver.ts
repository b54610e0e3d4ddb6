import type { Step } from "../../agents/context.ts";
import { learnFromDelivery } from "../../agents/learning.ts";
import { problems } from "../../agents/problems.ts";
import { tallyActions } from "../../core/file.ts";
import { formatLock, LOCK_FILE } from "../../models/lock.ts";
import { deliver as write } from "../../workspace/deliver.ts";

/** The approved plan → the user's folder, all or nothing. */
export const deliver: Step = async (state, context) => {
  const { plan, replies } = state;
  if (!plan) throw new Error("There is no plan to deliver.");
  const records = replies.length > 0 ? [{ path: LOCK_FILE, content: formatLock(replies) }] : [];
  if ((await write(plan, context.blobs, { records })) === "stale") {
    context.decide({
      summary: "Plan again",
      reason: "The output folder changed after the plan was made, so its approval is stale.",
    });
    return { plan: null, diagnostics: [problems.stalePlan()] };
  }
  context.decide({
    summary: `${plan.out === null ? "Return" : "Deliver"} the files: ${tallyActions(plan.entries)}`,
    reason:
      plan.out === null
        ? "There is no output folder."
        : "The plan was approved, and the folder has not changed since.",
  });
  await learnFromDelivery(state, await context.blueprint(), context);
  return { outcome: "delivered" };
};
