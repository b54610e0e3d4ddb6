import {
  CharStream,
  CommonTokenStream,
  type Lexer,
  ListTokenSource,
  type Parser,
  type ParserRuleContext,
  type TokenStream,
  Vocabulary,
} from "antlr4ng";
import { attempt } from "./attempt.ts";
import { explain } from "./explain.ts";
import { createMeter, defaultLimits, type Limits, Refusal, type RefusalCode, tooDeep } from "./limits.ts";
import { tokenise } from "./tokenise.ts";
import { type Tree, toTree } from "./tree.ts";

/** A lexer and a parser, generated or interpreted. */
export interface Language<P extends Parser, Context extends ParserRuleContext> {
  createLexer(input: CharStream): Lexer;
  createParser(tokens: TokenStream): P;
  /** Matches the whole input, and returns the start rule's context. */
  enter(parser: P): Context;
  /** The rules' and tokens' names in the source grammar, where those in the parser differ. */
  sourceNames: ReadonlyMap<string, string>;
  /** Actions must not run twice, so a grammar that has any gets no fast first attempt. */
  hasCode: boolean;
}

export interface ParseError {
  /** `syntax` means that the text is not in the language. The others mean that it reached a limit. */
  code: "syntax" | RefusalCode;
  message: string;
  /** From 1. */
  line: number;
  /** From 1, in code points. */
  column: number;
  hint?: string;
}

export type ParseResult<Context> =
  { ok: true; tree: Tree; context: Context } | { ok: false; error: ParseError };

/** Parses the whole of `text`, and stops at the first error. */
export function runParser<P extends Parser, Context extends ParserRuleContext>(
  language: Language<P, Context>,
  text: string,
  given: Partial<Limits> = {},
): ParseResult<Context> {
  const limits = { ...defaultLimits, ...given };
  if (text.length > limits.length) {
    const message = `The text has ${text.length} characters, and the limit is ${limits.length}.`;
    return { ok: false, error: { code: "too-large", message, line: 1, column: 1 } };
  }
  const step = createMeter(limits.seconds);
  const result = parseOnce(language, text, limits.depth, step);
  if (result.ok || result.error.code !== "syntax" || language.hasCode) return result;

  const trimmed = text.replace(/\r?\n$/, "");
  const onlyTheEnd = trimmed !== text && result.error.line >= trimmed.split("\n").length;
  if (onlyTheEnd && parseOnce(language, trimmed, limits.depth, step).ok) {
    result.error.hint = "Only the final line break is in the way: remove it, or allow it in the grammar.";
  }
  return result;
}

function parseOnce<P extends Parser, Context extends ParserRuleContext>(
  language: Language<P, Context>,
  text: string,
  depth: number,
  step: () => void,
): ParseResult<Context> {
  const lexer = language.createLexer(CharStream.fromString(text));
  let parser: P | undefined;
  try {
    const tokens = tokenise(lexer, step);
    const stream = new CommonTokenStream(new ListTokenSource(tokens.list));
    parser = language.createParser(stream);
    let outcome = attempt(parser, language.enter, { mode: language.hasCode ? "LL" : "SLL", depth, step });
    if (!language.hasCode && !("result" in outcome)) {
      stream.seek(0);
      parser = language.createParser(stream);
      outcome = attempt(parser, language.enter, { mode: "LL", depth, step });
    }

    const sourceName = (name: string): string => language.sourceNames.get(name) ?? name;
    const tokenNames = parser.vocabulary.getSymbolicNames().map((name) => name && sourceName(name));
    const vocabulary = new Vocabulary([...parser.vocabulary.getLiteralNames()], tokenNames);
    if ("result" in outcome) {
      const ruleNames = parser.ruleNames.map(sourceName);
      const tree = toTree(outcome.result, { ruleNames, vocabulary, depth, step });
      return { ok: true, tree, context: outcome.result };
    }
    const { line, column } = outcome.token;
    const message = explain(outcome, tokens, vocabulary);
    return { ok: false, error: { code: "syntax", message, line, column: column + 1 } };
  } catch (error) {
    const refusal = isStackOverflow(error) ? tooDeep(depth) : error;
    if (!(refusal instanceof Refusal)) throw error;
    // The caches are shared between parses, and may now be huge or half written.
    lexer.interpreter.clearDFA();
    parser?.interpreter.clearDFA();
    const { line, column } = parser?.getCurrentToken() ?? lexer;
    return { ok: false, error: { code: refusal.code, message: refusal.message, line, column: column + 1 } };
  }
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}
