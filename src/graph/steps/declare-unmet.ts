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
  const { plan: planned } = state;
  const unmet = unmetOf(state);
  if (unmet.length === 0 || !planned) return {};
  const refusal = refuseUnmet(state, context);
  if (refusal) return refusal;
  context.decide({ summary: `Declare ${count(unmet.length, "thing")} unmet`, reason: listed(unmet) });
  if (fingerprint(unmet) === fingerprint(unmetBeforeChecks(state))) return {};
  // A run that changes nothing and could run nothing, as without a base URL, takes nothing from the last one.
  if (!state.verified && planned.record.length === 0) return {};

  const plan = await makePlan(await context.blueprint(), state, unmet, context);
  // The new plan would take in an edit that was never verified. The old one is found stale at delivery, and made again.
  if (await isStale(planned)) return {};
  if (tallyActions(plan.entries) !== tallyActions(planned.entries))
    context.decide({
      summary: `Plan: ${tallyActions(plan.entries)}`,
      reason: "The README says what is unmet.",
    });
  return {
    plan,
    risks: highestFirst([...plan.risks, ...without(state.risks, planned.risks)]),
    diagnostics: without(plan.diagnostics, planned.diagnostics),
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
