import { expect, it } from "vitest";
import calc from "../../../test/support/calculator/Calc.g4?raw";
import { deriveAst } from "../ast/derive-ast.ts";
import { loadGrammar } from "../language/load-grammar.ts";
import { prepareGrammar } from "../language/prepare-grammar.ts";
import { editorFiles } from "../language-project/text-mate.ts";
import { gbnf } from "./gbnf.ts";
import { cover } from "./primer.ts";
import { countTokens } from "./tokens.ts";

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
