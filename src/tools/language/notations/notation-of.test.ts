import { expect, it } from "vitest";
import { notationOf } from "./notation-of.ts";

it.each([
  ["antlr", "/* licence */\n// more\ngrammar G;\nr : 'a' ;"],
  ["antlr", "lexer grammar L;\nA : 'a' ;"],
  ["abnf", 'greeting = "hi" SP name\nname = 1*ALPHA'],
  ["abnf", 'bit = "0" / "1"'],
  ["abnf", "word = 1*ALPHA"],
  ["abnf", 'pair = key "=" key\nkey = 1*ALPHA ; letters, only'],
  ["bnf", '<bit> ::= "0" | "1"'],
  ["bnf", "q ::= SELECT [DISTINCT] item\nitem ::= name | COUNT(name)"],
  ["bnf", "E -> E + T | T\nT -> id"],
  ["bnf", "S -> a S b | ε"],
  ["iso-ebnf", 'list = item, {",", item};\nitem = "a";'],
  ["iso-ebnf", 'greeting = "hello", "world";'],
  ["wirth", 'list = item {"," item}.\nitem = "a".'],
  ["w3c", "list ::= item (',' item)*\nitem ::= [a-z]+"],
  ["w3c", "# Lists\n\nThis is the syntax of a list.\n\n```ebnf\nlist ::= 'a'+\n```\n"],
])("knows %s by its content: %j", (notation, text) => {
  expect(notationOf({ name: "input", text })).toBe(notation);
});

it.each([
  "A parser for settings such as name = value",
  "I want a language for sums, like this:\nx = 1 + 2\ny = x * 3\nprint: y",
  'Write a parser for files like:\n\nhost = "a" | "b"\nport = 80',
  "Please make a parser for rules that look like\n<a> ::= <b>",
  "Use the grammar Foo; it is good.",
  '{ "a": "b ::= c" }',
  "name: x\nitems:\n  - a: b | c",
  'title = "a"\nports = [ "x", "y" ]\nowner = title',
  "CREATE TABLE t (a int);\nUPDATE t\nSET a = 1,\n    b = a || 'x';",
  "const a = 1;\nconst b = a | 2;",
  "",
])("sees no grammar in %j", (text) => {
  expect(notationOf({ name: "input", text })).toBeUndefined();
});

it("trusts an extension, so that a broken grammar gets its errors", () => {
  const notations = ["a.bnf", "a.EBNF", "a.abnf", "a.g4", "a.yaml"].map((name) =>
    notationOf({ name, text: "?!" }),
  );
  expect(notations).toEqual(["bnf", "w3c", "abnf", "antlr", undefined]);
});
