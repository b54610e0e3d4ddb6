import type { Run } from "./run.ts";

type Eight<Item> = [Item, Item, Item, Item, Item, Item, Item, Item];

/** Adds up to eight members to the object that `start` gives. It is unrolled so that each has its own site. */
export default (start: Run, names: string[], values: Run[]): Run => {
  const [k0, k1, k2, k3, k4, k5, k6, k7] = names as Eight<string>;
  const [v0, v1, v2, v3, v4, v5, v6, v7] = values as Eight<Run>;
  const { length } = names;
  return (item) => {
    const built = start(item) as Record<string, unknown>;
    built[k0] = v0(item);
    if (length > 1) built[k1] = v1(item);
    if (length > 2) built[k2] = v2(item);
    if (length > 3) built[k3] = v3(item);
    if (length > 4) built[k4] = v4(item);
    if (length > 5) built[k5] = v5(item);
    if (length > 6) built[k6] = v6(item);
    if (length > 7) built[k7] = v7(item);
    return built;
  };
};
