import type { Context, Step } from "../../agents/context.ts";
import { highestFirst, makePlan } from "../../agents/make-plan.ts";
import { problems } from "../../agents/problems.ts";
import { unmetBeforeChecks, unmetOf } from "../../agents/unmet.ts";
import { count } from "../../core/count.ts";
import { tallyActions } from "../../core/file.ts";
import { fingerprint } from "../../core/fingerprint.ts";
import { titleOfUnmet, type Unmet } from "../../core/unmet.ts";
import { isStale } from "../../workspace/plan.ts";
import type { RunState, Update } from "../state.ts";

/**
 * The checks → a plan whose README says which of them were skipped. That is known only after the plan has been
 * verified, and must be in the plan that is approved.
 */
export const declareUnmet: Step = async (state, context) => {
  const { plan: verified } = state;
  const unmet = unmetOf(state);
  if (unmet.length === 0 || !verified) return {};
  const refusal = refuseUnmet(state, context);
  if (refusal) return refusal;
  context.decide({ summary: `Declare ${count(unmet.length, "thing")} unmet`, reason: listed(unmet) });
  if (fingerprint(unmet) === fingerprint(unmetBeforeChecks(state))) return {};
  // The folder is as an earlier run left it, and what this one could not check takes nothing from that run.
  if (verified.record.length === 0) return {};

  const plan = await makePlan(await context.blueprint(), state, unmet, context);
  // The new plan would take in an edit that was never verified. The old one is found stale at delivery, and made again.
  if (await isStale(verified)) return {};
  if (tallyActions(plan.entries) !== tallyActions(verified.entries))
    context.decide({
      summary: `Plan: ${tallyActions(plan.entries)}`,
      reason: "The README says what is unmet.",
    });
  return {
    plan,
    risks: highestFirst([...plan.risks, ...without(state.risks, verified.risks)]),
    diagnostics: without(plan.diagnostics, verified.diagnostics),
  };
};

/** Ends a strict run of which anything is unmet. */
export function refuseUnmet(state: RunState, context: Context): Update | undefined {
  const unmet = state.settings.strict ? unmetOf(state) : [];
  if (unmet.length === 0) return undefined;
  context.decide({ summary: `Deliver nothing: --strict, and ${unmet.length} unmet`, reason: listed(unmet) });
  return { outcome: "check", diagnostics: [problems.unmet(unmet.length)] };
}

function listed(unmet: Unmet[]): string {
  return unmet.map((one) => `${titleOfUnmet(one)} (${one.why})`).join("\n");
}

function without<T>(all: T[], some: T[]): T[] {
  const known = new Set(some.map((one) => fingerprint(one)));
  return all.filter((one) => !known.has(fingerprint(one)));
}
