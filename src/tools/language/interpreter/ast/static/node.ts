/** Both count from 1, columns in code points. */
export interface Position {
  line: number;
  column: number;
}

/** What every node has besides its fields. No label of a grammar can begin with `$`. */
export interface Node {
  readonly $type: string;
  readonly $at: Position;
}

export function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "$type" in value;
}

/** The nodes in a node's fields, in the order of the text. */
export function childrenOf(node: Node): Node[] {
  const children = Object.values(node).flat().filter(isNode);
  return children.sort(byPosition);
}

export function byPosition({ $at: a }: Node, { $at: b }: Node): number {
  return a.line - b.line || a.column - b.column;
}

/** Equal for trees that differ only in their positions. A long chain of operators does not make it recurse. */
export function shapeOf(root: Node): string {
  const nodes = [root];
  const written: string[] = [];
  // The loop also visits the nodes that it adds.
  for (const node of nodes) {
    const fields = Object.entries(node).filter(([name, value]) => name !== "$at" && value !== undefined);
    fields.sort(([a], [b]) => (a < b ? -1 : 1));
    written.push(JSON.stringify(fields, (_, value) => (isNode(value) ? nodes.push(value) : value)));
  }
  return written.join("\n");
}
