import { java } from "../../antlr/target-languages/java.ts";
import type { ParserTarget } from "../target.ts";
import { emitWith } from "../toolchain/emit-with.ts";
import { runWith } from "../toolchain/run-with.ts";
import decoding from "./static/Decoding.java?raw";
import main from "./static/Main.java?raw";
import exception from "./static/ParseException.java?raw";
import parsing from "./static/Parsing.java?raw";
import pom from "./static/pom.xml?raw";
import ruleNames from "./static/RuleNames.java?raw";
import tests from "./static/SamplesTest.java?raw";
import trees from "./static/TreeFormat.java?raw";
import usage from "./static/Usage.java?raw";
import { toolchain } from "./toolchain.ts";

const MAIN = "src/main/java/thepackage";

const emit = emitWith({
  target: "java",
  language: "Java (17 or later, with Maven)",
  targetLanguage: java,
  comment: "//",
  files: {
    "pom.xml": pom,
    [`${MAIN}/Decoding.java`]: decoding,
    [`${MAIN}/Main.java`]: main,
    [`${MAIN}/ParseException.java`]: exception,
    [`${MAIN}/Parsing.java`]: parsing,
    [`${MAIN}/RuleNames.java`]: ruleNames,
    [`${MAIN}/TreeFormat.java`]: trees,
    "src/test/java/thepackage/SamplesTest.java": tests,
  },
  ignored: ["/target/"],
  generated: { folder: `${MAIN}/generated`, namespace: "thepackage.generated" },
  calls: (rules) => rules.map((rule) => `${rule}()`).join("."),
  usage: {
    code: usage,
    notes: `\`Parsing.parse\` gives ANTLR's \`TheContext\`, for \`TheGrammarBaseListener\` and \`TheGrammarBaseVisitor\`. It is safe
for threads. \`Decoding.decode\` turns a file's bytes into text.`,
  },
});

export const target: ParserTarget = { targetLanguage: java, emit, ...runWith(toolchain) };
