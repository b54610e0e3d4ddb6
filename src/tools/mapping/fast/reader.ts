import type { Run } from "./run.ts";

/** Reads an own member. For a known shape the engine proves the three tests away, as it cannot with `hasOwn`. */
export default (key: string): Run =>
  (from) =>
    typeof from === "object" &&
    from !== null &&
    key in from &&
    ((Object.getPrototypeOf(from) === Object.prototype && !(key in Object.prototype)) ||
      Object.hasOwn(from, key))
      ? ((from as Record<string, unknown>)[key] ?? null)
      : null;
