import { html, type Markup } from "../../report/markup.ts";
import { quoteInFull } from "../antlr/static/explain.ts";
import type { Leaf, Tree } from "../antlr/static/tree.ts";

const [CHARACTER, GAP, ROW] = [7.8, 14, 46];

/** A parse tree as a picture: the tokens in a row, and each rule centred above what it matched. */
export function treeSvg(root: Tree): string {
  const marks: Markup[] = [];
  let [right, bottom] = [GAP, 0];
  const widthOf = (node: Tree | Leaf): number => [...labelOf(node)].length * CHARACTER + GAP;
  const spans = new Map<Tree | Leaf, number>();
  const measure = (node: Tree | Leaf): number => {
    const below = "children" in node ? node.children.reduce((sum, child) => sum + measure(child), 0) : 0;
    spans.set(node, Math.max(below, widthOf(node)));
    return spans.get(node) ?? 0;
  };
  const place = (node: Tree | Leaf, left: number, depth: number): number => {
    const [span, y] = [spans.get(node) ?? 0, 20 + depth * ROW];
    const children = "children" in node ? node.children : [];
    const x = Math.round(left + span / 2);
    let next = left + (span - children.reduce((sum, child) => sum + (spans.get(child) ?? 0), 0)) / 2;
    for (const child of children) {
      marks.push(
        html`<path d="M${x} ${y + 6}L${place(child, next, depth + 1)} ${y + ROW - 14}" stroke="#9aa3ad"/>\n`,
      );
      next += spans.get(child) ?? 0;
    }
    marks.push(
      html`<text x="${x}" y="${y}" fill="${"children" in node ? "#1b1f24" : "#1f5fbf"}">${labelOf(node)}</text>\n`,
    );
    bottom = Math.max(bottom, y + GAP);
    return x;
  };
  right += Math.ceil(measure(root));
  place(root, GAP / 2, 0);
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${right}" height="${bottom}" font-family="monospace" font-size="13" text-anchor="middle">
<rect width="100%" height="100%" fill="white"/>\n${marks}</svg>`.text;
}

function labelOf(node: Tree | Leaf): string {
  return "children" in node ? node.rule : quoteInFull(node.text);
}
