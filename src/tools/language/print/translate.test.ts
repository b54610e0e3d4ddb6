import { expect, it } from "vitest";
import { loadGrammar } from "../load/load-grammar.ts";
import { prepareGrammar } from "../load/prepare-grammar.ts";
import { translate } from "./translate.ts";

async function converted(name, text, to) {
  const sources = [{ name, text }];
  return translate(sources, (await prepareGrammar(sources)).prepared, to, {});
}
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

const TAGS = '; A tag.\ntag = "v" 2*3digit-or-dash [ %x22 "\'" ] *%s"Ab"\ndigit-or-dash = %x30-39 / "-"\n';

it.each(["abnf", "w3c", "iso-ebnf", "wirth", "bnf", "antlr"])(
  "keeps counts, case, quotes and comments in %s",
  async (to) => {
    const result = await converted("tags.abnf", TAGS, to);
    expect(result.text).toContain("A tag.");
    expect(codes(result)).toEqual(to === "antlr" ? [] : ["convert/tried"]);
    const { parse } = await loadGrammar(
      result.text,
      to === "antlr" ? {} : { conventions: { notation: to, spacing: "exact" } },
    );
    expect(["V1-", "v123\"'AbAb", "v1", "v1234", "v12ab"].map((sentence) => parse(sentence).ok)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
  },
);

it("reads a .g4's sets as ANTLR does", async () => {
  const g4 =
    "grammar S;\noptions { caseInsensitive = true; }\ns : x=A (B | 'k')+? EOF ;\nA : [^#xa\\]] ;\nB : ~('a'..'y' | [\\u0000-/]) ;\n";
  const { text, diagnostics } = await converted("S.g4", g4, "w3c");
  expect(text).toContain("A ::= [#x23#x41X#x5D-#x5E#x61x]");
  expect(text).toContain("B ::= [^#x00-/A-Ya-y]");
  expect(diagnostics[0].message).toContain("stops at the first chance");
});

it("refuses what a notation cannot write, and says when the result differs", async () => {
  expect((await converted("a.abnf", "a = 1*%x80-10FFFF\n", "bnf")).diagnostics[0].message).toMatch(
    /no way to write the characters .* in "a"/,
  );
  const words = "grammar W;\ns : ID ID EOF ;\nID : [a-z]+ ;\nWS : ' '+ -> skip ;\n";
  const result = await converted("W.g4", words, "abnf");
  expect(codes(result)[0]).toBe("convert/lost");
  expect((await loadGrammar([{ name: "w.abnf", text: result.text }])).parse(" one  two ").ok).toBe(true);
});

it("works out an exception where the notation has none", async () => {
  const result = await converted("n.ebnf", "name ::= [a-c]+ - 'ab'\n", "abnf");
  expect(codes(result)).toEqual(["convert/tried"]);
  const { parse } = await loadGrammar([{ name: "n.abnf", text: result.text }]);
  expect(["a", "abc", "ab"].map((sentence) => parse(sentence).ok)).toEqual([true, true, false]);
});

it("keeps a number's last point apart, as the source's reading does", async () => {
  const text = 'span ::= "from" real ".." real\nreal ::= [0-9]+ "." [0-9]*\n';
  const result = await converted("s.ebnf", text, "w3c");
  expect(result.text).toContain("--convention phrases=real");
  expect(codes(result)).toEqual(["convert/tried"]);
});
