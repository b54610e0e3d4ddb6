import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { loadGrammar } from "../../../grammar.ts";
import type { Conventions } from "../grammar/conventions.ts";
import { withGrammar } from "../infer/understand.ts";
import { labelledSentences } from "../sentences/labelled-sentences.ts";
import { Recogniser } from "../sentences/recogniser.ts";

const numRuns = Number(process.env.SPECMILL_TEST_RUNS ?? 25);
const seed = Number(process.env.SPECMILL_TEST_SEED ?? 7);

function expressions(leaves: string[], exceptions: boolean) {
  return fc.letrec<{ expr: string }>((tie) => ({
    expr: fc.oneof(
      { maxDepth: 2, depthSize: "large" },
      { weight: 5, arbitrary: fc.constantFrom(...leaves) },
      {
        weight: 4,
        arbitrary: fc.array(tie("expr"), { minLength: 2, maxLength: 3 }).map((items) => items.join(" ")),
      },
      { weight: 2, arbitrary: fc.tuple(tie("expr"), tie("expr")).map(([a, b]) => `(${a} | ${b})`) },
      {
        weight: 3,
        arbitrary: fc
          .tuple(tie("expr"), fc.constantFrom("?", "?", "*", "+", "{2}", "{1,3}"))
          .map(([a, sign]) => `(${a})${sign}`),
      },
      {
        weight: exceptions ? 1 : 0,
        arbitrary: fc.tuple(tie("expr"), tie("expr")).map(([a, b]) => `((${a}) - (${b}))`),
      },
    ),
  })).expr;
}

/** Each rule has a way out, so that most grammars match something. */
function rules(names: string[], leaves: string[], exits: string[], exceptions = false) {
  const options = fc.array(expressions(leaves, exceptions), { minLength: 1, maxLength: 2 });
  const bodies = names.map((name) =>
    fc
      .tuple(options, fc.constantFrom(...exits))
      .map(([some, exit]) => `${name} ::= ${[...some, exit].join(" | ")}\n`),
  );
  return fc.tuple(...bodies).map((lines) => lines.join(""));
}

function textsOver(alphabet: string, longest: number): string[] {
  return longest === 0
    ? [""]
    : ["", ...textsOver(alphabet, longest - 1).flatMap((rest) => [...alphabet].map((one) => one + rest))];
}

async function agrees(text: string, conventions: Conventions, texts: string[]) {
  const sources = [{ name: "random.ebnf", text }];
  const options = { start: "s", conventions };
  const recogniser = withGrammar(sources, options, (grammar) => new Recogniser(grammar)).result;
  const parser = await loadGrammar(sources, options);
  const errors = parser.diagnostics.filter(({ severity }) => severity === "error");
  fc.pre(!errors.some(({ code }) => code === "grammar/limit" || code === "grammar/empty-language"));
  expect(errors).toEqual([]);
  const labelled =
    labelledSentences(sources, { ...options, steps: 50_000 })?.sentences.map((one) => one.text) ?? [];
  for (const sentence of [...texts, ...labelled.filter(({ length }) => length <= 7)]) {
    const { ok, diagnostics } = parser.parse(sentence, { limits: { seconds: 0.2 } });
    fc.pre(ok || diagnostics[0]?.code === "sentence/syntax");
    expect({ sentence, ok }).toEqual({ sentence, ok: recogniser?.match(sentence) !== undefined });
  }
}

describe("ANTLR, running a converted random grammar, agrees with the recogniser of its source", () => {
  const holds = (grammars: fc.Arbitrary<string>, conventions: Conventions, texts: string[]) =>
    fc.assert(
      fc.asyncProperty(grammars, (text) => agrees(text, conventions, texts)),
      { numRuns, seed, endOnFailure: true },
    );

  it("with recursion of every kind, and rules that match nothing", () => {
    const leaves = ["s", "p", "q", "'a'", "'b'", "'a'", "'b'", "''"];
    return holds(
      rules(["s", "p", "q"], leaves, ["'a'", "'b'", "''"]),
      { spacing: "exact" },
      textsOver("ab", 5),
    );
  });

  it("with white space that meets white space", () => {
    const leaves = ["ws", "ws", "ws p", "q ws", "p", "'a'", "ws 'b' ws"];
    const grammars = rules(["s", "p", "q"], leaves, ["ws 'a' ws", "'b' ws", "ws 'b'"]).map(
      (text) => `${text}ws ::= ' '*\n`,
    );
    return holds(grammars, { spacing: "exact" }, textsOver("ab ", 4));
  });

  it("with exceptions and classes", () => {
    const upper = rules(["s"], ["p", "q", "'c'"], ["p"], true);
    const lower = rules(["p", "q"], ["'a'", "'ab'", "[a-c]", "[^a]", "''"], ["'b'"], true);
    return holds(
      fc.tuple(upper, lower).map((parts) => parts.join("")),
      { spacing: "exact" },
      textsOver("abc", 4),
    );
  });

  it("with tokens that overlap each other and the keywords", () => {
    const phrases = rules(["s", "p"], ["p", "t", "u", "'ab'", "'c'", "'a'", "(t - 'b')"], ["t", "u"]);
    const tokens = rules(["t", "u"], ["'a'", "'b'", "[a-c]", "'bc'"], ["'b'", "[a-b]+"], true);
    const conventions: Conventions = { tokens: ["t", "u"], phrases: ["s", "p"] };
    return holds(
      fc.tuple(phrases, tokens).map((parts) => parts.join("")),
      conventions,
      textsOver("abc ", 4),
    );
  });
});
