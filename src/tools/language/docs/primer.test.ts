import { expect, it } from "vitest";
import calc from "../../../../test/support/calculator/Calc.g4?raw";
import { deriveAst } from "../interpreter/ast/derive-ast.ts";
import { loadGrammar } from "../load/load-grammar.ts";
import { prepareGrammar } from "../load/prepare-grammar.ts";
import { editorFiles } from "../packaging/text-mate.ts";
import { gbnf } from "../print/gbnf.ts";
import { cover } from "./primer.ts";
import { countTokens } from "./token-counts.ts";

const sources = [{ name: "Calc.g4", text: `${calc}\nNOTE : '/*' .*? '*/' -> skip ;` }];
const { prepared } = await prepareGrammar(sources);
const ast = deriveAst(prepared, sources);

it("counts tokens as the whole tokenizer does", async () => {
  // The figure is that of getEncoding("o200k_base"), which takes seconds to load.
  expect(await countTokens(`let größe = fact(12345) 😀 <|endoftext|> ${" ".repeat(200)}x`)).toBe(20);
});

it("keeps no example that the others cover", () => {
  const sets = ["abcd", "abe", "cdf", "a"].map((letters) => new Set(letters));
  expect([...cover(sets)]).toEqual([1, 2]);
});

it("writes GBNF that has no left recursion, and judges sentences as the grammar does", async () => {
  const text = gbnf(ast);
  expect(text).not.toMatch(/^([\w-]+) ::= (?:.* \| )?\1 /m);
  expect(text).toMatch(/^expr ::= expr-operand \(/m);
  const { parse, diagnostics } = await loadGrammar([{ name: "g.ebnf", text }], {
    start: "root",
    conventions: { spacing: "exact" },
  });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const sentences = {
    ' let a = -f(1, "x") ^ 2.5% + b.c\nif a<1 { break }\n': true,
    "1 + + 2": false,
    "f(1,)": false,
  };
  expect(Object.keys(sentences).map((one) => parse(one).ok)).toEqual(Object.values(sentences));
});

it("writes a TextMate grammar that tells the tokens apart", () => {
  const { patterns } = JSON.parse(editorFiles({ name: "calc", prepared, ast })[0].content);
  const scopeOf = (text: string) =>
    patterns.find(({ match, begin }) => new RegExp(`^(?:${match ?? begin})$`).test(text))?.name;
  expect(["while", "whiles", "2.5", '"a # b"', "# let", "/*", "=="].map(scopeOf)).toEqual(
    [
      "keyword.control",
      "variable.other",
      "constant.numeric",
      "string.quoted",
      "comment",
      "comment.block",
      "keyword.operator",
    ].map((scope) => `${scope}.calc`),
  );
});

const ODD = String.raw`grammar Odd;
all : (name | 'note' ~(';' | DATE)* ';' | 'end' (NUM | DATE | FLAG | LESS | TEXT | RAW) | '≤')* EOF ;
name : NAME ;
FLAG : 'true' | 'false' ; LESS : '<' '='? ; NUM : [0-9]+ ; DATE : [0-9]+ '/' [0-9]+ ;
NAME : [\p{L}_] [\p{L}\p{N}-]* ; TEXT : '"' ('\\' . | ~["\\])* '"' ; RAW : '%' .*? '%' ;
WIDE : [\p{White_Space}] -> skip ; S : [ \f]+ -> skip ;`;
const odd = await (async (given) => {
  const { prepared } = await prepareGrammar(given);
  return { name: "odd", prepared, ast: deriveAst(prepared, given) };
})([{ name: "Odd.g4", text: ODD }]);

it("writes GBNF for Unicode classes, lazy repeats and any token, with no dot and no digit in a name", async () => {
  const text = gbnf(odd.ast);
  expect(text).not.toMatch(/^\S*\d| \.[ *]/m);
  const { parse } = await loadGrammar([{ name: "g.ebnf", text }], {
    start: "root",
    conventions: { spacing: "exact" },
  });
  const sentences = { 'größe note a 1 "b c" ; end %a%': true, "a?": false, "end %a% ? %": false };
  expect(Object.keys(sentences).map((one) => parse(one).ok)).toEqual(Object.values(sentences));
});

it("colours the longest token, words that a token picks among, and strings of several lines", () => {
  const { patterns } = JSON.parse(editorFiles(odd)[0].content);
  const firstIn = (text: string) =>
    patterns.flatMap(({ name, match, begin }) => {
      const [found] = new RegExp(`^(?:${match ?? begin})`, "u").exec(text) ?? [];
      return found ? `${found} ${name}` : [];
    })[0];
  expect(["1/2", "true", "trueish", "end-größe≤", "<="].map(firstIn)).toEqual([
    "1/2 constant.numeric.odd",
    "true keyword.control.odd",
    "trueish variable.other.odd",
    "end-größe variable.other.odd",
    "<= keyword.operator.odd",
  ]);
  expect(patterns).toContainEqual(
    expect.objectContaining({ name: "string.quoted.odd", begin: '"', end: '"' }),
  );
});
