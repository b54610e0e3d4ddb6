import type { GraphStep } from "../node-context.ts";
import { revise } from "./revision.ts";

/** A person approves the very diff that passed. */
export const planGate: GraphStep = async (state, context) => {
  const { spec, plan, risks, settings } = state;
  const said = context.gate({ for: "plan", risks }, [spec, plan?.fingerprint], { always: settings.dryRun });
  if (said?.revise !== undefined) return revise(said.revise, state, context);
  context.decide({
    summary: "The plan is approved",
    reason: said ? "A person approved it." : "--yes passed the gate; no person saw it.",
  });
  return {};
};
