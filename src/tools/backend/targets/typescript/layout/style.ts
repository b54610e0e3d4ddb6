import { type Doc, hardline, ifBreak, indent, join, line, softline } from "../document.ts";
import type { Commented, Node, Type } from "../tree.ts";

// Each file here gives one construct the layout that Biome gives it, as a document. The printer alone
// decides what fits. format.test.ts holds the result to Biome's own.

/** As in the `biome.json` of a generated project. */
export const LINE_WIDTH = 110;

/** Where an expression stands. It decides the parentheses, and how some expressions are indented. */
export type Position =
  | "statement"
  | "value"
  | "argument"
  | "condition"
  | "returned"
  | "body"
  | "test"
  | "branch"
  | "object"
  | "unary"
  | "cast"
  | "spread"
  | "operand";

/** The constructs hold each other, so each is handed the means to lay out its parts. */
export interface Layout {
  expression(node: Node, position: Position): Doc;
  type(type: Type): Doc;
}

const COMMA = [",", line];
const TRAILING_COMMA = ifBreak(",");

/** Items on one line, or each on its own with a comma after the last. `edge` is what is inside the brackets. */
export function bracketed(open: string, items: Doc[], close: string, edge: Doc = softline): Doc {
  return [open, indent([edge, join(COMMA, items)]), TRAILING_COMMA, edge, close];
}

export function withComments<Item>({ comments, apart }: Commented<Item>, index: number, doc: Doc): Doc {
  if (comments.length === 0 && !apart) return doc;
  const rows = comments.flatMap((comment) =>
    comment.split("\n").map((row, at) => (at > 0 ? ` ${row.trimStart()}` : row)),
  );
  return [apart && index > 0 ? hardline : "", rows.map((row) => [row, hardline]), doc];
}

/** In double quotes, unless single ones need fewer escapes. */
export function quoted(text: string): string {
  if (!text.includes('\\"')) return text;
  const pieces = text.slice(1, -1).match(/\\.|[^\\]/gsu) ?? [];
  const amount = (piece: string): number => pieces.filter((one) => one === piece).length;
  if (amount('\\"') <= amount("'")) return text;
  return `'${pieces.map((piece) => (piece === '\\"' ? '"' : piece === "'" ? "\\'" : piece)).join("")}'`;
}
