import {
  BaseErrorListener,
  CharStream,
  type CommonToken,
  CommonTokenStream,
  type Lexer,
  Parser,
  type Token,
} from "antlr4ng";
import type { Diagnostic } from "../../../../core/diagnostic.ts";
import { placeAt, type Source } from "../../../../core/source.ts";
import { problems } from "../problems.ts";
import { ANTLRv4Lexer, g4 } from "./modules.ts";

const MAX_GRAMMAR_LENGTH = 2_000_000;
const MAX_BRACKET_DEPTH = 100;
const MAX_ERRORS = 50;

/** A `.g4` file's syntax tree. */
export interface G4Syntax {
  source: Source;
  tokens: CommonTokenStream;
  tree: g4.GrammarSpecContext;
}

/** Parses one file. `Tool.parse` would hide the syntax tree, which is where names are checked and changed. */
export function readG4(source: Source, report: (problem: Diagnostic) => void): G4Syntax | undefined {
  if (source.text.length > MAX_GRAMMAR_LENGTH) {
    report({ ...problems.tooLarge(source.text.length, MAX_GRAMMAR_LENGTH), file: source.name });
    return undefined;
  }
  const errors = new SyntaxErrors(source);
  const lexer = new ANTLRv4Lexer(CharStream.fromString(source.text));
  lexer.removeErrorListeners();
  lexer.addErrorListener(errors);
  const tokens = new CommonTokenStream(lexer);
  tokens.fill();
  // Otherwise a token cuts its text from the input anew each time that it is asked.
  for (const token of tokens.getTokens() as CommonToken[]) token.setText(token.text ?? "");
  const tooDeep = firstTooDeep(tokens.getTokens());
  if (tooDeep) {
    report({ ...problems.tooDeep(MAX_BRACKET_DEPTH), ...placeAt(source, tooDeep.line, tooDeep.column + 1) });
    return undefined;
  }
  const parser = new g4.ANTLRv4Parser(tokens);
  parser.removeErrorListeners();
  parser.addErrorListener(errors);
  const tree = parser.grammarSpec();
  for (const problem of errors.byLine.values()) report(problem);
  return errors.byLine.size === 0 ? { source, tokens, tree } : undefined;
}

function firstTooDeep(tokens: Token[]): Token | undefined {
  let depth = 0;
  return tokens.find(({ type }) => {
    if (type === ANTLRv4Lexer.LPAREN) depth++;
    if (type === ANTLRv4Lexer.RPAREN && depth > 0) depth--;
    return depth > MAX_BRACKET_DEPTH;
  });
}

/** Keeps the first error of each line, since the rest mostly follow from it. */
class SyntaxErrors extends BaseErrorListener {
  readonly byLine = new Map<number, Diagnostic>();
  readonly #source: Source;

  constructor(source: Source) {
    super();
    this.#source = source;
  }

  override syntaxError(recognizer: unknown, token: Token | null, line: number, column: number): void {
    if (this.byLine.has(line) || this.byLine.size >= MAX_ERRORS) return;
    const problem =
      recognizer instanceof Parser && token
        ? parserError(recognizer, token)
        : lexerError(recognizer as Lexer);
    this.byLine.set(line, { ...problem, ...placeAt(this.#source, line, column + 1) });
  }
}

function lexerError(lexer: Lexer): Diagnostic {
  const character = lexer.inputStream.getTextFromRange(lexer.tokenStartCharIndex, lexer.tokenStartCharIndex);
  if (character === "{") return problems.syntax('This "{" is never closed.');
  const hint = character === '"' ? "ANTLR's literals take single quotes." : undefined;
  return problems.syntax(`The character ${JSON.stringify(character)} has no meaning here.`, hint);
}

function parserError(parser: Parser, token: Token): Diagnostic {
  if (token.type === ANTLRv4Lexer.UNTERMINATED_STRING_LITERAL) {
    return problems.syntax(
      "This literal is never closed.",
      "Within a literal, write a quote as \\' and a backslash as \\\\.",
    );
  }
  const expected = parser.getExpectedTokens();
  const found =
    token.type === ANTLRv4Lexer.EOF ? "the end of the file" : JSON.stringify(token.text?.slice(0, 40));
  if (expected.contains(ANTLRv4Lexer.GRAMMAR)) {
    return problems.syntax(`Expected "grammar", found ${found}.`, 'A .g4 file begins with "grammar Name;".');
  }
  const literal = expected.length === 1 ? parser.vocabulary.getLiteralName(expected.minElement) : null;
  const message = literal
    ? `Expected "${literal.slice(1, -1)}", found ${found}.`
    : `Did not expect ${found} here.`;
  return problems.syntax(message, HINTS.get(token.type));
}

const HINTS = new Map<number, string>([
  [ANTLRv4Lexer.COLON, 'Is a ";" or a ")" missing from the rule before this one?'],
  [ANTLRv4Lexer.EOF, 'Is a ";" or a closing bracket missing?'],
  [ANTLRv4Lexer.SEMI, 'Is a ")" missing?'],
  [
    ANTLRv4Lexer.BEGIN_ARGUMENT,
    "A set such as [a-z] belongs in a token rule, whose name begins with a capital.",
  ],
  [ANTLRv4Lexer.RANGE, "A range belongs in a token rule, whose name begins with a capital."],
  [ANTLRv4Lexer.RARROW, "A command belongs at the end of a token rule, whose name begins with a capital."],
]);
