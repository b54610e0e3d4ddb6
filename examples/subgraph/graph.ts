import { Annotation, START, StateGraph } from "@langchain/langgraph";
import { createMill, type Input, type Result } from "specmill";

export const mill = await createMill();

// `input` and `result` are shared with the mill's graph. The rest is the host's own.
const State = Annotation.Root({
  grammar: Annotation<string>(),
  input: Annotation<Input>(),
  result: Annotation<Result>(),
  report: Annotation<string>(),
});

export const workflow = new StateGraph(State)
  .addNode("prepare", ({ grammar }) => ({ input: { name: "ticket.abnf", text: grammar } }))
  .addNode("mill", mill.graph)
  .addNode("summarise", ({ result }) => ({ report: `${result.status}, ${result.checks.length} checks` }))
  .addEdge(START, "prepare")
  .addEdge("prepare", "mill")
  .addEdge("mill", "summarise");

/** For `langgraph.json`. The LangGraph server supplies the checkpointer. */
export const host = workflow.compile();

/** The mill's graph can be served as it is, too. */
export const specmill = mill.graph;
