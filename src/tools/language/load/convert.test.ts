import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { isGuess, toDiagnostic } from "../../../core/blueprint.ts";
import { notationOf } from "../notations/notation-of.ts";
import { type ConvertOptions, convertGrammar } from "./convert.ts";

const convert = (name: string, text: string, options: Partial<ConvertOptions> = {}) =>
  convertGrammar([{ name, text }], { name: "G", ...options });

function found(severity: string, ...args: Parameters<typeof convert>) {
  const diagnostics = convert(...args).findings.map(toDiagnostic);
  return diagnostics
    .filter((one) => one.severity === severity)
    .map(({ code, line, column }) => `${line}:${column} ${code.slice(8)}`);
}

describe("the .g4", () => {
  const text = [
    "(* Sums. *)",
    "",
    "(* The whole. *)",
    'sum-list = sum-list, "+", Term (* longer *)',
    "         | Term;",
    "Term = number (* plain *)",
    '     | "(", sum-list, ")" (* nested *);',
    "number = digit, {digit};",
    'digit = "0" | "1" | "2";',
  ].join("\n");

  it("keeps the source's names, order and comments", () => {
    expect(convert("sums.ebnf", text).converted?.g4).toMatchInlineSnapshot(`
      "// Converted from sums.ebnf (ISO 14977 EBNF).

      // Sums.

      grammar G;

      entry : sum_list EOF ;

      // The whole.
      sum_list : term ('+' term)* ; // longer

      term
          : NUMBER // plain
          | '(' sum_list ')' // nested
          ;

      // The longest match wins, and among equals the first.

      PLUS : '+' ;
      LPAREN : '(' ;
      RPAREN : ')' ;
      NUMBER : DIGIT DIGIT* ;
      WS : [\\t\\n\\r ]+ -> skip ;

      fragment DIGIT : [0-2] ;
      "
    `);
  });

  it("says where each rule and line comes from", () => {
    const { converted } = convert("sums.ebnf", text);
    expect(converted?.rules.map(({ name, g4Name, kind, place }) => [name, g4Name, kind, place.line])).toEqual(
      [
        ["sum-list", "sum_list", "parser", 4],
        ["Term", "term", "parser", 6],
        ["number", "NUMBER", "token", 8],
        ["digit", "DIGIT", "fragment", 9],
      ],
    );
    const line = (converted?.g4.split("\n").findIndex((one) => one.includes("// nested")) ?? 0) + 1;
    expect(converted?.placeOfLine(line)).toEqual({
      file: "sums.ebnf",
      line: 6,
      column: 1,
      excerpt: "Term = number (* plain *)",
    });
  });

  it("lets statements nest, where a list would become a loop", () => {
    const { converted } = convert(
      "g.ebnf",
      'stmt = ["if" name stmt | "go" names].\nnames = name ["," names].',
    );
    expect(converted?.g4).toContain("stmt : ('if' NAME stmt | 'go' names)? ;");
    expect(converted?.g4).toContain("names : NAME (',' NAME)* ;");
  });

  it("avoids reserved words, and says so", () => {
    const { converted, findings } = convert("g.abnf", 'state = "ab" rule\nrule = "cd"', {
      reserved: new Set(["state"]),
    });
    expect(converted?.rules.map(({ g4Name }) => g4Name)).toEqual(["state_", "rule_"]);
    expect(findings.filter(isGuess).map(({ summary }) => summary)).toContain(
      "Renamed state to state_, rule to rule_",
    );
  });

  it("names the override of a guess, and does not guess what is set", () => {
    const overrides = (options: Partial<ConvertOptions>) =>
      convert("g.ebnf", text, options)
        .findings.filter(isGuess)
        .map(({ override }) => override);
    expect(overrides({})).toContain("--convention spacing=exact");
    expect(overrides({ conventions: { spacing: "skip" } })).not.toContain("--convention spacing=exact");
  });
});

describe("problems", () => {
  it("are all reported at once, in ABNF", () => {
    const text = 'a = b / ( c\nb = "x\nc = nmae / loop\nname = "n"\nname = "m"\nloop = "(" loop\nd = %x5A-41';
    expect(found("error", "g.abnf", text)).toEqual([
      "1:9 syntax",
      "2:5 syntax",
      "7:5 syntax",
      "5:1 duplicate-rule",
      "6:1 endless-rule",
      "3:5 undefined-rule",
    ]);
  });

  it("are all reported at once, in EBNF", () => {
    const text = 'a = b, [c;\nb = "x;\nc = "y" ), d;\nd = "z" @ e;\ne = missing;';
    expect(found("error", "g.ebnf", text)).toEqual([
      "1:8 syntax",
      "2:5 syntax",
      "3:9 syntax",
      "4:9 syntax",
      "5:5 undefined-rule",
    ]);
  });

  it("come with the line and a hint", () => {
    expect(convert("g.bnf", '<a> ::= "😀" <trem>\n<term> ::= "x"').findings).toContainEqual({
      code: "grammar/undefined-rule",
      severity: "error",
      message: '"trem" is not defined.',
      hint: 'Did you mean "term"?',
      file: "g.bnf",
      line: 1,
      column: 13,
      excerpt: '<a> ::= "😀" <trem>',
    });
  });

  it.each([
    ["a slip in an unquoted name", "sum ::= term '+' trem\nterm ::= 'x'", ["1:18 undefined-rule"]],
    ["a name that is simply missing", "sum ::= 'x' '+' term", ["1:17 undefined-rule"]],
    ["a rule without its sign", '<a> ::= <b> "x"\n<b> "y" | "z"', ["2:1 syntax"]],
    ["an unclosed name", '<a> ::= "x" <b\n<b> ::= "y"', ["1:13 syntax"]],
    ["an unclosed string, in the only rule", '<a> ::= "x', ["1:9 syntax"]],
    ["an unclosed comment", 'a = "x"; (* so\nb = "y";', ["1:10 syntax"]],
    ["a rule with no body", '<a> ::= "x" <b>\n<b> ::=', ["2:1 syntax"]],
    ["no rule", "just words", ["1:1 no-rules"]],
    ["a start rule in words", "<a> ::= !! see the text", ["1:9 prose-rule"]],
    ["an exception that leaves nothing", "a ::= 'x' - 'x'", ["1:1 empty-language"]],
    ["an exception from what nests", "a ::= b - '()'\nb ::= '(' b? ')'", ["1:9 nested-exception"]],
  ])("include %s", (_what, text, errors) => {
    expect(found("error", "g.bnf", text)).toEqual(errors);
  });

  it("include a start rule that is not there", () => {
    const { findings, converted } = convert("g.bnf", '<value> ::= "x"', { start: "vlaue" });
    expect(converted).toBeUndefined();
    expect(findings).toContainEqual(
      expect.objectContaining({ code: "grammar/unknown-rule", hint: 'Did you mean "value"?' }),
    );
  });

  it("are only warnings where the damage is small", () => {
    const text = "a ::= GO b }\n\nThe next rule is the last one.\n\nb := name\nc ::= a";
    expect(found("error", "g.bnf", text)).toEqual([]);
    expect(found("warning", "g.bnf", text)).toEqual([
      "1:12 damage",
      "5:3 damage",
      "3:1 skipped-text",
      "5:6 supplied-rule",
    ]);
  });
});

describe("pathological input", () => {
  const lines = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, at) => line(at)).join("\n");

  it.each([
    ["nesting in ABNF", "g.abnf", `a = ${"(".repeat(100_000)}`],
    ["nesting in EBNF", "g.ebnf", `a = ${"[".repeat(100_000)}"x"${"]".repeat(100_000)};`],
    ["a repeat count", "g.abnf", 'a = 99999999999"x"'],
    ["many rules", "g.bnf", lines(6000, (at) => `<r${at}> ::= "x"`)],
    ["a long chain", "g.bnf", `${lines(4000, (at) => `<r${at}> ::= "x" <r${at + 1}>`)}\n<r4000> ::= "y"`],
    ["a huge rule", "g.ebnf", `a ::= ${"'x' ".repeat(200_000)}`],
    ["a huge literal", "g.bnf", `<a> ::= "${"x".repeat(200_000)}"`],
    ["size", "g.abnf", `a = "x"\n${";".repeat(2_000_000)}`],
    ["an exception with too many states", "g.ebnf", "a ::= [ab]* - ([ab]* 'a' [ab]{40})"],
    [
      "a token that doubles",
      "g.ebnf",
      `s ::= 'go' T0\n${lines(40, (at) => `T${at} ::= T${at + 1} T${at + 1}`)}\nT40 ::= [a-z]`,
    ],
    [
      "a knot of left recursion",
      "g.ebnf",
      lines(14, (at) => `r${at} ::= ${lines(14, (to) => `r${to} '${at}' |`).replaceAll("\n", " ")} 'x'`),
    ],
  ])("is refused at the limit on %s", (_what, name, text) => {
    expect(found("error", name, text).map((error) => error.split(" ")[1])).toEqual(["limit"]);
  });

  it.each([
    "(*",
    "/*",
    '"',
    "<a",
    "[",
    " ",
    "\n",
    "a ",
    "a-",
    "? ",
    "| ",
    "- ",
    "a = b\n",
    "/",
    "# x\n",
    "; x\n",
  ])("ends, given %j over and over", (piece) => {
    for (const [name, head] of [
      ["g.ebnf", "a = 'x', "],
      ["g.bnf", "<a> ::= "],
      ["g.abnf", "a = "],
    ] as const) {
      const text = head + piece.repeat(4000);
      expect(notationOf({ name, text })).toBeDefined();
      expect(convert(name, text).findings.length).toBeLessThan(400);
    }
  });

  it("never throws, and gives a grammar or an error", () => {
    const pieces = [
      "a",
      "b",
      "<a>",
      "\n",
      "\na = ",
      "\n<b> ::= ",
      "\nb ::= ",
      " ",
      '"x"',
      "'",
      "%x41",
      "1*",
      "...",
      "[a-z]",
      "(*",
      "*)",
      ..."()[]{}|/,;.-?*+",
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((some) => some.join(""));
    const property = fc.property(
      fc.constantFrom("g.abnf", "g.ebnf"),
      fc.constantFrom("a = ", "<a> ::= "),
      texts,
      (name, head, text) => {
        const { converted, findings } = convert(name, head + text);
        expect(converted === undefined).toBe(
          findings.map(toDiagnostic).some(({ severity }) => severity === "error"),
        );
      },
    );
    fc.assert(property, { numRuns: 1000, seed: 1 });
  });
});
