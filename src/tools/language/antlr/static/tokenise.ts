import { BaseErrorListener, type CharStream, CommonToken, type Lexer, Token } from "antlr4ng";

/** The tokens of a text, up to the first character that makes none, and then EOF. */
export interface Tokens {
  list: Token[];
  /** What the lexer could not read, as a token of a type that no rule matches. */
  unreadable?: { token: Token; unfinished: boolean };
}

class NoToken extends Error {}

class NoModeToLeave extends NoToken {}

class StopAtError extends BaseErrorListener {
  override syntaxError(): void {
    throw new NoToken();
  }
}

export function tokenise(lexer: Lexer, step: () => void): Tokens {
  const input = lexer.inputStream;
  const consume = input.consume.bind(input);
  input.consume = () => {
    step();
    consume();
  };
  const popMode = lexer.popMode.bind(lexer);
  lexer.popMode = () => {
    if (lexer.modeStack.length === 0) throw new NoModeToLeave();
    return popMode();
  };
  lexer.removeErrorListeners();
  lexer.addErrorListener(new StopAtError());

  const list: Token[] = [];
  try {
    for (;;) {
      step();
      const token = lexer.nextToken();
      // When the input ends after `-> more`, the text gathered so far comes back as an EOF token.
      if (token.type === Token.EOF && token.start < input.size) throw new NoToken();
      list.push(token);
      if (token.type === Token.EOF) return { list };
    }
  } catch (error) {
    if (!(error instanceof NoToken)) throw error;
    const source: [Lexer, CharStream] = [lexer, input];
    const wholeToken = error instanceof NoModeToLeave;
    const stop = Math.min(wholeToken ? input.index - 1 : input.index, input.size - 1);
    const token = CommonToken.fromSource(source, Token.INVALID_TYPE, 0, lexer.tokenStartCharIndex, stop);
    const lines = (token.start > 0 ? input.getTextFromRange(0, token.start - 1) : "").split("\n");
    token.line = lines.length;
    token.column = [...(lines.at(-1) ?? "")].length;
    list.push(token, lexer.emitEOF());
    return { list, unreadable: { token, unfinished: !wholeToken && input.index >= input.size } };
  }
}
