package thepackage;

import java.util.ArrayDeque;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Prints parse trees. */
public final class TreeFormat {
  private static final int DEEPEST_INDENT = 60;
  private static final Pattern INVISIBLE = Pattern.compile("(?! )[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}]");

  private record Pending(ParseTree node, int level) {}

  private TreeFormat() {}

  /** The tree as indented lines. A rule that holds only tokens takes one line. */
  public static String format(ParserRuleContext tree) {
    var lines = new StringJoiner("\n");
    // No recursion: a left-recursive rule nests once for each item.
    var pending = new ArrayDeque<>(List.of(new Pending(tree, 0)));
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      int level = next.level();
      var line = new StringBuilder("  ".repeat(Math.min(level, DEEPEST_INDENT)));
      line.append(level > DEEPEST_INDENT ? "[" + level + "] " : "");
      if (next.node() instanceof ParserRuleContext rule) {
        line.append(RuleNames.BY_INDEX[rule.getRuleIndex()]);
        List<ParseTree> children = childrenOf(rule);
        if (children.stream().allMatch(TerminalNode.class::isInstance)) {
          children.forEach(leaf -> line.append(' ').append(quote(leaf)));
        } else {
          for (int index = children.size() - 1; index >= 0; index--) {
            pending.push(new Pending(children.get(index), level + 1));
          }
        }
      } else {
        line.append(quote(next.node()));
      }
      lines.add(line);
    }
    return lines.toString();
  }

  /** Escapes whatever is invisible or could drive a terminal. */
  static String printable(String text) {
    return INVISIBLE.matcher(text).replaceAll(match -> Matcher.quoteReplacement(escape(match.group())));
  }

  private static String escape(String character) {
    int code = character.codePointAt(0);
    return switch (code) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default -> String.format(code > 0xFFFF ? "\\U%08x" : "\\u%04x", code);
    };
  }

  private static String quote(ParseTree leaf) {
    return '"' + printable(leaf.getText().replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  private static List<ParseTree> childrenOf(ParserRuleContext rule) {
    return IntStream.range(0, rule.getChildCount())
        .mapToObj(rule::getChild)
        .filter(child -> !(child instanceof TerminalNode leaf && leaf.getSymbol().getType() == Token.EOF))
        .toList();
  }
}
