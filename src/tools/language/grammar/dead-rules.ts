import { finishingRules } from "./analysis.ts";
import { type Expr, mapBodies, NOTHING, only, type Rules, transform } from "./tree.ts";

/** Drops the alternatives that need a rule which is not among `rules`. */
export function keepingRefsTo(rules: Rules, expr: Expr): Expr {
  return transform(expr, (node) => (node.type === "ref" && !rules.has(node.name) ? NOTHING : node));
}

/** Drops the rules that match no text, and the alternatives that need them. */
export function withoutDeadRules(rules: Rules): Rules {
  const alive = only(rules, finishingRules(rules));
  return mapBodies(alive, (body) => keepingRefsTo(alive, body));
}
