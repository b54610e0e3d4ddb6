import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import type { VectorPoint, VectorQuery, VectorSpace, VectorStore } from "../memory/vectors/vector-store.ts";

/** One test. `run` rejects if the store fails it. */
export interface ConformanceCase {
  name: string;
  run(): Promise<void>;
}

/** A store may round its vectors, but no further than this. */
const TOLERANCE = 0.02;

const idOf = (number: number) => number.toString(16).padStart(16, "0");
/** A vector at this angle to the one that is searched for. */
const at = (degrees: number) =>
  Float32Array.of(Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180), 0, 0);
const point = (number: number, degrees: number, more?: Partial<VectorPoint>): VectorPoint => ({
  id: idOf(number),
  vector: at(degrees),
  type: "note",
  ...more,
});

interface Bench {
  store: VectorStore;
  space: VectorSpace;
  /** A further empty space, which is cleared afterwards. */
  another(scope: string, model?: "same" | "other"): VectorSpace;
  /** The numbers of the points that a search finds, in order. */
  found(query?: Partial<VectorQuery>, space?: VectorSpace): Promise<number[]>;
}

const CASES: Record<string, (bench: Bench) => Promise<void>> = {
  async "treats a space that was never written as empty"({ store, space, found }) {
    assert.match(store.location, /\S/);
    await store.remove(space, [idOf(1)]);
    await store.remove(space, []);
    await store.clear(space);
    await store.upsert(space, []);
    assert.deepEqual([await found(), await store.count(space)], [[], 0]);
  },

  async "gives the nearest first, up to the limit"({ store, space, found }) {
    await store.upsert(space, [point(1, 80), point(2, 10), point(3, 170), point(4, -40)]);
    assert.deepEqual(await found(), [2, 4, 1, 3]);
    assert.deepEqual(await found({ limit: 2 }), [2, 4]);
  },

  async "scores by cosine, whatever a vector's length"({ store, space }) {
    await store.upsert(space, [
      point(1, 0),
      point(2, 0, { vector: at(60).map((x) => 9 * x) }),
      point(3, 180),
    ]);
    const matches = await store.search(space, { vector: at(0).map((x) => 3 * x), limit: 3 });
    for (const [rank, cosine] of [1, 0.5, -1].entries()) {
      const similarity = matches[rank]?.similarity ?? Number.NaN;
      assert.ok(Math.abs(similarity - cosine) < TOLERANCE, `${similarity} should be ${cosine}`);
    }
  },

  async "replaces a point that has the same id"({ store, space, found }) {
    await store.upsert(space, [point(1, 0, { kind: "language" }), point(2, 45)]);
    assert.deepEqual(await found(), [1, 2]);
    await store.upsert(space, [point(1, 90, { type: "spec" })]);
    assert.deepEqual([await found(), await store.count(space)], [[2, 1], 2]);
    assert.deepEqual(await found({ types: ["spec"], kind: "backend" }), [1]);
  },

  async "filters by type before it applies the limit"({ store, space, found }) {
    await store.upsert(space, [point(1, 0), point(2, 30, { type: "spec" }), point(3, 60, { type: "said" })]);
    assert.deepEqual(await found({ types: ["said"], limit: 1 }), [3]);
    assert.deepEqual(await found({ types: ["said", "spec"] }), [2, 3]);
    assert.deepEqual(await found({ types: [] }), []);
  },

  async "filters by kind, and keeps points that have none"({ store, space, found }) {
    await store.upsert(space, [
      point(1, 0, { kind: "backend" }),
      point(2, 30),
      point(3, 60, { kind: 'a "b"' }),
    ]);
    assert.deepEqual(await found({ kind: 'a "b"', limit: 2 }), [2, 3]);
    assert.deepEqual(await found(), [1, 2, 3]);
  },

  async "keeps scopes apart, whatever their names"({ store, another, found }) {
    const spaces = ["a", "A", "a b", "a/b", "%", "*", "' or '1'='1", '"', "客户", "a\0b"].map((name) =>
      another(name),
    );
    for (const [number, space] of spaces.entries()) await store.upsert(space, [point(number, 0)]);
    for (const [number, space] of spaces.entries()) {
      assert.deepEqual([await found({}, space), await store.count(space)], [[number], 1]);
    }
  },

  async "keeps models apart, whatever their vectors' lengths"({ store, space, another, found }) {
    const [other, vector] = [another(space.scope, "other"), Float32Array.of(0, 0, 1)];
    await store.upsert(space, [point(1, 0)]);
    await store.upsert(other, [point(1, 0, { vector: Float32Array.of(0, 1, 1) }), point(2, 0, { vector })]);
    assert.deepEqual([await found(), await found({ vector }, other)], [[1], [2, 1]]);
    await store.clear(other);
    assert.deepEqual(await found(), [1]);
  },

  async "removes points from one space only, and takes them again"({ store, space, another, found }) {
    const other = another("other");
    for (const each of [space, other]) await store.upsert(each, [point(1, 0), point(2, 45)]);
    assert.deepEqual(await found(), [1, 2]);
    await store.remove(space, [idOf(1), idOf(9)]);
    await store.remove(space, []);
    assert.deepEqual([await found(), await store.count(space), await found({}, other)], [[2], 1, [1, 2]]);
    await store.upsert(space, [point(1, 90)]);
    assert.deepEqual(await found(), [2, 1]);
  },

  async "clears one space only"({ store, space, another, found }) {
    const other = another("other");
    for (const each of [space, other]) await store.upsert(each, [point(1, 0)]);
    await store.clear(space);
    assert.deepEqual([await found(), await store.count(space), await found({}, other)], [[], 0, [1]]);
  },

  async "takes and removes a thousand points in one call"({ store, space, found }) {
    const many = Array.from({ length: 1000 }, (_, number) =>
      point(number, number === 777 ? 0 : 30 + number / 10),
    );
    await store.upsert(space, many);
    assert.deepEqual([await store.count(space), await found({ limit: 1 })], [1000, [777]]);
    await store.remove(
      space,
      many.slice(1).map(({ id }) => id),
    );
    assert.deepEqual(await found(), [0]);
  },

  async "loses none of several first writes that come at once"({ store, space, found }) {
    await Promise.all([0, 1, 2, 3].map((number) => store.upsert(space, [point(number, number * 30)])));
    assert.deepEqual(await found(), [0, 1, 2, 3]);
  },
};

/**
 * What every `VectorStore` must do, as cases for any test runner:
 * `for (const { name, run } of vectorStoreConformance(() => myStore)) it(name, run)`.
 * Each case works in new spaces and clears them, so the store need not be empty.
 */
export function vectorStoreConformance(open: () => VectorStore | Promise<VectorStore>): ConformanceCase[] {
  return Object.entries(CASES).map(([name, check]) => ({
    name,
    async run() {
      const store = await open();
      const unique = randomBytes(6).toString("hex");
      const used: VectorSpace[] = [];
      const another: Bench["another"] = (scope, model = "same") => {
        const made = { model: `${model}${unique}`, scope };
        used.push(made);
        return made;
      };
      const space = another("default");
      const found: Bench["found"] = async (query, where = space) =>
        (await store.search(where, { vector: at(0), limit: 10, ...query })).map(({ id }) =>
          Number.parseInt(id, 16),
        );
      try {
        await check({ store, space, another, found });
      } finally {
        await Promise.allSettled(used.map(async (each) => store.clear(each)));
      }
    },
  }));
}
