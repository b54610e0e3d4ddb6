import { describe, expect, it } from "vitest";
import { reads } from "../../../../test/support/notations.ts";
import { loadGrammar } from "../../../grammar.ts";

describe("ABNF", () => {
  reads("g.abnf", [
    ["ignores case in strings, unless %s", 'a = "ab" %s"Cd" %i"e"', ["ABCdE", "abCde"], ["abcde", "ab Cde"]],
    ["ignores case in names, and adds with =/", 'a = B\nb = "x"\nB =/ digit', ["x", "7"], ["y"]],
    ["values in three bases", "a = %d65 %b1000010 %x43.44 %x1F600-1F64F", ["ABCD😀"], ["abcd😀", "ABCD🙐"]],
    ["counted repeats", 'a = 2*3"x" 2"y" *1"z"', ["xxyy", "xxxyyz"], ["xyy", "xxxxyy", "xxyyzz"]],
    [
      "large counts",
      'a = 20*300"x"',
      [20, 21, 77, 256, 300].map((n) => "x".repeat(n)),
      ["x".repeat(19), "x".repeat(301)],
    ],
    ["HTTP's lists", "a = 1#b\nb = 1*ALPHA", ["a", "a, b ,c"], ["", "a b"]],
    [
      "characters that ANTLR must escape",
      'a = "\'" "\\" 1*(%x5B-5E / "-") %x00 %x2028',
      ["'\\]-^\0\u2028"],
      ["'\\a\0\u2028"],
    ],
    [
      "names that collide",
      'grammar = a-b a_b EOF rule\na-b = "1"\na_b = "22"\nEOF = "3"\nrule = "44"',
      ["122344"],
      ["1223"],
    ],
    [
      "an RFC's pages",
      `3.  Syntax\n\n   A greeting has this form, where n = 1 is usual.\n\n     greeting = "hi" SP\n\nDoe                 Informational                 [Page 3]\n\f\nRFC 9999            Greetings                     May 2020\n\n                name\n     name     = 1*ALPHA\n\n   That is all there is to it.\n`,
      ["hi you"],
      ["hi "],
    ],
  ]);
});

describe("BNF", () => {
  const digits = '<digit> ::= "0" | "1" | ... | "9"';
  reads("g.bnf", [
    [
      "textbook expressions",
      "<expr> ::= <expr> + <term> | <expr> - <term> | <term>\n<term> ::= <term> * <factor> | <factor>\n<factor> ::= ( <expr> ) | <number>\n<number> ::= <digit> | <number> <digit>\n<digit> ::= 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9",
      ["1+2", "12 * (3 - 45)\n"],
      ["1 2", "(1", "1 +"],
    ],
    [
      "arrows, primes and epsilon",
      "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T'\nT' -> ε\nF -> ( E ) | id",
      ["id + id*(x)"],
      ["id +"],
    ],
    ["single letters", "S → aSb | ε", ["", "aabb"], ["aab", "a b"]],
    [
      "ambiguous operators",
      "<e> ::= <e> + <e> | <e> * <e> | - <e> | ( <e> ) | <number>",
      ["1 + -2 * (3)"],
      ["1 + * 2"],
    ],
    [
      "unquoted keywords and a block",
      "<stmt> ::= if <id> then <stmt> | <id> := <number> | { <stmts> }\n<stmts> ::= <stmt> | <stmt> ; <stmts>",
      ["if a then { b := 1; c := 2 }"],
      ["{ }", "if if then a := 1", "ifa then b := 1"],
    ],
    [
      "a sign that is also an operator",
      `<sum> ::= <int> | <sum> "-" <int> | "(" <sum> ")"\n<int> ::= <digits> | "-" <digits>\n<digits> ::= <digit> | <digit> <digits>\n${digits}`,
      ["1-2", "1 - -22"],
      ["1 2"],
    ],
    [
      "a format",
      `<date> ::= <year> "-" <two> "-" <two>\n<year> ::= <two> <two>\n<two> ::= <digit> <digit>\n${digits}`,
      ["2020-01-31"],
      ["2020 -01-31", "20-01-31"],
    ],
    [
      "its own white space",
      '<pair> ::= "a" <ws> "=" <ws> "b"\n<ws> ::= " " <ws> | ""',
      ["a=b", "a  = b"],
      [" a=b", "a\t=b"],
    ],
    [
      "line ends that matter",
      '<lines> ::= <line> | <line> <lines>\n<line> ::= "set" <name> <number> <EOL>',
      ["set a 1\nset b  2\r\n"],
      ["set a\n1\n", "set a 1"],
    ],
    [
      "a manual's summary",
      "query ::= SELECT [DISTINCT] item [, ...] FROM table_name [ORDER BY item {ASC | DESC}]\nitem ::= column_name | COUNT(*) | {MIN | MAX}(column_name)",
      ["SELECT a, COUNT(*), MAX(b) FROM t ORDER BY a DESC"],
      ["SELECT MAX b FROM t", "SELECT a FROM t ORDER BY a", "select a from t"],
    ],
    [
      "SQL's signs",
      "<list> ::= GO <open> <n> [ { <comma> <n> }... ] <close>\n<open> ::= ??(\n<close> ::= )\n<comma> ::= ,\n<n> ::= <digit>...",
      ["GO ??( 1, 23 )"],
      ["GO ??( )"],
    ],
    [
      "strings described in words",
      '<say> ::= "say" <text>\n<text> ::= \'"\' <chars> \'"\'\n<chars> ::= <char> <chars> | ""\n<char> ::= any character except a double quote',
      ['say " a, b "', 'say""'],
      ['say "a"b"'],
    ],
    ["one alternative a line", "<e> ::= <number>\n<e> ::= ( <e> )\n<e> ::= <e> + <e>", ["(1) + 2"], ["1 +"]],
    [
      "a separator that is named in one place only",
      "<s> ::= KA KB | KB KC | KC KD | KD KE | KE KF | KG <separator> KH\n<separator> ::= <space>...\n<space> ::= !! space",
      ["KA  KB", "KG KH"],
      ["KA KC"],
    ],
    [
      "keywords in any case, if asked",
      "<q> ::= SHOW <name>",
      ["show Me", "SHOW x"],
      ["show Show"],
      { keywordCase: "any" },
    ],
    ["literal brackets, if asked", "<v> ::= <name> [ <number> ]", ["a[1]"], ["a"], { brackets: "literal" }],
  ]);
});

describe("EBNF", () => {
  const names = 'name = letter {letter | digit}.\nletter = "a".."z".\ndigit = "0" … "9".';
  reads("g.ebnf", [
    [
      "ISO: spaces in names, counts and exceptions",
      '(* a (* nested *) comment *)\npin code = 2 * non zero, {digit}-; non zero = digit - "0";\ndigit = "0" | "1" | "2";',
      ["120", "2200"],
      ["12", "010"],
    ],
    [
      "ISO: special sequences",
      'word = "<", {char - ">"}, ">";\nchar = ? any character ?;',
      ["<a b>"],
      ["<a>>"],
    ],
    [
      "keywords that may be names",
      `stmt = "let" name "=" name.\n${names}`,
      ["let let = x1", "let a=b"],
      ["leta = b"],
    ],
    [
      "reserved keywords, if asked",
      `stmt = "let" name "=" name.\n${names}`,
      ["let a = b"],
      ["let let = b"],
      { keywords: "reserved" },
    ],
    [
      "names less keywords",
      `stmt = "do" var.\nvar = name - ("do" | "end").\n${names}`,
      ["do ends"],
      ["do end", "do do"],
    ],
    [
      "numbers with a sign, a fraction and an exponent",
      'sum = num {("+" | "-") num}.\nnum = ["-"] digit {digit} ["." digit {digit}] ["e" ["-"] digit {digit}] | "(" sum ")".',
      ["1-2", "1.5e-3 - -2", "(1)+2"],
      ["1 . 5", "1 2"],
    ],
    [
      "unquoted capitals beside quoted signs",
      `s = IF name THEN name ":=" name END.\n${names}`,
      ["IF a THEN b := c END"],
      ["IF a END"],
    ],
    [
      "unquoted small keywords beside typographic quotes",
      "block ::= {stat}\n\nstat ::= Name ‘=’ exp |\n   while exp do block end\n\nexp ::= nil | Numeral | LiteralString | exp ‘+’ exp | ‘(’ exp ‘)’",
      ['while nil do a = 1 + "b" end'],
      ["while nil end"],
    ],
    [
      "W3C: numbers, classes, exceptions and constraints",
      "[1] doc ::= (pi | [^<])*\n[2] pi ::= '<?' (Char* - (Char* '?>' Char*)) '?>' [ WFC: None ]\n[3] Char ::= #x9 | [#x20-#x10FFFF] /* any */",
      ["a <?b ? > c?> 😀"],
      ["<?a?><?", "<?a\n?>"],
    ],
    [
      "tokens in capitals, as regular expressions, and comments",
      "list ::= '[' (item (',' item)*)? ']'\nitem ::= NUM | STR | list\nNUM ::= /-?\\d+(\\.\\d+)?/\nSTR ::= '\"' [^\"\\n]* '\"'\ncomment ::= '#' [^\\n]*",
      ['[1, -2.5, ["n"]] # done'],
      ["[1 2]", '["a\nb"]'],
    ],
    [
      "JSON with its own white space",
      'v = ws, ("null" | "[", [v, {",", v}], ws, "]"), ws;\nws = {" " | "\\n"};',
      [" [ null ,\n[ ] ] "],
      ["nu ll", "\tnull"],
    ],
    [
      "colons",
      "call: NAME '(' [args] ')'\nargs: arg (',' arg)*\narg: NUMBER | call",
      ["f(1, g())"],
      ["f(1,)"],
    ],
    [
      "spaces copied from a web page",
      "[1]\u00A0a\u00A0::=\u00A0'x'\u00A0b\n[2]\u00A0b\u00A0::=\u00A0'\u00A0'",
      ["x\u00A0"],
      ["x "],
    ],
    [
      "signs on the next line",
      "list\n  ::= '(' atom* ')'\natom\n  ::= [a-z]+\n    | list",
      ["(ab (c) d)"],
      ["(a"],
    ],
    ["a rule in Greek", 'λίστα = "«" {λέξη} "»".\nλέξη = "ναι" | "όχι".', ["«ναι όχι»"], ["«ναι"]],
    [
      "indirect and hidden left recursion",
      "a ::= b 'x' | 'y'\nb ::= 'o'? a 'z' | 'w'",
      ["y", "wx", "yzx", "oyzxzx"],
      ["yz", "oy"],
    ],
  ]);

  reads("README.md", [
    [
      "Markdown",
      '# Moves\n\nA move is x = y, more or less.\n\n```js\nconst a = 1;\n```\n\n```ebnf\nmove = "go", way;\n```\n\nThe ways:\n\n```ebnf\nway = “up” | “down”;\n```\n',
      ["go up"],
      ["go left"],
    ],
  ]);
});

it("takes what is missing from a second file", async () => {
  const first = { name: "a.bnf", text: "<s> ::= GO <place>\n<place> ::= !! See the map" };
  const grammar = await loadGrammar([first, { name: "b.bnf", text: '<place> ::= "home" | "out"' }]);
  expect(["GO home", "GO away"].map((sentence) => grammar.parse(sentence).ok)).toEqual([true, false]);
});

describe("long flat input neither nests nor runs out of time", () => {
  it.each([
    ["right recursion", '<l> ::= "a" | "a" "," <l>', `${"a,".repeat(20_000)}a`],
    ["left recursion", '<l> ::= "a" | <l> "," "a"', `${"a,".repeat(20_000)}a`],
    [
      "recursion through a rule for the rest",
      '<l> ::= "a" | "a" <more>\n<more> ::= "," <l>',
      `${"a,".repeat(20_000)}a`,
    ],
    [
      "recursion through a second rule",
      '<l> ::= "a" <more>\n<more> ::= "," <l> | ""',
      `${"a,".repeat(20_000)}a`,
    ],
    [
      "white space that meets white space",
      'text = ws list ws\nlist = open [list *(ws "," ws list)] close\nopen = ws "[" ws\nclose = ws "]" ws\nws = *SP',
      ["", "[", "[", "]", ",", "[", "]", "]", ""].join(" ".repeat(5000)),
    ],
  ])("%s", async (_what, text, sentence) => {
    expect((await loadGrammar(text)).parse(sentence).diagnostics).toEqual([]);
  });
});
