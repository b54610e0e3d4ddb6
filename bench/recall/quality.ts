import { modelsFolder } from "../../src/memory/embeddings/local-setup.ts";
import { createMemories } from "../../src/memory/memories.ts";
import { dot } from "../../src/memory/vectors/vector.ts";
import { openStore } from "../../src/store/store.ts";
import { type Benchmark, inScratch, ms, type Row, race, run, SPECMILL } from "../measure.ts";
import { distractors } from "./distractors.ts";
import { questions, unrelated } from "./questions.ts";

const MODEL = "Xenova/all-MiniLM-L6-v2";
const MEMORIES = 1000;

type Search = (query: string) => Promise<string[]>;

/** Recall@5 with the real model. "Vectors" is the five highest cosines, with no threshold to lose any by. */
export const recallQuality: Benchmark = () =>
  inScratch(async (home) => {
    const texts = [...questions.map(({ memory }) => memory), ...distractors(MEMORIES - questions.length)];
    const store = await openStore({ home });
    const open = (embeddings: string | false) => createMemories(store, { scope: "default", embeddings });
    const words = open(false);
    await words.rememberAll(texts.map((text) => ({ text })));

    // The command indexes them, with the model in its own process, as a user's does.
    const env = {
      SPECMILL_HOME: home,
      SPECMILL_EMBEDDINGS: MODEL,
      SPECMILL_DATABASE_URL: "",
      SPECMILL_QDRANT_URL: "",
    };
    const started = performance.now();
    run([...SPECMILL, "memory", "reindex"], home, env);
    const indexing = performance.now() - started;
    const command = [...SPECMILL, "recall", "how are prices stored"];
    const first = await race(3, {
      fused: (dir) => run(command, dir, env),
      words: (dir) => run(command, dir, { ...env, SPECMILL_EMBEDDINGS: "off" }),
    });

    const embeddings = await loadModel();
    const vectors = await embeddings.vectorsOf(texts);
    const both = createMemories(store, { scope: "default", embeddings });
    const fused: Search = async (query) => (await both.recall(query)).map(({ text }) => text);
    const fullText: Search = async (query) => (await words.recall(query)).map(({ text }) => text);
    const nearest: Search = async (query) => {
      const [asked = new Float32Array()] = await embeddings.vectorsOf([query]);
      const scored = vectors.map((vector, at) => ({ text: texts[at] ?? "", cosine: dot(asked, vector) }));
      return scored
        .sort((a, b) => b.cosine - a.cosine)
        .slice(0, 5)
        .map(({ text }) => text);
    };

    const rows: Row[] = [];
    for (const heldOut of [false, true]) {
      const part = heldOut ? "held-out" : "tuning";
      const asked = questions.filter((question) => question.heldOut === heldOut);
      const recallOf = (search: Search) =>
        share(asked, async ({ query, memory }) => (await search(query)).includes(memory));
      const [ours, text, cosine] = [await recallOf(fused), await recallOf(fullText), await recallOf(nearest)];
      const strays = unrelated.filter((question) => question.heldOut === heldOut);
      const silenceOf = (search: Search) =>
        share(strays, async ({ query }) => (await search(query)).length === 0);
      rows.push(
        {
          what: `recall@5, ${asked.length} model-labelled ${part} queries among 1,000 memories`,
          ours: `fused: ${ours.toFixed(2)}`,
          peer: `full text: ${text.toFixed(2)}; vectors: ${cosine.toFixed(2)}`,
          target: "0.9, and no worse than either",
          met: ours >= Math.max(0.9, text, cosine),
        },
        {
          what: `share of ${strays.length} unrelated ${part} queries that recall nothing`,
          ours: `fused: ${(await silenceOf(fused)).toFixed(2)}`,
          peer: `full text: ${(await silenceOf(fullText)).toFixed(2)}`,
        },
      );
    }
    await Promise.all([both.close(), words.close()]);
    await store.close();
    return [
      ...rows,
      {
        what: "specmill recall, a new process, 1,000 memories",
        ours: ms(first.fused),
        peer: `full text: ${ms(first.words)}`,
      },
      { what: "specmill memory reindex, embedding 1,000 memories", ours: ms(indexing) },
    ];
  });

async function share<T>(items: T[], passes: (item: T) => Promise<boolean>): Promise<number> {
  let passed = 0;
  for (const item of items) if (await passes(item)) passed++;
  return passed / items.length;
}

/** The same model in this process, so that its vectors can be ranked without Specmill too. */
async function loadModel() {
  const { env, pipeline } = await import("@huggingface/transformers");
  env.cacheDir = modelsFolder();
  const extract = await pipeline("feature-extraction", MODEL, { dtype: "fp32" });
  const known = new Map<string, number[]>();
  async function embedQuery(text: string): Promise<number[]> {
    const vector = known.get(text) ?? [...(await extract(text, { pooling: "mean", normalize: true })).data];
    known.set(text, vector);
    return vector;
  }
  const embedDocuments = (texts: string[]) => Promise.all(texts.map(embedQuery));
  const vectorsOf = async (texts: string[]) =>
    (await embedDocuments(texts)).map((vector) => Float32Array.from(vector));
  return { model: MODEL, embedQuery, embedDocuments, vectorsOf };
}
