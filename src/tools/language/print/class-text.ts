import { type CharSet, complement, has, LAST_CODE_POINT } from "../grammar/char-set.ts";

export function hex(code: number): string {
  return code.toString(16).toUpperCase().padStart(2, "0");
}

/** A set as W3C writes it: `[a-z#x5F]`, or negated if it holds the last code point. */
export function classText(set: CharSet): string {
  const negated = has(set, LAST_CODE_POINT) && complement(set).length > 0;
  let afterCode = false;
  const one = (code: number): string => {
    const character = String.fromCodePoint(code);
    // A hex digit straight after a code would be read as part of it.
    const plain =
      /[!-~]/.test(character) && !/[\][^\\#-]/.test(character) && !(afterCode && /[\da-f]/i.test(character));
    afterCode = !plain;
    return plain ? character : `#x${hex(code)}`;
  };
  const spans = (negated ? complement(set) : set).map(([first, last]) => {
    const from = one(first);
    if (last === first) return from;
    afterCode = false;
    return `${from}-${one(last)}`;
  });
  return `[${negated ? "^" : ""}${spans.join("")}]`;
}
