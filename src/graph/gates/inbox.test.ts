import { AIMessage } from "@langchain/core/messages";
import {
  Annotation,
  Command,
  MemorySaver,
  MessagesAnnotation,
  START,
  StateGraph,
} from "@langchain/langgraph";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratch } from "../../../test/support/folders.ts";
import { colours, testMill, wordList } from "../../../test/support/word-list.ts";
import { defineNode } from "../../index.ts";
import { executeRequest } from "../../workers/execute-request.ts";
import { ORDER_VERSION } from "../../workers/request.ts";
import { openMillInternals } from "../mill.ts";

const NO = "No, not this.";
const start = { input: colours, yes: true };
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const logged = async (mill, run) =>
  (await mill.log(run)).filter(({ summary }) => summary.includes(NO)).length;

/** A node that asks each of these in turn, one each time that it runs. */
function fickle(...prompts) {
  const run = async (_, { gate }) => {
    const prompt = prompts.shift();
    if (prompt) await gate(prompt, { always: true });
  };
  return [defineNode({ name: "review", after: "check", run })];
}

describe("an answer that no gate takes", () => {
  it.each(["answer", "revise"])("stops the run, if it is in words (%s)", async (member) => {
    const mill = await testMill({ nodes: fickle("Ship?") });
    const { run } = await mill.start(start);
    const result = await mill.resume(run, { [member]: NO });
    expect([result.status, codes(result), await logged(mill, run)]).toEqual([
      "failed",
      ["run/answer-not-taken"],
      1,
    ]);
  });

  it("lets the run go on, if it is an approval", async () => {
    const mill = await testMill({ nodes: fickle("Ship?") });
    const { run, waiting } = await mill.start(start);
    expect((await mill.resume(run, { approve: waiting.token })).status).toBe("delivered");
  });

  it("is shown at the next question, and stays in the log", async () => {
    const mill = await testMill({ nodes: fickle("Ship?", "Ship now?", "Ship now?") });
    const { run } = await mill.start(start);
    const asked = await mill.resume(run, { answer: NO });
    expect([asked.waiting.prompt, codes(asked)]).toEqual(["Ship now?", ["run/asked-anew"]]);
    expect((await mill.resume(run, { approve: asked.waiting.token })).status).toBe("delivered");
    expect(await logged(mill, run)).toBe(1);
  });

  it("stops a run in a host's graph", async () => {
    const mill = await testMill({ nodes: fickle("Ship?") });
    const host = new StateGraph(
      Annotation.Root({ input: Annotation(), yes: Annotation(), result: Annotation() }),
    )
      .addNode("mill", mill.graph)
      .addEdge(START, "mill")
      .compile({ checkpointer: new MemorySaver() });
    const thread = { configurable: { thread_id: "1" } };
    await host.invoke(start, thread);
    const { result } = await host.invoke(new Command({ resume: { answer: NO } }), thread);
    expect([result.status, await logged(mill, result.run)]).toEqual(["failed", 1]);
  });
});

describe("a worker", () => {
  async function waitingRun(nodes) {
    const internals = await openMillInternals({ home: scratch(), nodes }, [wordList]);
    onTestFinished(() => internals.mill.close());
    const { run, waiting } = await internals.mill.start(start);
    const { checkpoint, step } = await internals.runner.snapshot(run);
    const options = { answer: NO, token: waiting.token };
    const call = { signal: new AbortController().signal, emit() {} };
    const work = () =>
      executeRequest(run, { version: ORDER_VERSION, type: "resume", options, checkpoint }, internals, call);
    return { ...internals, run, waiting, work, said: { step, answer: options } };
  }

  it.each([
    ["failed", ["Ship?"]],
    ["delivered", ["Ship?", "Ship?", "Ship?"]],
  ])("keeps an answer that the graph had not stored when the last one died: %s", async (status, prompts) => {
    const { mill, resources, run, work, said } = await waitingRun(fickle(...prompts));
    const { result } = await resources.store.runs.get(run);
    await resources.store.runs.update(run, { status: "running", result: { ...result, said } });
    await work();
    expect([(await mill.status(run)).status, await logged(mill, run)]).toEqual([status, 1]);
  });

  it("records an answer that another overtook, but not one that it has given already", async () => {
    const late = await waitingRun(fickle("Ship?", "Ship?"));
    await late.mill.resume(late.run, { approve: late.waiting.token });
    await late.work();
    expect([codes(await late.mill.status(late.run)), await logged(late.mill, late.run)]).toEqual([
      ["run/late-answer"],
      1,
    ]);

    const twice = await waitingRun(fickle("Ship?", "Ship?"));
    await twice.work();
    await twice.work();
    expect(codes(await twice.mill.status(twice.run))).toEqual([]);
  });
});

it("does not miss an answer that was taken, when the node's next gate is resumed without one", async () => {
  const run = async (_, { gate }) => void [await gate("First?"), await gate("Second?")];
  const mill = await testMill({ nodes: [defineNode({ name: "review", before: "analyst", run })] });
  const first = await mill.start({ input: colours });
  await mill.resume(first.run, { answer: NO });
  expect(codes(await mill.resume(first.run))).toEqual([]);
  const result = await mill.resume(first.run, { yes: true });
  expect([result.status, await logged(mill, first.run)]).toEqual(["delivered", 1]);
});

it("waits although the node catches its gate's interrupt", async () => {
  const run = async (_, { gate }) => void (await gate("Ship?", { always: true }).catch(() => {}));
  const mill = await testMill({ nodes: [defineNode({ name: "review", after: "check", run })] });
  expect((await mill.start(start)).waiting).toMatchObject({ prompt: "Ship?" });
});

it("gives an agent inside a node its messages back after a gate", async () => {
  const agent = new StateGraph(MessagesAnnotation)
    .addNode("look", () => ({ messages: [new AIMessage("a flaw")] }))
    .addEdge(START, "look")
    .compile();
  const seen = [];
  const review = defineNode({
    name: "review",
    after: "check",
    async run(_, { gate }) {
      const last = (await agent.invoke({ messages: "look" })).messages.at(-1);
      seen.push([last instanceof AIMessage, last.content]);
      const { approved } = await gate(`Accept ${last.content}?`, { always: true });
      return { checks: [{ name: "reviewed", status: approved ? "passed" : "failed" }] };
    },
  });
  const mill = await testMill({ nodes: [review] });
  const result = await mill.resume((await mill.start(start)).run, { answer: NO });
  expect(seen).toEqual(Array(2).fill([true, "a flaw"]));
  expect([result.status, codes(result)]).toEqual(["failed", []]);
});
