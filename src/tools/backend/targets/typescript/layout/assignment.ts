import { type Doc, fluid, group, indent, line } from "../document.ts";
import type { Node } from "../tree.ts";
import { isShortChain } from "./calls.ts";
import { endsInBrackets } from "./operators.ts";
import { type Layout, LINE_WIDTH } from "./style.ts";

/** Moving a value below a key this short would gain it next to nothing. */
const MAX_SHORT_KEY = 4;
const MAX_SHORT_ARGUMENT = Math.floor(LINE_WIDTH / 4);

/** `left = value` or `key: value`. */
export function assignmentDoc(left: Doc, operator: " =" | ":", value: Node, layout: Layout): Doc {
  const right = layout.expression(value, "value");
  const hasShortKey = operator === ":" && typeof left === "string" && left.length <= MAX_SHORT_KEY;
  const subject = value.type === "conditional" ? value.test : value;
  const isOperation = subject.type === "binary" && !endsInBrackets(subject);
  if (isOperation || (!hasShortKey && breaksPoorly(value)))
    return group([group(left), operator, group(indent([line, right]))]);
  const isAtom =
    value.type === "number" ||
    value.type === "template" ||
    (value.type === "word" && /^(true|false)$/.test(value.text));
  if (hasShortKey || isAtom) return [left, `${operator} `, right];
  return [group(left), operator, fluid(right)];
}

/** A text, or a short chain with next to no arguments, is better moved down whole than broken. */
function breaksPoorly(value: Node): boolean {
  if (value.type === "unary") return breaksPoorly(value.operand);
  if (value.type === "string") return true;
  return value.type !== "word" && isBareChain(value) && isShortChain(value);
}

function isBareChain(node: Node): boolean {
  if (node.type === "member") return isBareChain(node.object);
  if (node.type !== "call") return node.type === "word";
  const [first, second] = node.operands;
  return !node.isNew && !second && (!first || isShort(first)) && isBareChain(node.callee);
}

function isShort(node: Node): boolean {
  if (node.type === "unary") return isShort(node.operand);
  return (
    node.type === "number" ||
    ("text" in node && node.text.length <= MAX_SHORT_ARGUMENT && !node.text.includes("\n"))
  );
}
