import { previousDelivery } from "../../agents/out-folder.ts";
import type { Blueprint } from "../../core/blueprint.ts";
import { fence } from "../../core/fence.ts";
import type { GraphStep } from "../node-context.ts";
import type { RunState } from "../state.ts";
import { passedBy } from "./answers.ts";
import { settleDoubts } from "./doubts.ts";
import { revise, revisionKey } from "./revision.ts";

/** A person approves the spec, or says what to change. Every later change to the spec comes back here. */
export const designGate: GraphStep = async (state, context) => {
  const { assumptions, changes, settings } = state;
  if (settings.change !== undefined && state.shown === null)
    return revise(settings.change, state, context, "It is what this run is for.");
  // The design is the delivered one until a check has reproduced the error.
  if (settings.errorLog !== undefined && state.draftReply === null)
    return { shown: { spec: state.spec, byPerson: false } };
  // Only of a model's design: a spec of the user's is what they want, whatever they once said of it.
  const recorded = state.draftReply === null ? undefined : await context.recorded(revisionKey(state));
  if (recorded !== undefined)
    return revise(recorded, state, context, "The replies lock holds this revision.");

  const blueprint = await context.blueprint();
  const { spec, draft } = await settleDoubts(blueprint, state, context);
  const design = (await describe(blueprint, { ...state, spec })) + roadmapOf(state);
  const said = settings.dryRun
    ? undefined
    : context.gate({ for: "design", design, assumptions, changes }, spec);
  if (said?.revise !== undefined)
    return { spec, draft, ...(await revise(said.revise, { ...state, spec }, context, passedBy(said))) };
  const flag = settings.yes ? "--yes" : "--dry-run";
  context.decide({
    summary: "The design is approved",
    reason: passedBy(said, flag),
  });
  return {
    spec,
    draft,
    shown: { spec, byPerson: said !== undefined && (said.by ?? "person") === "person" },
    changes: [],
  };
};

function roadmapOf({ roadmap }: RunState): string {
  const steps = roadmap.map((step, index) => `${index + 1}. ${step.replace(/[\s\p{Cc}]+/gu, " ")}`);
  const how = "This design is the core. Ask for each of these with `specmill change`:";
  return steps.length > 0 ? `\n\n## Roadmap\n\n${how}\n\n${steps.join("\n")}` : "";
}

async function describe(blueprint: Blueprint, state: RunState): Promise<string> {
  if (!blueprint.describe) return fence(JSON.stringify(state.spec, null, 2), "json");
  return blueprint.describe(
    state.spec,
    state.shown?.spec ?? (await previousDelivery(state, blueprint))?.spec,
  );
}
