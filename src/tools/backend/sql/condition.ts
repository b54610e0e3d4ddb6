import type { Expression } from "../model/expression/expression.ts";
import { isNumber } from "../model/expression/typing.ts";
import { sqlIdentifier, sqlLiteral } from "./quoting.ts";
import { asText, sqlTypeName } from "./types.ts";

/**
 * The SQL back end of expressions, for the conditions that `checkIndexCondition` accepts. The result may be null,
 * which its user must take for false.
 */
export function conditionSql(node: Expression): string {
  switch (node.form) {
    case "and":
    case "or":
      return node.operands
        .map((operand) => `(${conditionSql(operand)})`)
        .join(` ${node.form.toUpperCase()} `);
    case "not":
      return `NOT (${conditionSql(node.operand)})`;
    // SQL carries null through AND, OR and NOT, so deciding it once at the top gives the same answer.
    case "unknownAs":
      return conditionSql(node.operand);
    case "in":
      return node.comparisons.map(conditionSql).join(" OR ") || "FALSE";
    case "comparison": {
      const { operator, left, right } = node;
      const [a, b] = [operandSql(left, right), operandSql(right, left)];
      if (operator !== "==" && operator !== "!=") return `${a} ${operator} ${b}`;
      if (right.kind === "null") return `${a} IS ${operator === "==" ? "" : "NOT "}NULL`;
      if (![left, right].some(mayBeNull)) return `${a} ${operator === "==" ? "=" : "<>"} ${b}`;
      return `${a} IS ${operator === "==" ? "NOT " : ""}DISTINCT FROM ${b}`;
    }
    default:
      return operandSql(node);
  }
}

/** By its declaration, whatever was tested before: SQL evaluates in no fixed order. */
function mayBeNull(node: Expression): boolean {
  if (node.form === "widen") return mayBeNull(node.operand);
  return node.form === "column" ? node.column.optional : node.kind === "null";
}

function operandSql(node: Expression, other?: Expression): string {
  if (node.form === "widen") {
    const sql = operandSql(node.operand, other);
    // PostgreSQL would round the decimal to a float. A direct cast would keep only 15 digits of the float.
    return node.operand.kind === "float" ? `${sql}::text::numeric` : sql;
  }
  if (node.form === "column") {
    const { column, kind } = node;
    const name = sqlIdentifier(column.column);
    // Two types that are both text in an expression, such as uuid and string, may have no operator in SQL.
    const differs = other?.form === "column" && sqlTypeName(other.column) !== sqlTypeName(column);
    return kind === "text" && differs ? asText(column, name) : name;
  }
  if (node.form === "list" && "member" in node.source) return sqlIdentifier(node.source.column);
  if (node.form !== "literal") throw new Error(`An expression of the form "${node.form}" has no SQL.`);
  return isNumber(node) ? String(node.value) : sqlLiteral(node.value);
}
