"""A parser, with its listener and visitor. Begin with `parse`."""

from .decoding import decode
from .generated.TheGrammarListener import TheGrammarListener
from .generated.TheGrammarVisitor import TheGrammarVisitor
from .generated.TheLexer import TheLexer
from .generated.TheParser import TheParser
from .parsing import ParseError, TooDeepError, parse
from .trees import format_tree

__all__ = [
    "TheLexer",
    "TheGrammarListener",
    "TheParser",
    "TheGrammarVisitor",
    "ParseError",
    "TooDeepError",
    "decode",
    "format_tree",
    "parse",
]
