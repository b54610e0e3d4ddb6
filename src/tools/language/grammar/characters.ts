import {
  BLANKS,
  type CharSet,
  codeOf,
  complement,
  DIGITS,
  LAST_CODE_POINT,
  LETTERS,
  range,
  setOf,
  union,
} from "./char-set.ts";
import { propertySet } from "./properties.ts";

const ESCAPE = /\\(?:u\{[\da-f]{1,6}\}|u[\da-f]{4}|x[\da-f]{2}|.)/giu;
export const PROPERTY = /\\[pP]\{[\w=-]{1,40}\}/u;
/** Some of the W3C's own files leave the x out of `#x00C0`. */
export const RANGE_WITHOUT_X = /#([\dA-F]{4,6})-#([\dA-F]{4,6})/g;
const NAMED: Record<string, string> = { n: "\n", r: "\r", t: "\t", f: "\f", v: "\v", 0: "\0" };
const SHORTHANDS: Record<string, CharSet> = {
  "\\d": DIGITS,
  "\\w": union([LETTERS, DIGITS, setOf("_")]),
  "\\s": BLANKS,
};

/** The text that a quoted string with backslash escapes stands for. An unknown escape stands for itself. */
export function unescaped(written: string): string {
  // Alone in its quotes, `\x0041` is one character and not three.
  const wide = Number.parseInt(/^\\x([\da-f]{4,6})$/i.exec(written)?.[1] ?? "", 16);
  if (wide <= LAST_CODE_POINT) return String.fromCodePoint(wide);
  return written.replace(ESCAPE, (found) => {
    const rest = found.slice(1);
    const code = Number.parseInt(rest.replace(/^[ux]\{?/i, ""), 16);
    if (rest.length > 2) return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : found;
    return NAMED[rest] ?? (/[\p{L}\d]/u.test(rest) ? found : rest);
  });
}

/** The characters of a class such as `[^a-z#x5F]`, given what is between the brackets, or why it is wrong. */
export function classOf(written: string, escapes: boolean): CharSet | string {
  const negated = written.startsWith("^") && written.length > 1;
  const member = new RegExp(`#x[\\da-f]+|${PROPERTY.source}|${escapes ? `${ESCAPE.source}|` : ""}[^]`, "giu");
  // A grammar that was printed by a program may have the backslash of `\u{41}` doubled.
  const members =
    written
      .slice(negated ? 1 : 0)
      .replace(/\\\\(?=u\{)/g, "\\")
      .replace(RANGE_WITHOUT_X, "#x$1-#x$2")
      .match(member) ?? [];
  const codeIn = (one: string) =>
    /^#x./i.test(one) ? Number.parseInt(one.slice(2), 16) : codeOf([...unescaped(one)].at(-1) ?? "");
  const sets: CharSet[] = [];
  for (let at = 0; at < members.length; at++) {
    const [first = "", dash, last] = members.slice(at, at + 3);
    if (PROPERTY.test(first)) {
      const set = propertySet(first);
      if (!set) return `${first} is not a known Unicode property. List its ranges.`;
      sets.push(set);
      continue;
    }
    const shorthand = SHORTHANDS[first.toLowerCase()];
    if (shorthand) {
      sets.push(first === first.toLowerCase() ? shorthand : complement(shorthand));
      continue;
    }
    const isRange = dash === "-" && last !== undefined;
    const [low, high] = [codeIn(first), codeIn(isRange ? last : first)];
    if (high > LAST_CODE_POINT) return "This class goes beyond the last Unicode character, #x10FFFF.";
    if (low > high) return `The range ${first}-${last} runs backwards.`;
    sets.push(range(low, high));
    if (isRange) at += 2;
  }
  return negated ? complement(union(sets)) : union(sets);
}
