import { Refusal } from "../../../antlr/static/limits.ts";
import type { Leaf, Tree } from "../../../antlr/static/tree.ts";
import type { Node, Position } from "./node.ts";
import { type Element, follow, itemsOf, type Syntax, type Trail } from "./pattern.ts";

/** The elements that matched the first `count` children. */
interface Match {
  count: number;
  elements: Trail<Element>;
}

/** A parse tree as nodes. Throws a `Refusal` for a chain of operators that was too long to nest. */
export function buildAst(syntax: Syntax, root: Tree): Node {
  let position: Position = { line: 1, column: 1 };

  const build = (tree: Tree): Node | string => {
    const { type, elements } = alternativeOf(syntax, tree);
    const start = startOf(tree) ?? position;
    const fields = new Map<string, unknown>(syntax.lists[type ?? ""]?.map((field) => [field, []]));
    for (const [index, child] of tree.children.entries()) {
      const element = elements[index];
      if ("text" in child) position = child;
      const value =
        "rule" in child ? build(child) : element && "literal" in element ? element.literal : child.text;
      if (type === undefined) return value;
      if (element?.field === undefined) continue;
      const list = fields.get(element.field);
      if (Array.isArray(list)) list.push(value);
      else fields.set(element.field, value);
    }
    return {
      $type: type ?? "",
      $at: { line: start.line, column: start.column },
      ...Object.fromEntries(fields),
    };
  };
  return build(root) as Node;
}

function startOf(tree: Tree): Leaf | undefined {
  for (const child of tree.children) {
    const leaf = "text" in child ? child : startOf(child);
    if (leaf) return leaf;
  }
  return undefined;
}

/** Like the parser, it takes the first alternative that fits. */
function alternativeOf(syntax: Syntax, { rule, children }: Tree): { type?: string; elements: Element[] } {
  const step = (element: Element, { count, elements }: Match): Match | undefined => {
    const child = children[count];
    if (!child || !fits(element, child, syntax.caseless)) return undefined;
    return { count: count + 1, elements: { item: element, before: elements } };
  };
  for (const { type, pattern } of syntax.rules[rule] ?? []) {
    const ends = follow<Match>(pattern, [{ count: 0, elements: undefined }], {
      step,
      key: ({ count }) => count,
    });
    const whole = ends.find(({ count }) => count === children.length);
    if (whole) return { type, elements: itemsOf(whole.elements) };
  }
  throw new Refusal("too-deep", `A chain of "${rule}" is longer than the limit on nesting.`);
}

function fits(element: Element, child: Tree | Leaf, caseless: boolean): boolean {
  if ("rule" in element || "rule" in child)
    return "rule" in element && "rule" in child && element.rule === child.rule;
  if ("token" in element) return element.token === child.token;
  if ("anyBut" in element) return !element.anyBut.some((other) => fits(other, child, caseless));
  return caseless
    ? element.literal.toLowerCase() === child.text.toLowerCase()
    : element.literal === child.text;
}
