import { type CharSet, codesIn, setsOfText, sizeOf } from "../grammar/char-set.ts";
import {
  alt,
  chars,
  type Expr,
  isPlain,
  optional,
  repeat,
  seq,
  star,
  type Text,
  text,
} from "../grammar/tree.ts";
import { classText, hex } from "./class-text.ts";

/** How one notation spells each part of the tree. What it cannot spell, it restates in other parts, or refuses. */
export interface Spelling {
  extension: string;
  name(name: string): string;
  rule(name: string, options: string[]): string;
  comment(text: string): string;
  /** Between the items of a sequence, and between alternatives. */
  and: string;
  or: string;
  empty: string;
  text(text: Text): string | Expr;
  set(set: CharSet): string | Expr;
  /** `inside` is bare, and `atom` in parentheses if it needs them. */
  repeat(min: number, max: number, inside: string, atom: string): string | undefined;
  except?: string;
  prose(words: string): string;
}

export class Unspellable extends Error {}

const isPrintable = (value: string): boolean =>
  /^[ -~\P{ASCII}]*$/u.test(value) && !/[\p{C}\p{Zl}\p{Zp}]/u.test(value);
const quoted = (value: string): string => (value.includes('"') ? `'${value}'` : `"${value}"`);
const byCharacter = (given: Text): Expr => seq(setsOfText(given).map(chars));
const rule = (defines: string, or: string, end: string) => (name: string, options: string[]) => {
  const line = `${name} ${defines} ${options.join(` ${or} `)}${end}`;
  return line.length <= 100 ? line : `${name} ${defines} ${options.join(`\n    ${or} `)}${end}`;
};

function quotedText(given: Text): string | Expr {
  const plain =
    !given.caseless && isPrintable(given.text) && !(given.text.includes('"') && given.text.includes("'"));
  return plain ? quoted(given.text) : byCharacter(given);
}

/** For notations with no classes: the characters one by one. */
function listed(set: CharSet): string | Expr {
  const characters = sizeOf(set) <= 128 ? codesIn(set).map((code) => String.fromCodePoint(code)) : undefined;
  if (!characters?.every(isPrintable)) throw new Unspellable(`the characters ${classText(set)}`);
  return characters.length === 1 ? quoted(characters.join("")) : alt(characters.map((one) => text(one)));
}

const bracketed: Pick<Spelling, "text" | "set" | "repeat" | "or"> = {
  or: "|",
  text: quotedText,
  set: listed,
  repeat: (min, max, inside) =>
    min > 0 ? undefined : max === 1 ? `[ ${inside} ]` : max === Infinity ? `{ ${inside} }` : undefined,
};
const identifier = (name: string): string => name.replace(/[^\p{L}\p{N}_]+/gu, "_");
const inParentheses = (words: string): string =>
  `(* ${words.replaceAll("*)", "* )").replaceAll("(*", "( *")} *)`;
const inSlashes = (words: string): string => `/* ${words.replaceAll("*/", "* /")} */`;

export const notations = {
  abnf: {
    extension: "abnf",
    name: (name) => name.replace(/[^A-Za-z0-9]+/g, "-").replace(/^(?![A-Za-z])/, "r"),
    rule: rule("=", "/", ""),
    comment: (words) => `; ${words}`,
    and: " ",
    or: "/",
    empty: '""',
    text(given) {
      if (!/^[ !#-~]*$/.test(given.text)) return byCharacter(given);
      return `${given.caseless || !/[a-z]/i.test(given.text) ? "" : "%s"}"${given.text}"`;
    },
    set(set) {
      const [[first, last] = [0, 0], ...more] = set;
      return more.length > 0
        ? alt(set.map((span) => chars([span])))
        : `%x${hex(first)}${last > first ? `-${hex(last)}` : ""}`;
    },
    repeat(min, max, inside, atom) {
      if (min === 0 && max === 1) return `[ ${inside} ]`;
      return `${min === max ? min : `${min || ""}*${max === Infinity ? "" : max}`}${atom}`;
    },
    prose: (words) => `<${words.replaceAll(">", ")")}>`,
  },
  w3c: {
    extension: "ebnf",
    name: identifier,
    rule: rule("::=", "|", ""),
    comment: inSlashes,
    and: " ",
    or: "|",
    empty: '""',
    text: (given) => (given.text.includes("\\") ? byCharacter(given) : quotedText(given)),
    set: (set) => (sizeOf(set) === 1 ? `#x${hex(set[0]?.[0] ?? 0)}` : classText(set)),
    repeat(min, max, _inside, atom) {
      return isPlain({ min, max }) ? atom + (max === 1 ? "?" : min === 0 ? "*" : "+") : undefined;
    },
    except: "-",
    prose: inSlashes,
  },
  "iso-ebnf": {
    ...bracketed,
    extension: "ebnf",
    name: identifier,
    rule: rule("=", "|", " ;"),
    comment: inParentheses,
    and: ", ",
    empty: "",
    except: "-",
    prose: (words) => `? ${words.replaceAll("?", "")} ?`,
  },
  wirth: {
    ...bracketed,
    extension: "ebnf",
    name: identifier,
    rule: rule("=", "|", " ."),
    comment: inParentheses,
    and: " ",
    empty: '""',
    prose: inParentheses,
  },
  bnf: {
    ...bracketed,
    extension: "bnf",
    name: (name) => `<${name.replace(/[<>]/g, "")}>`,
    rule: rule("::=", "|", ""),
    comment: inSlashes,
    and: " ",
    empty: '""',
    prose: (words) => `!! ${words}`,
  },
} satisfies Record<string, Spelling>;

/** A counted repeat in terms of options and loops, which every notation has. */
export function unrolled(item: Expr, min: number, max: number): Expr {
  if (min + (max === Infinity ? 0 : max - min) > 200)
    throw new Unspellable(`a repeat of up to ${max === Infinity ? min : max}`);
  const needed = Array.from({ length: min }, () => item);
  if (min > 0) return seq([...needed, max === Infinity ? star(item) : repeat(item, 0, max - min)]);
  return optional(seq([item, repeat(item, 0, max - 1)]));
}
