import { meter } from "../../static/meter.ts";
import type { Run } from "./run.ts";

type Eight<Item> = [Item, Item, Item, Item, Item, Item, Item, Item];
type Size = (value: unknown) => number;

export interface Member {
  name: string;
  value: Run;
  /** What its value adds to the size of the output, unless it counts that itself. */
  sizeOf?: Size;
}

/** Adds up to eight members to the object that `start` gives. It is unrolled so that each has its own site. */
export default (start: Run, members: Member[], fixedSize: number, left = meter): Run => {
  const [k0, k1, k2, k3, k4, k5, k6, k7] = members.map(({ name }) => name) as Eight<string>;
  const [v0, v1, v2, v3, v4, v5, v6, v7] = members.map(({ value }) => value) as Eight<Run>;
  const { length } = members;
  const sizes = Array.from({ length: 8 }, (_, index) => members[index]?.sizeOf ?? (() => 0));
  const [s0, s1, s2, s3, s4, s5, s6, s7] = sizes as Eight<Size>;
  return (item) => {
    const a = v0(item);
    const b = length > 1 && v1(item);
    const c = length > 2 && v2(item);
    const d = length > 3 && v3(item);
    const e = length > 4 && v4(item);
    const f = length > 5 && v5(item);
    const g = length > 6 && v6(item);
    const h = length > 7 && v7(item);
    const built = start(item) as Record<string, unknown>;
    built[k0] = a;
    if (length > 1) built[k1] = b;
    if (length > 2) built[k2] = c;
    if (length > 3) built[k3] = d;
    if (length > 4) built[k4] = e;
    if (length > 5) built[k5] = f;
    if (length > 6) built[k6] = g;
    if (length > 7) built[k7] = h;
    const size = fixedSize + s0(a) + s1(b) + s2(c) + s3(d) + s4(e) + s5(f) + s6(g) + s7(h);
    left.size -= size;
    return built;
  };
};
