import { preview, ValueError } from "./values.ts";

export type Anchor = "^" | "$" | "\\b" | "\\B";

export type PatternTree =
  | { kind: "character"; set: RegExp }
  | { kind: "anchor"; anchor: Anchor }
  | { kind: "choice"; options: PatternTree[][]; group: number }
  | { kind: "repeat"; body: PatternTree; least: number; most: number; greedy: boolean };

const PATTERN_TOKEN =
  /\[(?:\\.|[^\\\]])*\]|\\(?:[pPu]\{[^{}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|.)|\(\?(?:<\w+>|<?.)|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./gsu;
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)$/;

export function badPattern(source: string, reason: string): never {
  throw new ValueError(`The pattern ${preview(source)} cannot be used: ${reason}.`);
}

/** The native engine is safe for one character, and knows the Unicode classes. */
function characterSet(token: string, source: string): RegExp {
  const hex = (character: string) => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  const isPlain = !token.startsWith("[") && !token.startsWith("\\");
  const set = isPlain ? hex(token) : token.replace(/\\([^a-zA-Z\d])/gu, (_, escaped: string) => hex(escaped));
  try {
    return new RegExp(token === "." ? "[^\\n\\r]" : set, source.startsWith("(?i)") ? "iu" : "u");
  } catch {
    return badPattern(source, `${token} is not a character or a set of them`);
  }
}

/** JavaScript's syntax, without what cannot be matched in linear time. A leading `(?i)` ignores case. */
export function parsePattern(source: string): PatternTree {
  if (source.length > 2000) return badPattern(source, "it is longer than 2,000 characters");
  const tokens = (source.replace(/^\(\?i\)/, "").match(PATTERN_TOKEN) ?? []).reverse();
  let groups = 0;

  const atom = (token: string): PatternTree => {
    if (token === "^" || token === "$" || token === "\\b" || token === "\\B") {
      return { kind: "anchor", anchor: token };
    }
    if (/^\\[1-9k]/.test(token)) return badPattern(source, "it refers back to a group");
    if (!token.startsWith("(")) return { kind: "character", set: characterSet(token, source) };
    if (!/^\((\?:|\?<\w+>)?$/.test(token))
      return badPattern(source, "it looks ahead or behind, or sets a flag");
    const inner = choice(token === "(?:" ? -1 : ++groups);
    return tokens.pop() === ")" ? inner : badPattern(source, "a bracket is not closed");
  };

  const choice = (group: number): PatternTree => {
    let sequence: PatternTree[] = [];
    const options = [sequence];
    while (tokens.length > 0 && tokens.at(-1) !== ")") {
      const token = tokens.pop() ?? "";
      const [isQuantifier, sign, from, comma, to, lazy] = QUANTIFIER.exec(token) ?? [];
      if (token === "|") {
        sequence = [];
        options.push(sequence);
      } else if (isQuantifier) {
        const body = sequence.pop();
        if (!body || body.kind === "repeat") return badPattern(source, `${token} has nothing to repeat`);
        const least = Number(from ?? sign === "+");
        const most =
          sign === "?" ? 1 : sign || (comma && !to) ? Number.POSITIVE_INFINITY : Number(to || from);
        if (most < least) return badPattern(source, `${token} is out of order`);
        sequence.push({ kind: "repeat", body, least, most, greedy: !lazy });
      } else sequence.push(atom(token));
    }
    return { kind: "choice", options, group };
  };

  const tree = choice(0);
  return tokens.length === 0 ? tree : badPattern(source, "a bracket is not opened");
}
