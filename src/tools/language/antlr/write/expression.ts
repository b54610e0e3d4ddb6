import { type CharSet, codeOf, complement, firstOf, setsOfText, sizeOf } from "../../grammar/char-set.ts";
import { type Expr, isEmpty, optional, optionsOf } from "../../grammar/tree.ts";

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\f": "\\f", "\\": "\\\\" };

function escaped(code: number, special: string): string {
  const character = String.fromCodePoint(code);
  const hex = code.toString(16).toUpperCase();
  if (special.includes(character)) return `\\${character}`;
  if (code > 0xffff) return `\\u{${hex}}`;
  const isLegible = /[ -~]/.test(character) || (special === "'" && /[\p{L}\p{Sm}\p{Sc}]/u.test(character));
  return ESCAPES[character] ?? (isLegible ? character : `\\u${hex.padStart(4, "0")}`);
}

export const quoted = (literal: string): string =>
  `'${[...literal].map((one) => escaped(codeOf(one), "'")).join("")}'`;

/** A set as a lexer rule writes it. */
export function bracketed(set: CharSet): string {
  if (sizeOf(set) === 1) return quoted(String.fromCodePoint(firstOf(set)));
  const others = complement(set);
  if (others.length === 0) return ".";
  const negated = others.length < set.length;
  const spans = (negated ? others : set).map(([first, last]) => {
    const [from, to] = [escaped(first, "]-"), escaped(last, "]-")];
    return first === last ? from : `${from}${last > first + 1 ? "-" : ""}${to}`;
  });
  return `${negated ? "~" : ""}[${spans.join("")}]`;
}

/** How one side of the grammar writes a reference, and the alternatives that a set is made of. */
export interface Leaves {
  name(rule: string): string;
  set(expr: Expr & { type: "set" }): string[];
}

export function alternatives(expr: Expr, leaves: Leaves): string[] {
  return optionsOf(expr).flatMap((option) =>
    option.type === "set" ? leaves.set(option) : [sequence(option, leaves)],
  );
}

function sequence(expr: Expr, leaves: Leaves): string {
  if (expr.type === "seq")
    return expr.items.map((item) => (item.type === "text" ? sequence : element)(item, leaves)).join(" ");
  if (expr.type !== "text") return element(expr, leaves);
  return expr.caseless ? setsOfText(expr).map(bracketed).join(" ") : quoted(expr.text);
}

function element(expr: Expr, leaves: Leaves): string {
  if (expr.type === "ref") return leaves.name(expr.name);
  if (expr.type === "text" && !expr.caseless) return quoted(expr.text);
  if (expr.type === "repeat") {
    const item = element(expr.item, leaves);
    const sign = expr.max === 1 ? "?" : expr.min === 0 ? "*" : "+";
    // ANTLR warns of `.*`, and `x+?` is something else.
    return (item === "." ? "[\\u0000-\\u{10FFFF}]" : /[?*+]$/.test(item) ? `(${item})` : item) + sign;
  }
  if (expr.type === "alt" && expr.items.some(isEmpty) && !expr.items.every(isEmpty)) {
    return element(optional({ type: "alt", items: expr.items.filter((item) => !isEmpty(item)) }), leaves);
  }
  const options = alternatives(expr, leaves);
  const [only] = optionsOf(expr);
  const isSingle = options.length === 1 && (only?.type === "set" || only?.type === "ref");
  return isSingle ? options.join("") : `(${options.join(" | ")})`;
}
