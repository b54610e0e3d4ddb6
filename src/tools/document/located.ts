import type { Place } from "../../core/diagnostic.ts";

/** A value, with the means to point at a part of it. */
export interface Located {
  value: unknown;
  /** The place of the value at this path, or of the nearest one above it. With `key`, of the member's name. */
  placeOf(path: PropertyKey[], part?: "key" | "value"): Place;
}

export interface NumberOptions {
  /**
   * Reads each number that JavaScript would write back in another way, such as `1.10` or a long id. Without it, one
   * that would lose digits is an error.
   */
  readNumber?(written: string): unknown;
}

export const DOCUMENT_LIMITS = {
  /** So that code which walks a document may recurse. */
  depth: 400,
  /** The values that aliases may add to those that are written out. */
  aliased: 1_000_000,
} as const;
