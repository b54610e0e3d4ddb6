/** A linked expression. It is given the item of the innermost loop, or outside any loop the input. */
export type Run = (item: unknown) => unknown;

/** A loop's body, which is given the item's position too. */
export type LoopBody = (item: unknown, index: number) => unknown;

/** Combines one or more as a balanced tree, so that a long list does not become a deep one. */
export function inPairs(runs: Run[], combine: (left: Run, right: Run) => Run): Run {
  if (runs.length < 2) return runs[0] ?? (() => null);
  const half = runs.length >> 1;
  return combine(inPairs(runs.slice(0, half), combine), inPairs(runs.slice(half), combine));
}
