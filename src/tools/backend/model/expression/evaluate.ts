import { evaluator } from "../../../mapping/index.ts";
import type { Json } from "../domain.ts";
import type { Expression } from "./expression.ts";
import { toMapping } from "./to-mapping.ts";

/** The search for examples evaluates each expression thousands of times. */
const compiled = new WeakMap<Expression, ReturnType<typeof evaluator>>();

/**
 * The reference evaluator, which SQL and the targets must agree with. `variables` has `row` and the globals, and a
 * row has its related rows inside it. Throws a `SpecmillError` if a result is out of range.
 */
export function evaluate(expression: Expression, variables: Record<string, unknown>): Json {
  const run = compiled.get(expression) ?? evaluator(toMapping(expression), { variables });
  compiled.set(expression, run);
  return run(null, variables);
}
