import { describe } from "vitest";
import { reads } from "../../../../test/support/notations.ts";

describe("the older RFCs", () => {
  reads("rfc.txt", [
    [
      "bars, with repeats in front",
      'path = part *[ "/" part ]\npart = 1*[ alpha | "_" ] | "."',
      ["a/B_/."],
      ["a b"],
    ],
    [
      "characters in words",
      `pair = word TAB word\nword = 1*<any CHAR except CTLs, signs or <">> | <"> LOW <">\nsigns = "=" | ">"
TAB = <US-ASCII HT, a tab (9)>\nLOW = <any small letter "a".."f">\nCTL = <the control characters>`,
      ['x-1\t"c"'],
      ["x=\ty", 'x\t"g"', "x\t\u0001"],
    ],
  ]);
  reads("g.abnf", [
    ["single quotes keep case", "a = 'Go' ';' ; it's a comment\n  \"x\"", ["Go;X"], ["go;x"]],
  ]);
});

describe("the W3C's standards", () => {
  reads("g.txt", [
    [
      "links to XML's names, which no keyword takes",
      `[1] Pick ::= "take" QName ("and" NCName)*
[2] QName ::= [http://www.w3.org/TR/REC-xml-names/#NT-QName]Names`,
      ["take a:b-c and größe", "take and"],
      ["take a and b:c"],
    ],
    [
      "headings between rules",
      "[1] a ::= b '!'\nSmall Words\n[2] b ::= 'x' | 'y'\nOthers\n[3] c ::= 'z'",
      ["x!"],
      ["x"],
    ],
    ["$ for the end", "a ::= 'x'+ EOF\nEOF ::= $", ["xx"], ["x$"]],
  ]);
});

describe("one alternative a line", () => {
  reads("g.txt", [
    [
      "as in C's standard",
      `unit:\n  command\n  unit command\n\ncommand:\n  mode_opt move ( step-listopt ) ;\n  { unit }\n
mode: one of\n  fast slow\n  ++\n\nstep-list:\n  identifier\n  step-list | identifier\n`,
      ["fast move (a | b); { move (); ++ move (c); }"],
      ["move (a b);", "fast slow move ();", "{ }"],
    ],
    [
      "as in Java's and GraphQL's",
      "Plan :\n  - Step+\n  - none\n\nStep :\n  - go [to Place] {, Place} ;\n  - [ Place? ]\n\nPlace : one of `home` `work`",
      ["go to home, work; go; [] [home]", "none"],
      ["go to;", "home"],
    ],
  ]);
});

describe("reports on languages", () => {
  const DIGITS = 'digit = "0" … "9".';
  reads("g.ebnf", [
    [
      "the first quote ends a string, and the first mark a comment",
      `list = "say" string {"," string}.\nstring = '"' {character} '"'.\ncomment = "/*" {character} "*/".`,
      ['say /* a */ "a", /* b */ "b"'],
      ['say "a" "b"'],
    ],
    [
      "a range after a number",
      `set = "{" number [".." number] "}".\nnumber = whole | real.\nwhole = digit {digit}.\nreal = digit {digit} "." {digit}.\n${DIGITS}`,
      ["{1..3}", "{1. .. 2.5}"],
      ["{1.2.3}"],
    ],
    [
      "a sign before a quote",
      `top = "version" "=" quote "two" quote ";" "end" "here"\nquote = "'" | '"'`,
      ['version = "two"; end here'],
      ["version = two; end here"],
    ],
    [
      "Roman numerals",
      'n ::= "X"{0,3} ones\nones ::= "IX" | "IV" | "V"? "I"{0,3}',
      ["XIX", "XXVII"],
      ["X IV", "IIII"],
    ],
    [
      "a keyword that begins a rule's name",
      "s ::= if Name then s end | function ‘(’ ‘)’ | functiondef\nfunctiondef ::= ‘@’ LiteralString",
      ["if a then function() end", "@'x'", '@"x"'],
      ["if a then end"],
    ],
    [
      "tokens in capitals among quoted keywords",
      "top: (line)* ENDMARKER\nline: ('pass' | 'del' NAME (',' NAME)* [',']) NEWLINE",
      ["del a, b,\npass\n"],
      ["del a'\n", "pass"],
    ],
  ]);
  reads("g.bnf", [
    [
      "stray spaces in names, subscripts, strings and reversed brackets",
      `<call> ::= do < variable> ( <expression> { <gap> <expression > } ) [ now ]
<variable> ::= <identifier> | <identifier> [ <expression> ]
<gap> ::= , | ) <identifier> : (
<expression> ::= <integer> | <quoted>
<quoted> ::= '<letter> {<letter>}'`,
      ["do a[1] (2, 'ab') by: (3) now"],
      ["do a 1 (2)"],
    ],
    [
      "a list that ends with dots",
      "sort ::= SORT table_name [BY column_name [UP | DOWN], ...]",
      ["SORT t BY a UP, b, c DOWN"],
      ["SORT t BY a, BY b"],
    ],
  ]);
});
