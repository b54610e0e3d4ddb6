package thepackage

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"
)

const deepestIndent = 60

// FormatTree gives the tree as indented lines. A rule that holds only tokens takes one line.
func FormatTree(tree antlr.ParserRuleContext) string {
	type item struct {
		node  antlr.Tree
		level int
	}
	var lines []string
	// No recursion: a left-recursive rule nests once for each item.
	for pending := []item{{tree, 0}}; len(pending) > 0; {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		words := []string{label(next.node)}
		children := slices.DeleteFunc(slices.Clone(next.node.GetChildren()), isEnd)
		if slices.ContainsFunc(children, isRule) {
			for i := len(children) - 1; i >= 0; i-- {
				pending = append(pending, item{children[i], next.level + 1})
			}
		} else {
			for _, leaf := range children {
				words = append(words, label(leaf))
			}
		}
		lines = append(lines, indent(next.level)+strings.Join(words, " "))
	}
	return strings.Join(lines, "\n")
}

func indent(level int) string {
	if level > deepestIndent {
		return fmt.Sprintf("%s[%d] ", indent(deepestIndent), level)
	}
	return strings.Repeat("  ", level)
}

func label(node antlr.Tree) string {
	if leaf, ok := node.(antlr.TerminalNode); ok {
		return strconv.Quote(leaf.GetText())
	}
	return ruleNames[node.(antlr.RuleContext).GetRuleIndex()]
}

func isRule(node antlr.Tree) bool {
	_, ok := node.(antlr.RuleContext)
	return ok
}

func isEnd(node antlr.Tree) bool {
	leaf, ok := node.(antlr.TerminalNode)
	return ok && leaf.GetSymbol().GetTokenType() == antlr.TokenEOF
}

// printable escapes whatever is invisible or could drive a terminal.
func printable(text string) string {
	var shown strings.Builder
	for _, r := range text {
		if strconv.IsPrint(r) {
			shown.WriteRune(r)
		} else {
			shown.WriteString(strings.Trim(strconv.QuoteRune(r), "'"))
		}
	}
	return shown.String()
}
