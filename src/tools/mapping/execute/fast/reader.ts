import type { Run } from "./run.ts";

/**
 * Reads an own member. For a known shape the engine proves these tests away, as it cannot with `hasOwn`.
 * The defaults are constants to it, and keep the function short enough to inline.
 */
export default (
  key: string,
  plain = Object.prototype,
  prototypeOf = Object.getPrototypeOf,
  has = Object.hasOwn,
): Run =>
  (from) =>
    typeof from === "object" &&
    from !== null &&
    key in from &&
    ((prototypeOf(from) === plain && !(key in plain)) || has(from, key))
      ? ((from as Record<string, unknown>)[key] ?? null)
      : null;
