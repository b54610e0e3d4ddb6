import { USUAL_CLASSES, USUAL_WORDS, usualIdentifiers } from "./identifiers.ts";
import { quoteByByte } from "./quote.ts";
import { capitalised, type TargetLanguage, wordsIn } from "./target-language.ts";

const KEYWORDS = `alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t
  char32_t class co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue
  decltype default delete do double dynamic_cast else enum explicit export extern false float for friend goto if
  inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public
  register reinterpret_cast requires return short signed sizeof static static_assert static_cast struct switch
  template this thread_local throw true try typedef typeid typename typeof union unsigned using virtual void
  volatile wchar_t while xor xor_eq`;
/** Of the runtime's `Parser` and `ParserRuleContext`. A name hides every overload of a base class's. */
const MEMBERS = `EMPTY accept action addChild addContextToParseTree addErrorListener addParseListener children
  compileParseTreePattern consume copyFrom createErrorNode createTerminalNode depth dumpDFA enterOuterAlt
  enterRecursionRule enterRule exception exitRule getATN getATNWithBypassAlts getAltNumber getBuildParseTree
  getContext getCurrentToken getDFAStrings getErrorHandler getErrorHeader getErrorListenerDispatch
  getExpectedTokens getExpectedTokensWithinCurrentRule getGrammarFileName getInputStream getInterpreter
  getInvokingContext getNumberOfSyntaxErrors getParseInfo getParseListeners getPrecedence getRuleContext
  getRuleContexts getRuleIndex getRuleIndexMap getRuleInvocationStack getRuleNames getSerializedATN
  getSourceInterval getSourceName getStart getState getStop getText getToken getTokenErrorDisplay getTokenFactory
  getTokenStream getTokenType getTokenTypeMap getTokens getTreeTracker getTreeType getTrimParseTree getVocabulary
  inContext invokingState isEmpty isExpectedToken isMatchedEOF isTrace match matchWildcard notifyErrorListeners
  parent precpred pushNewRecursionContext removeErrorListener removeErrorListeners removeLastChild
  removeParseListener removeParseListeners reset sempred setAltNumber setBuildParseTree setContext
  setErrorHandler setInputStream setInterpreter setProfile setState setTokenFactory setTokenStream setTrace
  setTrimParseTree start stop toInfoString toString toStringTree triggerEnterRuleEvent triggerExitRuleEvent
  unrollRecursionContexts`;
const GENERATED = `alt finally getChannelNames getModeNames initialize onExit parentContext parentState precedence
  previousContext size_t`;
/** The macros of the standard headers that the runtime includes. */
const MACROS = `BUFSIZ CSIGNAL DOMAIN FALSE INFINITY INVALID_INDEX NAN NFDBITS NULL NZERO OVERFLOW TRUE UNDERFLOW
  WCONTINUED WEOF WEXITED WEXITSTATUS WIFCONTINUED WIFEXITED WIFSIGNALED WIFSTOPPED WNOHANG WNOWAIT WSTOPPED
  WSTOPSIG WTERMSIG WUNTRACED BYTE_ORDER CLOCKS_PER_SEC EXIT_FAILURE EXIT_SUCCESS MAX_CANON MAX_INPUT P_tmpdir
  PIPE_BUF TIMER_ABSTIME TIME_UTC WORD_BIT alloca assert assert_perror errno i386 linux major minor offsetof
  sched_priority stderr stdin stdout strdupa strndupa unix`;
const ERRORS = `E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EADV EAFNOSUPPORT EAGAIN EALREADY EBADE EBADF EBADFD EBADMSG EBADR
  EBADRQC EBADSLT EBFONT EBUSY ECANCELED ECHILD ECHRNG ECOMM ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK
  EDEADLOCK EDESTADDRREQ EDOM EDOTDOT EDQUOT EEXIST EFAULT EFBIG EHOSTDOWN EHOSTUNREACH EHWPOISON EIDRM EILSEQ
  EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR EISNAM EKEYEXPIRED EKEYREJECTED EKEYREVOKED EL2HLT EL2NSYNC EL3HLT
  EL3RST ELIBACC ELIBBAD ELIBEXEC ELIBMAX ELIBSCN ELNRNG ELOOP EMEDIUMTYPE EMFILE EMLINK EMSGSIZE EMULTIHOP
  ENAMETOOLONG ENAVAIL ENETDOWN ENETRESET ENETUNREACH ENFILE ENOANO ENOBUFS ENOCSI ENODATA ENODEV ENOENT ENOEXEC
  ENOKEY ENOLCK ENOLINK ENOMEDIUM ENOMEM ENOMSG ENONET ENOPKG ENOPROTOOPT ENOSPC ENOSR ENOSTR ENOSYS ENOTBLK
  ENOTCONN ENOTDIR ENOTEMPTY ENOTNAM ENOTRECOVERABLE ENOTSOCK ENOTSUP ENOTTY ENOTUNIQ ENXIO EOPNOTSUPP EOVERFLOW
  EOWNERDEAD EPERM EPFNOSUPPORT EPIPE EPROTO EPROTONOSUPPORT EPROTOTYPE ERANGE EREMCHG EREMOTE EREMOTEIO ERESTART
  ERFKILL EROFS ESHUTDOWN ESOCKTNOSUPPORT ESPIPE ESRCH ESRMNT ESTALE ESTRPIPE ETIME ETIMEDOUT ETOOMANYREFS
  ETXTBSY EUCLEAN EUNATCH EUSERS EWOULDBLOCK EXDEV EXFULL`;
const MACRO_PREFIXES =
  "ADJ|ANTLR4?CPP|ATOMIC|BC|CLOCK|CLONE|CPU|FD|L|LC|MOD|NL|PTHREAD|pthread|RENAME|SCHED|SEEK|SIG|STA|XATTR";
const FAMILIES = [
  `(${MACRO_PREFIXES})_.+`,
  "[A-Z][A-Z0-9_]*_(MAX|MIN|WIDTH|BIT|ENDIAN|C)",
  "(PRI|SCN)[diouxX].+",
  "hto[bl]e..|[bl]e..toh",
  // Not macros, but the generated tables and what fills them.
  ".+(StaticData|OnceFlag|(Lexer|Parser)Initialize)",
];

export const cpp: TargetLanguage = {
  name: "Cpp",
  reserved: wordsIn(KEYWORDS, MEMBERS, GENERATED, MACROS, ERRORS, USUAL_WORDS, USUAL_CLASSES),
  reservedFamilies: new RegExp(`^(${FAMILIES.join("|")})(?<!_)$`),
  reservedForGrammars: wordsIn(
    KEYWORDS,
    MEMBERS,
    MACROS,
    USUAL_CLASSES,
    "Recognizer Vocabulary antlr4 atn dfa std tree",
  ),
  identifiersOf: (name, role) => [
    ...usualIdentifiers(name, role),
    ...(role === "rule" ? [`Rule${capitalised(name)}`] : []),
  ],
  quote: quoteByByte,
};
