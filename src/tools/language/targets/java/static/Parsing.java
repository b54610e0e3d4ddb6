package thepackage;

import static thepackage.ParseException.Kind.SYNTAX;
import static thepackage.ParseException.Kind.TOO_DEEP;

import java.util.EmptyStackException;
import java.util.List;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionMode;
import thepackage.generated.TheGrammarBaseListener;
import thepackage.generated.TheLexer;
import thepackage.generated.TheParser;

/** Drives the generated lexer and parser. */
public final class Parsing {
  /** The most rules within rules, unless another limit is given. */
  public static final int MAX_DEPTH = THE_DEPTH;

  /** Pieces of code in the grammar. They must not run twice, so with any there is no fast first attempt. */
  private static final int ACTIONS = THE_ACTION_COUNT;

  private static final int LONGEST_MESSAGE = 300;

  private Parsing() {}

  /**
   * Parses the whole of a text.
   *
   * @throws ParseException at the first error
   */
  public static TheParser.TheContext parse(String text) {
    return parse(text, MAX_DEPTH);
  }

  /** As {@link #parse(String)}, with a limit of your own on rules within rules. */
  public static TheParser.TheContext parse(String text, int maxDepth) {
    // SLL is fast and never accepts too much, but only LL's rejections can be believed.
    if (ACTIONS == 0) {
      try {
        return attempt(text, PredictionMode.SLL, maxDepth);
      } catch (ParseException error) {
        if (error.kind() != SYNTAX) {
          throw error;
        }
      }
    }
    return attempt(text, PredictionMode.LL, maxDepth);
  }

  private static TheParser.TheContext attempt(String text, PredictionMode mode, int maxDepth) {
    var input = CharStreams.fromString(text);
    var lexer = new TheLexer(input);
    var parser = new TheParser(new CommonTokenStream(lexer));
    for (Recognizer<?, ?> recognizer : List.of(lexer, parser)) {
      recognizer.removeErrorListeners();
      recognizer.addErrorListener(new StopAtError());
    }
    parser.addParseListener(new LimitDepth(maxDepth));
    parser.setInterpreter(new Lookahead(parser, parser.getInterpreter(), maxDepth));
    parser.getInterpreter().setPredictionMode(mode);
    try {
      var tree = parser.theEntry();
      // When the text ends after `-> more`, what was gathered comes back as the end of the input.
      Token end = parser.getCurrentToken();
      if (end.getStartIndex() < input.size()) {
        throw errorAt(end, SYNTAX, "the text ends within a token");
      }
      return tree;
    } catch (EmptyStackException noModeToLeave) {
      throw new ParseException(
          SYNTAX, lexer._tokenStartLine, lexer._tokenStartCharPositionInLine + 1, "there is nothing to close");
    } catch (StackOverflowError overflow) {
      throw new ParseException(TOO_DEEP, lexer.getLine(), lexer.getCharPositionInLine() + 1, "the stack is full");
    }
  }

  private static ParseException errorAt(Token token, ParseException.Kind kind, String reason) {
    return new ParseException(kind, token.getLine(), token.getCharPositionInLine() + 1, reason);
  }

  private static ParseException tooDeep(Token token, int maxDepth) {
    return errorAt(token, TOO_DEEP, "more than " + maxDepth + " rules within rules");
  }

  /** Prediction runs ahead of the parser, so it needs the limit on depth too. */
  private static final class Lookahead extends ParserATNSimulator {
    private final int maxDepth;

    Lookahead(TheParser parser, ParserATNSimulator usual, int maxDepth) {
      super(parser, usual.atn, usual.decisionToDFA, usual.getSharedContextCache());
      this.maxDepth = maxDepth;
    }

    @Override
    protected ATNConfigSet computeReachSet(ATNConfigSet closure, int type, boolean fullContext) {
      var context = closure.isEmpty() ? null : closure.get(0).context;
      for (int depth = 1; context != null && !context.isEmpty(); depth++, context = context.getParent(0)) {
        if (depth > maxDepth) {
          throw tooDeep(_input.LT(1), maxDepth);
        }
      }
      return super.computeReachSet(closure, type, fullContext);
    }
  }

  private static final class StopAtError extends BaseErrorListener {
    @Override
    public void syntaxError(
        Recognizer<?, ?> recognizer, Object symbol, int line, int column, String message, RecognitionException e) {
      String reason = message.length() <= LONGEST_MESSAGE ? message : message.substring(0, LONGEST_MESSAGE) + "...";
      throw new ParseException(SYNTAX, line, column + 1, TreeFormat.printable(reason));
    }
  }

  private static final class LimitDepth extends TheGrammarBaseListener {
    private final int maxDepth;
    private int depth;

    LimitDepth(int maxDepth) {
      this.maxDepth = maxDepth;
    }

    @Override
    public void enterEveryRule(ParserRuleContext context) {
      if (++depth > maxDepth) {
        throw tooDeep(context.getStart(), maxDepth);
      }
    }

    @Override
    public void exitEveryRule(ParserRuleContext context) {
      depth--;
    }
  }
}
