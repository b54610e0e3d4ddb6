import { python } from "../../antlr/target-languages/python.ts";
import type { ParserTarget } from "../target.ts";
import { emitWith } from "../toolchain/emit-with.ts";
import { runWith } from "../toolchain/run-with.ts";
import init from "./static/__init__.py?raw";
import main from "./static/__main__.py?raw";
import decoding from "./static/decoding.py?raw";
import parsing from "./static/parsing.py?raw";
import pyproject from "./static/pyproject.toml?raw";
import ruleNames from "./static/rule_names.py?raw";
import tests from "./static/test_samples.py?raw";
import trees from "./static/trees.py?raw";
import usage from "./static/usage.py?raw";
import { toolchain } from "./toolchain.ts";

const emit = emitWith({
  target: "python",
  language: "Python (3.10 or later)",
  targetLanguage: python,
  comment: "#",
  files: {
    "pyproject.toml": pyproject,
    "src/the_package/__init__.py": init,
    "src/the_package/__main__.py": main,
    "src/the_package/decoding.py": decoding,
    "src/the_package/parsing.py": parsing,
    "src/the_package/trees.py": trees,
    "src/the_package/generated/__init__.py": '"""The lexer, parser, listener and visitor."""\n',
    "src/the_package/generated/_rule_names.py": ruleNames,
    "tests/test_samples.py": tests,
  },
  ignored: [".venv/", "__pycache__/", "*.egg-info/", "/build/", "/dist/"],
  generated: { folder: "src/the_package/generated" },
  calls: (rules) => rules.map((rule) => `${rule}()`).join("."),
  usage: {
    code: usage,
    notes: `\`parse\` gives ANTLR's \`TheContext\`, for \`TheGrammarListener\` and \`TheGrammarVisitor\`. \`decode\` turns a file's bytes
into text. The runtime is not safe for threads, so parses take turns, and each raises the recursion limit while it runs.`,
  },
});

export const target: ParserTarget = { targetLanguage: python, emit, ...runWith(toolchain) };
