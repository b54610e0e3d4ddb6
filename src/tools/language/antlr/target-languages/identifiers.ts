import { capitalised, type Role } from "./target-language.ts";

/** What every target makes of a name. Each target language adds its own. */
export function usualIdentifiers(name: string, role: Role): string[] {
  if (role === "token" || role === "field") return [name];
  const stem = capitalised(name);
  const made = [`${stem}Context`, `enter${stem}`, `exit${stem}`, `visit${stem}`];
  return role === "rule" ? [name, `RULE_${name}`, ...made] : made;
}

/** What listeners, visitors and contexts are built on in every runtime. */
export const USUAL_WORDS = `enterEveryRule exitEveryRule visitChildren visitTerminal visitErrorNode RuleContext
  ParserRuleContext`;

/** Classes that generated code names in every runtime, and the stems of those that end in `Listener` or `Visitor`. */
export const USUAL_CLASSES = `ATN ATNDeserializer CharStream DFA FailedPredicateException Lexer LexerATNSimulator
  NoViableAltException Parser ParserATNSimulator ParserRuleContext ParseTree ParseTreeListener ParseTreeVisitor
  PredictionContextCache RecognitionException RuleContext Token TokenStream TerminalNode ErrorNode AbstractParseTree`;
