import { type CharSet, complement, has, LAST_CODE_POINT } from "../grammar/char-set.ts";
import { notations, type Spelling } from "./spellings.ts";

const ESCAPES = new Map([
  [9, "\\t"],
  [10, "\\n"],
  [13, "\\r"],
  [92, "\\\\"],
]);

function character(code: number, special: RegExp): string {
  const written = String.fromCodePoint(code);
  if (code >= 32 && code < 127 && !special.test(written) && code !== 92) return written;
  const [letter, digits] = code > 0xffff ? ["U", 8] : code > 0xff ? ["u", 4] : ["x", 2];
  return ESCAPES.get(code) ?? `\\${letter}${code.toString(16).toUpperCase().padStart(digits, "0")}`;
}

export function classOf(set: CharSet): string {
  const negated = has(set, LAST_CODE_POINT);
  const spans = (negated ? complement(set) : set).map(([first, last]) => {
    const ends = first === last ? [first] : [first, last];
    return ends.map((code) => character(code, /[\][^-]/)).join(last > first + 1 ? "-" : "");
  });
  return spans.length === 0 ? "." : `[${negated ? "^" : ""}${spans.join("")}]`;
}

export function quoted(text: string): string {
  const inside = [...text].map((one) => (one === '"' ? '\\"' : character(one.codePointAt(0) ?? 0, /"/)));
  return `"${inside.join("")}"`;
}

/** BNF with the sets, repeats and escapes of regular expressions, a rule on each line. Models know it, and GBNF is it. */
export const compact: Spelling = {
  ...notations.w3c,
  rule: (name, options) => `${name} ::= ${options.join(" | ")}`,
  text: ({ text }) => quoted(text),
  set: classOf,
};
