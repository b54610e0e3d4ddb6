from antlr4 import ParseTreeWalker
from the_package import TheGrammarListener, ParseError, format_tree, parse


class Printer(TheGrammarListener):
    def enterEveryRule(self, ctx):
        print(ctx.getText())


try:
    tree = parse(THE_EXAMPLE)
except ParseError as error:
    print(error.line, error.column, error.reason)
else:
    print(format_tree(tree))
    ParseTreeWalker.DEFAULT.walk(Printer(), tree)
