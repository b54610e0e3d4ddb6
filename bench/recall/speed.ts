import { createHash } from "node:crypto";
import { createMemories } from "../../src/memory/memories.ts";
import { openStore } from "../../src/store/store.ts";
import { type Benchmark, inScratch, median, ms } from "../measure.ts";
import { distractors } from "./distractors.ts";
import { questions } from "./questions.ts";

const DIMENSIONS = 384;

/** Vectors of the real model's length that cost nothing to make. A search compares them all, whatever they hold. */
const noise = (text: string) => [
  ...new Int8Array(createHash("shake128", { outputLength: DIMENSIONS }).update(text).digest()),
];
const embeddings = {
  embedQuery: async (text: string) => noise(text),
  embedDocuments: async (texts: string[]) => texts.map(noise),
};

/** A whole fused search in the embedded store, but for the query's embedding. */
export const recallSpeed: Benchmark = () =>
  inScratch(async (home) => {
    const texts = distractors(100_000);
    const small = await timeSearches(home, texts.slice(0, 10_000));
    const large = await timeSearches(home, texts.slice(10_000));
    return [
      {
        what: "a search among 10,000 memories",
        ours: ms(small.usual),
        target: "under 50 ms",
        met: small.usual < 50,
      },
      {
        what: "among 100,000",
        ours: `${ms(large.usual)} (${(large.usual / small.usual).toFixed(1)}×)`,
        target: "at most 10×",
        met: large.usual <= 10 * small.usual,
      },
      { what: "a mill's first search, which reads the vectors: 10,000", ours: ms(small.first) },
      { what: "the same among 100,000", ours: ms(large.first) },
    ];
  });

async function timeSearches(home: string, more: string[]): Promise<{ first: number; usual: number }> {
  const store = await openStore({ home });
  const [writer, reader] = [0, 1].map(() => createMemories(store, { scope: "default", embeddings }));
  await writer?.rememberAll(more.map((text) => ({ text })));
  await writer?.recall("index them");
  const times: number[] = [];
  for (const { query } of questions) {
    const started = performance.now();
    await reader?.recall(query);
    times.push(performance.now() - started);
  }
  await store.close();
  return { first: times[0] ?? Number.NaN, usual: median(times) };
}
