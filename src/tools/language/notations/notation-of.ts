import { misspelling } from "../../../core/closest.ts";
import type { Source } from "../../../core/source.ts";
import type { Notation } from "../grammar/notation.ts";
import { isListing } from "./listing.ts";

const BY_EXTENSION: Record<string, Notation> = {
  g4: "antlr",
  abnf: "abnf",
  bnf: "bnf",
  ebnf: "w3c",
  isoebnf: "iso-ebnf",
  "iso-ebnf": "iso-ebnf",
};
const OTHER_FORMAT =
  /^(jsonc?|jsonl|ya?ml|toml|ini|env|sql|prisma|jdl|mill|compose|csv|xml|[cm]?[jt]sx?|py|go|java|sh)$/;
const ANTLR_HEADER = /^[ \t]*(?:(?:lexer|parser)\s+)?grammar\s+[\p{L}_][\p{L}\d_]*\s*;/mu;
const HEAD =
  /^[ \t]*(?:\[\w{1,5}\]|\(?\d{1,4}[.)])?[ \t]*(<[^<>\n]{1,80}>|[\p{L}_][\p{L}\d_'-]{0,80}(?: [\p{L}\d_-]{1,30}){0,4})\s{0,80}(::?==?|=\/?|-{1,2}>|→|⟶|⩴)/gmu;
const QUOTED = /"[^"\n]{0,200}"|'[^'\n]{0,200}'/g;
const PLAIN_WORDS = /(?:^|\s)(?:[A-Za-z][a-z]*,? ){3}[A-Za-z]/;
const SMALL_WORDS = /\b(?:the|a|an|for|that|with|like|me|of|to|is|are|should|this|please|want|which)\b/i;

interface Production {
  name: string;
  sign: string;
  body: string;
}

/** The notation that a grammar is written in, or undefined for a text that is not a grammar. */
export function notationOf(source: Source): Notation | undefined {
  const extension = /\.([\w-]+)$/.exec(source.name)?.[1]?.toLowerCase() ?? "";
  const named = Object.hasOwn(BY_EXTENSION, extension) ? BY_EXTENSION[extension] : undefined;
  if (named === "antlr" || named === "abnf") return named;
  if (OTHER_FORMAT.test(extension)) return undefined;
  if (hasAntlrHeader(source.text)) return "antlr";
  if (isListing(source.text) && linksItsEntries(source.text)) return "bnf";
  const productions = productionsOf(source.text.replaceAll("\u00A0", " "));
  if (productions.length === 0) return named;
  if (!named && !isGrammar(source.text, productions)) return undefined;
  return guessNotation(productions, named !== undefined);
}

/** Notes and YAML have indented lines under a `name:` too, but those do not use the names. */
function linksItsEntries(text: string): boolean {
  const names = new Set(
    text.match(/^[ \t]*[\p{L}_][\p{L}\d_-]*(?= ?:+[ \t]*$)/gmu)?.map((name) => name.trim()),
  );
  const words = new Set(text.match(/(?<![\p{L}\d_-])\p{L}[\p{L}\d-]*(?![\p{L}\d-]| ?:+[ \t]*$)/gmu));
  const isProse = (text.match(/\b(?:the|should|must|each|an?) [a-z]/gi) ?? []).length > names.size / 2;
  return !isProse && names.size > 2 && [...names].filter((name) => words.has(name)).length > names.size / 2;
}

function hasAntlrHeader(text: string): boolean {
  const [, first = ""] = /^\s*(\w+) \w+;[ \t]*\n/.exec(text) ?? [];
  if (misspelling(first, ["grammar"])) return true;
  const header = ANTLR_HEADER.exec(text);
  if (!header) return false;
  const before = text.slice(0, header.index);
  return before.replace(/\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g, "").trim() === "";
}

function productionsOf(text: string): Production[] {
  const heads = [...text.matchAll(HEAD)];
  return heads.map((head, index) => {
    const from = head.index + head[0].length;
    const rest = text.slice(from, Math.min(heads[index + 1]?.index ?? text.length, from + 2000));
    const body = rest.trimStart().split(/\n[ \t]*\n|\n[ \t]*```/)[0] ?? "";
    return { name: head[1] ?? "", sign: head[2] ?? "", body: body.trim() };
  });
}

/** Settings and programs have `name = value` too, but their names do not refer to each other in choices. */
function isGrammar(text: string, productions: Production[]): boolean {
  const names = new Set(productions.map(({ name }) => name.replace(/[<>]/g, "")));
  const mentions = ({ body }: Production) => body.replace(QUOTED, " ").match(/[\p{L}_][\p{L}\d_'-]*/gu) ?? [];
  const marked = productions.filter(({ name, sign }) => sign.startsWith("::") || name.startsWith("<"));
  const linked = productions.filter((rule) => mentions(rule).some((word) => names.has(word)));
  const shaped = productions.filter(({ body }) =>
    /\||["'>] *\/|\/ *["%]|%[xdb][\dA-F]|(?:^|[\s(])\d*\*\d*[A-Za-z(]|\{ *["'a-z][^=:]*\}|\[[^\]]*[a-z][^\]]*\]|["'] *, *[a-z]|" +[a-z]|[a-z] +"/i.test(
      body.replace(QUOTED, '""').replaceAll("||", ""),
    ),
  );
  const opening = text.trimStart().split("\n", 1)[0] ?? "";
  const opensInProse =
    opening.search(HEAD) !== 0 &&
    /^\p{L}/u.test(opening) &&
    PLAIN_WORDS.test(opening) &&
    SMALL_WORDS.test(opening);
  if (marked.length > productions.length / 2) return !opensInProse || productions.length >= 3;
  if (productions.some(({ name }) => /^(?:let|const|var|set|def|int|export) /i.test(name))) return false;
  if (opensInProse) return productions.length >= 4 && linked.length >= 3 && shaped.length >= 2;
  if (productions.length === 1)
    return /["'] *[|/,] *["'].*[^\])]$|%x[\dA-F]|\d\*[A-Z(]|\| *ε/m.test(productions[0]?.body ?? "");
  // `%x41` is unique to ABNF, and is evidence enough even if a typo means that no rule refers to another.
  if (productions.some(({ body }) => /(?:^|[\s(/])%x[\dA-F]{2}/.test(body))) return true;
  return linked.length > 0 && shaped.length > 0 && linked.length + shaped.length >= productions.length / 2;
}

function guessNotation(productions: Production[], isNamedEbnf: boolean): Notation {
  const bare = productions.map(({ body }) =>
    body
      .replace(QUOTED, '""')
      .replace(/\(\*[\s\S]*?\*\)|\/\*[\s\S]*?\*\/|\/\/.*/g, " ")
      .trim(),
  );
  const count = (pattern: RegExp) => bare.filter((body) => pattern.test(body)).length;
  const most = (found: number) => found > productions.length / 2;
  if (most(productions.filter(({ name }) => name.startsWith("<")).length)) return "bnf";
  const ended = most(count(/[;.]$/));
  if (most(productions.filter(({ sign }) => sign.startsWith("=")).length)) {
    const abnfSigns = count(/^[^;]*(?:\/|%[xdbsi][\dA-F"]|(?:^|[\s([])\d*\*\d*[\w("%])/im);
    const ebnfSigns = count(/^[^;]*[|{,]/m);
    const couldBeEither = !ended && ebnfSigns === 0 && count(/[\w)"][*+?]/) === 0;
    // Older RFCs write a choice with a bar, but only ABNF puts a repeat's sign in front.
    const repeatsInFront = !ended && count(/(?:^|[\s([])\d*\*\d*[a-z("[<]/i) > count(/[a-z)"\]][*+?]|\{/i);
    if (abnfSigns > ebnfSigns || repeatsInFront || (couldBeEither && !isNamedEbnf)) return "abnf";
  }
  // The MIME standards define with ":=".
  const isMime = most(productions.filter(({ sign }) => sign === ":=").length) && !ended;
  if (isMime && count(/" \/ "/) > count(/^[^;]*[|{]/m) && count(/(?:^|[\s([])\d*\*[a-z("[<]/i) > 0)
    return "abnf";
  if (count(/""/) === 0 && count(/#x[\dA-F]|\[\^|\w-\w\]/i) === 0 && !ended) return "bnf";
  if (ended && count(/[\w"\])}] *,\s*[\w"[({]/) > 0) return "iso-ebnf";
  return ended || count(/\{/) > count(/[*+?]/) ? "wirth" : "w3c";
}
