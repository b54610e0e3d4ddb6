import { USUAL_CLASSES, USUAL_WORDS, usualIdentifiers } from "./identifiers.ts";
import { quoteByUnit } from "./quote.ts";
import { type TargetLanguage, wordsIn } from "./target-language.ts";

const KEYWORDS = `abstract assert boolean break byte case catch char class const continue default do double else
  enum extends false final finally float for goto if implements import instanceof int interface long native new
  null package private protected public return short static strictfp super switch synchronized this throw throws
  transient true try void volatile while yield`;
/** Of `Object` and the runtime's `Parser` and `ParserRuleContext`: fields, and methods that take nothing or an int. */
const MEMBERS = `EMPTY addContextToParseTree children clone consume depth dumpDFA exception exitRule finalize getATN
  getATNWithBypassAlts getAltNumber getBuildParseTree getChild getChildCount getClass getContext getCurrentToken
  getDFAStrings getErrorHandler getErrorListenerDispatch getErrorListeners getExpectedTokens
  getExpectedTokensWithinCurrentRule getGrammarFileName getInputStream getInterpreter getInvokingContext
  getNumberOfSyntaxErrors getParent getParseInfo getParseListeners getPayload getPrecedence getRuleContext
  getRuleIndex getRuleIndexMap getRuleInvocationStack getRuleNames getSerializedATN getSourceInterval
  getSourceName getStart getState getStop getText getTokenFactory getTokenNames getTokenStream getTokenTypeMap
  getTokens getTrimParseTree getVocabulary hashCode invokingState isEmpty isExpectedToken isMatchedEOF isTrace
  match matchWildcard matchedEOF notify notifyAll parent removeErrorListeners removeLastChild removeParseListeners
  reset setAltNumber setState start stop toString toStringTree triggerEnterRuleEvent triggerExitRuleEvent wait`;
/** A token is a constant, which hides a class of its name. */
const GENERATED = `ATN RuntimeMetaData Token Utils VOCABULARY makeLiteralNames makeRuleNames makeSymbolicNames`;
const USED_NAMES = `ArrayList Deprecated Integer Iterator List Object Override RuntimeMetaData String StringBuilder
  SuppressWarnings T Utils VOCABULARY Vocabulary VocabularyImpl java org permits record sealed var`;
/** What the class that drives a parse names, beside the lexer and the parser. */
const IN_THE_PACKAGE = `ATNConfigSet BaseErrorListener CharStreams CommonTokenStream EmptyStackException LimitDepth
  Lookahead ParseException Parsing PredictionMode Recognizer StackOverflowError StopAtError TreeFormat`;

export const java: TargetLanguage = {
  name: "Java",
  reserved: wordsIn(KEYWORDS, MEMBERS, GENERATED, USUAL_WORDS),
  reservedForGrammars: wordsIn(KEYWORDS, USED_NAMES, IN_THE_PACKAGE, USUAL_CLASSES),
  identifiersOf: usualIdentifiers,
  quote: quoteByUnit,
};
