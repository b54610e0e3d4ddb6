using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;
using Antlr4.Runtime;
using Antlr4.Runtime.Tree;

namespace ThePackage
{
    /// <summary>Prints parse trees.</summary>
    public static class TreeFormat
    {
        private const int DeepestIndent = 60;
        private static readonly Regex Invisible = new Regex(@"(?! )[\p{Cc}\p{Cf}\p{Z}]");

        /// <summary>The tree as indented lines. A rule that holds only tokens takes one line.</summary>
        public static string Format(ParserRuleContext tree)
        {
            var lines = new List<string>();
            // No recursion: a left-recursive rule nests once for each item.
            var pending = new Stack<(IParseTree Node, int Level)>();
            pending.Push((tree, 0));
            while (pending.Count > 0)
            {
                var next = pending.Pop();
                var words = new List<string> { Label(next.Node) };
                var children = Enumerable.Range(0, next.Node.ChildCount)
                    .Select(index => next.Node.GetChild(index))
                    .Where(child => (child as ITerminalNode)?.Symbol.Type != TokenConstants.EOF)
                    .ToList();
                if (children.All(child => child is ITerminalNode))
                    words.AddRange(children.Select(Label));
                else
                    foreach (var child in Enumerable.Reverse(children)) pending.Push((child, next.Level + 1));
                lines.Add(Indent(next.Level) + string.Join(" ", words));
            }
            return string.Join("\n", lines);
        }

        /// <summary>Escapes whatever is invisible or could drive a terminal.</summary>
        internal static string Printable(string text) =>
            Invisible.Replace(
                text.Replace("\n", "\\n").Replace("\r", "\\r").Replace("\t", "\\t"),
                match => $"\\u{(int)match.Value[0]:x4}");

        private static string Indent(int level) =>
            new string(' ', 2 * Math.Min(level, DeepestIndent)) + (level > DeepestIndent ? $"[{level}] " : "");

        private static string Label(IParseTree node) =>
            node is ITerminalNode
                ? "\"" + Printable(node.GetText().Replace("\\", "\\\\").Replace("\"", "\\\"")) + "\""
                : RuleNames.ByIndex[((RuleContext)node).RuleIndex];
    }
}
