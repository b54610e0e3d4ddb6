import { go } from "../../antlr/target-languages/go.ts";
import { capitalised } from "../../antlr/target-languages/target-language.ts";
import type { ParserTarget } from "../target.ts";
import { emitWith } from "../toolchain/emit-with.ts";
import { runWith } from "../toolchain/run-with.ts";
import decode from "./static/decode.go?raw";
import mod from "./static/go.mod?raw";
import sum from "./static/go.sum?raw";
import main from "./static/main.go?raw";
import parse from "./static/parse.go?raw";
import tests from "./static/parse_test.go?raw";
import ruleNames from "./static/rule_names.go?raw";
import tree from "./static/tree.go?raw";
import usage from "./static/usage.go?raw";
import { toolchain } from "./toolchain.ts";

const emit = emitWith({
  target: "go",
  language: "Go (1.22 or later)",
  targetLanguage: go,
  comment: "//",
  files: {
    "go.mod": mod,
    "go.sum": sum,
    "decode.go": decode,
    "parse.go": parse,
    "parse_test.go": tests,
    "rule_names.go": ruleNames,
    "tree.go": tree,
    "cmd/parse/main.go": main,
    "samples/go.mod": "// This keeps the go command from taking a sample for code.\nmodule samples\n",
  },
  ignored: ["/parse", "/parse.exe"],
  generated: { folder: "generated", namespace: "generated" },
  calls: (rules) => rules.map((rule) => `${capitalised(rule)}()`).join("."),
  context: (name) => `I${name}`,
  usage: {
    code: usage,
    notes: `\`Parse\` gives ANTLR's \`TheContext\`, for \`BaseTheGrammarListener\` and \`BaseTheGrammarVisitor\`, and its errors are of the
type \`*Error\`. \`Decode\` turns a file's bytes into text. Before you publish the module, give it a full path in \`go.mod\`.`,
  },
});

export const target: ParserTarget = { targetLanguage: go, emit, ...runWith(toolchain) };
