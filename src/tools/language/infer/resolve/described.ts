import { ANY, codeOf, range } from "../../grammar/char-set.ts";
import { alt, chars, type Expr, type Origin, text } from "../../grammar/tree.ts";

const EXCEPT = /^any (\S+) except(?:ing)? (.+?)(?:,? (?:but|and) including (\S+))?$/i;

/**
 * The characters that an older RFC describes in words, as in `<US-ASCII LF, linefeed (10)>` and `<any CHAR except
 * CTLs or "(">`. `find` gives the rule that a name means. Undefined unless every word is understood.
 */
export function described(
  words: string,
  at: Origin,
  find: (name: string) => string | undefined,
): Expr | undefined {
  const code = /^(?:US-)?ASCII [^()]*\((\d{1,3})\)$/.exec(words)?.[1];
  if (code) return text(String.fromCodePoint(Number(code)));
  const [, first, last] = /^any [\w -]*"(.)" ?\.\. ?"(.)"$/.exec(words) ?? [];
  if (first && last && first < last) return chars(range(codeOf(first), codeOf(last)));

  const partOf = (word: string): Expr | undefined => {
    if (/^(?:".+"|<">)$/.test(word)) return text(word.slice(1, -1));
    const name = find(word) ?? find(word.replace(/s$/, ""));
    return name === undefined ? undefined : { type: "ref", name, at };
  };
  const [, whole, list = "", added] = EXCEPT.exec(words) ?? [];
  if (!whole) return undefined;
  const item = whole === "character" ? chars(ANY) : partOf(whole);
  const named = (list.match(/<">|"[^"]+"|[^\s,&]+/g) ?? []).filter((word) => !/^(?:and|or)$/.test(word));
  const [without, also] = [named.flatMap((word) => partOf(word) ?? []), added && partOf(added)];
  if (!item || without.length < named.length || (added && !also)) return undefined;
  return alt([{ type: "except", item, without: alt(without), at }, ...(also ? [also] : [])]);
}
