import type { MemoryType } from "../../core/memory.ts";

/** A set of vectors that may be compared. Nothing in one space is ever seen from another. */
export interface VectorSpace {
  /** Stands for one embedding model in one store, in letters and digits. Its vectors all have one length. */
  model: string;
  scope: string;
}

export interface VectorPoint {
  /** The memory's id: 16 hexadecimal digits. */
  id: string;
  vector: Float32Array;
  type: MemoryType;
  kind?: string;
}

export interface VectorQuery {
  vector: Float32Array;
  limit: number;
  /** Only points of these types. */
  types?: readonly MemoryType[];
  /** Only points of this kind, and those of none. */
  kind?: string;
}

export interface VectorMatch {
  id: string;
  /** The cosine, from -1 to 1. */
  similarity: number;
}

/**
 * An index of memories' vectors. It may lose them or be down, as it is rebuilt from the store. A write can be
 * seen once its promise resolves. `vectorStoreConformance` in `specmill/testing` checks an implementation.
 */
export interface VectorStore {
  /** Tells this index from others, the same in every process. It is shown to people, so it holds no secret. */
  readonly location: string;
  /** Adds points, or replaces those with the same ids. */
  upsert(space: VectorSpace, points: readonly VectorPoint[]): Promise<void>;
  /** The nearest points, best first. */
  search(space: VectorSpace, query: VectorQuery): Promise<VectorMatch[]>;
  /** The exact number of points, which is 0 in a space that was never written. */
  count(space: VectorSpace): Promise<number>;
  /** An id that is not there is no error. */
  remove(space: VectorSpace, ids: readonly string[]): Promise<void>;
  clear(space: VectorSpace): Promise<void>;
}
