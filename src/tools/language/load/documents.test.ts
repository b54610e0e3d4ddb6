import { describe, expect, it } from "vitest";
import { reads } from "../../../../test/support/notations.ts";
import { loadGrammar } from "../../../grammar.ts";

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
      "AsciiDoc",
      '== Orders\n\n----\norder = "buy", item;\nitem = "tea" | "jam";\n----\n\n[source,java]\n----\nitem = find();\n----',
      ["buy tea"],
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
    [
      "remarks after signs",
      "<a> ::= go <o> <b>\n<o> ::= { !! U+007B\n<b> ::= >= !! <U+003E, U+003D>",
      ["go { >="],
      ["go"],
    ],
    ["a plus that joins names", "a ::= b ([+_] b)*\nb ::= [a-z]+ ('.' [0-9])?", ["x+y_z"], ["x + y"]],
    [
      "an escaped quote in words",
      `a ::= "say" S\nS ::= '"' <any char except "\\"">* '"'`,
      ['say "a\\b"'],
      ['say "a"b"'],
    ],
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
    [
      "a letter left open",
      'a = "go" id .\nid = unicode_letter {unicode_letter} .\nunicode_letter = .',
      ["go on"],
      ["go"],
    ],
    [
      "Unicode's names",
      "<a> ::= GO <id>\n<id> ::= <s> [ <XID_Continue>... ]\n<s> ::= unicode: XID_START",
      ["GO a1"],
      ["GO 1"],
    ],
    ["EOF and ALPHA", 'a = "=", {ALPHA}, "=", EOF;', ["=gt="], ["=ALPHA=EOF"]],
    ["EMPTY as a keyword", "<a> ::= BOX <none> | BOX FULL\n<none> ::= EMPTY", ["BOX EMPTY"], ["BOX"]],
    [
      "keywords in one pair of quotes",
      'a ::= "pick" name by name ("in order" name)?\nby ::= "sorted by"',
      ["pick a sorted\n  by b in  order c"],
      ["pick a sortedby b"],
    ],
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

describe("lists", () => {
  const words = "\nname = letter {letter} .\nnum = digit {digit} .";
  reads("g.ebnf", [
    ["of tokens, in a rule", `a = "go" args .\nargs = {name | num} .${words}`, ["go a 1 b"], ["go ,"]],
    ["of tokens, in place", `a = "fn" name {name} "=" num .${words}`, ["fn f x y = 1"], ["fn = 1"]],
    [
      "with a star in front",
      '<a> ::= "go" <name> *["," <name>] 1*<number>',
      ["go a, b, c 1 2"],
      ["go a b 1"],
    ],
    ["that end in E", '<a> ::= "go" <b>\n<b> ::= "on" <b> | E', ["go", "go on"], ["go E"]],
    ["with the comma inside", "a ::= GIVE name [, name ...]", ["GIVE a, b, c"], ["GIVE a, b c"]],
    [
      "of several items",
      "a ::= MAKE ( name number [, ...] ) BY name [DESC] [, ...]",
      ["MAKE (a 1, b 2) BY a DESC, b DESC, c"],
      ["MAKE (a 1, 2) BY a", "MAKE (a 1) BY a, DESC"],
    ],
    [
      "with the arrow repeated",
      "Vars ->\n     -> var Type IDENT ; Vars\nType -> int\n     -> IDENT",
      ["", "var int a; var b c;"],
      ["var int;"],
    ],
  ]);
});

describe("faults that need not stop the rest", () => {
  const codes = async (text: string, start?: string) => {
    const { diagnostics } = await loadGrammar([{ name: "g.ebnf", text }], { start });
    return diagnostics
      .filter(({ severity }) => severity !== "info")
      .map((one) => `${one.severity} ${one.code}`);
  };

  it("warns of a duplicate that the start rule does not need", async () => {
    const text = 'a ::= "x"\nb ::= "y"\nc ::= a b\nb ::= "z"';
    expect(await codes(text, "a")).toEqual(["warning grammar/duplicate-rule"]);
    expect(await codes(text, "c")).toEqual(["error grammar/duplicate-rule"]);
  });

  it("warns of a gap in a large grammar", async () => {
    const grammar = (size: number) =>
      ['top ::= "x" | gizmo', ...Array.from({ length: size }, (_, at) => `r${at} ::= "y"`)].join("\n");
    expect(await codes(grammar(100))).toEqual(["warning grammar/matches-nothing"]);
    expect(await codes(grammar(10))).toEqual(["error grammar/undefined-rule"]);
  });

  it("refuses a Unicode property, which is not its letters", async () => {
    expect(await codes('a ::= [a-z\\p{Lettre}]+ "!"?')).toEqual(["error grammar/syntax"]);
  });
});
