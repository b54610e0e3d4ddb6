import { hasFailed } from "../core/check.ts";
import { count } from "../core/count.ts";
import type { Step } from "./context.ts";
import { knownRemedies } from "./recalling.ts";

export const STATIC_ONLY = "--verify static compiles nothing and starts nothing.";

/** The plan → a staged copy of the project, hand edits merged, compiled. */
export const builder: Step = async (state, context) => {
  const blueprint = await context.blueprint();
  if (state.settings.verify === "static") {
    context.decide({ summary: "Do not compile", reason: STATIC_ONLY });
    return { checks: blueprint.build ? [{ name: "compiles", status: "skipped", detail: STATIC_ONLY }] : [] };
  }
  const { checks } = await context.stagings.build(state, blueprint, context.signal);
  const failed = checks.filter(hasFailed).map(({ name }) => name);
  const merged = state.plan?.entries.filter(({ action }) => action === "merge").length ?? 0;
  const edits = merged > 0 ? `, with hand edits merged into ${count(merged, "file")}` : "";
  context.decide(
    failed.length > 0
      ? { summary: "The staged project does not build", reason: `Failed: ${failed.join(", ")}.` }
      : {
          summary: `Stage ${blueprint.build ? "and build " : ""}the project${edits}`,
          reason: "What gets verified must be the very files that will be delivered.",
        },
  );
  return { checks, diagnostics: await knownRemedies(checks.filter(hasFailed), context) };
};
