import { readCounter } from "../../store/counters.ts";
import { batches, type Database, escapeText, unescapeText } from "../../store/tables.ts";
import { vectorsOf } from "../embeddings/cache.ts";
import type { Model } from "../embeddings/model.ts";
import { passing, sizeCounter } from "../recall/memory-rows.ts";
import type { VectorStore } from "./vector-store.ts";

const MEMORIES_PER_STEP = 256;

interface CatchUp {
  db: Database;
  index: VectorStore;
  model: Model;
  scope: string;
  /** Hears how many memories are about to be indexed. */
  onBacklog(memories: number): void;
}

/** Makes an index agree with the store. Each step is recorded and can be repeated, so it may stop anywhere. */
export async function catchUp(work: CatchUp): Promise<void> {
  const { db, index, model, scope } = work;
  const space = { model: model.id, scope };
  const before = await extentOf(db, scope);
  await applyRemovals(db, index);
  const reached = await db
    .selectFrom("specmill_indexes")
    .select("position")
    .where((row) => row.and(keyOf(work)))
    .executeTakeFirst();
  if (!reached || reached.position < before.last) await addAfter(reached?.position ?? 0, work);

  const points = await index.count(space);
  if (points === before.size) return;
  const after = await extentOf(db, scope);
  if (after.size !== before.size || after.last !== before.last) return;
  // No write of another process explains the difference, so the index was deleted or restored from a backup.
  if (points > before.size) await index.clear(space);
  await addAfter(0, work);
}

/** Drops forgotten memories from an index, in every scope and for every model. It needs no model. */
export async function applyRemovals(db: Database, index: VectorStore): Promise<void> {
  const location = escapeText(index.location);
  const due = db.selectFrom("specmill_removals").where("location", "=", location);
  for (const { model, scope } of await due.select(["model", "scope"]).distinct().execute()) {
    const rows = await due
      .select("id")
      .where((row) => row.and({ model, scope }))
      .execute();
    for (const ids of batches(rows.map((row) => row.id))) {
      await index.remove({ model, scope: unescapeText(scope) }, ids);
      await db
        .deleteFrom("specmill_removals")
        .where((row) => row.and({ location, model, scope }))
        .where("id", "in", ids)
        .execute();
    }
  }
}

/** Empties a scope in an index, for every model that has written there. */
export async function clearScope(db: Database, index: VectorStore, scope: string): Promise<void> {
  const key = { location: escapeText(index.location), scope: escapeText(scope) };
  const models = await db
    .selectFrom("specmill_indexes")
    .select("model")
    .where((row) => row.and(key))
    .execute();
  await db
    .updateTable("specmill_indexes")
    .set({ position: 0 })
    .where((row) => row.and(key))
    .execute();
  for (const { model } of models) await index.clear({ model, scope });
}

async function addAfter(start: number, work: CatchUp): Promise<void> {
  const { db, index, model, scope } = work;
  const space = { model: model.id, scope };
  const after = (position: number) => passing(db, { scope }).where("position", ">", position);
  const backlog = await after(start)
    .select(({ fn }) => fn.countAll().as("size"))
    .executeTakeFirstOrThrow();
  work.onBacklog(Number(backlog.size));

  for (let position = start; ; ) {
    // First of all, so that whatever is forgotten from here on is noted for this index.
    await db
      .insertInto("specmill_indexes")
      .values({ ...keyOf(work), position })
      .onConflict((conflict) => conflict.columns(["location", "model", "scope"]).doUpdateSet({ position }))
      .execute();
    const rows = await after(position)
      .select(["position", "id", "type", "kind", "text", "text_hash"])
      .orderBy("position")
      .limit(MEMORIES_PER_STEP)
      .execute();
    const last = rows.at(-1)?.position;
    if (last === undefined) return;

    const vectors = await vectorsOf(db, model, rows);
    const points = rows.map(({ id, type, kind, text_hash }) => ({
      id,
      type,
      ...(kind !== null && { kind: unescapeText(kind) }),
      vector: vectors.get(text_hash) as Float32Array,
    }));
    await index.upsert(space, points);
    // One that was forgotten meanwhile may have been removed just before it was written.
    const left = await after(position).select("id").where("position", "<=", last).execute();
    const kept = new Set(left.map(({ id }) => id));
    const gone = rows.map(({ id }) => id).filter((id) => !kept.has(id));
    if (gone.length > 0) await index.remove(space, gone);
    position = last;
  }
}

function keyOf({ index, model, scope }: CatchUp) {
  return { location: escapeText(index.location), model: model.id, scope: escapeText(scope) };
}

/** Any remembering or forgetting in the scope changes this. */
async function extentOf(db: Database, scope: string): Promise<{ size: number; last: number }> {
  const newest = passing(db, { scope }).select("position").orderBy("position", "desc").limit(1);
  return {
    size: await readCounter(db, sizeCounter(scope)),
    last: (await newest.executeTakeFirst())?.position ?? 0,
  };
}
