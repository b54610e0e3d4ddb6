import { count } from "../core/count.ts";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { Usage } from "../core/usage.ts";
import { problems } from "./problems.ts";

/** Limits on one run. They are checked before each call, so the last call can pass them. */
export interface Budget {
  calls?: number;
  /** Input and output together. */
  tokens?: number;
  /** US dollars. */
  cost?: number;
}

/** Why no further call may be made, if none may. */
export function budgetProblem({ calls, tokens, cost }: Budget, used: Usage): Diagnostic | undefined {
  const usedTokens = used.inputTokens + used.outputTokens;
  if (calls !== undefined && used.calls >= calls) {
    return problems.overBudget(count(used.calls, "call"), String(calls), "--max-calls");
  }
  if (tokens !== undefined && usedTokens >= tokens) {
    return problems.overBudget(count(usedTokens, "token"), String(tokens), "--max-tokens");
  }
  if (cost === undefined) return undefined;
  if (used.cost === null) return problems.unpriced();
  return used.cost >= cost
    ? problems.overBudget(`$${used.cost.toFixed(4)}`, `$${cost}`, "--max-cost")
    : undefined;
}
