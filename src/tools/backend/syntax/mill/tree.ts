import { CharStream, type ParserRuleContext } from "antlr4ng";
import type { Leaf, Tree } from "../../../language/index.ts";
import { type ParseResult, runParser } from "../../../language/index.ts";
import { MillLexer } from "./generated/MillLexer.ts";
import { MillParser } from "./generated/MillParser.ts";

export type { Leaf, Tree };

/** Each level of brackets is nine rules deep. */
const DEEPEST = 600;

export function parseMill(text: string, start: "file" | "formula"): ParseResult<ParserRuleContext> {
  const language = {
    createLexer: (input: CharStream) => new MillLexer(input),
    createParser: (tokens: ConstructorParameters<typeof MillParser>[0]) => new MillParser(tokens),
    enter: (parser: MillParser): ParserRuleContext => parser[start](),
    sourceNames: new Map<string, string>(),
    hasCode: false,
  };
  return runParser(language, text, { depth: DEEPEST });
}

export interface WrittenComment {
  text: string;
  line: number;
  /** Whether code comes before it on its line. */
  beside: boolean;
}

/** The comments of a text that parses. */
export function commentsOf(text: string): WrittenComment[] {
  const comments: WrittenComment[] = [];
  let lineOfCode = 0;
  for (const token of new MillLexer(CharStream.fromString(text)).getAllTokens()) {
    const { type, line } = token;
    if (type === MillLexer.COMMENT)
      comments.push({ text: token.text ?? "", line, beside: line === lineOfCode });
    else if (type !== MillLexer.NEWLINE) lineOfCode = line;
  }
  return comments;
}

function isTree(node: Tree | Leaf): node is Tree {
  return "rule" in node;
}

export function all(tree: Tree | undefined, rule?: string): Tree[] {
  return (tree?.children ?? []).filter(isTree).filter((child) => child.rule === (rule ?? child.rule));
}

export function maybe(tree: Tree | undefined, rule: string): Tree | undefined {
  return all(tree, rule)[0];
}

/** A child that the grammar requires. */
export function one(tree: Tree, rule?: string, index = 0): Tree {
  const child = all(tree, rule)[index];
  if (!child) throw new Error(`The rule ${tree.rule} has no ${rule ?? "child"}.`);
  return child;
}

/** The rule's own tokens. */
export function tokens(tree: Tree, name?: string): Leaf[] {
  return tree.children.filter((child): child is Leaf => !isTree(child) && (!name || child.token === name));
}

export function has(tree: Tree, word: string): boolean {
  return tokens(tree).some(({ text }) => text === word);
}

export function leaves(node: Tree | Leaf): Leaf[] {
  return isTree(node) ? node.children.flatMap(leaves) : [node];
}

export function firstLeaf(node: Tree | Leaf): Leaf {
  const [first] = isTree(node) ? node.children : [];
  if (first) return firstLeaf(first);
  if (isTree(node)) throw new Error(`The rule ${node.rule} is empty.`);
  return node;
}

/** The word or the string that a rule of one token holds. */
export function wordOf(node: Tree | Leaf): string {
  const { token, text } = firstLeaf(node);
  return token === "STRING" ? unquote(text) : text.normalize("NFC");
}

/** A rule's text on one line, with no comments, and one space wherever it had any. */
export function textOf(tree: Tree): string {
  const parts = leaves(tree).filter(({ token }) => token !== "NEWLINE");
  return parts
    .map(({ text, line, column }, index) => {
      const before = parts[index - 1];
      const touches = !before || (before.line === line && before.column + [...before.text].length === column);
      return touches ? text : ` ${text}`;
    })
    .join("");
}

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", "\\": "\\", '"': '"', "'": "'" };

/** Any other backslash stands for itself, so that a pattern can say `\d`. */
function unquote(text: string): string {
  return text
    .slice(1, -1)
    .replace(/\\(?:u([\da-fA-F]{4})|([nrt\\"']))/g, (_, hex?: string, letter: string = "") =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[letter] ?? letter),
    );
}

/** A backslash needs no escape before a character that does not begin one. */
const TO_ESCAPE = /\\(?![^nrtu\\"'\p{C}\u2028\u2029])|["\p{Cc}\p{Cs}\u2028\u2029]/gu;

export function quote(text: string): string {
  const escaped = text.replace(TO_ESCAPE, (character) => {
    const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === character);
    return `\\${letter ?? `u${character.charCodeAt(0).toString(16).padStart(4, "0")}`}`;
  });
  return `"${escaped}"`;
}
