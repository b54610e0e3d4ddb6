using System;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;
using ThePackage;

class Printer : ThePackage.Generated.TheGrammarBaseListener
{
    public override void EnterEveryRule(ParserRuleContext context) => Console.WriteLine(context.GetText());

    static void Main()
    {
        try
        {
            var tree = Parsing.Parse(THE_EXAMPLE);
            Console.WriteLine(TreeFormat.Format(tree));
            ParseTreeWalker.Default.Walk(new Printer(), tree);
        }
        catch (ParseException error)
        {
            Console.Error.WriteLine(error.Message);
        }
    }
}
