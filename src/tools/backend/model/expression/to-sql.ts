import { Mistake, type Syntax } from "../../syntax/expression.ts";
import type { Column, Entity } from "../domain.ts";
import { columnNamed } from "../resolve/draft.ts";
import { sqlIdentifier, sqlLiteral } from "../sql-text.ts";
import { typedValue } from "../values.ts";

const HINT =
  "It can compare the row's own fields with each other or with values, and use in, and, or and not.";

/** A well-typed condition as SQL for an index, which sees one row and must always give the same answer. */
export function toSql(node: Syntax, entity: Entity): string {
  const refuse = (part: Syntax): never => {
    throw new Mistake("The database cannot check this.", part, HINT);
  };
  const columnOf = (part: Syntax): Column | undefined =>
    part.form === "path" && part.names.length === 1 ? columnNamed(entity, part.names[0] ?? "") : undefined;
  const operand = (part: Syntax, other?: Column): string => {
    const column = columnOf(part);
    if (column && (!other || (other.type === "datetime") === (column.type === "datetime")))
      return sqlIdentifier(column.column);
    if (part.form === "number") return part.text;
    if (part.form !== "constant") return refuse(part);
    if (part.value === null || !other) return sqlLiteral(part.value);
    return sqlLiteral(typedValue(other, part.value) ?? refuse(part));
  };
  const comparison = (operator: string, left: Syntax, right: Syntax): string => {
    const [a, b] = [operand(left, columnOf(right)), operand(right, columnOf(left))];
    if (operator !== "==" && operator !== "!=") return `${a} ${operator} ${b}`;
    if (b === "NULL") return `${a} IS ${operator === "==" ? "" : "NOT "}NULL`;
    if (a !== "NULL" && !columnOf(left)?.optional && !columnOf(right)?.optional)
      return `${a} ${operator === "==" ? "=" : "<>"} ${b}`;
    return `${a} IS ${operator === "==" ? "NOT " : ""}DISTINCT FROM ${b}`;
  };

  if (node.form !== "operator") return operand(node);
  const [first = node, ...others] = node.operands;
  if (node.name === "not") return `NOT (${toSql(first, entity)})`;
  if (node.name === "and" || node.name === "or") {
    return node.operands.map((part) => `(${toSql(part, entity)})`).join(` ${node.name.toUpperCase()} `);
  }
  if (node.name === "in") return others.map((item) => comparison("==", first, item)).join(" OR ") || "FALSE";
  return /^[=!<>]/.test(node.name) ? comparison(node.name, first, others[0] ?? first) : refuse(node);
}
