import type { EmbeddingsInterface } from "@langchain/core/embeddings";

/** A model that is ready to turn texts into vectors. */
export interface Embedder {
  name: string;
  /** Where a local model runs: `webgpu`, `cuda` or `cpu`. */
  device?: string;
  embed(texts: string[], as: "documents" | "queries"): Promise<ArrayLike<number>[]>;
  close(): Promise<void>;
}

export function langChainEmbedder(embeddings: EmbeddingsInterface): Embedder {
  return {
    name: nameOf(embeddings),
    embed: (texts, as) =>
      as === "documents"
        ? embeddings.embedDocuments(texts)
        : Promise.all(texts.map((text) => embeddings.embedQuery(text))),
    close: async () => {},
  };
}

export function nameOf(embeddings: EmbeddingsInterface): string {
  const model = ["model", "modelName", "modelId"]
    .map((field) => Reflect.get(embeddings, field))
    .find((value) => typeof value === "string");
  return model ?? (embeddings.constructor?.name ?? "Object").replace(/^Object$/, "Embeddings");
}
