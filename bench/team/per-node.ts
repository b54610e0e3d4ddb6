import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Annotation, START, StateGraph } from "@langchain/langgraph";
import { PostgresSaver } from "@langchain/langgraph-checkpoint-postgres";
import { type Benchmark, median, ms } from "../measure.ts";
import { CONFIG, inSchema, NEEDS_POSTGRES } from "./team.ts";

const NODES = 11;
const ROUNDS = 150;

/**
 * A whole run of a kind that does next to nothing, beside a graph of as many empty nodes on LangGraph's own saver.
 * Both store each checkpoint before they go on.
 */
export const perNode: Benchmark = async () => {
  const postgres = process.env.SPECMILL_TEST_DATABASE_URL;
  if (!postgres) return NEEDS_POSTGRES;
  const { createMill }: typeof import("../../src/index.ts") = await import(
    pathToFileURL(resolve("dist/lib/index.js")).href
  );
  const { default: config } = await import(CONFIG);
  return inSchema(postgres, async ({ url }) => {
    const schema = new URL(url).searchParams.get("options")?.split("=")[1];
    const saver = PostgresSaver.fromConnString(url, { schema });
    await saver.setup();
    const state = Annotation.Root({ text: Annotation<string>(), step: Annotation<number>() });
    const builder = new StateGraph<typeof state, typeof state.State, typeof state.Update, string>(state);
    for (let step = 0; step < NODES; step++)
      builder.addNode(`n${step}`, () => ({ step })).addEdge(step === 0 ? START : `n${step - 1}`, `n${step}`);
    const bare = builder.compile({ checkpointer: saver });
    const mill = await createMill({ ...config, databaseUrl: url, embeddings: false });

    const contenders = [
      async (text: string) => {
        const { status, nodes } = await mill.start({
          input: { text, name: "a.words" },
          yes: true,
          verify: "static",
        });
        if (status !== "delivered" || Object.keys(nodes).length !== NODES - 1)
          throw new Error(`The run is ${status}.`);
      },
      (text: string) => bare.invoke({ text }, { configurable: { thread_id: text }, durability: "sync" }),
    ].map((run) => ({ run, times: [] as number[] }));
    try {
      for (let round = 0; round < ROUNDS; round++) {
        for (const { run, times } of contenders) {
          const started = performance.now();
          await run(randomUUID());
          times.push((performance.now() - started) / NODES);
        }
      }
    } finally {
      await Promise.all([mill.close(), saver.end()]);
    }
    const [ours = 0, peer = 0] = contenders.map(({ times }) => median(times.slice(ROUNDS / 3)));
    return [
      {
        what: "The time for one node",
        ours: `${ms(ours)} (${(ours / peer).toFixed(2)}×)`,
        peer: `bare LangGraph: ${ms(peer)}`,
        target: "within 1.5×",
        met: ours <= 1.5 * peer,
      },
    ];
  });
};
