import { batches, type Database, unescapeText } from "../../store/tables.ts";
import type { MemoryRow } from "../recall/memory-rows.ts";
import { fromBytes, toBytes } from "../vectors/vector.ts";
import type { Model } from "./model.ts";

/** The vector of each memory's text, by its hash. A model embeds a text once, whatever memories have it. */
export async function vectorsOf(
  db: Database,
  model: Model,
  memories: Pick<MemoryRow, "text" | "text_hash">[],
): Promise<Map<string, Float32Array>> {
  const vectors = new Map<string, Float32Array>();
  for (const batch of batches([...new Map(memories.map(({ text_hash, text }) => [text_hash, text]))])) {
    const cached = await db
      .selectFrom("specmill_embeddings")
      .select(["text_hash", "vector"])
      .where("model", "=", model.id)
      .where(
        "text_hash",
        "in",
        batch.map(([hash]) => hash),
      )
      .execute();
    for (const { text_hash, vector } of cached) vectors.set(text_hash, new Float32Array(fromBytes(vector)));

    const missing = batch.filter(([hash]) => !vectors.has(hash));
    if (missing.length === 0) continue;
    const made = await model.embed(
      missing.map(([, text]) => unescapeText(text)),
      "documents",
    );
    const rows = missing.map(([text_hash], at) => {
      const vector = made[at] as Float32Array;
      vectors.set(text_hash, vector);
      return { text_hash, model: model.id, vector: toBytes(vector) };
    });
    await db.transaction().execute(async (locked) => {
      // A memory may have been forgotten while the model worked.
      const left = await locked
        .selectFrom("specmill_memories")
        .select("text_hash")
        .where(
          "text_hash",
          "in",
          missing.map(([hash]) => hash),
        )
        .execute();
      const wanted = new Set(left.map((row) => row.text_hash));
      if (wanted.size === 0) return;
      await locked
        .insertInto("specmill_embeddings")
        .values(rows.filter((row) => wanted.has(row.text_hash)))
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    });
  }
  return vectors;
}
