import type { Diagnostic } from "../../../../core/diagnostic.ts";
import type { Source } from "../../../../core/source.ts";
import { type Head, headAt } from "../../extract/heads.ts";
import { LIMITS } from "../../grammar/limits.ts";
import { problems, Refusal } from "../../grammar/problems.ts";
import { EMPTY } from "../../grammar/tree.ts";
import { wellKnown } from "../../grammar/well-known.ts";
import { readsAsBody } from "../reads-as-body.ts";
import type { HouseStyle } from "./house-style.ts";
import type { Piece } from "./scan.ts";

/** A stretch of a file in the BNF family. */
export type Part =
  | { type: "rule"; head: Head; pieces: Piece[]; ended: boolean }
  | { type: "comment"; text: string }
  | { type: "section"; name: string }
  | { type: "unsigned"; name: string; offset: number }
  | { type: "torn"; text: string; offset: number }
  | { type: "error"; diagnostic: Diagnostic; offset: number }
  | { type: "blank" }
  | { type: "prose"; offset: number };

type Scan = (offset: number, before?: Piece) => Piece;

const SECTION = /@(terminals|pass)\b(?:[ \t]*::=)?|<\?(TOKENS)\?>/y;
const LINE_COMMENT = /(?:;|#|\/\/|--\s).*/y;
const SENTENCE = /^(?:\p{Lu}\p{Ll}*,? )(?:\p{Ll}+,? ){2}|^[-=]{3}|^--\S/u;
const HEADING = /^(?:\d+(?:\.\d+)+ +)?\p{Lu}\p{Ll}+(?:[ -]\p{L}+)*[ \t]*$/u;
const REPEATED_SIGN = /^(?:::=|-+>|→|⟶)$/;
const DEPTH: Record<string, number> = { "(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1 };

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

const skipSpace = (text: string, from: number): number =>
  from + (matchAt(/\s*/y, text, from)?.[0].length ?? 0);
const restOfLine = (text: string, from: number): string => matchAt(/[^\n]*/y, text, from)?.[0] ?? "";

/** Splits a file into rules and what stands between them. */
export function splitParts(
  source: Source,
  text: string,
  heads: Head[],
  style: HouseStyle,
  scan: Scan,
): Part[] {
  const starts = new Map(heads.map((head) => [skipSpace(text, head.from), head]));
  const parts: Part[] = [];
  for (let from = 0, at = skipSpace(text, 0); at < text.length; at = skipSpace(text, from)) {
    const gap = text.slice(from, at);
    if (/\n[^\n]*\n/.test(gap)) parts.push({ type: "blank" });
    const follows = from > 0 && !gap.includes("\n") ? headAt(text, at) : undefined;
    const head = starts.get(at) ?? (follows?.sign === heads[0]?.sign ? follows : undefined);
    const section = matchAt(SECTION, text, at);
    if (section && section[1] !== "pass") {
      parts.push({ type: "section", name: "terminals" });
      from = at + section[0].length;
    } else if (head || section) {
      const end = at + (section?.[0].length ?? 0);
      const start = head ?? { name: "@pass", sign: "", angled: false, from: at, offset: at, end };
      const rule = readBody(source, text, start, starts, style, scan);
      parts.push({ type: "rule", head: start, pieces: rule.pieces, ended: rule.ended });
      from = rule.end;
    } else {
      const piece = scan(at);
      const comment = piece.kind === "comment" ? piece.text : matchAt(LINE_COMMENT, text, at)?.[0];
      const name = unsignedName(text, piece, style) ?? unusedName(text, piece, style);
      if (comment) parts.push({ type: "comment", text: comment });
      else if (piece.kind === "error" && /^[(/]\*/.test(piece.text))
        parts.push({ type: "error", diagnostic: piece.diagnostic, offset: at });
      else if (name !== undefined) parts.push({ type: "unsigned", name, offset: at });
      else if (isTornRule(restOfLine(text, at), heads[0]?.sign, from > 0 && !gap.includes("\n"), style))
        parts.push({ type: "torn", text: piece.text, offset: at });
      else parts.push({ type: "prose", offset: at });
      from = at + (comment ?? restOfLine(text, at)).length;
    }
  }
  return parts;
}

/** The name that starts a line like a rule's, where the sign is missing and other rules need that name. */
function unsignedName(text: string, piece: Piece, { names, angled, bare }: HouseStyle): string | undefined {
  const isRef = piece.kind === "atom" && piece.expr.type === "ref";
  const name = isRef ? piece.text.slice(1, -1) : piece.text;
  const line = restOfLine(text, piece.offset);
  const isName =
    isRef ||
    (piece.kind === "word" && !angled && !bare && /\p{Ll}/u.test(name) && /^\S+ +["'[{(]|\|/.test(line));
  const before = text.slice(Math.max(0, piece.offset - 20_000), piece.offset);
  return isName && !names.has(name) && !wellKnown(name, false) && before.includes(` ${piece.text}`)
    ? name
    : undefined;
}

/** The same for a rule that none before it uses, such as the first. Here its body shows that it is no prose. */
function unusedName(text: string, piece: Piece, { names, angled }: HouseStyle): string | undefined {
  const isRef = piece.kind === "atom" && piece.expr.type === "ref";
  if (!isRef && (piece.kind !== "word" || angled)) return undefined;
  const name = isRef ? piece.text.slice(1, -1) : piece.text;
  const after = piece.offset + piece.text.length;
  const rest = restOfLine(text, after);
  const next = rest.trim() === "" ? matchAt(/\s*\n[ \t]+(.*)/y, text, after)?.[1] : undefined;
  return readsAsBody(next ?? rest, (word) => word === name || names.has(word)) ? name : undefined;
}

/** A rule whose name cannot be read, or the rest of one that has ended too soon. */
function isTornRule(line: string, sign = "::=", followsRule: boolean, { names }: HouseStyle): boolean {
  const [head = "", body] = line.split(` ${sign} `, 2);
  const isNamed = body !== undefined && head.trim().split(/\s+/).length <= 2;
  return (isNamed || followsRule) && readsAsBody(isNamed ? body : line, (word) => names.has(word));
}

/** Whether a line that could continue the rule above is rather the only definition of a name that is in use. */
function lacksSign(text: string, piece: Piece, style: HouseStyle): boolean {
  const name = style.terminator || style.bare ? undefined : unusedName(text, piece, style);
  if (name === undefined || style.names.has(name) || !/\p{Ll}/u.test(name)) return false;
  const goesOn = /^\s*[|*+?]/.test(restOfLine(text, piece.offset + piece.text.length));
  return !goesOn && text.slice(Math.max(0, piece.offset - 20_000), piece.offset).includes(` ${piece.text}`);
}

/** A line with nothing but several rules' names is neither prose nor a heading. */
function isOnlyNames(line: string, { names }: HouseStyle): boolean {
  const parts = line.trim().split(/(?<=>) *(?=<)/);
  return parts.length > 1 && parts.every((part) => /^<.+>$/.test(part) && names.has(part.slice(1, -1)));
}

function readBody(
  source: Source,
  text: string,
  head: Head,
  starts: Map<number, Head>,
  style: HouseStyle,
  scan: Scan,
) {
  const pieces: Piece[] = [];
  let last: Piece | undefined;
  let [end, depth, ended] = [head.end, 0, false];
  // Comments on lines of their own belong to the next rule, unless more of this one follows.
  let kept = { count: 0, end };
  for (let at = skipSpace(text, end); at < text.length && !starts.has(at); at = skipSpace(text, end)) {
    const gap = text.slice(end, at);
    const onNewLine = gap.includes("\n");
    // Textbooks write the sign again, under the first, for each further alternative.
    if (onNewLine && !ended && REPEATED_SIGN.test(head.sign) && text.startsWith(head.sign, at)) {
      if (!last) pieces.push({ kind: "atom", expr: EMPTY, text: "", offset: at, glued: false });
      last = { kind: "mark", text: "|", offset: at, glued: false };
      pieces.push(last);
      end = at + head.sign.length;
      kept = { count: pieces.length, end };
      continue;
    }
    const piece = scan(at, last);
    if (piece.kind !== "comment") {
      const indented = gap.length - gap.lastIndexOf("\n") - 1 > head.offset - head.from;
      const afterBlank = /\n[ \t]*\n/.test(text.slice(kept.end, at));
      const unfinished = !last || (last.kind === "mark" && /^[|,]$/.test(last.text) && pieces.length > 1);
      if (ended || (onNewLine && matchAt(SECTION, text, at))) break;
      if (onNewLine && piece.text !== "|" && piece.text !== style.terminator) {
        const line = restOfLine(text, at);
        const isProse = SENTENCE.test(line) && !style.names.has(piece.text);
        if (isProse && (afterBlank || !indented)) break;
        const isHeading = HEADING.test(line) && !style.bare && starts.has(skipSpace(text, at + line.length));
        if (isHeading && !indented && !unfinished && depth <= 0 && !style.names.has(piece.text)) break;
        if (!indented && !unfinished && depth <= 0 && unsignedName(text, piece, style) !== undefined) break;
        if (!indented && !unfinished && depth <= 0 && lacksSign(text, piece, style)) break;
        if (!indented && matchAt(LINE_COMMENT, text, at) && depth <= 0 && !unfinished) break;
        const goesOn = (unfinished && last) || (depth > 0 && pieces.length > 1) || isOnlyNames(line, style);
        if (afterBlank && !indented && !goesOn) break;
      }
    } else if (ended && onNewLine) break;
    end = at + piece.text.length;
    if (isTerminator(text, piece, style, starts)) ended = true;
    else pieces.push(piece);
    if (pieces.length > LIMITS.ruleSize * 2)
      throw new Refusal(problems.limit(`"${head.name}" has too many parts`, LIMITS.ruleSize), {
        source,
        offset: head.offset,
      });
    if (piece.kind !== "comment") last = piece;
    if (piece.kind === "mark") depth += DEPTH[piece.text] ?? 0;
    if (
      piece.kind !== "comment" ||
      (!last && !gap.includes("\n\n")) ||
      (!onNewLine && kept.count === pieces.length - 1)
    ) {
      kept = { count: pieces.length, end };
    }
  }
  return { pieces: pieces.slice(0, kept.count), end: kept.end, ended };
}

function isTerminator(text: string, piece: Piece, style: HouseStyle, starts: Map<number, Head>): boolean {
  if (piece.kind !== "mark" || !/^[;.]$/.test(piece.text)) return false;
  if (!style.bare && piece.text === (style.terminator ?? ";")) return true;
  if (!style.terminator) return false;
  const next = skipSpace(text, piece.offset + 1);
  return (
    next === text.length || starts.has(next) || /^[ \t]*\n[ \t]*\n/.test(text.slice(piece.offset + 1, next))
  );
}
