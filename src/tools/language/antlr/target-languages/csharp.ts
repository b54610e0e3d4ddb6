import { USUAL_CLASSES, USUAL_WORDS, usualIdentifiers } from "./identifiers.ts";
import { quoteByUnit } from "./quote.ts";
import { type TargetLanguage, wordsIn } from "./target-language.ts";

const KEYWORDS = `abstract as base bool break byte case catch char checked class const continue decimal default
  delegate do double else enum event explicit extern false finally fixed float for foreach goto if implicit in int
  interface internal is lock long namespace new null object operator out override params private protected public
  readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof
  uint ulong unchecked unsafe ushort using virtual void volatile while`;
/** Of `object` and the runtime's `Lexer`, `Parser` and `ParserRuleContext`. A token may have any of these names. */
const MEMBERS = `Accept Action AddChild AddContextToParseTree AddErrorListener AddErrorNode AddParseListener Atn
  BuildParseTree Channel ChannelNames CharIndex ChildCount Column CompileParseTreePattern Consume Context CopyFrom
  CreateTokenTypeMap CurrentMode CurrentToken DefaultTokenChannel Depth DumpDFA EMPTY Emit EmitEOF EmptyContext
  EnterLeftFactoredRule EnterOuterAlt EnterRecursionRule EnterRule Eof Equals ErrorHandler ErrorListenerDispatch
  ErrorListeners ErrorOutput ExitRule Finalize GetATNWithBypassAlts GetAllTokens GetCharErrorDisplay GetChild
  GetChildContext GetDFAStrings GetErrorDisplay GetErrorHeader GetExpectedTokens
  GetExpectedTokensWithinCurrentRule GetHashCode GetInvokingContext GetRuleContext GetRuleContexts GetRuleIndex
  GetRuleInvocationStack GetRuleInvocationStackAsString GetText GetToken GetTokenErrorDisplay GetTokenType
  GetTokens GetType GrammarFileName Hidden HitEOF InContext InputStream Interpreter IsEmpty IsExpectedToken Line
  Match MatchWildcard MaxCharValue MinCharValue Mode ModeNames ModeStack More NextToken NotifyErrorListeners
  NotifyListeners NumberOfSyntaxErrors Output Parent ParseInfo ParseListeners Payload PopMode Precedence Precpred
  Profile PushMode PushNewRecursionContext Recover RemoveErrorListener RemoveErrorListeners RemoveLastChild
  RemoveParseListener RemoveParseListeners Reset RuleIndex RuleIndexMap RuleNames Sempred SerializedAtn
  SetInputStream Skip SourceInterval SourceName Start State Stop Text ToInfoString ToString ToStringTree
  TokenFactory TokenStartCharIndex TokenStartColumn TokenStartLine TokenTypeMap Trace TriggerEnterRuleEvent
  TriggerExitRuleEvent TrimParseTree Type UnrollRecursionContexts Vocabulary children exception getAltNumber
  invokingState setAltNumber`;
const GENERATED = `Console DefaultVocabulary System TokenConstants channelNames decisionToDFA modeNames ruleNames
  sharedContextCache`;

export const csharp: TargetLanguage = {
  name: "CSharp",
  reserved: wordsIn(KEYWORDS, MEMBERS, GENERATED, USUAL_WORDS, USUAL_CLASSES),
  reservedForGrammars: wordsIn(KEYWORDS, MEMBERS, GENERATED, USUAL_CLASSES, "Antlr4 List TextWriter"),
  identifiersOf: usualIdentifiers,
  quote: quoteByUnit,
};
