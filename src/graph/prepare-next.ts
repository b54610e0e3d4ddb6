import { changesOf } from "./changes.ts";
import type { GraphStep } from "./node-context.ts";
import { type PipelineNode, route } from "./pipeline.ts";

/** A node's work and then, if the run goes on to the next node, the work that prepares for that one. */
export function preparingNext(name: string, node: PipelineNode, prepare: GraphStep | undefined): GraphStep {
  if (!prepare) return node.run;
  return async (state, context) => {
    const update = await node.run(state, context);
    const after = { ...state, ...changesOf(name, update, state) };
    if (route(node, after) !== node.next) return update;
    const { diagnostics = [], ...prepared } = await prepare(after, context);
    return { ...update, ...prepared, diagnostics: [...(update.diagnostics ?? []), ...diagnostics] };
  };
}
