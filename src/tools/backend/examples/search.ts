import { nearbyValue, type ValueSource } from "./candidates.ts";
import type { Goal } from "./goals.ts";
import type { Cell, RowChoice } from "./row.ts";

const MAX_STEPS = 1500;

/** No rows were found that are as a test needs them. That may be the search's fault, and not the spec's. */
export class NoExample extends Error {}

/** Changes one value at a time, and keeps the change unless more goals fail with it. */
export function search(goals: Goal[], source: ValueSource): void {
  const { random } = source;
  let failing = goals.filter((goal) => !goal.met());
  const known = new Map<Goal, (Cell | RowChoice)[]>();
  const variablesOf = (goal: Goal): (Cell | RowChoice)[] =>
    known.get(goal) ?? known.set(goal, goal.variables()).get(goal) ?? [];
  for (let step = 0; failing.length > 0 && step < MAX_STEPS; step++) {
    const goal = random.pick(failing);
    const variables = goal ? variablesOf(goal) : [];
    const variable = random.pick(variables);
    if (!goal || !variable) break;
    const before = variable.value;
    if (!mutate(variable, goal, variables, source)) continue;
    const affected = goals.filter((other) => "options" in variable || variablesOf(other).includes(variable));
    const after = [
      ...failing.filter((other) => !affected.includes(other)),
      ...affected.filter((other) => !other.met()),
    ];
    // Now and then a worse state is kept, as some goals can be met only by way of breaking another.
    if (after.length <= failing.length || random.below(10) === 0) failing = after;
    else Object.assign(variable, { value: before });
    // Another row brings its own values into play.
    if ("options" in variable) known.clear();
  }
  if (failing[0])
    throw new NoExample(`No values were found for ${failing[0].about}. An "example" on its fields may help.`);
}

function mutate(
  variable: Cell | RowChoice,
  { constants }: Goal,
  variables: (Cell | RowChoice)[],
  source: ValueSource,
): boolean {
  const { random } = source;
  if ("options" in variable) {
    variable.value = random.pick(variable.options) ?? [];
    return true;
  }
  const { column } = variable;
  const neighbours = variables.flatMap((other) =>
    "column" in other && other !== variable ? [other.value].flat() : [],
  );
  const one = () => nearbyValue(column, constants, neighbours, source);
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
  if (value !== undefined) variable.value = value;
  return value !== undefined;
}
