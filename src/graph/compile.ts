import {
  Annotation,
  type BaseCheckpointSaver,
  type CompiledStateGraph,
  END,
  type LastValue,
  START,
  StateGraph,
  UntrackedValueChannel,
} from "@langchain/langgraph";
import { intakeNode, toGraphNode } from "./graph-node.ts";
import { startOptions } from "./option-schemas.ts";
import type { StartOptions } from "./options.ts";
import { type Pipeline, route } from "./pipeline.ts";
import type { Resources } from "./resources.ts";
import type { Result } from "./result.ts";
import { initialState, type RunState } from "./state.ts";

type Channels<T> = { [K in keyof T]-?: LastValue<T[K]> };

/** It takes the options of `mill.start`, and gives `{ result }`. */
export type MillGraph = CompiledStateGraph<
  { result: Result },
  Partial<StartOptions>,
  string,
  Channels<StartOptions>,
  Channels<{ result: Result }>
>;

/** Far above what the bounded loops can reach. LangGraph's default is less than a run with two repairs. */
const MAX_STEPS = 2000;

const inputKeys = Object.keys(startOptions.shape);
const stateKeys = Object.keys(initialState({ run: "", settings: Object(), sources: [], samples: [] }));

/** LangGraph refuses a node that is named like a member of the state. */
export const reservedNames = [...inputKeys, ...stateKeys, "result", "intake", START, END];

export function compileGraph(
  pipelineNodes: Pipeline,
  first: string,
  mill: Resources,
  checkpointer: BaseCheckpointSaver,
): MillGraph {
  const lastValues = (keys: string[]) => Object.fromEntries(keys.map((key) => [key, Annotation<unknown>()]));
  const input = lastValues(inputKeys);
  // The result can hold every file's content, so it is returned but not checkpointed.
  const output = { result: new UntrackedValueChannel<Result>() };
  const state = { ...lastValues(stateKeys), ...input, ...output } as unknown as Channels<RunState>;
  const graph = new StateGraph({
    state: Annotation.Root(state),
    input: Annotation.Root(input),
    output: Annotation.Root(output),
  }) as unknown as StateGraph<Channels<RunState>, RunState, Partial<RunState>, string>;

  graph.addNode("intake", intakeNode(mill), { input: Annotation.Root(input) });
  for (const [name, pipelineNode] of Object.entries(pipelineNodes))
    graph.addNode(name, toGraphNode(name, pipelineNode, mill));
  graph.addEdge(START, "intake").addEdge("intake", first);
  for (const [name, pipelineNode] of Object.entries(pipelineNodes)) {
    const ends = new Set([pipelineNode.next ?? END, ...Object.keys(pipelineNode.unless ?? {}), END]);
    graph.addConditionalEdges(name, (current) => route(pipelineNode, current) ?? END, [...ends]);
  }
  return graph
    .compile({ checkpointer, name: "specmill" })
    .withConfig({ recursionLimit: MAX_STEPS }) as unknown as MillGraph;
}
