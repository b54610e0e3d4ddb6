import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Annotation, START, StateGraph } from "@langchain/langgraph";
import { PostgresSaver } from "@langchain/langgraph-checkpoint-postgres";
import { type Benchmark, median, ms, type Row } from "../measure.ts";
import { CONFIG, inSchema, NEEDS_POSTGRES } from "./team.ts";

const NODES = 11;
const MORE = 20;
const ROUNDS = 120;

/**
 * Runs of a kind that does next to nothing, beside a graph of as many empty nodes on LangGraph's own saver. Both
 * store each checkpoint before they go on. What a node adds is the difference that twenty more empty ones make.
 */
export const perNode: Benchmark = async () => {
  const postgres = process.env.SPECMILL_TEST_DATABASE_URL;
  if (!postgres) return NEEDS_POSTGRES;
  const { createMill, defineNode }: typeof import("../../src/index.ts") = await import(
    pathToFileURL(resolve("dist/lib/index.js")).href
  );
  const { default: config } = await import(CONFIG);
  return inSchema(postgres, async ({ url }) => {
    const schema = new URL(url).searchParams.get("options")?.split("=")[1];
    const saver = PostgresSaver.fromConnString(url, { schema });
    await saver.setup();
    const empty = Array.from({ length: MORE }, (_, index) =>
      defineNode({ name: `n${index}`, after: "check", run() {} }),
    );
    const mills = await Promise.all(
      [[], empty].map((nodes) => createMill({ ...config, nodes, databaseUrl: url, embeddings: false })),
    );

    const contenders = [
      ...mills.map((mill) => async (text: string) => {
        const { status } = await mill.start({
          input: { text, name: "a.words" },
          yes: true,
          verify: "static",
        });
        if (status !== "delivered") throw new Error(`The run is ${status}.`);
      }),
      ...[NODES, NODES + MORE].map((nodes) => bareGraph(nodes, saver)),
    ].map((run) => ({ run, times: [] as number[] }));
    try {
      for (let round = 0; round < ROUNDS; round++) {
        for (const { run, times } of contenders) {
          const started = performance.now();
          await run(randomUUID());
          times.push(performance.now() - started);
        }
      }
    } finally {
      await Promise.all([...mills.map((mill) => mill.close()), saver.end()]);
    }
    const [ours = 0, oursMore = 0, bare = 0, bareMore = 0] = contenders.map(({ times }) =>
      median(times.slice(ROUNDS / 3)),
    );
    const row = (what: string, own: number, peer: number): Row => ({
      what,
      ours: `${ms(own)} (${(own / peer).toFixed(2)}×)`,
      peer: `bare LangGraph: ${ms(peer)}`,
      target: "within 1.5×",
      met: own <= 1.5 * peer,
    });
    return [
      row("What one more node adds", (oursMore - ours) / MORE, (bareMore - bare) / MORE),
      row(`A whole run with its work, over its ${NODES} nodes`, ours / NODES, bare / NODES),
    ];
  });
};

function bareGraph(nodes: number, checkpointer: PostgresSaver): (text: string) => Promise<unknown> {
  const state = Annotation.Root({ text: Annotation<string>(), step: Annotation<number>() });
  const builder = new StateGraph<typeof state, typeof state.State, typeof state.Update, string>(state);
  for (let step = 0; step < nodes; step++)
    builder.addNode(`n${step}`, () => ({ step })).addEdge(step === 0 ? START : `n${step - 1}`, `n${step}`);
  const graph = builder.compile({ checkpointer });
  return (text) =>
    graph.invoke({ text }, { configurable: { thread_id: text }, durability: "sync", recursionLimit: 100 });
}
