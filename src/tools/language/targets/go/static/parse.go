// Package thepackage is a parser. Its listener and visitor are in the package generated.
package thepackage

import (
	"errors"
	"fmt"
	"time"

	"github.com/antlr4-go/antlr/v4"

	"the-package/generated"
)

// MaxDepth is the most rules within rules that Parse takes.
const MaxDepth = THE_DEPTH

// Pieces of code in the grammar. They must not run twice, so with any there is no fast first attempt.
const actions = THE_ACTION_COUNT

const (
	longestMessage = 300
	longestChoice  = 5 * time.Second
)

// Error says why a text is not accepted.
type Error struct {
	// Line and Column count from 1, columns in code points.
	Line, Column int
	Reason       string
	// TooDeep means that the text is nested too deeply, which says nothing about its syntax.
	TooDeep bool
}

func (e *Error) Error() string {
	kind := "syntax error"
	if e.TooDeep {
		kind = "too deep"
	}
	return fmt.Sprintf("%d:%d: %s: %s", e.Line, e.Column, kind, e.Reason)
}

// Parse parses the whole of text, or returns an *Error for the first error.
func Parse(text string) (generated.TheContext, error) {
	return ParseToDepth(text, MaxDepth)
}

// ParseToDepth is Parse with a limit of your own on rules within rules.
func ParseToDepth(text string, maxDepth int) (generated.TheContext, error) {
	// SLL is fast and never accepts too much, but only LL's rejections can be believed.
	if actions == 0 {
		var cause *Error
		if tree, err := attempt(text, antlr.PredictionModeSLL, maxDepth); !errors.As(err, &cause) || cause.TooDeep {
			return tree, err
		}
	}
	return attempt(text, antlr.PredictionModeLL, maxDepth)
}

func attempt(text string, mode, maxDepth int) (tree generated.TheContext, err error) {
	// ANTLR's listeners have no other way to end a parse.
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case *Error:
			tree, err = nil, cause
		default:
			panic(cause)
		}
	}()

	input := antlr.NewInputStream(text)
	lexer := generated.NewTheLexer(input)
	guard := &guard{maxDepth: maxDepth, matched: time.Now()}
	parser := generated.NewTheParser(lookahead{antlr.NewCommonTokenStream(lexer, antlr.TokenDefaultChannel), guard})
	for _, recognizer := range []antlr.Recognizer{lexer, parser} {
		recognizer.RemoveErrorListeners()
		recognizer.AddErrorListener(guard)
	}
	parser.AddParseListener(guard)
	parser.SetErrorHandler(noSync{antlr.NewDefaultErrorStrategy()})
	parser.GetInterpreter().SetPredictionMode(mode)

	tree = parser.theEntry()
	// When the text ends after `-> more`, what was gathered comes back as the end of the input.
	if end := parser.GetCurrentToken(); end.GetStart() < input.Size() {
		return nil, &Error{Line: end.GetLine(), Column: end.GetColumn() + 1, Reason: "the text ends within a token"}
	}
	return tree, nil
}

// noSync leaves out the runtime's check before each decision, which gets `~(A | B)` wrong and would reject
// good texts.
type noSync struct {
	*antlr.DefaultErrorStrategy
}

func (noSync) Sync(antlr.Parser) {}

// guard ends a parse at the first error, or when too many rules are open.
type guard struct {
	antlr.DefaultErrorListener
	antlr.BaseParseTreeListener
	depth, maxDepth int
	matched         time.Time
}

func (g *guard) SyntaxError(_ antlr.Recognizer, _ any, line, column int, message string, _ antlr.RecognitionException) {
	if runes := []rune(message); len(runes) > longestMessage {
		message = string(runes[:longestMessage]) + "..."
	}
	panic(&Error{Line: line, Column: column + 1, Reason: printable(message)})
}

func (g *guard) EnterEveryRule(ctx antlr.ParserRuleContext) {
	if g.depth++; g.depth > g.maxDepth {
		panic(tooDeep(ctx.GetStart(), fmt.Sprintf("more than %d rules within rules", g.maxDepth)))
	}
}

func (g *guard) ExitEveryRule(antlr.ParserRuleContext) {
	g.depth--
}

func (g *guard) VisitTerminal(antlr.TerminalNode) {
	g.matched = time.Now()
}

// lookahead limits prediction, which runs ahead of the parser. The runtime hides how deep that is, so this
// goes by the time since a token was last matched.
type lookahead struct {
	*antlr.CommonTokenStream
	guard *guard
}

func (l lookahead) Consume() {
	if time.Since(l.guard.matched) > longestChoice {
		panic(tooDeep(l.LT(1), fmt.Sprintf("looking ahead took more than %v", longestChoice)))
	}
	l.CommonTokenStream.Consume()
}

func tooDeep(at antlr.Token, reason string) *Error {
	return &Error{Line: at.GetLine(), Column: at.GetColumn() + 1, Reason: reason, TooDeep: true}
}
