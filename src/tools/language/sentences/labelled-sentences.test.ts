import { expect, it } from "vitest";
import { type LabellingOptions, labelledSentences } from "./labelled-sentences.ts";

const labelled = (text: string, options?: LabellingOptions) =>
  labelledSentences([{ name: "g.ebnf", text }], options);

it.each([
  ["a ::= 'x' ('y' | 'z')* [0-9]{2,3}", /^x[yz]*\d{2,3}$/],
  ["a ::= a 'x' | b 'y'\nb ::= b? 'z' | ''", /^z*yx*$/],
  ["a ::= [x-z]+ - ('x' | 'yz')", /^(?!x$|yz$)[x-z]+$/],
])("labels the sentences of %j as a regular expression does", (text, pattern) => {
  const { sentences = [] } = labelled(text, { conventions: { spacing: "exact" } }) ?? {};
  expect(sentences.filter(({ text, accept }) => accept !== pattern.test(text))).toEqual([]);
  expect(new Set(sentences.map(({ accept }) => accept))).toEqual(new Set([true, false]));
});

it("covers every alternative, and names a rule that it cannot", () => {
  const { coverage, sentences = [] } =
    labelled("s ::= 'go' way | 'stop'\nway ::= ('up' | 'down' | 'in') - 'in'") ?? {};
  expect(sentences.filter(({ accept }) => accept).map(({ text }) => text)).toEqual(
    expect.arrayContaining(["go up", "go down", "stop"]),
  );
  expect(coverage).toEqual({
    rules: { covered: 2, total: 2 },
    alternatives: { covered: 4, total: 5 },
    incomplete: ["way"],
  });
});

it("reports an ambiguity with an example, and none where there is none", () => {
  expect(labelled("e ::= e '-' e | 'x'", { conventions: { spacing: "exact" } })?.ambiguities).toEqual([
    { rule: "e", example: expect.stringMatching(/^x(-x){2,}$/) },
  ]);
  expect(labelled("e ::= e '-' 'x'? | 'x'* 'y'")?.ambiguities).toEqual([]);
});

it("gives the same for the same seed", () => {
  const text = "s ::= [a-z]+ (',' s)?";
  expect(labelled(text)).toEqual(labelled(text));
  expect(labelled(text, { seed: 2 })).not.toEqual(labelled(text));
});

it("stops when its steps run out, or every sentence is too long", () => {
  expect(labelled("s ::= [a-z]+ (',' s)?", { steps: 0 })?.sentences).toEqual([]);
  expect(labelled("s ::= (('x'{9999}){9999}){9999}")?.coverage.rules).toEqual({ covered: 0, total: 1 });
});

it("gives nothing for a grammar with errors", () => {
  expect(labelled("s ::= ('x'")).toBeUndefined();
});
