import {
  ANY,
  BLANKS,
  between,
  type CharSet,
  complement,
  DIGITS,
  LETTERS,
  range,
  setOf,
  subtract,
  union,
} from "./char-set.ts";
import { unescaped } from "./characters.ts";
import { alt, chars, EMPTY, type Expr, optional, plus, ref, seq, star, text } from "./tree.ts";

/** A rule that grammars often use without defining it, such as `digit` or `identifier`. */
export interface WellKnown {
  /** What its rule is called, if it is shared by every name that means it. */
  shared?: string;
  /** In words, for the warning. */
  meaning: string;
  body: Expr;
  /** The name is common enough to be trusted over a defined rule with a similar one. */
  sure?: boolean;
}

const one = (characters: string): Expr => chars(setOf(characters));
const HEX = union([DIGITS, between("A", "F"), between("a", "f")]);
const digits = plus(chars(DIGITS));
const exponent = seq([one("eE"), optional(one("+-")), digits]);
const lineEnd = seq([optional(text("\r")), text("\n")]);

/** RFC 5234, appendix B.1. */
export const CORE_RULES: Record<string, Expr> = {
  ALPHA: chars(LETTERS),
  BIT: one("01"),
  CHAR: chars(range(1, 0x7f)),
  CR: text("\r"),
  CRLF: text("\r\n"),
  CTL: chars(union([range(0, 0x1f), range(0x7f)])),
  DIGIT: chars(DIGITS),
  DQUOTE: text('"'),
  HEXDIG: chars(HEX),
  HTAB: text("\t"),
  LF: text("\n"),
  LWSP: star(seq([optional(text("\r\n")), one(" \t")])),
  OCTET: chars(range(0, 0xff)),
  SP: text(" "),
  VCHAR: chars(range(0x21, 0x7e)),
  WSP: one(" \t"),
};

function quoted(quote: string, many: (item: Expr) => Expr): Expr {
  const plain = chars(complement(setOf(`${quote}\\\r\n`)));
  return seq([text(quote), many(alt([plain, seq([text("\\"), chars(ANY)])])), text(quote)]);
}

const token = (shared: string, meaning: string, body: Expr): WellKnown => ({ shared, meaning, body });
const NAME_START = union([LETTERS, setOf("_")]);
const NAME = seq([chars(NAME_START), star(chars(union([NAME_START, DIGITS])))]);
const identifier = token("identifier", "a name of letters, digits and _", NAME);
const integer = token("integer", "decimal digits", digits);
const decimal = token(
  "decimal",
  "a number with a fraction or an exponent",
  seq([digits, alt([seq([text("."), digits, optional(exponent)]), exponent])]),
);
const string = token("string", "text in double quotes, with \\ escapes", quoted('"', star));
const eitherString = token(
  "string",
  "text in double or single quotes, with \\ escapes",
  alt([string.body, quoted("'", star)]),
);
const character = token("character", "a character in single quotes, with \\ escapes", quoted("'", plus));
const sqlString = token(
  "string",
  "text in single quotes, where '' is a quote",
  seq([text("'"), star(alt([chars(complement(setOf("'"))), text("''")])), text("'")]),
);

/** Namespaces in XML 1.0, production 4, with XML 1.0's productions 4 and 4a. */
const XML_START = union([
  NAME_START,
  [
    [0xc0, 0xd6],
    [0xd8, 0xf6],
    [0xf8, 0x2ff],
    [0x370, 0x37d],
    [0x37f, 0x1fff],
    [0x200c, 0x200d],
    [0x2070, 0x218f],
  ],
  [
    [0x2c00, 0x2fef],
    [0x3001, 0xd7ff],
    [0xf900, 0xfdcf],
    [0xfdf0, 0xfffd],
    [0x10000, 0xeffff],
  ],
]);
const XML_REST = union([XML_START, DIGITS, setOf("-.\u00B7\u203F\u2040"), range(0x300, 0x36f)]);
const NC_NAME = seq([chars(XML_START), star(chars(XML_REST))]);
const ncName = token("XML name", "an XML name without a colon", NC_NAME);
const qName = token(
  "qualified name",
  "an XML name, with or without a prefix",
  seq([optional(seq([NC_NAME, text(":")])), NC_NAME]),
);

/** The tokens that `wellKnown`'s bodies refer to, by the names that they use. */
export const SHARED = new Map(
  Object.entries({ identifier, integer, decimal, string, character, sqlString, eitherString, ncName, qName }),
);

const use = (key: string): WellKnown => ({ meaning: SHARED.get(key)?.meaning ?? "", body: ref(key) });
const number = alt([ref("integer"), ref("decimal")]);
const set = (meaning: string, members: CharSet): WellKnown => ({ meaning, body: chars(members), sure: true });
export const LINE_END_PARTS = new Map([
  ["cr", set("a carriage return", setOf("\r"))],
  ["lf", set("a line feed", setOf("\n"))],
]);
const LITERAL = "(?: (?:literal|lit|constant|const|token|value))?";

/** The words of a name, in lower case, with single spaces. */
export function wordsOf(name: string): string {
  return name
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

const SIGNS = Object.entries({
  "(": "(?:l|left|open) ?paren(?:thesis)?",
  ")": "(?:r|right|close) ?paren(?:thesis)?",
  "[": "(?:l|left|open) ?brack(?:et)?",
  "]": "(?:r|right|close) ?brack(?:et)?",
  "{": "(?:l|left|open) ?brace",
  "}": "(?:r|right|close) ?brace",
  ",": "comma",
  ";": "semi(?:colon)?",
  ":": "colon",
  ".": "dot|period",
  "+": "plus(?: sign)?",
  "-": "minus(?: sign)?|hyphen",
  "*": "star|asterisk|times",
  "/": "slash|solidus|divide",
  "=": "equals(?: sign)?",
  _: "underscore",
}).map(([sign, names]) => ({ sign, pattern: new RegExp(`^(?:${names})$`) }));

/** The sign that a name such as `LPAREN` or `comma` stands for. */
export function signNamed(name: string): string | undefined {
  const words = wordsOf(name);
  return SIGNS.find(({ pattern }) => pattern.test(words))?.sign;
}

/**
 * What a rule's name, or the prose that stands for its body, most likely means. Strings may be in
 * single quotes too, unless the grammar has another use for those.
 */
export function wellKnown(written: string, isSql: boolean, hasSingleQuotes = true): WellKnown | undefined {
  const words = wordsOf(written);
  const strings = use(isSql ? "sqlString" : hasSingleQuotes ? "string" : "eitherString");
  const truth = alt((isSql ? ["TRUE", "FALSE"] : ["true", "false"]).map((word) => text(word)));
  const whole: [string, WellKnown][] = [
    [
      "empty|epsilon|eps|nothing|lambda|empty string|eof|end of (?:file|input)|endmarker",
      { meaning: "empty", body: EMPTY },
    ],
    [
      "(?:(?:any|an?) )?(?:ascii |latin |unicode )?(?:letter|alpha|(?:initial )?alphabetic(?: character)?)|(?:identifier|x?id) start",
      set("a letter, A to Z or a to z", LETTERS),
    ],
    ["upper ?(?:case)?(?: letter)?|capital letter", set("a letter, A to Z", between("A", "Z"))],
    ["lower ?(?:case)?(?: letter)?|small letter", set("a letter, a to z", between("a", "z"))],
    ["(?:(?:any|an?) )?(?:decimal |unicode )?digit(?: character)?", set("a digit, 0 to 9", DIGITS)],
    ["hex(?:adecimal)? ?dig(?:it)?", set("a hexadecimal digit", HEX)],
    ["identifier extend", set("a digit or _", union([DIGITS, setOf("_")]))],
    ["x?id continue", set("a letter, a digit or _", union([NAME_START, DIGITS]))],
    ["letters", { meaning: "letters, A to Z or a to z", body: plus(chars(LETTERS)) }],
    ["space|sp|blank|space character.*", set("a space", setOf(" "))],
    ["tab|htab|horizontal tab.*", set("a tab", setOf("\t"))],
    ["(?:xml s )?ncname", use("ncName")],
    ["(?:xml s )?qname", use("qName")],
    ["white ?space(?: characters?)?|ws|xml s s", { meaning: "white space", body: plus(chars(BLANKS)) }],
    [
      "new ?line|nl|eol|cr|lf|crlf|line (?:end|break|feed|terminator)|.*end of line.*",
      { meaning: "a line end", body: lineEnd },
    ],
    ["non ?quote character", set("any character but '", complement(setOf("'")))],
    ["non ?double ?quote character", set('any character but "', complement(setOf('"')))],
    [
      "(?:all|any) (?:visible|printable)(?: ascii)? char(?:acter)?s?",
      set("a printable ASCII character", range(0x20, 0x7e)),
    ],
    [
      "(?:(?:any|all) )?(?:unicode |source )?(?:char|characters?|code point)|anychar|xml s char",
      set("any character", ANY),
    ],
    ["id|ident|identifier|name|word|symbol|var|variable", use("identifier")],
    [`(?:unsigned |decimal )?(?:int|integer|digits|natural|nat)(?: number)?${LITERAL}`, use("integer")],
    [`(?:float|floating|floating point|real|decimal|double)(?: number)?${LITERAL}`, use("decimal")],
    [`(?:unsigned )?(?:num|number|numeral|numeric)${LITERAL}`, { meaning: "a decimal number", body: number }],
    [`(?:quoted |character |literal )?(?:str|string)${LITERAL}`, strings],
    ["char(?:acter)? (?:literal|lit|constant|const)", isSql ? strings : use("character")],
    [`bool(?:ean)?${LITERAL}`, { meaning: "true or false", body: truth }],
    ["literal|constant", { meaning: "a number or a string", body: alt([number, strings.body]) }],
  ];
  const found = whole.find(([pattern]) => new RegExp(`^(?:${pattern})$`).test(words))?.[1];
  if (found) return { ...found, sure: true };
  const sign = signNamed(written);
  if (sign !== undefined) return { meaning: `the sign ${sign}`, body: text(sign), sure: true };
  if (
    / (?:name|identifier|ident|id|variable|field|alias)$|^subtype$|^(?:enum|entity type) literal$/.test(words)
  ) {
    return use("identifier");
  }
  if (isSql && /^pattern(?: value)?$|^(?:escape|trim) character$/.test(words)) return strings;
  if (isSql && /(?:input|bind) parameter$/.test(words)) {
    const body = alt([seq([text(":"), NAME]), seq([text("?"), digits])]);
    return { shared: "parameter", meaning: "a parameter such as :name or ?1", body };
  }
  return anyExcept(written);
}

const CHARACTER_NAMES: [RegExp, string][] = [
  [/double[ -]?quot\w*|quotation marks?|dquote/gi, '"'],
  [/single[ -]?quot\w*|apostrophes?/gi, "'"],
  [/back-?slash\w*/gi, "\\"],
  [
    /new[ -]?lines?|line[ -](?:feed|break|end)s?|end of line|carriage returns?|\bEOL\b|\bCR\b|\bLF\b|\\n/gi,
    "\r\n",
  ],
  [/control(?: char(?:acter)?s?)?/gi, String.fromCharCode(...Array(0x20).keys())],
  [/white ?space/gi, " \t\r\n"],
  [/\bspaces?\b/gi, " "],
  [/\bcommas?\b/gi, ","],
  [/\bquotes?\b/gi, '"'],
];

/** `any character except a double quote or "\"`, as long as every exception is understood. */
function anyExcept(written: string): WellKnown | undefined {
  const opening =
    /^(?:any|all|an?)[\w -]{0,30}?(?:char(?:acter)?s?|code[ _-]point)[\s,_-]+(?:except|but|other than|excluding)(?::(?= +\S))?[\s_-]*/i.exec(
      written,
    );
  if (!opening) return undefined;
  let excluded = "";
  let rest = written.slice(opening[0].length).replace(/(["'`])(\\?.)\1/gu, (_all, _quote, inner: string) => {
    excluded += inner === "\\n" ? "\r\n" : unescaped(inner);
    return " ";
  });
  for (const [pattern, characters] of CHARACTER_NAMES) {
    if (rest.search(pattern) >= 0) excluded += characters;
    rest = rest.replace(pattern, " ");
  }
  rest = rest.replace(/\b(?:and|or|an?|the|for|characters?)\b|[\s,]|(?<=\w)[_-]/gi, "");
  if (/[\p{L}\d]/u.test(rest) || excluded + rest === "") return undefined;
  return set(`any character but ${JSON.stringify(excluded + rest)}`, subtract(ANY, setOf(excluded + rest)));
}
