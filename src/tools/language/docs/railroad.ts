import draw, { type Part } from "railroad-diagrams";
import { Markup } from "../../report/markup.ts";
import { type Expr, isEmpty, isNothing, isPlain, itemsOf, seq } from "../grammar/tree.ts";
import { classText } from "../print/class-text.ts";

const MAX_LABEL_LENGTH = 60;

/** The styles that the diagrams need. */
export const RAILROAD_STYLE = `svg.railroad-diagram { max-width: none; }
svg.railroad-diagram path { fill: none; stroke: currentColor; stroke-width: 1.5; }
svg.railroad-diagram rect { fill: var(--soft); stroke: currentColor; stroke-width: 1.5; }
svg.railroad-diagram rect[rx] { stroke: var(--accent); }
svg.railroad-diagram text { font: 13px monospace; text-anchor: middle; white-space: pre; }
svg.railroad-diagram text.comment { font: italic 11px monospace; }`;

/** A rule's body as an SVG element. The library escapes the labels. */
export function railroad(body: Expr): Markup {
  const svg = draw.Diagram(partOf(body)).toString();
  // Most of its text is empty paths, groups and line breaks.
  return new Markup(svg.replace(/<path d="M[\d. -]+h0"><\/path>|<\/?g\b[^>]*>|\n/g, ""));
}

function partOf(expr: Expr): Part {
  if (isEmpty(expr)) return draw.Skip();
  if (isNothing(expr)) return draw.Comment("nothing");
  switch (expr.type) {
    case "text":
      return draw.Terminal(label(expr.text));
    case "set":
      return draw.Terminal(label(classText(expr.set)));
    case "ref":
      return draw.NonTerminal(label(expr.name));
    case "prose":
      return draw.Comment(label(expr.text));
    case "alt":
      return draw.Choice(0, ...expr.items.map(partOf));
    case "seq":
      return draw.Sequence(...inRow(expr.items));
    case "except":
      return isEmpty(expr.without)
        ? draw.Sequence(partOf(expr.item), draw.Comment("not empty"))
        : draw.Sequence(partOf(expr.item), draw.Comment("but not"), partOf(expr.without));
    case "repeat": {
      const { item, min, max } = expr;
      const times =
        min === max ? `${min} times` : max === Infinity ? `${min} or more` : `${Math.max(min, 1)} to ${max}`;
      const loop =
        max === 1
          ? partOf(item)
          : draw.OneOrMore(partOf(item), isPlain(expr) ? undefined : draw.Comment(times));
      return min === 0 ? draw.Optional(loop) : loop;
    }
  }
}

/** `a ("," a)*` is drawn as one loop, with the comma on the way back. */
function inRow(items: Expr[]): Part[] {
  const parts: Part[] = [];
  for (const [index, item] of items.entries()) {
    const before = items[index - 1];
    const looped =
      item.type === "repeat" && item.min === 0 && item.max === Infinity ? itemsOf(item.item) : [];
    const last = looped.at(-1);
    if (before?.type === "ref" && last?.type === "ref" && last.name === before.name) {
      parts[parts.length - 1] = draw.OneOrMore(partOf(before), partOf(seq(looped.slice(0, -1).reverse())));
    } else parts.push(partOf(item));
  }
  return parts;
}

function label(text: string): string {
  const shown = text.replace(/\p{C}/gu, (character) =>
    JSON.stringify(character)
      .slice(1, -1)
      .replace(/^\p{C}$/u, "\uFFFD"),
  );
  return shown.length > MAX_LABEL_LENGTH ? `${[...shown].slice(0, MAX_LABEL_LENGTH).join("")}…` : shown;
}
