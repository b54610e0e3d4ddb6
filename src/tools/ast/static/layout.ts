import type { Leaf, Tree } from "../../antlr/static/tree.ts";

/** Layouts of `text`, the tidiest first. They change white space only, so comments stay. */
export function layoutsOf(text: string, tree: Tree): string[] {
  const spaced = respaced(text, tree);
  const lines = reindented(spaced);
  return [`${lines}\n`, lines, spaced, `${reindented(text)}\n`];
}

function respaced(text: string, tree: Tree): string {
  const lines = text.split("\n").map((line) => [...line]);
  const leaves = leavesOf(tree);
  // From the end, so that a change moves nothing that is still to come.
  for (let index = leaves.length - 1; index > 0; index--) {
    const [left, right] = [leaves[index - 1], leaves[index]];
    const line = lines[(left?.line ?? 0) - 1];
    if (!left || !right || !line || left.line !== right.line) continue;
    const from = left.column - 1 + [...left.text].length;
    const gap = line.slice(from, right.column - 1).join("");
    if (gap.trim() === "") line.splice(from, gap.length, gapBetween(left, right, gap));
  }
  return lines.map((line) => line.join("")).join("\n");
}

type Placed = Leaf & { isInfix: boolean };

function leavesOf({ children }: Tree, found: Placed[] = []): Placed[] {
  for (const [index, child] of children.entries()) {
    if ("rule" in child) leavesOf(child, found);
    else {
      const isInside = index > 0 && index < children.length - 1;
      found.push({ ...child, isInfix: isInside && /^(?:[-+*/^<>=!&|]+|:=)$/.test(child.text) });
    }
  }
  return found;
}

function gapBetween(left: Placed, right: Placed, gap: string): string {
  if (/^[,;)\]]$|^\s+$/.test(right.text) || /^[([]$|^\s+$/.test(left.text)) return "";
  if (left.text === "{" && right.text === "}") return "";
  return gap !== "" || left.isInfix || right.isInfix || /^[,;{]$/.test(left.text) || /^[{}]$/.test(right.text)
    ? " "
    : "";
}

/** Two spaces for each level that the author indented, and no more than one blank line in a row. */
function reindented(text: string): string {
  const levels: number[] = [];
  const lines = text.split("\n").map((line) => {
    const width = line.search(/\S/);
    if (width < 0) return "";
    while ((levels.at(-1) ?? -1) > width) levels.pop();
    if (levels.at(-1) !== width) levels.push(width);
    return "  ".repeat(levels.length - 1) + line.trim();
  });
  return lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}
