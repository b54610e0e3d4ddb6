import type { EmbeddingsInterface } from "@langchain/core/embeddings";
import { z } from "zod";
import type { QdrantOptions } from "../vectors/qdrant.ts";
import type { VectorStore } from "../vectors/vector-store.ts";
import { parseInput } from "./input.ts";

const DEFAULT_MODEL = "Xenova/all-MiniLM-L6-v2";

export interface MemoryOptions {
  /**
   * LangChain embeddings, the name or folder of a transformers.js model, or `false` for full text only.
   * By default, `SPECMILL_EMBEDDINGS`, or else `Xenova/all-MiniLM-L6-v2`.
   */
  embeddings?: EmbeddingsInterface | string | false;
  /** An index of your own, in place of the embedded one and of Qdrant. */
  vectors?: VectorStore;
  /** By default, `SPECMILL_QDRANT_URL` and `SPECMILL_QDRANT_API_KEY`. `false` ignores them. */
  qdrant?: QdrantOptions | false;
}

export type Settings = MemoryOptions &
  Required<Pick<MemoryOptions, "embeddings">> & { qdrant?: QdrantOptions };

const having = (value: unknown, ...methods: string[]) =>
  methods.every((name) => typeof Object(value)[name] === "function");

const settings = z.object({
  embeddings: z.custom<Settings["embeddings"]>(
    (value) =>
      value === false ||
      (value && typeof value === "string") ||
      having(value, "embedDocuments", "embedQuery"),
    "give LangChain embeddings, a model's name, or false",
  ),
  vectors: z
    .custom<VectorStore>(
      (value) => having(value, "upsert", "search", "count", "remove", "clear") && Object(value).location,
      "a vector store has a location, and the methods upsert, search, count, remove and clear",
    )
    .optional(),
  qdrant: z
    .strictObject({
      url: z.string().refine(isServerUrl, "write it as http://host:6333, with no user or password"),
      apiKey: z
        .string()
        .trim()
        .regex(/^[ -~]*$/, "it has a character that a header cannot")
        .optional(),
      collection: z
        .string()
        .regex(/^[\w-]{1,200}$/, "use letters, digits, _ and -")
        .optional(),
    })
    .optional(),
});

/** The options, checked, with the environment's in place of those that are not given. */
export function readSettings(options: MemoryOptions, env = process.env): Settings {
  const embeddings = options.embeddings ?? (env.SPECMILL_EMBEDDINGS || DEFAULT_MODEL);
  const qdrant = options.qdrant ?? (env.SPECMILL_QDRANT_URL ? { url: env.SPECMILL_QDRANT_URL } : undefined);
  return parseInput("The settings of memory", settings, {
    embeddings:
      typeof embeddings === "string" && /^(off|false|none|0)$/i.test(embeddings) ? false : embeddings,
    vectors: options.vectors,
    qdrant: qdrant ? { ...qdrant, apiKey: qdrant.apiKey ?? env.SPECMILL_QDRANT_API_KEY } : undefined,
  });
}

function isServerUrl(text: string): boolean {
  return /^https?:\/\/[^/@]+(\/|$)/i.test(text) && URL.canParse(text);
}
