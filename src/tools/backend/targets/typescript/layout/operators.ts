import type { Doc } from "../document.ts";
import { group, ifBreak, indent, line, softline } from "../document.ts";
import { isLogical, type Node, type NodeOf, precedenceOf } from "../tree.ts";
import type { Layout, Position } from "./style.ts";

/** `a && { … }` keeps the bracket on the operator's line. */
export function endsInBrackets(node: NodeOf<"binary">): boolean {
  const { right } = node;
  const size =
    right.type === "object" ? right.members.length : right.type === "array" ? right.items.length : 0;
  return isLogical(node) && size > 0;
}

export function binaryDoc(node: NodeOf<"binary">, position: Position, layout: Layout, parent?: Node): Doc {
  const [first = "", ...rest] = termsOf(node, position === "condition", layout, parent);
  if (position === "condition") return [first, rest];
  if (position === "object" || position === "unary")
    return group([indent([softline, first, rest]), softline]);
  const isIndented = !["value", "returned", "body", "test", "branch"].includes(position);
  const isChain = node.left.type === "binary" && node.left.operator === node.operator;
  const indents = endsInBrackets(node) ? isChain : isIndented;
  return group([first, indents ? indent(rest) : rest]);
}

/** A run of one logical operator is broken at all of them or at none. */
function termsOf(node: NodeOf<"binary">, isCondition: boolean, layout: Layout, parent?: Node): Doc[] {
  const { operator, left, right } = node;
  const operand = (part: Node): Doc => {
    if (part.type !== "binary") return layout.expression(part, "operand");
    const doc = binaryDoc(part, "operand", layout, node);
    // Logical operators are never mixed without parentheses.
    const isClear = !isLogical(part) && precedenceOf(part.operator) > precedenceOf(operator);
    return isClear ? doc : ["(", doc, ")"];
  };
  const terms =
    left.type === "binary" && isLogical(left) && left.operator === operator
      ? termsOf(left, isCondition, layout, node)
      : [group(operand(left))];
  const last = [operator, endsInBrackets(node) ? " " : line, operand(right)];
  const isAlike = (other?: Node): boolean => other?.type === "binary" && isLogical(other) === isLogical(node);
  const standsAlone = !(isCondition && isLogical(node)) && ![parent, left, right].some(isAlike);
  return [...terms, " ", standsAlone ? group(last) : last];
}

export function conditionalDoc(node: NodeOf<"conditional">, position: Position, layout: Layout): Doc {
  const doc = choiceDoc(node, layout, position);
  if (position === "test") return group([indent([softline, group(doc)]), softline]);
  if (position === "object") return group([doc, softline]);
  return group(doc);
}

const NESTED_TEST_INDENT: Partial<Record<string, number>> = { yes: 2, no: 4 };

/** Nested choices are broken together. */
function choiceDoc(
  { test, yes, no }: NodeOf<"conditional">,
  layout: Layout,
  position: Position | "yes" | "no",
): Doc {
  const part = (node: Node, at: "test" | "branch"): Doc => {
    if (node.type !== "binary" || (position !== "argument" && position !== "returned"))
      return layout.expression(node, at);
    // There, an operation's later lines are indented.
    const doc = layout.expression(node, "argument");
    return node.operator === "??" ? ["(", doc, ")"] : doc;
  };
  const branch = (node: Node): Doc => indent(part(node, "branch"));
  const ifSo =
    yes.type === "conditional"
      ? [ifBreak("", "("), choiceDoc(yes, layout, "yes"), ifBreak("", ")")]
      : branch(yes);
  const ifNot = no.type === "conditional" ? choiceDoc(no, layout, "no") : branch(no);
  const condition = part(test, "test");
  return [
    indent(condition, NESTED_TEST_INDENT[position] ?? 0),
    indent([line, "? ", ifSo, line, ": ", ifNot]),
  ];
}
