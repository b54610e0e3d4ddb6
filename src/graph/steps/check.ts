import type { Step } from "../../agents/context.ts";
import { learnFromRepair } from "../../agents/learning.ts";
import { outFolder, previousDelivery } from "../../agents/out-folder.ts";
import { problems } from "../../agents/problems.ts";
import { sendBack } from "../../agents/send-back.ts";
import type { Check } from "../../core/check.ts";
import { count } from "../../core/count.ts";
import { type Diagnostic, formatDiagnostic, isError } from "../../core/diagnostic.ts";
import { recover } from "../../workspace/deliver.ts";
import { assertWithin } from "../../workspace/input/within.ts";
import { mayRepair, type RunState } from "../state.ts";

const NAME = "the spec is sound";
const MAX_PROBLEMS_SENT = 20;

/** The spec → its diagnostics, all at once. */
export const check: Step = async (state, context) => {
  const blueprint = await context.blueprint();
  // The folder is known from here on, and is about to be read.
  const out = outFolder(state);
  if (out !== null) await assertWithin(out, state.settings.within);
  if (!state.settings.dryRun) await recover(out);
  const previous = (await previousDelivery(state, blueprint))?.spec;
  const revised = state.settings.change !== undefined && state.draftReply !== null;
  const findings = (await blueprint.check?.(state.spec, { signal: context.signal, previous, revised })) ?? [];
  const diagnostics = [...context.note(findings), ...coverageProblems(state)];
  const errors = diagnostics.filter(isError);
  if (errors.length === 0) {
    const warnings = diagnostics.filter(({ severity }) => severity === "warning").length;
    context.decide({
      summary: "The spec is sound",
      reason: `It has no errors and ${count(warnings, "warning")}, and every requirement is accounted for.`,
    });
    const rounds = state.rounds.filter(({ from }) => from !== "check");
    const repairs = await learnFromRepair("check", state, context);
    return { diagnostics, rounds, repairs, checks: [{ name: NAME, status: "passed" }] };
  }
  if (!mayRepair(state)) {
    context.decide({
      summary: "Stop",
      reason: `The input has ${count(errors.length, "error")}, and it is the user's to mend.`,
    });
    return { diagnostics, outcome: "input" };
  }
  const checks: Check[] = [{ name: NAME, status: "failed", detail: count(errors.length, "error") }];
  const told = errors
    .slice(0, MAX_PROBLEMS_SENT)
    .map((error) => formatDiagnostic(error) + (error.excerpt ? `\n    ${error.excerpt}` : ""));
  const about = [...new Set(errors.map(({ code }) => code))].sort();
  return { checks, ...sendBack({ from: "check", problems: told, about }, state, context, diagnostics) };
};

function coverageProblems({ requirements, coverage }: RunState): Diagnostic[] {
  return requirements.flatMap(({ id, text }) => {
    const entry = coverage.findLast(({ requirement }) => requirement === id);
    if (!entry) return [problems.uncovered(id, text)];
    if (entry.status === "partial") return [problems.partial(id, entry.how)];
    return entry.status === "out-of-scope" ? [problems.outOfScope(id, entry.how)] : [];
  });
}
