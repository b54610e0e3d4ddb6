import { type CharSet, firstOf, sizeOf } from "../../grammar/char-set.ts";

const SIGNS =
  "!BANG \"DQUOTE #HASH $DOLLAR %PERCENT &AMP 'QUOTE (LPAREN )RPAREN *STAR +PLUS ,COMMA -MINUS .DOT /SLASH " +
  ":COLON ;SEMI <LT =EQ >GT ?QUESTION @AT [LBRACKET \\BACKSLASH ]RBRACKET ^CARET _UNDERSCORE `BACKTICK " +
  "{LBRACE |BAR }RBRACE ~TILDE \tTAB \nLF \rCR";
const NAMES = new Map([
  ...SIGNS.split(" ").map((entry): [string, string] => [entry.charAt(0), entry.slice(1)]),
  ...Object.entries({
    " ": "SPACE",
    "<=": "LE",
    ">=": "GE",
    "!=": "NE",
    ":=": "ASSIGN",
    "->": "ARROW",
    "...": "ELLIPSIS",
  }),
]);

function nameOfCharacter(character: string): string {
  if (/\d/.test(character)) return `DIGIT_${character}`;
  if (/[a-z]/i.test(character)) return `${/[a-z]/.test(character) ? "LOWER" : "UPPER"}_${character}`;
  return NAMES.get(character) ?? `U_${(character.codePointAt(0) ?? 0).toString(16).padStart(4, "0")}`;
}

/** `SELECT` for a keyword, and `LT_EQ` and the like for signs. */
export function nameOfText(literal: string): string {
  const parts = literal.match(/[A-Za-z][A-Za-z\d_]+|\d\w+|./gsu) ?? [];
  const name = parts
    .slice(0, 6)
    .map((part) => ([...part].length > 1 ? part : nameOfCharacter(part)))
    .join("_");
  return NAMES.get(literal) ?? name;
}

/** A name that says what a class of characters holds, if that can be said briefly. */
export function nameOfSet(set: CharSet): string | undefined {
  if (sizeOf(set) === 1) return nameOfCharacter(String.fromCodePoint(firstOf(set)));
  const spans = set.map((span) => String.fromCodePoint(...span));
  const [span = "", other] = spans;
  const name = span.charAt(0) === span.charAt(1) ? span.charAt(0) : `${span.charAt(0)}_TO_${span.charAt(1)}`;
  if (spans.length === 2 && /^[A-Z]+$/.test(span) && other === span.toLowerCase()) return `LETTER_${name}`;
  if (spans.length > 1 || !/^(?:\d+|[a-z]+|[A-Z]+)$/.test(span)) return undefined;
  return `${/\d/.test(span) ? "DIGIT" : /[a-z]/.test(span) ? "LOWER" : "UPPER"}_${name}`;
}
