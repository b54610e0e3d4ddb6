import { fingerprint, sha256 } from "../../core/fingerprint.ts";
import type { Memory, MemoryType, NewMemory } from "../../core/memory.ts";
import { advance } from "../../store/counters.ts";
import { batches, type Database, escapeText, unescapeText } from "../../store/tables.ts";
import { addTerms } from "../text/text-index.ts";
import { type MemoryRow, passing, sizeCounter, toMemory } from "./memory-rows.ts";

export type Draft = NewMemory & { scope: string; type: MemoryType; at?: string };

/** Stores what is new, with its terms. Gives each memory as it is stored, and how many were new. */
export async function insertMemories(db: Database, drafts: Draft[]) {
  const memories: Memory[] = [];
  let added = 0;
  for (const batch of batches(drafts.map(toRow))) {
    const ids = batch.map(({ id }) => id);
    // Under the lock, positions commit in order, so an index that has seen one has seen all before it.
    await db.transaction().execute(async (locked) => {
      const known = await passing(locked, {}).selectAll().where("id", "in", ids).execute();
      const stored = new Map(known.map((row) => [row.id, row]));
      const first = (await advance(locked, "memories", batch.length)) - batch.length + 1;
      const fresh: MemoryRow[] = [];
      for (const [offset, draft] of batch.entries()) {
        const row = stored.get(draft.id) ?? { ...draft, position: first + offset };
        if (!stored.has(row.id)) fresh.push(row);
        stored.set(row.id, row);
        memories.push(toMemory(row));
      }
      if (fresh.length === 0) return;
      await locked.insertInto("specmill_memories").values(fresh).execute();
      await addTerms(locked, fresh.map(searchable));
      for (const scope of new Set(fresh.map((row) => row.scope))) {
        const more = fresh.filter((row) => row.scope === scope).length;
        await advance(locked, sizeCounter(unescapeText(scope)), more);
      }
      added += fresh.length;
    });
  }
  return { memories, added };
}

/** Deletes a memory with its terms and cached vectors, and notes that each vector store has to drop it. */
export function deleteMemory(db: Database, scope: string, id: string): Promise<boolean> {
  return db.transaction().execute(async (locked) => {
    const row = await passing(locked, { scope })
      .selectAll()
      .where("id", "=", escapeText(id))
      .executeTakeFirst();
    if (!row) return false;
    await locked.deleteFrom("specmill_memories").where("id", "=", id).execute();
    await advance(locked, sizeCounter(scope), -1);
    await locked
      .deleteFrom("specmill_terms")
      .where("scope", "=", row.scope)
      .where("memory", "=", row.position)
      .execute();
    const sameText = passing(locked, {}).select("id").where("text_hash", "=", row.text_hash);
    await locked
      .deleteFrom("specmill_embeddings")
      .where("text_hash", "=", row.text_hash)
      .where(({ not, exists }) => not(exists(sameText)))
      .execute();
    const indexes = await locked
      .selectFrom("specmill_indexes")
      .selectAll()
      .where("scope", "=", row.scope)
      .execute();
    for (const { location, model } of indexes) {
      await locked
        .insertInto("specmill_removals")
        .values({ location, model, scope: row.scope, id })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    }
    return true;
  });
}

/** Writes a scope's terms afresh, in one transaction, so that no search sees them half done. */
export function rebuildTerms(db: Database, scope: string): Promise<number> {
  return db.transaction().execute(async (locked) => {
    await locked.deleteFrom("specmill_terms").where("scope", "=", escapeText(scope)).execute();
    const rows = await passing(locked, { scope }).select(["position", "scope", "text"]).execute();
    for (const batch of batches(rows)) await addTerms(locked, batch.map(searchable));
    return rows.length;
  });
}

function searchable({ position, scope, text }: Pick<MemoryRow, "position" | "scope" | "text">) {
  return { position, scope: unescapeText(scope), text: unescapeText(text) };
}

function toRow({ text, type, scope, kind, run, at, data }: Draft): Omit<MemoryRow, "position"> {
  return {
    id: fingerprint({ scope, type, kind, text, data }).slice(0, 16),
    scope: escapeText(scope),
    type,
    kind: kind === undefined ? null : escapeText(kind),
    run: run === undefined ? null : escapeText(run),
    at: at ?? new Date().toISOString(),
    text_hash: sha256(escapeText(text)).slice(0, 32),
    text: escapeText(text),
    data: JSON.stringify(data) ?? null,
  };
}
