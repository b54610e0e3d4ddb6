import { cpp } from "../../antlr/target-languages/cpp.ts";
import type { ParserTarget } from "../target.ts";
import { emitWith } from "../toolchain/emit-with.ts";
import { runWith } from "../toolchain/run-with.ts";
import cmake from "./static/CMakeLists.txt?raw";
import decode from "./static/decode.cpp?raw";
import main from "./static/main.cpp?raw";
import parse from "./static/parse.cpp?raw";
import ruleNames from "./static/rule_names.h?raw";
import tests from "./static/samples_test.cpp?raw";
import header from "./static/the_package.h?raw";
import tree from "./static/tree.cpp?raw";
import usage from "./static/usage.cpp?raw";
import { toolchain } from "./toolchain.ts";

const emit = emitWith({
  target: "cpp",
  language: "C++ (17 or later, with CMake)",
  targetLanguage: cpp,
  comment: "//",
  files: {
    "CMakeLists.txt": cmake,
    "src/the_package.h": header,
    "src/decode.cpp": decode,
    "src/main.cpp": main,
    "src/parse.cpp": parse,
    "src/rule_names.h": ruleNames,
    "src/tree.cpp": tree,
    "tests/samples_test.cpp": tests,
  },
  ignored: ["/build/"],
  generated: { folder: "src/generated", namespace: "the_package::generated" },
  calls: (rules) => rules.map((rule) => `${rule}()`).join("->"),
  usage: {
    code: usage,
    notes: `Add this folder with \`add_subdirectory\`, and link to \`the_package\`. CMake uses an installed ANTLR runtime of version
4.13, and otherwise downloads its source. A \`Document\` owns its tree, whose root is ANTLR's \`TheContext\`, for
\`TheGrammarBaseListener\` and \`TheGrammarBaseVisitor\`. Texts are UTF-8; \`decode\` turns a file's bytes into that.`,
  },
});

export const target: ParserTarget = { targetLanguage: cpp, emit, ...runWith(toolchain) };
