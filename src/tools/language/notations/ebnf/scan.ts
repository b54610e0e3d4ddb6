import type { Source } from "../../../../core/source.ts";
import { tidyName, WORD } from "../../extract/heads.ts";
import { LAST_CODE_POINT } from "../../grammar/char-set.ts";
import { classOf, PROPERTY, RANGE_WITHOUT_X, unescaped } from "../../grammar/characters.ts";
import { problems } from "../../grammar/problems.ts";
import { chars, EMPTY, type Expr, text } from "../../grammar/tree.ts";
import { wellKnown } from "../../grammar/well-known.ts";
import { readPattern } from "../pattern.ts";
import type { HouseStyle } from "./house-style.ts";

/** A piece of a rule's body. What a word or a mark means is decided once the whole file has been seen. */
export type Piece = { text: string; offset: number; glued: boolean } & (
  | { kind: "word" | "number" | "mark" | "comment" }
  | { kind: "atom"; expr: Expr }
  | { kind: "error"; diagnostic: ReturnType<typeof problems.syntax> }
);

type Meaning = Expr | "word" | "number" | "mark" | "comment" | { wrong: string; hint?: string } | undefined;
/** `until` is the offset from which it cannot match, and so need not search to the end of the file. */
type Form = [
  pattern: RegExp,
  read: (found: RegExpExecArray, before: Piece | undefined) => Meaning,
  until?: number,
];

const RANGES = /^\^?(?:\\?.-\\?.|\\.|[^\s"'<|])*$/u;

/** Makes the function that reads the piece at an offset, which is not white space. */
export function scanner(source: Source, content: string, style: HouseStyle, bracketsAreSet: boolean) {
  const forms = formsOf(source, content, style, bracketsAreSet);
  return (offset: number, before?: Piece): Piece => {
    const glued = before !== undefined && before.offset + before.text.length === offset;
    for (const [pattern, meaningOf, until = Infinity] of forms) {
      if (offset >= until) continue;
      pattern.lastIndex = offset;
      const found = pattern.exec(content);
      const meaning = found && meaningOf(found, before);
      if (!found || !meaning) continue;
      const place = { text: found[0], offset, glued };
      if (typeof meaning === "string") return { ...place, kind: meaning };
      if ("type" in meaning) return { ...place, kind: "atom", expr: meaning };
      return { ...place, kind: "error", diagnostic: problems.syntax(meaning.wrong, meaning.hint) };
    }
    return { kind: "mark", text: String.fromCodePoint(content.codePointAt(offset) ?? 0), offset, glued };
  };
}

/** A special sequence that is notation after all: `? \t ?`, `? U+0020 ?`, `? [^a-z] ?` or `? /a+/ ?`. */
function spelled(words: string): Expr | undefined {
  const code = Number.parseInt(/^(?:U\+|[#0]x)([\da-f]{1,6})$/i.exec(words)?.[1] ?? "", 16);
  if (code <= LAST_CODE_POINT) return text(String.fromCodePoint(code));
  if (/^\\\w+$/.test(words) && [...unescaped(words)].length === 1) return text(unescaped(words));
  const pattern = /^\/(.+)\/$/.exec(words)?.[1] ?? /^\[\S+\][*+]?$/.exec(words)?.[0];
  const read = pattern === undefined ? undefined : readPattern(pattern);
  return read && "type" in read ? read : undefined;
}

function formsOf(source: Source, content: string, style: HouseStyle, bracketsAreSet: boolean): Form[] {
  const { bare, names } = style;
  const escapes = style.backslash === "escape";
  const at = ({ index }: RegExpExecArray) => ({ source, offset: index });
  const prose = (found: RegExpExecArray): Expr => ({
    type: "prose",
    text: tidyName(found[1] ?? ""),
    at: at(found),
  });
  const quoted = ([all]: RegExpExecArray) => text(escapes ? unescaped(all.slice(1, -1)) : all.slice(1, -1));
  const startsItem = (before?: Piece) =>
    !before || (before.kind === "mark" && /^[|,([{-]$/.test(before.text));
  const when = (holds: boolean, ...forms: Form[]) => (holds ? forms : []);
  const word = style.commas ? String.raw`${WORD}(?:[ \t]+[\p{L}\d][\p{L}\d_-]*)*` : WORD;

  const codePoint = ([all, digits = ""]: RegExpExecArray): Meaning => {
    const code = Number.parseInt(digits, 16);
    if (code > LAST_CODE_POINT) return { wrong: `"${all}" is beyond the last Unicode character, #x10FFFF.` };
    return text(String.fromCodePoint(code));
  };
  const members = (inner: string): Meaning => {
    const set = classOf(inner, escapes);
    return typeof set === "string" ? { wrong: set } : chars(set);
  };
  const charClass = (found: RegExpExecArray): Meaning => {
    const inner = found[1] ?? "";
    const isObvious =
      (/^\^.|#x[\dA-F]/i.test(inner) && !/^#x\w+$|\s#x/.test(inner)) ||
      inner.search(RANGE_WITHOUT_X) >= 0 ||
      (PROPERTY.test(inner) && !/\s/.test(inner)) ||
      (RANGES.test(inner) && /(?:^|[^a-z]|-.)[a-z\d]-[a-z\d](?:$|[^a-z]|.-)/i.test(inner)) ||
      (!bare && /^[-+]{1,2}$/.test(inner)) ||
      (escapes && /^ ?(?:\\[nrt] ?)+$/.test(inner));
    if (!style.classes && (bracketsAreSet || !isObvious || names.has(inner))) return undefined;
    if (!bracketsAreSet && !isObvious && (names.has(inner.trim()) || /^ .{3,} $/.test(inner)))
      return undefined;
    // No class lists a quote twice.
    if (!bracketsAreSet && /^(["'])[^"']+\1$/.test(inner)) return undefined;
    return members(inner);
  };

  return [
    [/\/\*[\s\S]*?\*\//y, () => "comment", content.lastIndexOf("*/") - 1],
    ...when(content.search(RANGE_WITHOUT_X) >= 0, [/#([\dA-F]{4,6})\b/y, codePoint]),
    // A link to another of the W3C's standards stands for that rule of XML's.
    [
      /\[https?:[^\]\s]{1,200}#NT-(\w+)\](?: ?(?:XML|Names)\b)?/y,
      (found) => ({ type: "prose", text: `XML's ${found[1]}`, at: at(found) }),
    ],
    [/\[\s*(?:wfc|vc|ws|xgc|gn):[^\]]{0,200}\]/iy, () => "comment"],
    [
      bare ? /\(\*\s[\s\S]{0,4000}?\*\)/y : /\(\*(?:\(\*[^()]*\*\)|(?!\(\*[^()]*\*\))[\s\S]){0,20000}?\*\)/y,
      () => "comment",
      content.lastIndexOf("*)") - 1,
    ],
    [
      bare ? /(?<=^|\s)\/\/ +\p{L}.*|(?<=^[ \t]*)#+ .*/muy : /\/\/.*|#(?!x[\dA-Fa-f]).*|--\s.*/y,
      () => "comment",
    ],
    ...when(!bare && !style.terminator, [/;[ \t]*\S.*/y, () => "comment"]),
    ...when(!bare, [/[(/]\*.*/y, () => ({ wrong: "This comment is never closed." })]),
    // After a symbol, SQL's `!!` starts a comment, and not a definition in prose.
    [
      /!!(?=\s*(?:\p{L}|<U\+|\([Ss]ee ))(.*)/uy,
      (found, before) =>
        before && before.text !== "|" ? "comment" : (spelled(found[1]?.trim() ?? "") ?? prose(found)),
    ],
    [/"!! (See [^"\n]+)"/y, prose],
    [/unicode: *(X?ID_\w+)/iy, prose],
    [/\.\.\.(\p{L}[\p{L} ]*)\.\.\./uy, prose],
    ...when(!bare, [
      style.commas || style.terminator ? /\?([^?]{1,1000})\?/y : /\?([^?\n]{1,1000})\?/y,
      (found, before) =>
        startsItem(before) || (/^\? .*\w.* \?$/.test(found[0]) && style.terminator)
          ? (spelled(found[1]?.trim() ?? "") ?? prose(found))
          : undefined,
    ]),
    [
      /[<⟨]([\p{L}\d_](?:[^<>⟨⟩\n]{0,200}|[^<>⟨⟩\n]{0,100}\n[^<>⟨⟩\n]{0,100}))(?<!\s)[>⟩]/uy,
      (found) => {
        const name = tidyName(found[1] ?? "");
        return style.angled || !bare || names.has(name) ? { type: "ref", name, at: at(found) } : undefined;
      },
    ],
    // A space that has strayed into the brackets. Only a known name tells this from two comparisons.
    ...when(style.angled, [
      /< {0,3}([\p{L}\d][^<>|\n]{0,100})>/uy,
      (found) => {
        const name = tidyName(found[1] ?? "");
        return names.has(name) || wellKnown(name, false)?.sure
          ? { type: "ref", name, at: at(found) }
          : undefined;
      },
    ]),
    [/(?:"""|''')(?=[\s|,;)\]}]|\.\s|\.?$)(?!.*\S["']{3})/y, ([all]) => text(all.slice(2))],
    ...when(escapes, [/"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/y, quoted]),
    [
      /"[^"\n]*"|'[^'\n]*'|[“”„][^“”\n]*[”“]|[‘’][^‘’\n]*’|`[^`´\s]+´|`[^`\n]+`/y,
      (found) => (bare && /^.\s.*\s.$|<\p{L}[^<>]+>/u.test(found[0]) ? undefined : quoted(found)),
    ],
    ...when(
      !bare,
      [
        /["'“‘].*/y,
        () => ({ wrong: "This string is never closed.", hint: "Add the closing quote on this line." }),
      ],
      [
        /\/((?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+)\/(?!\w)/y,
        ([, pattern = ""], before) =>
          (startsItem(before) ? !pattern.startsWith(" ") : /^(?:\\|\[\S*\w-\w|\[\^)\S*$/.test(pattern))
            ? readPattern(pattern)
            : undefined,
      ],
      [/\{\d+(?:,\d*)?\}/y, () => "mark"],
    ),
    [bare ? /(?:#x|U\+)([\dA-Fa-f]+)/y : /(?:[#%0]x|U\+|\\u)([\dA-Fa-f]+)/y, codePoint],
    [escapes ? /\[((?:\\.|[^\]\\\n]){1,2000})\]/y : /\[([^\]\n]{1,2000})\]/y, charClass],
    [new RegExp(PROPERTY, "uy"), ([all]) => members(all)],
    [/[εϵλ𝜀](?![\p{L}\d])/uy, ([all]) => (names.has(all) ? undefined : EMPTY)],
    [new RegExp(`${word}['′´]{1,3}`, "uy"), ([all]) => (names.has(all) ? "word" : undefined)],
    ...when(
      style.letters,
      [/\p{Lu}['′´]*(?!\p{Lu})|\p{Lu}/uy, ([all]) => (names.has(all) ? "word" : undefined)],
      [/\p{Ll}(?=\p{Ll}*\p{Lu})/uy, ([all]) => text(all)],
    ),
    [new RegExp(word, "uy"), () => "word"],
    [bare && !style.letters ? /\d[\p{L}\d]*/uy : /\d+/y, () => "number"],
    [/\.{2,3}|…|\. \. \./y, () => "mark"],
    ...when(bare, [/\|\||(?:(?![<⟨][\p{L}\d_][^<>\n]{0,200}>)[-+*/=<>!&:^%~]){2,8}/uy, () => "mark"]),
    ...when(!bare, [/::?=|\(\/|\/\)|\(:|:\)/y, () => "mark"]),
  ];
}
