import type { GraphStep } from "../node-context.ts";
import { passedBy } from "./answers.ts";
import { revise } from "./revision.ts";

/** A person approves the very diff that passed. */
export const planGate: GraphStep = async (state, context) => {
  const { spec, plan, risks, settings } = state;
  const said = context.gate({ for: "plan", risks }, [spec, plan?.fingerprint], { always: settings.dryRun });
  if (said?.revise !== undefined) return revise(said.revise, state, context, passedBy(said));
  context.decide({
    summary: "The plan is approved",
    reason: passedBy(said),
  });
  return {};
};
