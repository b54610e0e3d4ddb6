import type { MemoryType } from "../../core/memory.ts";
import { advance, readCounter } from "../../store/counters.ts";
import { batches, type Database, escapeText } from "../../store/tables.ts";
import { fromBytes, normalise, toBytes } from "./vector.ts";
import type { VectorMatch, VectorSpace, VectorStore } from "./vector-store.ts";

const ROWS_PER_READ = 10_000;
const MAX_HELD_SPACES = 64;

interface Point {
  id: string;
  type: MemoryType;
  kind: string | null;
  /** A byte a dimension: a quarter of the size, for cosines that are within 0.01. */
  vector: Int8Array;
  length: number;
}

/** A space as this process last read it. */
interface Held {
  points: Map<string, Point>;
  position: number;
  removals: number;
}

/** Vectors in a plain table of the store. A search compares them all, from a copy in memory that it keeps fresh. */
export function embeddedVectors(db: Database): VectorStore {
  const held = new Map<string, Held>();

  async function pointsIn(space: string): Promise<Map<string, Point>> {
    const removals = await readCounter(db, `removals from ${space}`);
    const earlier = held.get(space);
    const copy = earlier?.removals === removals ? earlier : { points: new Map(), position: 0, removals };
    held.delete(space);
    held.set(space, copy);
    for (const stale of [...held.keys()].slice(0, -MAX_HELD_SPACES)) held.delete(stale);
    for (;;) {
      const rows = await db
        .selectFrom("specmill_vectors")
        .select(["id", "position", "type", "kind", "vector"])
        .where("space", "=", space)
        .where("position", ">", copy.position)
        .orderBy("position")
        .limit(ROWS_PER_READ)
        .execute();
      for (const { id, position, type, kind, vector: bytes } of rows) {
        if (position <= copy.position) continue;
        const vector = new Int8Array(fromBytes(bytes));
        copy.points.set(id, { id, type, kind, vector, length: lengthOf(vector) });
        copy.position = position;
      }
      if (rows.length < ROWS_PER_READ) return copy.points;
    }
  }

  function drop(space: string, ids?: string[]): Promise<void> {
    return db.transaction().execute(async (locked) => {
      const all = locked.deleteFrom("specmill_vectors").where("space", "=", space);
      await (ids ? all.where("id", "in", ids) : all).execute();
      await advance(locked, `removals from ${space}`);
      held.delete(space);
    });
  }

  return {
    location: "the store",

    async upsert(space, points) {
      for (const batch of batches([...new Map(points.map((point) => [point.id, point])).values()])) {
        await db.transaction().execute(async (locked) => {
          const last = await advance(locked, "vectors", batch.length);
          const rows = batch.map(({ id, type, kind, vector }, offset) => ({
            space: keyOf(space),
            id,
            position: last - offset,
            type,
            kind: kind === undefined ? null : escapeText(kind),
            vector: toBytes(quantise(vector)),
          }));
          await locked
            .insertInto("specmill_vectors")
            .values(rows)
            .onConflict((conflict) =>
              conflict.columns(["space", "id"]).doUpdateSet(({ ref }) => ({
                position: ref("excluded.position"),
                type: ref("excluded.type"),
                kind: ref("excluded.kind"),
                vector: ref("excluded.vector").$castTo<Buffer>(),
              })),
            )
            .execute();
        });
      }
    },

    async search(space, { vector, limit, types, kind }) {
      const query = normalise(vector);
      const wanted = kind === undefined ? undefined : escapeText(kind);
      let best: VectorMatch[] = [];
      let bar = Number.NEGATIVE_INFINITY;
      const trim = () => best.sort((a, b) => b.similarity - a.similarity).slice(0, limit);
      for (const point of (await pointsIn(keyOf(space))).values()) {
        if (types && !types.includes(point.type)) continue;
        if (wanted !== undefined && point.kind !== null && point.kind !== wanted) continue;
        const similarity = cosine(query, point);
        if (similarity <= bar || best.push({ id: point.id, similarity }) < 2 * limit) continue;
        best = trim();
        bar = best.at(-1)?.similarity ?? bar;
      }
      return trim();
    },

    count: async (space) => (await pointsIn(keyOf(space))).size,

    async remove(space, ids) {
      for (const batch of batches(ids)) await drop(keyOf(space), batch);
    },

    clear: (space) => drop(keyOf(space)),
  };
}

function keyOf({ model, scope }: VectorSpace): string {
  return escapeText(`${model} ${scope}`);
}

function quantise(vector: Float32Array): Int8Array {
  let largest = Number.MIN_VALUE;
  for (const value of vector) largest = Math.max(largest, Math.abs(value));
  const bytes = new Int8Array(vector.length);
  for (let at = 0; at < vector.length; at++) bytes[at] = Math.round(((vector[at] as number) / largest) * 127);
  return bytes;
}

function lengthOf(vector: Int8Array): number {
  let sum = 0;
  for (let at = 0; at < vector.length; at++) sum += (vector[at] as number) ** 2;
  return Math.sqrt(sum) || 1;
}

/** Most of a search's time is spent here. Two sums let the processor work on both at once. */
function cosine(query: Float32Array, { vector, length }: Point): number {
  let even = 0;
  let odd = 0;
  let at = 0;
  for (const end = query.length - 1; at < end; at += 2) {
    even += (query[at] as number) * (vector[at] as number);
    odd += (query[at + 1] as number) * (vector[at + 1] as number);
  }
  if (at < query.length) even += (query[at] as number) * (vector[at] as number);
  return (even + odd) / length;
}
