import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTreeWalker;
import thepackage.ParseException;
import thepackage.Parsing;
import thepackage.TreeFormat;
import thepackage.generated.TheGrammarBaseListener;

class Usage extends TheGrammarBaseListener {
  @Override
  public void enterEveryRule(ParserRuleContext context) {
    System.out.println(context.getText());
  }

  public static void main(String[] args) {
    try {
      var tree = Parsing.parse(THE_EXAMPLE);
      System.out.println(TreeFormat.format(tree));
      ParseTreeWalker.DEFAULT.walk(new Usage(), tree);
    } catch (ParseException error) {
      System.err.println(error.getMessage());
    }
  }
}
