import { describe } from "vitest";
import { reads } from "../../../test/support/notations.ts";

const page = "\nWriter          Informational          [Page 1]\n";

describe("a grammar in a document", () => {
  reads("manual.txt", [
    [
      "reStructuredText, whose headings are no fences",
      `Orders\n~~~~~~\n\n.. code-block:: text\n\n    order ::= "buy" item\n\nItems\n~~~~~\n
.. code-block:: text\n\n    item :: = "tea" | size "cup"\n\nSizes\n~~~~~\n\n    size ::= "big"`,
      ["buy tea", "buy big cup"],
      ["buy cup"],
    ],
    [
      "blocks of which only one is tagged",
      '```ebnf\norder = "buy" goods .\n```\n\n```\nx = 1\n```\n\n```text\ngoods = "tea" | "jam" .\n```',
      ["buy jam"],
      ["buy"],
    ],
    [
      "marks in the margin",
      '*  order ::= "buy" item |\n+     "wait"\n*  item ::= "tea" | jam\n*  jam ::= "jam"',
      ["wait", "buy jam"],
      ["buy"],
    ],
    [
      "an RFC with a heading, ASN.1 and examples",
      `pair = key "=" value${page}\nkey = 1*ALPHA\nvalue = 1*DIGIT\nother = key\n\n   Notes on Pairs\n
Value ::= OCTET STRING\n\n   size=large`,
      ["a=1"],
      ["a=b"],
    ],
  ]);
});

describe("ways to write characters", () => {
  reads("g.ebnf", [
    ["wide escapes", 'a = {"\\x0061".."\\x0063" | "\\x1F600"};', ["ab😀"], ["d"]],
    ["escapes that end a range", 'a = "\\" ("\\x30".."\\x32").', ["\\1"], ["\\3"]],
    ["doubled escapes", 'a ::= "\\n"? [\\\\u{61}-\\\\u{63}]', ["\nb"], ["\nu"]],
    ["a pattern after text", 'a ::= ("#" /[0-9]{2}/) | "x"', ["#12"], ["#1"]],
    ["special sequences", "a = ? \\v ?, ? U+0041 ?, {? [^\\x00-\\x7F] ?};", ["\vAé"], ["\vAe"]],
    ["a quote in quotes, last", 'a = """ {"x"} """.', ['"xx"'], ['"x']],
    ["a class of signs", '<a> ::= [-]?[0-9]+ ["!"] ["?"] ["."]', ["-1!"], ["+1"]],
    ["CR beside LF", 'a ::= "x" CR LF | "y" LF | "one" | "two"', ["x\r\n", "y\n"], ["x\n\n"]],
  ]);
});

describe("what a grammar leaves to its reader", () => {
  reads("g.bnf", [
    [
      "a list that trails off",
      '<call> ::= "run" "(" <name> ":" <number> "," ... ")"',
      ["run (a: 1)", "run (a: 1, b: 2)"],
      ["run (a: 1,,)", "run (a: 1, 2)"],
    ],
    ["a well-known rule with no body", '<a> ::= "go" <number>\n<number> ::=\n', ["go 12"], ["go"]],
    ["char as a literal", 'a ::= "put" value\nvalue ::= integer | char', ["put 'c'", "put 1"], ["put c"]],
    ["@pass with a sign", 'a ::= "go" "on"\n@pass ::= [#x20]+ | "%" [a-z]*', ["go %so on"], ["go"]],
    [
      "white space that is spelled only here and there",
      'a ::= name ws "<" ws name ("and" a)?\nname ::= [a-z]+\nws ::= " "*',
      ["a < b and c<d"],
      ["a b < c"],
      { spacing: "skip" },
    ],
  ]);
});
