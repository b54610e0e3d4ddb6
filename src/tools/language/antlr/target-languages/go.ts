import { quoteByCodePoint } from "./quote.ts";
import { capitalised, type Role, type TargetLanguage, wordsIn } from "./target-language.ts";

const KEYWORDS = `break case chan const continue default defer else fallthrough for func go goto if import
  interface map package range return select struct switch type var`;
/** Of the runtime's `BaseParser`, `BaseRecognizer` and `BaseParserRuleContext`. */
const MEMBERS = `Accept Action AddChild AddErrorListener AddErrorNode AddParseListener AddTokenNode BaseParser
  BaseParserRuleContext BaseRecognizer BuildParseTrees Consume CopyFrom DumpDFA EnterOuterAlt EnterRecursionRule
  EnterRule ExitRule GetATN GetATNWithBypassAlts GetAltNumber GetChild GetChildCount GetChildOfType GetChildren
  GetCurrentToken GetDFAStrings GetError GetErrorHandler GetErrorHeader GetErrorListenerDispatch
  GetExpectedTokens GetExpectedTokensWithinCurrentRule GetInputStream GetInterpreter GetInvokingContext
  GetInvokingState GetLiteralNames GetParent GetParseListeners GetParserRuleContext GetPayload GetPrecedence
  GetRuleContext GetRuleIndex GetRuleIndexMap GetRuleInvocationStack GetRuleNames GetSourceInterval GetSourceName
  GetStart GetState GetStop GetSymbolicNames GetText GetToken GetTokenErrorDisplay GetTokenFactory GetTokenNames
  GetTokenStream GetTokenType GetTokens GetTypedRuleContext GetTypedRuleContexts GrammarFileName HasError
  Interpreter IsEmpty IsExpectedToken LiteralNames Match MatchWildcard NotifyErrorListeners Precpred
  PushNewRecursionContext RemoveErrorListeners RemoveLastChild RemoveParseListener RuleIndex RuleNames Sempred
  SetAltNumber SetError SetErrorHandler SetException SetInputStream SetInvokingState SetParent
  SetParserRuleContext SetStart SetState SetStop SetTokenStream SetTrace String SymbolicNames SynErr ToStringTree
  TriggerEnterRuleEvent TriggerExitRuleEvent UnrollRecursionContexts`;
const GENERATED = `CopyAll EnterEveryRule ExitEveryRule GetParser VisitChildren VisitErrorNode VisitTerminal parser`;

/** Types, functions and methods all begin with a capital, so `newCall` meets the constructor of `call`. */
function identifiersOf(name: string, role: Role): string[] {
  const stem = capitalised(name);
  if (role === "field") return [name, `Get${stem}`, `Set${stem}`];
  // A token's constant is the parser's name and then its own, as are `…Init` and `…Listener`.
  if (role === "token") return [stem, `All${stem}`, `.${name}`];
  const made = [`${stem}Context`, `New${stem}Context`, `Enter${stem}`, `Exit${stem}`, `Visit${stem}`];
  if (role === "alternative") return made;
  const around = ["I", "Is", "NewEmpty", "InitEmpty"].map((prefix) => `${prefix}${stem}Context`);
  return [name, stem, `All${stem}`, `.RULE_${name}`, ...made, ...around];
}

export const go: TargetLanguage = {
  name: "Go",
  reserved: wordsIn(
    KEYWORDS,
    MEMBERS,
    GENERATED,
    ".Init .LexerStaticData .Listener .ParserStaticData .StaticData .Visitor",
  ),
  reservedForGrammars: wordsIn("Base Lexer Parser"),
  identifiersOf,
  exportsByCapital: true,
  quote: quoteByCodePoint,
};
