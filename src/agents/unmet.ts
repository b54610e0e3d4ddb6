import { blocksDelivery } from "../core/check.ts";
import { summariseSkipped } from "../core/skipped-checks.ts";
import { isAboutChecks, type Unmet } from "../core/unmet.ts";
import type { Coverage, RunState } from "../graph/state.ts";

/** Every source of something unmet. */
const SOURCES: ((state: RunState) => Unmet[])[] = [ofRequirements, ({ leftOut }) => leftOut, ofChecks];

/** What the project does not do, or was not shown to do, as far as the run has come. */
export function unmetOf(state: RunState): Unmet[] {
  const all = SOURCES.flatMap((source) => source(state));
  return all.sort((a, b) => rankOf(a) - rankOf(b));
}

/** What is known to be unmet when the plan is made, before anything has been run. */
export function unmetBeforeChecks(state: RunState): Unmet[] {
  return unmetOf({ ...state, checks: {} });
}

/** For a prompt: the requirements that are met only in part, each with what is missing. */
export function metInPart({ coverage }: RunState): { id: string; missing: string }[] {
  return coverage.flatMap(({ requirement, status, how }) =>
    status === "partial" ? { id: requirement, missing: how } : [],
  );
}

/** What the architect last said of a requirement. */
export function coverageOf({ coverage }: Pick<RunState, "coverage">, id: string): Coverage | undefined {
  return coverage.findLast(({ requirement }) => requirement === id);
}

function ofRequirements(state: RunState): Unmet[] {
  return state.requirements.flatMap(({ id, text }): Unmet[] => {
    const { status = "covered", how = "" } = coverageOf(state, id) ?? {};
    if (status === "covered") return [];
    const why = `${status === "partial" ? "Met only in part" : "Out of scope"}: ${how}`;
    return [
      { text, why, cause: status, requirement: id, ...(state.additions.includes(text) && { added: true }) },
    ];
  });
}

function ofChecks({ checks, settings }: RunState): Unmet[] {
  const all = Object.values(checks).flat();
  // After a failure, checks are skipped because of it, and must not stand in front of it.
  return settings.verify === "static" || all.some(blocksDelivery) ? [] : summariseSkipped(all);
}

/** Whole parts that never ran come first, and what the user asked for before what the analyst added. */
function rankOf(unmet: Unmet): number {
  if (isAboutChecks(unmet)) return unmet.cause === "never-exercised" ? 0 : 3;
  return unmet.added ? 2 : 1;
}
