import type { Leaf, Tree } from "../../../antlr/static/tree.ts";

/** Layouts of `text`, the tidiest first. They change white space only, so comments stay. */
export function layoutsOf(text: string, tree: Tree): string[] {
  const leaves = leavesOf(tree);
  const spaced = respaced(text, leaves);
  const kinds = kindsOfLines(text, leaves);
  const end = /^[^\n]*\r\n/.test(text) ? "\r\n" : "\n";
  const lines = reindented(spaced, kinds, end);
  return [lines, lines.slice(0, -end.length), spaced, reindented(text, kinds, end)];
}

function respaced(text: string, leaves: Placed[]): string {
  const lines = text.split("\n").map((line) => [...line]);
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
      found.push({ ...child, isInfix: isInside && /^(?:[-*/%^!&\p{Sm}]+|:=)$/u.test(child.text) });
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

/** The lines, from 0, that begin with a token, and those that begin in the middle of one. */
interface Kinds {
  code: Set<number>;
  inside: Set<number>;
}

function kindsOfLines(text: string, leaves: Leaf[]): Kinds {
  const widths = text.split("\n").map((line) => line.search(/\S/));
  const kinds: Kinds = { code: new Set(), inside: new Set() };
  for (const { text: written, line, column } of leaves) {
    if (written.trim() === "") continue;
    if (widths[line - 1] === column - 1) kinds.code.add(line - 1);
    const rest = written.replace(/\n$/, "").split("\n").slice(1);
    for (const index of rest.keys()) kinds.inside.add(line + index);
  }
  return kinds;
}

/** Two spaces for each level that the author indented, and no more than one blank line in a row. */
function reindented(text: string, { code, inside }: Kinds, end: string): string {
  const lines = text.split("\n");
  const widths = lines.map((line) => line.search(/\S/));
  const starts = [...code];
  let [levels, passed, shift]: [number[], number, number] = [[], 0, 0];
  const levelsWith = (width: number): number[] => [...levels.filter((level) => level < width), width];
  const written: string[] = [];
  for (const [index, whole] of lines.entries()) {
    const line = inside.has(index + 1) ? `${whole}\n` : whole.trimEnd() + end;
    const width = widths[index] ?? -1;
    if (inside.has(index)) written.push(line);
    else if (width >= 0) {
      const isBeforeCode = width === widths[starts[passed] ?? -1];
      // A comment opens no level. Where it is not in line with code, it moves with the line above.
      if (isBeforeCode || levels.includes(width)) shift = 2 * (levelsWith(width).length - 1) - width;
      if (code.has(index)) [levels, passed] = [levelsWith(width), passed + 1];
      written.push(" ".repeat(Math.max(0, width + shift)) + line.trimStart());
    } else if ((written.at(-1) ?? end) !== end) written.push(end);
  }
  if (written.at(-1) === end) written.pop();
  return written.join("");
}
