import { USUAL_CLASSES, USUAL_WORDS, usualIdentifiers } from "./identifiers.ts";
import { quoteByCodePoint } from "./quote.ts";
import { type TargetLanguage, wordsIn } from "./target-language.ts";

const KEYWORDS = `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield`;
/** Of the runtime's `Parser` and `ParserRuleContext`. */
const MEMBERS = `EMPTY accept addChild addContextToParseTree addErrorListener addErrorNode addParseListener
  addTokenNode buildParseTrees bypassAltsAtnCache checkVersion children compileParseTreePattern consume copyFrom
  depth dumpDFA enterOuterAlt enterRecursionRule enterRule exception exitRule extractVersion getATNWithBypassAlts
  getAltNumber getChild getChildCount getChildren getCurrentToken getDFAStrings getErrorHeader
  getErrorListenerDispatch getExpectedTokens getExpectedTokensWithinCurrentRule getInputStream getInvokingContext
  getNumberOfSyntaxErrors getParseListeners getPayload getPrecedence getRuleContext getRuleIndex getRuleIndexMap
  getRuleInvocationStack getSourceInterval getSourceName getText getToken getTokenErrorDisplay getTokenFactory
  getTokenStream getTokenType getTokenTypeMap getTokens getTypedRuleContext getTypedRuleContexts inContext
  invokingState isEmpty isExpectedToken match matchWildcard notifyErrorListeners parentCtx precpred
  pushNewRecursionContext removeErrorListener removeErrorListeners removeLastChild removeParseListener
  removeParseListeners reset ruleIndexMapCache sempred setAltNumber setInputStream setTokenFactory setTokenStream
  setTrace start state stop toString toStringTree tokenTypeMapCache triggerEnterRuleEvent triggerExitRuleEvent
  unrollRecursionContexts`;
const GENERATED = `atn decisionsToDFA grammarFileName literalNames parser ruleNames sharedContextCache symbolicNames`;
const USED_NAMES = `Exception StringIO TextIO dict enumerate hasattr input int len list localctx output re self
  serializedATN str super sys`;
/** What the package's own modules name, beside the lexer and the parser. */
const IN_THE_PACKAGE = `CommonTokenStream DefaultErrorStrategy ErrorListener InputStream ParseError PredictionMode
  RecursionError TooDeepError ValueError decode format_tree guard lexer limit max_depth mode parse parser printable
  range text threading tree`;

export const python: TargetLanguage = {
  name: "Python3",
  reserved: wordsIn(KEYWORDS, MEMBERS, GENERATED, USUAL_WORDS),
  reservedForGrammars: wordsIn(KEYWORDS, USED_NAMES, IN_THE_PACKAGE, USUAL_CLASSES),
  identifiersOf: usualIdentifiers,
  quote: quoteByCodePoint,
};
