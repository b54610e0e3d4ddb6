"""Drives the generated lexer and parser."""

import sys
import threading

from antlr4 import CommonTokenStream, InputStream, ParserATNSimulator, ParseTreeListener, PredictionMode
from antlr4.error.ErrorListener import ErrorListener
from antlr4.error.ErrorStrategy import DefaultErrorStrategy

from .generated.TheLexer import TheLexer
from .generated.TheParser import TheParser
from .trees import printable

MAX_DEPTH = THE_DEPTH

# Pieces of code in the grammar. They must not run twice, so with any there is no fast first attempt.
_ACTIONS = THE_ACTION_COUNT
_LONGEST_MESSAGE = 300
# Prediction recurses through the rules that are open, a few calls for each.
_CALLS_PER_RULE = 6
# The runtime's caches are shared, and so is the recursion limit.
_lock = threading.RLock()


class ParseError(ValueError):
    """The text is not accepted. Lines and columns count from 1, columns in code points."""

    kind = "syntax error"

    def __init__(self, line: int, column: int, reason: str) -> None:
        super().__init__(line, column, reason)
        self.line, self.column, self.reason = line, column, reason

    def __str__(self) -> str:
        return f"{self.line}:{self.column}: {self.kind}: {self.reason}"


class TooDeepError(ParseError):
    """The text is nested too deeply, which says nothing about its syntax."""

    kind = "too deep"


def parse(text: str, max_depth: int = MAX_DEPTH) -> TheParser.TheContext:
    """Parses the whole of `text`, or raises `ParseError` at the first error."""
    with _lock:
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(limit + _CALLS_PER_RULE * max_depth)
        try:
            # SLL is fast and never accepts too much, but only LL's rejections can be believed.
            if not _ACTIONS:
                try:
                    return _attempt(text, PredictionMode.SLL, max_depth)
                except TooDeepError:
                    raise
                except ParseError:
                    pass
            return _attempt(text, PredictionMode.LL, max_depth)
        finally:
            sys.setrecursionlimit(limit)


def _attempt(text: str, mode: PredictionMode, max_depth: int) -> TheParser.TheContext:
    lexer = _Lexer(InputStream(text))
    parser = TheParser(CommonTokenStream(lexer))
    guard = _Guard(max_depth)
    for recognizer in (lexer, parser):
        recognizer.removeErrorListeners()
        recognizer.addErrorListener(guard)
    parser.addParseListener(guard)
    parser._errHandler = _NoSync()
    parser._interp = _Lookahead(parser, max_depth)
    parser._interp.predictionMode = mode
    try:
        tree = parser.theEntry()
    except RecursionError:
        raise TooDeepError(lexer.line, lexer.column + 1, "the stack is full") from None
    # When the text ends after `-> more`, what was gathered comes back as the end of the input.
    end = parser.getCurrentToken()
    if end.start < len(text):
        raise ParseError(end.line, end.column + 1, "the text ends within a token")
    return tree


def _too_deep(token, max_depth: int) -> TooDeepError:
    return TooDeepError(token.line, token.column + 1, f"more than {max_depth} rules within rules")


class _Lexer(TheLexer):
    def popMode(self):
        if not self._modeStack:
            raise ParseError(self._tokenStartLine, self._tokenStartColumn + 1, "there is nothing to close")
        return super().popMode()


class _NoSync(DefaultErrorStrategy):
    """The runtime's check before each decision gets `~(A | B)` wrong, and would reject good texts."""

    def sync(self, recognizer):
        pass


class _Lookahead(ParserATNSimulator):
    """Prediction runs ahead of the parser, so it needs the limit on depth too."""

    def __init__(self, parser: TheParser, max_depth: int) -> None:
        super().__init__(parser, parser.atn, parser.decisionsToDFA, parser.sharedContextCache)
        self._max_depth = max_depth

    def computeReachSet(self, closure, t, fullCtx):
        context = closure.configs[0].context if closure.configs else None
        for _ in range(self._max_depth + 1):
            if context is None or context.isEmpty():
                return super().computeReachSet(closure, t, fullCtx)
            context = context.getParent(0)
        raise _too_deep(self._input.LT(1), self._max_depth)


class _Guard(ErrorListener, ParseTreeListener):
    """Ends a parse at the first error, or when too many rules are open."""

    def __init__(self, max_depth: int) -> None:
        self._max_depth = max_depth
        self._depth = 0

    def syntaxError(self, recognizer, offendingSymbol, line, column, msg, e):
        reason = msg if len(msg) <= _LONGEST_MESSAGE else msg[:_LONGEST_MESSAGE] + "..."
        raise ParseError(line, column + 1, printable(reason)) from None

    def enterEveryRule(self, ctx):
        self._depth += 1
        if self._depth > self._max_depth:
            raise _too_deep(ctx.start, self._max_depth)

    def exitEveryRule(self, ctx):
        self._depth -= 1
