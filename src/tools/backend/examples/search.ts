import { another, type Surroundings } from "./candidates.ts";
import type { Goal } from "./goals.ts";
import type { Cell, Choice } from "./row.ts";

const MOST_STEPS = 1500;

/** No rows were found that are as a test needs them. That may be the search's fault, and not the spec's. */
export class NoExample extends Error {}

/** Changes one value at a time, and keeps the change unless more goals fail with it. */
export function search(goals: Goal[], around: Surroundings): void {
  const { random } = around;
  let failing = goals.filter((goal) => !goal.met());
  const known = new Map<Goal, (Cell | Choice)[]>();
  const leversOf = (goal: Goal): (Cell | Choice)[] =>
    known.get(goal) ?? known.set(goal, goal.levers()).get(goal) ?? [];
  for (let step = 0; failing.length > 0 && step < MOST_STEPS; step++) {
    const goal = random.pick(failing);
    const levers = goal ? leversOf(goal) : [];
    const lever = random.pick(levers);
    if (!goal || !lever) break;
    const before = lever.value;
    if (!pull(lever, goal, levers, around)) continue;
    const affected = goals.filter((other) => "options" in lever || leversOf(other).includes(lever));
    const after = [
      ...failing.filter((other) => !affected.includes(other)),
      ...affected.filter((other) => !other.met()),
    ];
    // Now and then a worse state is kept, as some goals can be met only by way of breaking another.
    if (after.length <= failing.length || random.below(10) === 0) failing = after;
    else Object.assign(lever, { value: before });
    // Another row brings its own values into play.
    if ("options" in lever) known.clear();
  }
  if (failing[0])
    throw new NoExample(`No values were found for ${failing[0].about}. An "example" on its fields may help.`);
}

function pull(
  lever: Cell | Choice,
  { constants }: Goal,
  levers: (Cell | Choice)[],
  around: Surroundings,
): boolean {
  const { random } = around;
  if ("options" in lever) {
    lever.value = random.pick(lever.options) ?? [];
    return true;
  }
  const { column } = lever;
  const neighbours = levers.flatMap((other) =>
    "column" in other && other !== lever ? [other.value].flat() : [],
  );
  const one = () => another(column, constants, neighbours, around);
  const items = (): Cell["value"] =>
    Array.from({ length: random.below(7) }, one).filter((item) => item !== undefined);
  const value =
    column.optional && random.below(5) === 0
      ? null
      : column.list
        ? items()
        : column.type === "json"
          ? { tried: true }
          : one();
  if (value !== undefined) lever.value = value;
  return value !== undefined;
}
