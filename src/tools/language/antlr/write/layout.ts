import type { Expr, Rule, Rules } from "../../grammar/tree.ts";

/** A rule of the lexer that makes tokens. */
export interface Token {
  /** What to call it. The final name is in capitals, and free. */
  name: string;
  /** Its references are to `Layout.fragments`. */
  body: Expr;
  /** The rule that it stands for, if any. */
  rule?: Rule;
  comment?: string;
  skip?: boolean;
}

/** A grammar divided between ANTLR's parser and its lexer. */
export interface Layout {
  /** A set in these rules holds indexes of `tokens`, where elsewhere it holds characters. */
  parser: Rules;
  /** In the order in which the lexer must try them. */
  tokens: Token[];
  fragments: Rules;
}
