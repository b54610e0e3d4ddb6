using System.IO;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;

namespace ThePackage
{
    /// <summary>Drives the generated lexer and parser.</summary>
    public static class Parsing
    {
        /// <summary>The most rules within rules, unless another limit is given.</summary>
        public const int MaxDepth = THE_DEPTH;

        private const int LongestMessage = 300;

        // Pieces of code in the grammar. They must not run twice, so with any there is no fast first attempt.
        private static readonly int Actions = THE_ACTION_COUNT;

        /// <summary>Parses the whole of a text.</summary>
        /// <exception cref="ParseException">At the first error.</exception>
        public static Generated.TheParser.TheContext Parse(string text, int maxDepth = MaxDepth)
        {
            // SLL is fast and never accepts too much, but only LL's rejections can be believed.
            if (Actions == 0)
            {
                try
                {
                    return Attempt(text, PredictionMode.SLL, maxDepth);
                }
                catch (ParseException error) when (!error.IsTooDeep)
                {
                }
            }
            return Attempt(text, PredictionMode.LL, maxDepth);
        }

        private static Generated.TheParser.TheContext Attempt(string text, PredictionMode mode, int maxDepth)
        {
            var input = new CodePointCharStream(text);
            var lexer = new StrictLexer(input);
            var parser = new LimitedParser(new CommonTokenStream(lexer), maxDepth);
            lexer.RemoveErrorListeners();
            lexer.AddErrorListener(new StopAtError<int>());
            parser.RemoveErrorListeners();
            parser.AddErrorListener(new StopAtError<IToken>());
            parser.Interpreter.PredictionMode = mode;

            var tree = parser.theEntry();
            // When the text ends after `-> more`, what was gathered comes back as the end of the input.
            var end = parser.CurrentToken;
            if (end.StartIndex < input.Size)
                throw new ParseException(end.Line, end.Column + 1, "the text ends within a token");
            return tree;
        }

        private static ParseException TooDeep(IToken token, int maxDepth) =>
            new ParseException(token.Line, token.Column + 1, $"more than {maxDepth} rules within rules", isTooDeep: true);

        private sealed class LimitedParser : Generated.TheParser
        {
            public LimitedParser(ITokenStream tokens, int maxDepth) : base(tokens)
            {
                AddParseListener(new LimitDepth(maxDepth));
                Interpreter = new Lookahead(this, Interpreter, maxDepth);
            }
        }

        /// <summary>Prediction runs ahead of the parser, so it needs the limit on depth too.</summary>
        private sealed class Lookahead : ParserATNSimulator
        {
            private readonly int _maxDepth;

            public Lookahead(Parser parser, ParserATNSimulator usual, int maxDepth)
                : base(parser, usual.atn, usual.decisionToDFA, usual.getSharedContextCache())
            {
                _maxDepth = maxDepth;
            }

            protected override ATNConfigSet ComputeReachSet(ATNConfigSet closure, int type, bool fullContext)
            {
                var context = closure.configs.Count == 0 ? null : closure.configs[0].context;
                for (var depth = 1; context != null && !context.IsEmpty; depth++, context = context.GetParent(0))
                {
                    if (depth > _maxDepth) throw TooDeep(input.LT(1), _maxDepth);
                }
                return base.ComputeReachSet(closure, type, fullContext);
            }
        }

        private sealed class StrictLexer : Generated.TheLexer
        {
            public StrictLexer(ICharStream input) : base(input) { }

            public override int PopMode()
            {
                if (ModeStack.Count == 0)
                    throw new ParseException(TokenStartLine, TokenStartColumn + 1, "there is nothing to close");
                return base.PopMode();
            }
        }

        private sealed class StopAtError<TSymbol> : IAntlrErrorListener<TSymbol>
        {
            public void SyntaxError(
                TextWriter output, IRecognizer recognizer, TSymbol symbol, int line, int column, string message,
                RecognitionException e)
            {
                var reason = message.Length <= LongestMessage ? message : message.Substring(0, LongestMessage) + "...";
                throw new ParseException(line, column + 1, TreeFormat.Printable(reason));
            }
        }

        private sealed class LimitDepth : Generated.TheGrammarBaseListener
        {
            private readonly int _maxDepth;
            private int _depth;

            public LimitDepth(int maxDepth)
            {
                _maxDepth = maxDepth;
            }

            public override void EnterEveryRule(ParserRuleContext context)
            {
                if (++_depth > _maxDepth) throw TooDeep(context.Start, _maxDepth);
            }

            public override void ExitEveryRule(ParserRuleContext context) => _depth--;
        }
    }
}
