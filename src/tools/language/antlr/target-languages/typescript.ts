import { CommonToken, CommonTokenStream, ListTokenSource, Parser, ParserRuleContext, Token } from "antlr4ng";
import { type TargetLanguage, wordsIn } from "./target-language.ts";

/** A rule becomes a method of the parser and of its callers' contexts, so it may hide none of their members. */
function membersOfRuntime(): string[] {
  const tokens = new CommonTokenStream(new ListTokenSource([CommonToken.fromType(Token.EOF)]));
  const objects: object[] = [Reflect.construct(Parser, [tokens]), new ParserRuleContext(null)];
  return objects.flatMap(membersOf);
}

function membersOf(object: object | null): string[] {
  return object ? [...Object.getOwnPropertyNames(object), ...membersOf(Object.getPrototypeOf(object))] : [];
}

const GENERATED_MEMBERS = `grammarFileName literalNames symbolicNames ruleNames channelNames modeNames
  serializedATN vocabulary decisionsToDFA createFailedPredicateException prototype then`;
/** `terminal` gives `visitTerminal`, and `parserRule` gives `ParserRuleContext`, which both exist already. */
const STEMS =
  "terminal errorNode everyRule children parserRule Terminal ErrorNode EveryRule Children ParserRule";
const KEYWORDS = `any await bigint boolean break case catch class const continue debugger default delete do else
  enum export extends false function if implements in instanceof interface let never new null number object
  package return static string super switch symbol this throw true try typeof undefined unknown var void while
  with yield arguments eval for`;

export const typescript: TargetLanguage = {
  name: "TypeScript",
  reserved: new Set([...membersOfRuntime(), ...wordsIn(GENERATED_MEMBERS, STEMS)]),
  reservedForGrammars: wordsIn(KEYWORDS, "antlr int Token ParseTree AbstractParseTree"),
  quote: (text) => JSON.stringify(text),
};
