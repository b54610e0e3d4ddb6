import { defineDiagnostics } from "../../core/diagnostic.ts";

export const problems = defineDiagnostics("language", {
  missingGrammar: {
    severity: "error",
    message: (file: string) => `The settings list "${file}", but it was not given or is not a grammar.`,
    hint: "Build the whole folder, or give that file too.",
  },
  badProgramFile: { severity: "error", message: (why: string) => `The file cannot be read. ${why}` },
  strayProgramFile: {
    severity: "error",
    message: () => "This file belongs to no program.",
    hint: "A program is NAME.txt, with NAME.json and NAME.bindings.json beside it.",
  },
  needsAntlr: {
    severity: "error",
    message: () =>
      "A language with semantics needs a .g4 grammar with no code in it, because its labels name the nodes.",
    hint: "specmill convert --to antlr writes one.",
  },
  noSemantics: {
    severity: "error",
    message: () => "There are programs or shared parts, but no semantics.ts to run them with.",
  },
  noPrograms: {
    severity: "error",
    message: () => "There are semantics, but no example program that runs to its end.",
    hint: "Add one to `programs`, or give one with --example PROGRAM=OUTPUT.",
  },
  wrongResult: { severity: "error", message: (name: string, how: string) => `The program "${name}" ${how}` },
  unusedNodes: {
    severity: "warning",
    message: (types: string) => `No example program uses ${types}, so that meaning is untested.`,
  },
  longerThanJson: {
    severity: "error",
    message: (own: number, json: number) =>
      `The programs take ${own} tokens, and the same content as compact JSON takes ${json}.`,
    hint: "Use fewer symbols and shorter common words, or leave out `json` if few tokens are not wanted.",
  },
  earlierBroken: {
    severity: "warning",
    message: (names: string) => `These examples of the last delivery no longer work as they were: ${names}.`,
    hint: () => "Programs that were written like them will need the same change.",
  },
  breaksEarlier: {
    severity: "error",
    message: (name: string, how: string, _text: string) => `The earlier example "${name}" ${how}`,
    hint: (_name: string, _how: string, text: string) =>
      `Keep it working. Only if the change that was asked for rules that out, name it in a new entry of \`migrations\`. It is ${JSON.stringify(text)}.`,
  },
  badMigration: {
    severity: "error",
    message: (why: string) => `A migration's \`after\` must be a sound program, but: ${why}`,
  },
  besideDomain: {
    severity: "error",
    message: () => "A language is made from one domain, and from no other file beside it.",
  },
  notEnforced: {
    severity: "warning",
    message: (what: string, why: string) => `${JSON.stringify(what)} is not enforced: ${why}`,
    hint: "Add it to src/semantics.ts, or have a model do so with `specmill change`.",
  },
  sameWord: {
    severity: "error",
    message: (word: string) => `Two names of the domain would both be written "${word}".`,
  },
  noExample: {
    severity: "warning",
    message: (entity: string) =>
      `No ${entity} was found that meets all of its constraints, so the examples have none.`,
  },
  noGrammar: { severity: "error", message: () => "There is no grammar among the files." },
});
