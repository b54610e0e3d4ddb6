import { type Expression, operandsOf, pathOf } from "./expression.ts";

// After `a != null and`, or in the `then` of `if a > 0`, `a` is known not to be null. That decides whether a
// computed field is optional, and spares the back ends a second test.

/** The paths that cannot be null if a condition has this outcome. */
export function notNullIf(condition: Expression, outcome: boolean): string[] {
  const test = nullTestOf(condition);
  if (test) return test.isNull === outcome ? [] : [test.path];
  const inOperands = (): string[] => operandsOf(condition).flatMap((operand) => notNullIf(operand, outcome));
  switch (condition.form) {
    case "and":
      return outcome ? inOperands() : [];
    case "or":
      return outcome ? [] : inOperands();
    case "in":
      return outcome && condition.comparisons.length > 1 ? [] : inOperands();
    case "unknownAs":
      return outcome === condition.value ? [] : nullSourcesOf(condition.operand);
    case "comparison": {
      // Only the equality of decimals tests for null on its way.
      const { operator, left, right } = condition;
      const areDecimals = left.kind === "decimal" && right.kind === "decimal";
      const holds = outcome && operator === "==" && areDecimals && left.nullable !== right.nullable;
      return holds ? [left, right].flatMap(nullSourcesOf) : [];
    }
    default:
      return [];
  }
}

/** `a == null` or `a != null`, however it is written. */
function nullTestOf(node: Expression): { path: string; isNull: boolean } | undefined {
  if (node.form === "in")
    return node.comparisons.length === 1 ? node.comparisons.map(nullTestOf)[0] : undefined;
  if (node.form === "not") {
    const test = nullTestOf(node.operand);
    return test && { ...test, isNull: !test.isNull };
  }
  if (node.form !== "comparison") return undefined;
  const { left, right, operator } = node;
  const path = left.kind === "null" ? pathIn(right) : right.kind === "null" ? pathIn(left) : undefined;
  return path === undefined ? undefined : { path, isNull: operator === "==" };
}

/** The path of an expression that only reads one value. */
function pathIn(node: Expression): string | undefined {
  if (node.form === "widen") return pathIn(node.operand);
  if (node.form === "column") return pathOf(node.row, node.column);
  if (node.form === "list") return pathOf(node.row, node.source);
  return node.form === "global" || node.form === "variable" ? node.name : undefined;
}

/** The paths that make an expression null when they are. */
function nullSourcesOf(node: Expression): string[] {
  if (!node.nullable || node.form === "if" || node.form === "coalesce") return [];
  if (node.form === "aggregate") return nullSourcesOf(node.list);
  if (node.form === "includes") return [node.list, node.value].flatMap(nullSourcesOf);
  const path = pathIn(node);
  return path === undefined ? operandsOf(node).flatMap(nullSourcesOf) : [path];
}
