// Code generated from the grammar. DO NOT EDIT.

package thepackage

// What the grammar calls each rule, by its index.
var ruleNames = []string{
	THE_RULE_NAMES,
}
