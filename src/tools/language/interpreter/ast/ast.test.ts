import fc from "fast-check";
import { expect, it } from "vitest";
import calc from "../../../../../test/support/calculator/Calc.g4?raw";
import { parseSentence } from "../../load/load-grammar.ts";
import { prepareGrammar } from "../../load/prepare-grammar.ts";
import { sampleSentences } from "../../sentences/sample-sentences.ts";
import { shapeInWords } from "./ast-module.ts";
import { deriveAst } from "./derive-ast.ts";
import { buildAst } from "./static/build-ast.ts";
import { layoutsOf } from "./static/layout.ts";
import { shapeOf } from "./static/node.ts";
import { printAst } from "./static/print-ast.ts";

async function load(text: string) {
  const sources = [{ name: `${/grammar (\w+)/.exec(text)[1]}.g4`, text }];
  const { prepared } = await prepareGrammar(sources);
  const ast = deriveAst(prepared, sources);
  const treeOf = (sentence: string) => parseSentence(prepared, sentence, {}).tree;
  const read = (sentence: string) => treeOf(sentence) && buildAst(ast.syntax, treeOf(sentence));
  const sentences = () => sampleSentences(sources, prepared, {}).accept;
  return { ast, treeOf, read, sentences, print: (node) => printAst(ast.syntax, node, read) };
}

const ODD = `grammar Odd; options { caseInsensitive = true; }
file : (item ';'?)* EOF ;
item : pair | rest ;
pair : constructor=key ('to' | 'is') (type=sign? N | '[' N (',' N)* ','? ']') ;
rest : 'skip' ~(';' | N) a=N? b=N? ;
key : W | 'to' ; sign : PLUS | '-' ;
PLUS : '+' ; W : [a-z]+ ; N : [0-9]+ ; S : [ \\n]+ -> skip ;`;

it("names nodes and fields by the grammar's labels, and leaves out punctuation", async () => {
  const { ast, read } = await load(ODD);
  expect([...ast.nodes.keys()].map((type) => shapeInWords(ast, type))).toEqual([
    "File { item: ItemNode[] }",
    'Pair { constructor: string; type?: "+" | "-"; N: string[] }',
    "Rest { token: string; a?: string; b?: string }",
  ]);
  expect(read("TO IS +1;\n skip x 2").item).toEqual([
    { $type: "Pair", $at: { line: 1, column: 1 }, constructor: "to", type: "+", N: ["1"] },
    { $type: "Rest", $at: { line: 2, column: 2 }, token: "x", a: "2" },
  ]);
});

it("nests operators by precedence, and takes a long list", async () => {
  const { read, print } = await load(calc);
  const inWords = (node) => node.digits ?? `(${inWords(node.left)}${node.op}${inWords(node.right)})`;
  expect(inWords(read("1-2-3*4^5^6").statements[0].value)).toBe("((1-2)-(3*(4^(5^6))))");
  const list = await load("grammar List; list : N* EOF ; N : [0-9] ;");
  expect(list.read("1".repeat(20_000)).N).toHaveLength(20_000);

  expect(shapeOf(read("1 + 2"))).toBe(shapeOf(read("\n1+2")));
  expect(shapeOf(read("1 + 2"))).not.toBe(shapeOf(read("2 + 1")));
  const tree = read("1 * 2");
  tree.statements[0].value.left = read("3 + 4").statements[0].value;
  expect(() => print(tree)).toThrow(/parentheses/);
});

it.each([
  calc,
  ODD,
  "grammar Tight; time : (N unit=('h' | 'm'))+ EOF ; N : [0-9]+ ;",
  "grammar Ends; all : (sum ';'?)* EOF ; sum : '-' sum | sum '-' sum | N ; N : [0-9] ; S : [ \\n] -> skip ;",
])("prints every kind of sentence to the same tree: %#", async (grammar) => {
  const { read, print, sentences } = await load(grammar);
  const all = [...sentences(), ...["1;-2"].filter(read)];
  expect(all.length).toBeGreaterThan(1);
  for (const sentence of all) expect(shapeOf(read(print(read(sentence))))).toBe(shapeOf(read(sentence)));
});

const SCRIPT = await load(`grammar Script;
all : (say | block)* EOF ;
block : '{' (say | block)* '}' ;
say : 'say' value (','? value)* ','? ';' ;
value : W '(' (value (',' value)*)? ')' # Call | '[' (value ','?)* ']' # List | value '≤' value # Less
  | (W | TEXT) # Atom ;
W : [a-z]+ ; TEXT : '"' ~'"'* '"' ; NOTE : ('/*' .*? '*/' | '#' ~[\\r\\n]*) -> skip ; S : [ \\r\\n]+ -> skip ;`);

it.each(["say f(a);", "say a, [b, c], [];", "say a;\n{\n  say b;\n}\nsay c;"])(
  "prints lists as a person would, and in the order of the text: %j",
  (text) => {
    expect(SCRIPT.print(SCRIPT.read(text))).toBe(text);
  },
);

it.each([
  ["", ""],
  ["say  a≤b;\r\n\r\n\r\n{\r\n    say c; \r\n}", "say a ≤ b;\r\n\r\n{\r\n  say c;\r\n}\r\n"],
  ['{\n     say "a \n\n\n b";\n     say c;\n}', '{\n  say "a \n\n\n b";\n  say c;\n}\n'],
  ["{\n    /*\n     * a\n     */\n    say a;\n}", "{\n  /*\n   * a\n   */\n  say a;\n}\n"],
  ["{\n {\n  say a;\n# b\n  say c;\n }\n}", "{\n  {\n    say a;\n# b\n    say c;\n  }\n}\n"],
])("formats around line ends, long strings and comments: %j", (text, tidy) => {
  expect([text, tidy].map((one) => layoutsOf(one, SCRIPT.treeOf(one))[0])).toEqual([tidy, tidy]);
});

it("prints and formats random programs to the same tree, and formats them once and for all", async () => {
  const { read, print, treeOf } = await load(calc);
  const gap = fc.constantFrom("", " ", "   ");
  const of = (...parts) =>
    fc
      .tuple(...parts.flatMap((part) => [typeof part === "string" ? fc.constant(part) : part, gap]))
      .map((all) => all.join(""));
  const { program } = fc.letrec((tie) => ({
    expr: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("1", "2.5%", "on", '"😀  a"'),
      of("-", tie("expr")),
      of("(", tie("expr"), ")"),
      of(tie("expr"), fc.constantFrom("+", "-", "^", "=="), tie("expr")),
      of("f(", tie("expr"), ",", tie("expr"), ")"),
    ),
    statement: fc.oneof(
      { maxDepth: 2 },
      of("let x =", tie("expr")),
      tie("expr"),
      of("if ", tie("expr"), "{", tie("program"), "}"),
    ),
    program: fc
      .array(of(gap, tie("statement"), fc.constantFrom("\n", "# note\n", "\n\n\n")), { maxLength: 2 })
      .map((all) => all.join("")),
  }));
  const format = (text: string) => layoutsOf(text, treeOf(text))[0];
  fc.assert(
    fc.property(program, (text) => {
      const shape = shapeOf(read(text));
      expect([print(read(text)), format(text)].map((again) => shapeOf(read(again)))).toEqual([shape, shape]);
      expect(format(format(text))).toBe(format(text));
      expect(format(text).split("# note").length).toBe(text.split("# note").length);
    }),
    { seed: 12, numRuns: 60 },
  );
});
