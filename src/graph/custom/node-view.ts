import { outFolder } from "../../agents/out-folder.ts";
import { loadFiles } from "../../core/file.ts";
import { fingerprint } from "../../core/fingerprint.ts";
import { parsePrompt } from "../../prompts/prompts.ts";
import { passedBy } from "../gates/answers.ts";
import type { GraphContext } from "../node-context.ts";
import { projectFiles, type RunState } from "../state.ts";
import type { CustomNode, NodeContext, NodeState } from "./define-node.ts";
import { ownSchema } from "./own-state.ts";

/** A copy of the state for a custom node, so that changing it in place changes nothing. */
export async function nodeState(
  node: CustomNode,
  state: RunState,
  context: GraphContext,
): Promise<NodeState & Record<string, unknown>> {
  const { run, kind, sources, requirements, spec, acceptance } = state;
  return structuredClone({
    ...state.custom,
    ...ownSchema(node).parse(pick(state.custom, Object.keys(ownSchema(node).shape))),
    run,
    kind,
    out: outFolder(state),
    sources,
    requirements,
    spec,
    // Without its own earlier edits, so that a node that runs twice does not make them twice.
    files: await loadFiles(projectFiles(state, node.name), context.blobs),
    acceptance,
    checks: Object.values(state.checks).flat(),
    diagnostics: Object.values(state.diagnostics).flat(),
    feedback: state.feedback?.problems ?? [],
  });
}

export function pick(values: Record<string, unknown>, keys: string[]): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values).filter(([key]) => keys.includes(key)));
}

/** The public context. `replyIds` collects the replies that the node was given. */
export function nodeContext(
  node: CustomNode,
  state: RunState,
  context: GraphContext,
  replyIds: string[],
): NodeContext {
  const memories: string[] = [];
  return {
    async recall(query, { limit, types } = {}) {
      const recalled = await context.recall(query, { limit, types });
      memories.push(...recalled.map(({ id }) => id));
      return recalled;
    },
    signal: context.signal,
    decide: ({ summary, reason, alternatives }) =>
      context.decide({ summary, reason, alternatives, memories: [...new Set(memories)] }),
    model: {
      async ask({ instructions, data = {}, schema }) {
        const answer = await context.ask({
          prompt: parsePrompt(node.name, instructions),
          about: { instructions, data },
          schema,
          sections: () => Object.entries(data).map(([title, value]) => ({ title, data: value })),
        });
        context.decide(
          {
            summary: `Take a reply of ${answer.model}`,
            reason: "The node asked for it, and it matches the schema.",
          },
          answer,
        );
        replyIds.push(answer.id);
        return answer.value;
      },
    },
    async gate(prompt, options) {
      const covers = [prompt, fingerprint(state.spec), state.plan?.fingerprint];
      const said = context.gate({ for: "node", node: node.name, prompt }, covers, options);
      const comment = said?.answer ?? said?.revise;
      context.decide({
        summary: comment === undefined ? `Approved: ${prompt}` : `Answered: ${comment}`,
        reason: passedBy(said),
      });
      return comment === undefined ? { approved: true } : { approved: false, comment };
    },
    async stage() {
      if (!state.plan) throw new Error("context.stage() needs a plan, so it works only after the tech lead.");
      const blueprint = await context.blueprint();
      const building = node.replace === "builder" ? { ...blueprint, build: undefined } : blueprint;
      return (await context.stagings.build(state, building, context.signal)).staged.dir;
    },
  };
}
