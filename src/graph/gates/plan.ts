import { SpecmillError } from "../../core/specmill-error.ts";
import type { GraphStep } from "../node-context.ts";
import { problems } from "../problems.ts";
import { passedBy } from "./answers.ts";
import { revise } from "./revision.ts";

/** A person approves the very diff that passed. */
export const planGate: GraphStep = async (state, context) => {
  const { spec, plan, risks, settings } = state;
  const losses = risks.filter(({ losesData }) => losesData).map(({ summary }) => summary);
  const barred = losses.length > 0 && !settings.allowDataLoss;
  const said = context.gate({ for: "plan", risks }, [spec, plan?.fingerprint], {
    always: settings.dryRun || barred,
  });
  if (said?.revise !== undefined) return revise(said.revise, state, context, passedBy(said));
  // `resume` refuses such an approval before it gets here. A host's graph does not.
  if (barred) throw new SpecmillError("input", problems.losesData(losses));
  for (const { level, summary } of risks.filter(({ losesData }) => !losesData))
    context.decide({ summary: `Accept a ${level} risk: ${summary}`, reason: passedBy(said) });
  context.decide({ summary: "The plan is approved", reason: passedBy(said) });
  for (const loss of losses)
    context.decide({ summary: `Accept a loss of data: ${loss}`, reason: "--allow-data-loss was given." });
  return {};
};
