import { LIMITS } from "../../grammar/limits.ts";
import { problems } from "../../grammar/problems.ts";
import { text as literal } from "../../grammar/tree.ts";
import type { HouseStyle } from "./house-style.ts";
import type { Piece } from "./scan.ts";

/** A pair of brackets, with what it holds. */
export interface Pair {
  kind: "pair";
  /** The opening bracket, in its usual spelling. */
  text: string;
  offset: number;
  glued: boolean;
  inside: Node[];
}

export type Node = Piece | Pair;

export const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };
const ISO_SPELLINGS: Record<string, string> = { "(/": "[", "/)": "]", "(:": "{", ":)": "}" };

export const isMark = (node: Node | undefined, pattern: RegExp): boolean =>
  node?.kind === "mark" && pattern.test(node.text);

/** Matches up the brackets of a rule. What is wrong becomes an error piece; `stray` is told what was dropped. */
export function pairUp(pieces: Piece[], style: HouseStyle, stray: (piece: Piece) => void): Node[] {
  const top: Node[] = [];
  const open: Pair[] = [];
  const code = pieces.filter(({ kind }) => kind !== "comment");
  const [first] = code;
  if (
    style.bare &&
    first &&
    code.every((piece) => piece.kind === "mark" && (piece.glued || piece === first))
  ) {
    const sign = code.map((piece) => piece.text).join("");
    if (!/.\|./.test(sign)) return [{ ...first, kind: "atom", expr: literal(sign) }];
  }
  const following = new Map(code.map((piece, index) => [piece, code[index + 1]]));
  const wrong = ({ text, offset }: Node, diagnostic: ReturnType<typeof problems.syntax>): Node[] => [
    code.find(({ kind }) => kind === "error") ?? { kind: "error", text, offset, glued: false, diagnostic },
  ];
  const unclosed = (pair: Pair) =>
    wrong(pair, problems.syntax(`This "${pair.text}" is never closed.`, `Add "${CLOSERS[pair.text]}".`));
  let before: Piece | undefined;
  for (const piece of pieces) {
    const innermost = open.at(-1);
    const nodes = innermost?.inside ?? top;
    const text = piece.kind === "mark" ? (ISO_SPELLINGS[piece.text] ?? piece.text) : "";
    const next = following.get(piece);
    const [isFirst, isLast] = [!before || before.text === "|", !next || next.text === "|"];
    // Algol's `) letters : (` closes before it opens.
    const isReversed =
      (text === ")" && isFirst && !innermost) ||
      (text === "(" && isLast && !innermost && top.some((node) => isMark(node, /^\)$/)));
    const standsAlone = style.bare && ((isFirst && isLast) || isReversed);
    if (Object.hasOwn(CLOSERS, text) && !standsAlone) {
      if (open.length >= LIMITS.nesting) {
        return wrong(piece, problems.limit("Brackets are nested too deeply", LIMITS.nesting));
      }
      const pair: Pair = { kind: "pair", text, offset: piece.offset, glued: piece.glued, inside: [] };
      nodes.push(pair);
      open.push(pair);
    } else if (!/^[)\]}]$/.test(text)) nodes.push(piece);
    else if (innermost && CLOSERS[innermost.text] === text) open.pop();
    else if (standsAlone) nodes.push(piece);
    else if (innermost) return unclosed(innermost);
    // Where keywords are bare, braces often only group. Elsewhere a lost "{" takes a repeat with it.
    else if (!next && text === "}" && (style.bare || before?.text === "}")) stray(piece);
    else
      return wrong(
        piece,
        problems.syntax(`This "${text}" closes nothing.`, "Remove it, or put it in quotes."),
      );
    if (piece.kind !== "comment") before = piece;
  }
  const innermost = open.at(-1);
  return innermost ? unclosed(innermost) : top;
}
