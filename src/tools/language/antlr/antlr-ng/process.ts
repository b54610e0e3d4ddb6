import type { Token } from "antlr4ng";
import type { Diagnostic } from "../../../../core/diagnostic.ts";
import type { Linked } from "../link.ts";
import { translateIssue } from "./issues.ts";
import { type Grammar, type LexerGrammar, ParseTreeToASTConverter, Tool } from "./modules.ts";
import type { G4File } from "./outline.ts";
import { loadTemplatesLazily } from "./templates.ts";

export interface Processed {
  lexer: LexerGrammar | undefined;
  parser: Grammar;
}

/** Runs ANTLR's checks and builds its automata, without the disk or the console. */
export function processGrammar(
  linked: Linked,
  language: string,
  report: (problem: Diagnostic) => void,
): Processed {
  loadTemplatesLazily(language);
  // Given arguments, the constructor may exit the process.
  const tool = new Tool();
  tool.toolParameters.define = { language };
  // The log takes a stack trace for each entry.
  tool.logInfo = () => {};

  // Errors are taken before they are counted, so that ANTLR goes on to its later phases and finds the rest.
  let position: Token | undefined;
  const { errorManager } = tool;
  const grammarError = errorManager.grammarError.bind(errorManager);
  errorManager.grammarError = (code, file, token, ...args) => {
    position = (token ?? undefined) as Token | undefined;
    grammarError(code, file, token, ...args);
    position = undefined;
  };
  errorManager.emit = (issue) => {
    for (const problem of translateIssue(issue, position, linked)) report(problem);
  };
  errorManager.error = errorManager.emit;
  errorManager.warning = errorManager.emit;

  const create = (file: G4File): Grammar => {
    const ast = ParseTreeToASTConverter.convertGrammarSpecToAST(file.tree, file.tokens);
    ast.toolParameters = tool.toolParameters;
    const grammar = tool.createGrammar(ast);
    // It is written into a string in the generated code, unescaped.
    grammar.fileName = `${grammar.name}.g4`;
    grammar.importTokensFromTokensFile = () => {};
    return grammar;
  };
  tool.loadImportedGrammar = (_importer, name) => {
    const file = linked.files.find((candidate) => candidate.name === name.getText());
    return file ? create(file) : null;
  };

  const separate = linked.lexer && create(linked.lexer);
  if (separate) tool.process(separate, false);
  const parser = create(linked.parser);
  const vocabulary = separate?.implicitLexer ?? separate;
  if (vocabulary) parser.importTokensFromTokensFile = () => parser.importVocab(vocabulary);
  tool.process(parser, false);
  return { lexer: (parser.implicitLexer ?? vocabulary) as LexerGrammar | undefined, parser };
}
