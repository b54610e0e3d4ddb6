import {
  type Doc,
  fill,
  flatText,
  group,
  ifBreak,
  indent,
  join,
  line,
  literalline,
  softline,
} from "../document.ts";
import { isLogical, type Node, type NodeOf } from "../tree.ts";
import { assignmentDoc } from "./assignment.ts";
import { callDoc, isNumbers } from "./calls.ts";
import { arrowDoc } from "./functions.ts";
import { binaryDoc, conditionalDoc } from "./operators.ts";
import { bracketed, type Layout, type Position, quoted, withComments } from "./style.ts";

export function expressionDoc(
  node: Exclude<Node, { type: "block" }>,
  position: Position,
  layout: Layout,
): Doc {
  const doc = bareDoc(node, position, layout);
  return needsParentheses(node, position) ? ["(", doc, ")"] : doc;
}

const TIGHT: Position[] = ["object", "unary", "cast", "operand", "spread"];

/** Those that the meaning needs, and those that Biome adds for the reader. */
function needsParentheses(node: Node, position: Position): boolean {
  switch (node.type) {
    case "object":
      return position === "body";
    case "unary":
      return node.operator === "await"
        ? TIGHT.includes(position) || position === "test"
        : position === "object";
    case "binary":
      if (position === "test" || position === "branch") return node.operator === "??";
      return TIGHT.includes(position) && (position !== "spread" || isLogical(node));
    case "as":
      return TIGHT.includes(position) || position === "test" || position === "branch";
    case "conditional":
    case "arrow":
      return TIGHT.includes(position) || position === "test";
    default:
      return false;
  }
}

function bareDoc(node: Exclude<Node, { type: "block" }>, position: Position, layout: Layout): Doc {
  switch (node.type) {
    case "word":
      return node.text;
    case "number":
      return node.text.replace("e+", "e");
    case "string":
      return quoted(node.text);
    case "template":
      return join(literalline, node.text.split("\n"));
    case "array":
      return arrayDoc(node, layout);
    case "object": {
      const members = node.members.map((member, index) =>
        withComments(member, index, layout.expression(member.item, "value")),
      );
      return members.length === 0 ? "{}" : group(bracketed("{", members, "}", line), node.tall);
    }
    case "property":
      return assignmentDoc(layout.expression(node.key, "value"), ":", node.value, layout);
    case "spread":
      return ["...", layout.expression(node.operand, "spread")];
    case "member": {
      const object = layout.expression(node.object, "object");
      const isPair = node.object.type === "word" && position !== "object";
      return isPair ? `${object}${node.access}` : [object, group(indent([softline, node.access]))];
    }
    case "call":
      return callDoc(node, layout);
    case "unary": {
      const doc = [
        node.operator,
        node.operator.length > 1 ? " " : "",
        layout.expression(node.operand, "unary"),
      ];
      return node.operator === "await" && position === "object"
        ? group([indent([softline, doc]), softline])
        : doc;
    }
    case "binary":
      return binaryDoc(node, position, layout);
    case "conditional":
      return conditionalDoc(node, position, layout);
    case "as":
      return [layout.expression(node.operand, "cast"), " as ", layout.type(node.annotation)];
    case "arrow":
      return arrowDoc(node, layout);
  }
}

function arrayDoc(node: NodeOf<"array">, layout: Layout): Doc {
  const { items } = node;
  const docs = items.map((item) => layout.expression(item, "statement"));
  if (items.length === 0) return "[]";
  if (isNumbers(node)) {
    const filled = fill(docs.map((doc, index) => flatText(doc) + (index < docs.length - 1 ? "," : "")));
    return group(["[", indent([softline, filled, ifBreak(",")]), softline, "]"]);
  }
  // A table of objects or of arrays has a line for each row.
  const sizeOf = (item: Node): number =>
    item.type === "object" ? item.members.length : item.type === "array" ? item.items.length : 0;
  const isTable = items.length > 1 && items.every((item) => item.type === items[0]?.type && sizeOf(item) > 1);
  return group(bracketed("[", docs, "]"), isTable);
}
