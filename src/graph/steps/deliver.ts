import { join } from "node:path";
import type { Step } from "../../agents/context.ts";
import { learnFromDelivery } from "../../agents/learning.ts";
import { problems } from "../../agents/problems.ts";
import { tallyActions } from "../../core/file.ts";
import { formatLock, LOCK_FILE, readLock } from "../../models/lock.ts";
import { deliver as write } from "../../workspace/deliver.ts";

/** The approved plan → the user's folder, all or nothing. */
export const deliver: Step = async (state, context) => {
  const { plan, settings } = state;
  if (!plan) throw new Error("There is no plan to deliver.");
  // A change builds on what the earlier replies made, so they stay in the lock.
  const earlier =
    settings.change !== undefined && plan.out ? await readLock(join(plan.out, ".specmill", LOCK_FILE)) : [];
  const replies = [...new Map([...earlier, ...state.replies].map((reply) => [reply.key, reply])).values()];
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
