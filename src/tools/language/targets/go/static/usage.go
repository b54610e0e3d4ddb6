package main

import (
	"fmt"
	"log"

	"github.com/antlr4-go/antlr/v4"

	thepackage "the-package"
	"the-package/generated"
)

type printer struct {
	generated.BaseTheGrammarListener
}

func (*printer) EnterEveryRule(ctx antlr.ParserRuleContext) {
	fmt.Println(ctx.GetText())
}

func main() {
	tree, err := thepackage.Parse(THE_EXAMPLE)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(thepackage.FormatTree(tree))
	antlr.ParseTreeWalkerDefault.Walk(&printer{}, tree)
}
