import { scriptedModel } from "specmill/testing";

const GRAMMAR = "grammar Numbers;\nlist : NUMBER+ EOF ;\nNUMBER : [0-9]+ ;\nSPACE : [ \\n]+ -> skip ;\n";

function design(summary: string, text: string): object {
  return {
    decisions: [{ summary, reason: "It is the least that will do.", alternatives: [] }],
    spec: {
      name: "numbers",
      description: "Whole numbers with spaces between.",
      grammar: [{ file: "Numbers.g4", text }],
    },
    coverage: [{ requirement: "R1", status: "covered", how: "the rule list" }],
  };
}

/** Scripted replies, not a model's, so that the example runs with no key. Set SPECMILL_MODEL for a real one. */
export const script = scriptedModel([
  {
    reason: "It asks for a syntax.",
    kind: "language",
    requirements: [
      { text: "A list is one or more whole numbers.", examples: [{ text: "1 2 3", valid: true }] },
    ],
    assumptions: [],
    questions: [],
  },
  design("One rule", GRAMMAR),
  { breaches: ["It does not allow # comments."] },
  design("Skip comments", `${GRAMMAR}COMMENT : '#' ~[\\n]* -> skip ;\n`),
  { breaches: [] },
  {
    checks: [{ name: "rejects a word", covers: ["R1"], case: { sentence: "1 two", expect: "reject" } }],
    risks: [],
  },
]);
