import { didYouMean } from "../../../core/closest.ts";
import { defineDiagnostics } from "../../../core/diagnostic.ts";

/** What can be wrong with a `.g4`. ANTLR's other messages pass through as `grammar/<their name>`. */
export const problems = defineDiagnostics("grammar", {
  tooLarge: {
    severity: "error",
    message: (length: number, limit: number) =>
      `The grammar has ${length} characters, and the limit is ${limit}.`,
  },
  tooDeep: {
    severity: "error",
    message: (limit: number) =>
      `The grammar is nested too deeply: the limit is ${limit} brackets within brackets.`,
    hint: "Move inner groups into rules of their own.",
  },
  tooComplex: {
    severity: "error",
    message: (why: string) => `ANTLR could not analyse this grammar: ${why}.`,
    hint: "Look for long chains of rules, and for alternatives that begin with the same rule.",
  },
  syntax: {
    severity: "error",
    message: (what: string, _hint?: string) => what,
    hint: (_what: string, hint?: string) => hint,
  },
  noParserRules: {
    severity: "error",
    message: () => "There are no parser rules, so there is nothing to parse with.",
    hint: "A parser rule's name begins with a small letter. If the parser is in another file, give both files.",
  },
  severalParsers: {
    severity: "error",
    message: (names: string[]) => `These files hold several grammars: ${names.join(", ")}.`,
    hint: "Give the files of one, or name a start rule that only one of them has.",
  },
  duplicateGrammar: {
    severity: "error",
    message: (name: string, other: string) => `The grammar "${name}" is also declared in ${other}.`,
  },
  missingGrammar: {
    severity: "error",
    message: (name: string) => `The grammar "${name}" is needed here, but was not given.`,
    hint: (name: string) => `Give ${name}.g4 too, or the folder that holds both.`,
  },
  noLexer: {
    severity: "error",
    message: () => "The grammar has no tokens.",
    hint: "Add token rules, or give the lexer grammar too and name it in options { tokenVocab = …; }.",
  },
  unknownStart: {
    severity: "error",
    message: (name: string, _rules: string[]) => `There is no parser rule "${name}" to start from.`,
    hint: (name: string, rules: string[]) =>
      didYouMean(name, rules) ?? `The first rules are ${rules.slice(0, 5).join(", ")}.`,
  },
  undefinedRule: {
    severity: "error",
    message: (name: string, _known: string[]) => `The rule "${name}" is used but never defined.`,
    hint: (name: string, known: string[]) => didYouMean(name, known) ?? `Define it: ${name} : … ;`,
  },
  undefinedToken: {
    severity: "error",
    message: (name: string, _known: string[]) => `The token "${name}" is used but never defined.`,
    hint: (name: string, known: string[]) =>
      didYouMean(name, known) ?? `Define it, or list it in tokens { … } if no text should match it.`,
  },
  fragmentInParser: {
    severity: "error",
    message: (name: string) => `"${name}" is a fragment, so it never reaches the parser.`,
    hint: 'Remove "fragment" from its definition, or use a token that is made from it.',
  },
  duplicateRule: {
    severity: "error",
    message: (name: string, line: number) => `The rule "${name}" is already defined on line ${line}.`,
    hint: 'Join the two with "|".',
  },
  leftRecursion: {
    severity: "error",
    message: (rules: string[]) =>
      rules.length > 1
        ? `These rules are left-recursive through each other: ${rules.join(", ")}.`
        : `The rule "${rules[0]}" is left-recursive in a way that ANTLR cannot handle.`,
    hint: "A rule may begin with itself only directly, as in e : e '+' e | INT ; so merge rules, or use a loop.",
  },
  emptyLoop: {
    severity: "error",
    message: (rule: string) => `The rule "${rule}" repeats something that can match nothing.`,
    hint: "Make what is inside the * or + match at least one thing: (a?)* is a*.",
  },
  emptyToken: {
    severity: "error",
    message: (rule: string) => `The token "${rule}" can match nothing, so the lexer would never end.`,
    hint: "Use + in place of *, and make the token optional where it is used.",
  },
  unknownCommand: {
    severity: "error",
    message: (name: string, _known: string[]) => `There is no lexer command "${name}".`,
    hint: (name: string, known: string[]) => didYouMean(name, known) ?? `There are ${known.join(", ")}.`,
  },
  shadowedToken: {
    severity: "warning",
    message: (token: string, by: string) => `The token "${token}" is never made: ${by} takes its text first.`,
    hint: (token: string, by: string) =>
      `Of two matches of one length the earlier wins: put ${token} above ${by}, or drop one of them.`,
  },
  embeddedCode: {
    severity: "warning",
    message: (count: number) =>
      `The grammar has actions, predicates or other code in ${count === 1 ? "one place" : `${count} places`}. Parsing without generated code ignores it, so those results cannot be trusted.`,
    hint: "A generated parser runs it, and there it must be in the target's language.",
  },
});
