import { Token, type Vocabulary } from "antlr4ng";
import type { DeadEnd } from "./attempt.ts";
import type { Tokens } from "./tokenise.ts";

const MOST_LISTED = 12;
const LONGEST_QUOTE = 40;

/** "Expected …, found …", as a sentence. */
export function explain({ token, expected }: DeadEnd, tokens: Tokens, vocabulary: Vocabulary): string {
  const wanted = expected.filter((type) => type !== Token.EPSILON && type !== token.type);
  const names = wanted.sort(endLast).map((type) => nameOf(type, vocabulary));
  let found = token.type === Token.EOF ? "the end of the input" : quote(token.text ?? "");
  if (token === tokens.unreadable?.token && tokens.unreadable.unfinished) found += ", which is unfinished";
  return names.length > 0 ? `Expected ${list(names)}, found ${found}.` : `Did not expect ${found}.`;
}

function endLast(a: number, b: number): number {
  return Number(a === Token.EOF) - Number(b === Token.EOF) || a - b;
}

function nameOf(type: number, vocabulary: Vocabulary): string {
  if (type === Token.EOF) return "the end of the input";
  const literal = vocabulary.getLiteralName(type);
  return literal ? quote(textOfLiteral(literal)) : (vocabulary.getSymbolicName(type) ?? `token ${type}`);
}

const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** The text that a grammar's `'literal'` stands for. */
export function textOfLiteral(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:u\{(\w+)\}|u(\w{4})|(.))/g, (_, long?: string, short?: string, letter: string = "") => {
      const hex = long ?? short;
      return hex ? String.fromCodePoint(Number.parseInt(hex, 16)) : (ESCAPES[letter] ?? letter);
    });
}

/** Text in double quotes, with whatever is invisible or could drive a terminal escaped. */
export function quoteInFull(text: string): string {
  return JSON.stringify(text).replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, (character) =>
    character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

function quote(text: string): string {
  const head = [...text.slice(0, 2 * LONGEST_QUOTE)].slice(0, LONGEST_QUOTE).join("");
  return quoteInFull(head === text ? text : `${head}…`);
}

function list(names: string[]): string {
  const shown =
    names.length > MOST_LISTED
      ? [...names.slice(0, MOST_LISTED - 2), `one of ${names.length - MOST_LISTED + 2} others`]
      : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} or ${shown.at(-1)}` : shown.join("");
}
