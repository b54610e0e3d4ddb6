import { requestOf } from "../../agents/learning.ts";
import type { GraphContext } from "../node-context.ts";
import type { RunState, Update } from "../state.ts";

/** What the lock files a person's revision of this design under. */
export function revisionKey(state: RunState): unknown {
  return ["revision", state.draftReply ?? state.sources.map(({ text }) => text)];
}

/** A wish at a gate becomes a requirement, so that it is covered and tested like the others. */
export async function revise(
  wish: string,
  state: RunState,
  context: GraphContext,
  reason: string,
): Promise<Update> {
  const requirement = { id: `R${state.requirements.length + 1}`, text: wish };
  context.record(revisionKey(state), "revision", wish);
  await context.remember([
    { type: "said", text: `The user asked for a change: ${wish}\nFor: ${requestOf(state, 300)}` },
  ]);
  context.decide({ summary: `Revise the design: ${wish}`, reason });
  return {
    requirements: [...state.requirements, requirement],
    feedback: { from: "person", problems: [`${requirement.id}: ${wish}`], about: wish },
    shown: { spec: state.spec, byPerson: false },
    changes: [],
    rounds: [],
  };
}
