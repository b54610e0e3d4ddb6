import { ExpressionError } from "../../syntax/expression.ts";
import { typedValue } from "../values.ts";
import { type Expression, operandsOf } from "./expression.ts";

const HINT =
  "It can compare the row's own fields with each other or with values, and use in, and, or and not.";

/** Refuses what an index cannot hold: it sees one row, and must give the same answer at any time. */
export function checkIndexCondition(node: Expression): void {
  if (node.inlined) refuse(node);
  if (node.form === "comparison") {
    checkOperand(node.left, node.right);
    checkOperand(node.right, node.left);
  } else if (["and", "or", "not", "in", "unknownAs"].includes(node.form))
    operandsOf(node).forEach(checkIndexCondition);
  else checkOperand(node);
}

function checkOperand(node: Expression, other?: Expression): void {
  if (node.inlined) refuse(node);
  if (node.form === "widen") checkOperand(node.operand, other);
  else if (node.form === "column" || node.form === "list") {
    const isColumn = node.form === "column" || "member" in node.source;
    if (node.row.relations.length > 0 || !isColumn) refuse(node);
  } else if (node.form !== "literal") refuse(node);
  // PostgreSQL reads a text as the type of the column that it is compared with.
  else if (
    node.kind === "text" &&
    other?.form === "column" &&
    typedValue(other.column, String(node.value)) === undefined
  )
    refuse(node);
}

function refuse(node: Expression): never {
  throw new ExpressionError("The database cannot check this.", node, HINT);
}

/** The same for two conditions that differ only in how they are written. */
export function signatureOf(condition: Expression | undefined): string {
  return JSON.stringify(condition ?? null, (key, value) => {
    if (key === "offset") return undefined;
    return key === "column" || key === "source" ? value.name : value;
  });
}
