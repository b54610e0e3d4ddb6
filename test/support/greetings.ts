/** A request for a tiny language, and scripted replies that build it. */
export const greetings = {
  request: "a language of greetings, like hello World",
  analyst: {
    reason: "It is a language.",
    kind: "language",
    requirements: [{ text: "Greets a name.", examples: [{ text: "hello World", valid: true }] }],
    assumptions: [],
    questions: [],
  },
  architect: (name = "NAME") => ({
    decisions: [{ summary: "One rule", reason: "It is small.", alternatives: [] }],
    spec: {
      name: "greetings",
      grammar: [
        {
          file: "Greetings.g4",
          text: `grammar Greetings;\ngreeting: 'hello' ${name} EOF;\nNAME: [A-Z][a-z]*;\nSPACE: ' ' -> skip;\n`,
        },
      ],
      start: "greeting",
      conventions: null,
      accept: [{ name: "short", text: "hello A" }],
    },
    coverage: [{ requirement: "R1", status: "covered", how: "greeting" }],
  }),
  techLead: (...more: object[]) => ({
    checks: [{ name: "no name", covers: ["R1"], case: { sentence: "hello", expect: "reject" } }, ...more],
    risks: [],
  }),
};
