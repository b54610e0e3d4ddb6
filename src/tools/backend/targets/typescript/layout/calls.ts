import { choice, type Doc, group, hardline, indent, join, mustBreak } from "../document.ts";
import type { Node, NodeOf } from "../tree.ts";
import { arrowDoc } from "./functions.ts";
import { bracketed, type Layout } from "./style.ts";
import { typeArgumentsDoc } from "./types.ts";

type Call = NodeOf<"call">;
type Link = Call | NodeOf<"member">;

export function callDoc(node: Call, layout: Layout): Doc {
  const { callee, isNew } = node;
  if (callee.type === "member" && !isNew && !isTemplateCall(node)) return chainDoc(node, callee, layout);
  return [isNew ? "new " : "", layout.expression(callee, "object"), argumentsDoc(node, layout)];
}

const isTemplateCall = ({ operands: [only, second] }: Call): boolean =>
  only?.type === "template" && !second && only.text.includes("\n");

/** A test keeps its name and its callback on the first line, however long. Only the parameters can break. */
const isTestCall = ({ callee, operands: [name, body] }: Call): boolean =>
  callee.type === "word" && callee.text === "it" && name?.type === "string" && body?.type === "arrow";

function argumentsDoc(node: Call, layout: Layout): Doc {
  const { operands, typeArguments } = node;
  const types = typeArgumentsDoc(typeArguments, layout);
  const last = operands.at(-1);
  if (!last) return [types, "()"];
  const argument = (operand: Node): Doc => layout.expression(operand, "argument");
  const earlier = operands.slice(0, -1).map(argument);
  const inline = (end: Doc): Doc => [types, "(", join(", ", [...earlier, end]), ")"];
  const listed = (broken: boolean): Doc => [
    types,
    group(bracketed("(", [...earlier, argument(last)], ")"), broken),
  ];
  if (isTemplateCall(node) || isTestCall(node)) return inline(argument(last));
  if (composesFunctions(operands)) return listed(true);
  if (!canHang(last, operands.at(-2)) || mustBreak(earlier)) return listed(false);
  const end = last.type === "arrow" ? arrowDoc(last, layout, true) : argument(last);
  return choice(inline(end), () => [inline(group(end, true)), listed(true)]);
}

/** Several arguments, of which one is a call with a callback, get a line each. */
function composesFunctions(operands: Node[]): boolean {
  const hasCallback = (node: Node): boolean =>
    node.type === "call" && node.operands.some(({ type }) => type === "arrow");
  return operands.length > 1 && operands.some(hasCallback);
}

/** Whether the last argument may start on the call's line and break inside itself. */
function canHang(last: Node, before: Node | undefined): boolean {
  if (before?.type === last.type) return false;
  if (last.type === "object") return last.members.length > 0;
  if (last.type === "array") return last.items.length > 0 && !(before && isNumbers(last));
  if (last.type !== "arrow") return false;
  const { body } = last;
  return (
    ["block", "object", "array", "conditional"].includes(body.type) || (body.type === "call" && !body.isNew)
  );
}

export const isNumbers = ({ items }: NodeOf<"array">): boolean =>
  items.length > 1 &&
  items.every(
    (item) => (item.type === "unary" && item.operator === "-" ? item.operand : item).type === "number",
  );

interface Chain {
  root: Node;
  /** What stays on the root's line. */
  head: Link[];
  /** A line each, if the chain is broken. */
  groups: Link[][];
  calls: Call[];
}

function chainOf(node: Link): Chain {
  const links: Link[] = [];
  let root: Node = node;
  while (
    root.type === "member" ||
    (root.type === "call" && !root.isNew && (root.callee.type === "member" || root.callee.type === "call"))
  ) {
    links.unshift(root);
    root = root.type === "member" ? root.object : root.callee;
  }
  const isRootCall = root.type === "call" && !root.isNew;
  // `this.service.get()` starts with `this.service`.
  const head = links.splice(
    0,
    isRootCall ? 0 : Math.max(0, links.findIndex(({ type }) => type === "call") - 1),
  );
  const groups: Link[][] = [];
  for (const [index, link] of links.entries()) {
    if (index === 0 || (link.type === "member" && links[index - 1]?.type === "call")) groups.push([]);
    groups.at(-1)?.push(link);
  }
  const last = head.at(-1);
  const name =
    last?.type === "member" ? last.access.replace(/^\??\./, "") : root.type === "word" ? root.text : "";
  if (name === "this" || /^[A-Z]|^[$_]+$/.test(name)) head.push(...(groups.shift() ?? []));
  const calls = [root, ...head, ...groups.flat()].filter(
    (link): link is Call => link.type === "call" && !link.isNew,
  );
  return { root, head, groups, calls };
}

/** Whether a chain of members and calls has too few to be given a line each. */
export function isShortChain(node: Node): boolean {
  return node.type !== "call" || node.callee.type === "word" || chainOf(node).groups.length <= 1;
}

function chainDoc(node: Call, callee: NodeOf<"member">, layout: Layout): Doc {
  // `a.b(…)`, which most calls are, is too short to be broken at the dot.
  if (callee.object.type === "word") return [callee.object.text + callee.access, argumentsDoc(node, layout)];
  const { root, head, groups, calls } = chainOf(node);
  const linksDoc = (links: Link[]): Doc =>
    links.map((link) => (link.type === "call" ? argumentsDoc(link, layout) : link.access));
  const first = [layout.expression(root, "object"), linksDoc(head)];
  const rest = groups.map(linksDoc);
  if (groups.length <= 1) return group([first, rest]);
  const expanded = (): Doc => group([first, indent(rest.map((doc) => [hardline, doc]))]);
  const isBusy =
    calls.length > 2 && calls.some(({ operands }) => !operands.every((operand) => isSimple(operand)));
  if (isBusy || mustBreak([first, rest.slice(0, -1)])) return expanded();
  return choice([first, rest], () => [expanded()]);
}

/** An argument that is plain data, or a call with at most as many such arguments as it is deep. */
function isSimple(node: Node, depth = 0): boolean {
  const isSimplePart = (part: Node): boolean => isSimple(part, depth + 1);
  switch (node.type) {
    case "object":
      return node.members.every(({ item }) =>
        item.type === "property" ? isSimplePart(item.value) : item.type === "word",
      );
    case "array":
      return node.items.every(isSimplePart);
    case "call":
      return (
        isSimple(node.callee, depth) && (node.operands.length <= depth || node.operands.every(isSimplePart))
      );
    case "member":
      return isSimple(node.object, depth);
    case "unary":
      return node.operator !== "await" && isSimple(node.operand, depth);
    default:
      return "text" in node;
  }
}
