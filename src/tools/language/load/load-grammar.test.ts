import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { formatTree } from "../antlr/static/tree.ts";
import { loadGrammar } from "./load-grammar.ts";

const LISTS = `grammar Lists;
list : '[' (item (',' item)*)? ']' ;
item : list | NUMBER | STRING ;
NUMBER : [0-9]+ ;
STRING : '"' ~["]* '"' ;
SPACE : ' ' -> skip ;`;

async function problemsOf(...files: string[]) {
  const { diagnostics } = await loadGrammar(files.map((text, index) => ({ name: `${index}.g4`, text })));
  return diagnostics
    .filter(({ severity }) => severity !== "info")
    .map(({ code, file, line, column }) => `${file}:${line}:${column} ${code}`)
    .sort();
}

async function verdicts(grammar: Parameters<typeof loadGrammar>[0], sentences: string[], start?: string) {
  const { parse } = await loadGrammar(grammar, { start });
  return sentences.map((sentence) => parse(sentence).ok);
}

afterEach(() => vi.restoreAllMocks());

describe("checking a .g4", () => {
  it("reports every problem at once, in place, and prints nothing", async () => {
    const printers = (["log", "error", "warn"] as const).map((name) => vi.spyOn(console, name));
    const grammar = `grammar Bad;
a : b missing UNKNOWN PART loop ;
b : c 'x' | 'y' ;
c : b 'z' ;
loop : ('a'?)* ;
c : 'again' ;
EMPTY : 'e'* ;
fragment PART : 'p' ;
SPACE : ' ' -> Skip ;`;
    expect(await problemsOf(grammar)).toEqual([
      "0.g4:2:15 grammar/undefined-token",
      "0.g4:2:23 grammar/fragment-in-parser",
      "0.g4:2:7 grammar/undefined-rule",
      "0.g4:3:1 grammar/left-recursion",
      "0.g4:5:1 grammar/empty-loop",
      "0.g4:6:1 grammar/duplicate-rule",
      "0.g4:7:1 grammar/empty-token",
      "0.g4:9:16 grammar/unknown-command",
    ]);
    for (const printer of printers) expect(printer).not.toHaveBeenCalled();
  });

  it.each([
    ["a missing semicolon", "grammar G;\na : b\nb : 'x' ;", "0.g4:3:3 grammar/syntax"],
    ["double quotes", 'grammar G;\na : "x" ;', "0.g4:2:5 grammar/syntax"],
    ["an open literal", "grammar G;\na : 'x ;\n", "0.g4:2:5 grammar/syntax"],
    ["no header", "a : 'x' ;", "0.g4:1:1 grammar/syntax"],
    ["a bad escape", "grammar G;\na : '\\q' ;", "0.g4:2:5 grammar/invalid-escape-sequence"],
    ["a column after an emoji", "grammar G;\na : '😀' b ;", "0.g4:2:9 grammar/undefined-rule"],
    [
      "recursion after an empty choice",
      "grammar G;\na : | b 'x' ;\nb : a 'y' ;",
      "0.g4:2:1 grammar/left-recursion",
    ],
    ["recursion behind an option", "grammar G;\na : 'x'? a 'y' | 'z' ;", "0.g4:2:1 grammar/left-recursion"],
    [
      "a keyword after names",
      "grammar G;\na : IF ID ;\nID : [a-z]+ ;\nIF : [i] 'f' ;",
      "0.g4:4:1 grammar/shadowed-token",
    ],
    ["a lexer alone", "lexer grammar G;\nA : 'a' ;", "0.g4:1:15 grammar/no-parser-rules"],
    [
      "a parser alone",
      "parser grammar G;\noptions { tokenVocab = L; }\na : A ;",
      "0.g4:2:24 grammar/missing-grammar",
    ],
    [
      "deep brackets",
      `grammar G;\na : ${"(".repeat(9999)}'x'${")".repeat(9999)} ;`,
      "0.g4:2:105 grammar/too-deep",
    ],
  ])("finds %s", async (_what, grammar, problem) => {
    expect(await problemsOf(grammar)).toContain(problem);
  });

  it("goes on past a syntax error, to the problems of the other rules", async () => {
    expect(await problemsOf("grammar G;\na : b ) c ;\nb : 'x' ;\nc : d ;\nE : 'e'* ;")).toEqual([
      "0.g4:2:7 grammar/syntax",
      "0.g4:4:5 grammar/undefined-rule",
      "0.g4:5:1 grammar/empty-token",
    ]);
  });

  it("shows the line, and the name that was meant", async () => {
    const { diagnostics } = await loadGrammar("\uFEFFgrammar G;\r\nlist : itme+ ;\r\nitem : 'x' ;", {
      start: "list",
    });
    expect(diagnostics).toMatchObject([{ line: 2, excerpt: "list : itme+ ;", hint: 'Did you mean "item"?' }]);
  });

  it("places a problem in the file that was imported", async () => {
    expect(await problemsOf("grammar G; import Part;\na : b ;", "grammar Part;\n\nb : ('x'?)+ ;")).toEqual([
      "1.g4:3:1 grammar/empty-loop",
    ]);
  });

  it("gives the grammar's errors for any sentence", async () => {
    const grammar = await loadGrammar(LISTS, { start: "lsit" });
    expect(grammar.parse("[]")).toMatchObject({
      ok: false,
      diagnostics: [{ code: "grammar/unknown-start" }],
    });
  });

  it("refuses a grammar whose analysis is exponential", async () => {
    const rules = Array.from({ length: 40 }, (_, n) => `r${n} : r${n + 1} 'x' | r${n + 1} 'y' ;`);
    const { diagnostics } = await loadGrammar(`grammar G; ${rules.join("\n")} r40 : 'z' ;`, { start: "r0" });
    expect(diagnostics).toMatchObject([{ code: "grammar/too-complex", message: /too many ways/ }]);
  });

  it.each([
    "a : {false}? 'x' ;",
    "a : 'x' {run();} ;",
    "@header {} a : 'x' ;",
    "options { superClass = Base; } a : 'x' ;",
    "a returns [int n] : 'x' ;",
    "a : 'x' b<p='run()'>? ; b : 'y' ;",
  ])("says that it cannot be trusted with %s", async (rules) => {
    const grammar = await loadGrammar(`grammar G; ${rules}`, { start: "a" });
    expect(grammar.diagnostics).toMatchObject([{ code: "grammar/embedded-code", severity: "warning" }]);
    expect(grammar.parse("x").diagnostics).toMatchObject([{ code: "sentence/untrusted" }]);
  });

  it("never throws on a damaged grammar, and names the file", async () => {
    const edit = fc.tuple(
      fc.nat(LISTS.length),
      fc.nat(6),
      fc.constantFrom(..."';:()|*[]{}<#~.\\", "", "->", "EOF"),
    );
    const property = fc.asyncProperty(edit, async ([at, cut, text]) => {
      const grammar = await loadGrammar([
        { name: "a.g4", text: LISTS.slice(0, at) + text + LISTS.slice(at + cut) },
      ]);
      for (const { file, severity } of grammar.diagnostics)
        if (severity !== "info") expect(file).toBe("a.g4");
      expect(grammar.diagnostics.map(({ code }) => code)).not.toContain("grammar/too-complex");
      grammar.parse("[1, [2]]");
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe("parsing", () => {
  it("gives a tree of plain JSON", async () => {
    const { tree } = (await loadGrammar(LISTS)).parse("[ 7]");
    expect(tree).toStrictEqual({
      rule: "list",
      children: [
        { text: "[", line: 1, column: 1 },
        { rule: "item", children: [{ token: "NUMBER", text: "7", line: 1, column: 3 }] },
        { text: "]", line: 1, column: 4 },
      ],
    });
    expect(tree && formatTree(tree)).toBe('list\n  "["\n  item "7"\n  "]"');
  });

  it("keeps a rule's name that generated code cannot have", async () => {
    const { tree } = (await loadGrammar("grammar G; start : state+ ; state : state '!' | 'x' ;")).parse("x!");
    expect(tree && formatTree(tree)).toBe('start\n  state\n    state "x"\n    "!"');
  });

  it.each([
    ["[1 2]", 4, 'Expected "," or "]", found "2".'],
    ["[1,", 4, 'Expected "[", NUMBER or STRING, found the end of the input.'],
    ["[] []", 4, 'Expected the end of the input, found "[".'],
    ['["😀"#]', 5, 'Expected "," or "]", found "#".'],
    ['[1,"a', 4, 'Expected "[", NUMBER or STRING, found "\\"a", which is unfinished.'],
    ["[]\u202E", 3, 'Expected the end of the input, found "\\u202e".'],
  ])("explains %j", async (sentence, column, message) => {
    const { diagnostics } = (await loadGrammar(LISTS)).parse(sentence, { file: "in.txt" });
    expect(diagnostics).toEqual([
      {
        code: "sentence/syntax",
        severity: "error",
        message,
        file: "in.txt",
        line: 1,
        column,
        excerpt: sentence,
      },
    ]);
  });

  it("puts an error where it is, not where the look-ahead began", async () => {
    const grammar = await loadGrammar("grammar G; s : (a | b)* ; a : 'x'+ '!' ; b : 'x'+ '?' ; END : '.' ;");
    expect(grammar.parse("xxx.").diagnostics).toMatchObject([
      { column: 4, message: 'Expected "x", "!" or "?", found ".".' },
    ]);
  });

  it("says when only the final line break is in the way", async () => {
    const { parse } = await loadGrammar(LISTS);
    expect(parse("[]\r\n").diagnostics[0]?.hint).toMatch(/final line break/);
    expect(parse("[\n").diagnostics[0]?.hint).toBeUndefined();
  });

  it("accepts what the fast first attempt rejects", async () => {
    const grammar = "grammar G; s : '$' a | '@' b ; a : e 'i' ; b : e 'n' 'i' ; e : 'n' | ;";
    expect(await verdicts(grammar, ["@ni", "@nni", "$ni", "$nni"], "s")).toEqual([true, true, true, false]);
  });

  it("takes a split grammar with imports and modes", async () => {
    const files = [
      "parser grammar P; options { tokenVocab = L; } text : (WORD | QUOTED | '}')* ;",
      `lexer grammar L; import Words; OPEN : '"' -> more, pushMode(In) ; CLOSE : '}' -> popMode ;
       mode In; QUOTED : '"' -> popMode ; ANY : . -> more ;`,
      "lexer grammar Words; WORD : [\\p{L}]+ ;",
    ].map((text, index) => ({ name: `${index}.g4`, text }));
    expect(await verdicts(files, ['é"1"', 'a"1', "a}", "1"])).toEqual([true, false, false, false]);
  });

  it("does not let a wildcard match what the lexer cannot read", async () => {
    expect(await verdicts("grammar G; s : .*? ~'a' ; A : 'a' ; B : 'b' ;", ["ab", "a?", "?b"])).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe("limits", () => {
  const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);

  it("gives a tree that can be serialised up to the limit, and refuses beyond it", async () => {
    const { parse } = await loadGrammar(LISTS);
    expect(JSON.stringify(parse(nested(750)), null, 1)).toMatch(/^\{\n "ok": true/);
    expect(parse(nested(751)).diagnostics).toMatchObject([{ code: "sentence/too-deep" }]);
    expect(parse(nested(100_000)).diagnostics).toMatchObject([{ code: "sentence/too-deep" }]);
    expect(parse("[]").ok).toBe(true);
  });

  it("gives such a tree also when it has parsed much before, and around a long chain", async () => {
    const { parse } = await loadGrammar("grammar G; s : '(' s ')' | 'a' | s '+' s ;");
    for (let round = 0; round < 10_000; round++) parse("((((a+a))))");
    for (const inside of ["a", `${"a+".repeat(3000)}a`]) {
      const { tree } = parse(`${"(".repeat(1490)}${inside}${")".repeat(1490)}`);
      expect(JSON.stringify(tree)).toContain('"text":"a"');
    }
  });

  it("takes a long left-recursive chain for the list that it is", async () => {
    const { tree } = (await loadGrammar("grammar G; sum : sum '+' 'n' | 'n' ;")).parse(
      `n${"+n".repeat(20_000)}`,
    );
    expect(tree?.children).toHaveLength(40_001);
  });

  it("refuses a long text, and a slow one", async () => {
    const { parse } = await loadGrammar(LISTS);
    expect(parse(" ".repeat(10_000_001)).diagnostics).toMatchObject([{ code: "sentence/too-large" }]);
    const slow = await loadGrammar("grammar G; s : s s s | s s | 'a' ;");
    const { diagnostics } = slow.parse("a".repeat(1000), { limits: { seconds: 0.2 } });
    expect(diagnostics).toMatchObject([{ code: "sentence/too-slow" }]);
  });
});

it("rejects a sentence that fails after a left-recursive rule has gone round without consuming", async () => {
  const text =
    "s ::= (q ws | 'a') ws | 'b' ws\np ::= (ws p){2} | ws 'b'\nq ::= (ws p)? | 'b' ws\nws ::= ' '*\n";
  const grammar = await loadGrammar(text, { start: "s", conventions: { spacing: "exact" } });
  expect(grammar.parse("b ba").diagnostics).toMatchObject([{ code: "sentence/syntax", column: 4 }]);
});
