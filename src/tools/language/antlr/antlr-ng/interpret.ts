import {
  type ATN,
  ATNDeserializer,
  ATNSerializer,
  CharStream,
  DFA,
  LexerATNSimulator,
  LexerInterpreter,
  ParserATNSimulator,
  ParserInterpreter,
  type ParserRuleContext,
} from "antlr4ng";
import type { Entry } from "../entry.ts";
import type { Language } from "../static/run-parser.ts";
import type { Grammar, LexerGrammar } from "./modules.ts";

export type Interpreters = Pick<
  Language<ParserInterpreter, ParserRuleContext>,
  "createLexer" | "createParser" | "enter"
>;

/** A lexer and a parser that need no generated code. What one parse learns, the next one reuses. */
export function interpret(lexer: LexerGrammar, parser: Grammar, entry: Entry): Interpreters {
  const lexing = new LexerInterpreter(
    lexer.fileName,
    lexer.getVocabulary(),
    lexer.getRuleNames(),
    [],
    [...lexer.modes.keys()],
    runnable(lexer),
    CharStream.fromString(""),
  );
  const atn = runnable(parser);
  const decisions = atn.decisionToState.map((state, index) => new DFA(state, index));
  const [vocabulary, ruleNames] = [parser.getVocabulary(), parser.getRuleNames()];
  return {
    createLexer(input) {
      const { grammarFileName, vocabulary, ruleNames, modeNames, atn } = lexing;
      const created = new LexerInterpreter(grammarFileName, vocabulary, ruleNames, [], modeNames, atn, input);
      created.interpreter = new LexerATNSimulator(created, atn, lexing.interpreter.decisionToDFA);
      return created;
    },
    createParser(tokens) {
      const created = new ParserInterpreter(parser.fileName, vocabulary, ruleNames, atn, tokens);
      created.interpreter = new ParserATNSimulator(created, atn, decisions);
      return created;
    },
    enter(running) {
      const context = running.parse(ruleNames.indexOf(entry.rule));
      return entry.inner ? (context.children[0] as ParserRuleContext) : context;
    },
  };
}

/** The tool's automaton lacks what the runtime adds while reading one back. */
function runnable(grammar: Grammar): ATN {
  return new ATNDeserializer().deserialize(ATNSerializer.getSerialized(grammar.getATN()));
}
