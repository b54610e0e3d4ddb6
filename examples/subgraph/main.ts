import { Command, INTERRUPT, isInterrupted, MemorySaver } from "@langchain/langgraph";
import type { Waiting } from "specmill";
import { mill, workflow } from "./graph.js";

const app = workflow.compile({ checkpointer: new MemorySaver() });
const thread = { configurable: { thread_id: "ticket-parser" } };

let state = await app.invoke({ grammar: 'ticket = 2*5ALPHA "-" 1*DIGIT' }, thread);
const gates: string[] = [];
while (isInterrupted<Waiting>(state)) {
  // A real host shows this to a person, and may resume days later.
  const waiting = state[INTERRUPT][0]?.value;
  gates.push(String(waiting?.for));
  state = await app.invoke(new Command({ resume: { approve: waiting?.token } }), thread);
}
console.log(gates.join(", ")); // design, plan
console.log(state.report.split(",")[0]); // delivered
await mill.close();
