import { join } from "node:path";
import type { Step } from "../../agents/context.ts";
import { learnFromDelivery } from "../../agents/learning.ts";
import { problems } from "../../agents/problems.ts";
import { tallyActions } from "../../core/file.ts";
import { formatLock, LOCK_FILE, readLock } from "../../models/lock.ts";
import { deliver as write } from "../../workspace/deliver.ts";
import { assertWithin } from "../../workspace/input/within.ts";
import { refuseUnmet } from "./declare-unmet.ts";

/** With no person at the gate, nothing else would end the planning. */
const MAX_PLANS = 3;

/** The approved plan → the user's folder, all or nothing. */
export const deliver: Step = async (state, context) => {
  const { plan, settings } = state;
  if (!plan) throw new Error("There is no plan to deliver.");
  // `resume` can make a run strict, and a node after the plan gate can skip a check.
  const refusal = refuseUnmet(state, context);
  if (refusal) return refusal;
  // A spec that was read may have been made by earlier replies, so they stay in the lock.
  const earlier = state.structured && plan.out ? await readLock(join(plan.out, ".specmill", LOCK_FILE)) : [];
  const replies = [...new Map([...earlier, ...state.replies].map((reply) => [reply.key, reply])).values()];
  const records = state.replies.length > 0 ? [{ path: LOCK_FILE, content: formatLock(replies) }] : [];
  if (plan.out !== null) await assertWithin(plan.out, settings.within);
  if ((await write(plan, context.blobs, { records })) === "stale") {
    const rounds = [...state.rounds, { from: "deliver", signature: plan.fingerprint }];
    if (settings.yes && rounds.filter(({ from }) => from === "deliver").length > MAX_PLANS) {
      return { outcome: "input", diagnostics: [problems.restlessFolder(MAX_PLANS)] };
    }
    context.decide({
      summary: "Plan again",
      reason: "The output folder changed after the plan was made, so its approval is stale.",
    });
    return { plan: null, rounds, diagnostics: [problems.stalePlan()] };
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
