import type { VectorPoint, VectorQuery, VectorSpace, VectorStore } from "specmill";

const dot = (a: Float32Array, b: Float32Array): number => a.reduce((sum, x, at) => sum + x * (b[at] ?? 0), 0);

/** The index that docs/memory.md leaves to the reader. */
export class MyVectors implements VectorStore {
  readonly location = "memory";
  readonly #spaces = new Map<string, Map<string, VectorPoint>>();

  #points({ model, scope }: VectorSpace): Map<string, VectorPoint> {
    const key = `${model} ${scope}`;
    const points = this.#spaces.get(key) ?? new Map();
    this.#spaces.set(key, points);
    return points;
  }

  async upsert(space: VectorSpace, points: readonly VectorPoint[]) {
    for (const point of points) this.#points(space).set(point.id, { ...point, vector: point.vector.slice() });
  }

  async search(space: VectorSpace, { vector, limit, types, kind }: VectorQuery) {
    return [...this.#points(space).values()]
      .filter((point) => (!types || types.includes(point.type)) && (!kind || (point.kind ?? kind) === kind))
      .map(({ id, vector: other }) => ({
        id,
        similarity: dot(vector, other) / Math.sqrt(dot(vector, vector) * dot(other, other)),
      }))
      .sort((a, b) => b.similarity - a.similarity)
      .slice(0, limit);
  }

  async count(space: VectorSpace) {
    return this.#points(space).size;
  }

  async remove(space: VectorSpace, ids: readonly string[]) {
    for (const id of ids) this.#points(space).delete(id);
  }

  async clear(space: VectorSpace) {
    this.#points(space).clear();
  }
}
