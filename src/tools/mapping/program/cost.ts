import { type Expression, type Form, partsOf } from "./program.ts";

/** Making a list or an object is charged for its memory too. */
const CONTAINER_STEPS = 8;

const ITERATION_STEPS = 3;

const known = new WeakMap<Expression, number>();

/**
 * The steps that one evaluation costs, by its most expensive branch. Loops are charged for their bodies when
 * they start, and functions as they run.
 */
export function costOf(node: Expression): number {
  const cost = known.get(node) ?? 1 + costOfParts(node);
  known.set(node, cost);
  return cost;
}

/** The steps of one iteration of a loop. */
export function iterationCostOf({ body }: Form<"loop" | "reduce">): number {
  return ITERATION_STEPS + costOf(body);
}

function costOfParts(node: Expression): number {
  const costs = partsOf(node)
    .filter((part) => !((node.op === "loop" || node.op === "reduce") && part === node.body))
    .map(costOf);
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  switch (node.op) {
    case "if":
    case "enum":
      return (costs.shift() ?? 0) + costs.reduce((most, cost) => Math.max(most, cost), 0);
    case "path":
      return node.keys.reduce((sum, key) => sum + (key.length >> 3), total + node.keys.length - 1);
    case "array":
    case "object":
    case "loop":
      return CONTAINER_STEPS + total;
    default:
      return total;
  }
}
