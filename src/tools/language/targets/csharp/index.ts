import { Unavailable } from "../../../process/fetch-runtime.ts";
import { csharp } from "../../antlr/target-languages/csharp.ts";
import type { ParserTarget } from "../target.ts";
import { emitWith } from "../toolchain/emit-with.ts";
import { runWith } from "../toolchain/run-with.ts";
import cliProject from "./static/Cli.csproj?raw";
import decoding from "./static/Decoding.cs?raw";
import libraryProject from "./static/Library.csproj?raw";
import exception from "./static/ParseException.cs?raw";
import parsing from "./static/Parsing.cs?raw";
import program from "./static/Program.cs?raw";
import ruleNames from "./static/RuleNames.cs?raw";
import tests from "./static/SamplesTest.cs?raw";
import testsProject from "./static/Tests.csproj?raw";
import trees from "./static/TreeFormat.cs?raw";
import usage from "./static/Usage.cs?raw";

const LIBRARY = "src/ThePackage";

const emit = emitWith({
  target: "csharp",
  language: "C# (.NET 8 or later)",
  targetLanguage: csharp,
  comment: "//",
  files: {
    [`${LIBRARY}/ThePackage.csproj`]: libraryProject,
    [`${LIBRARY}/Decoding.cs`]: decoding,
    [`${LIBRARY}/ParseException.cs`]: exception,
    [`${LIBRARY}/Parsing.cs`]: parsing,
    [`${LIBRARY}/RuleNames.cs`]: ruleNames,
    [`${LIBRARY}/TreeFormat.cs`]: trees,
    "src/Cli/Cli.csproj": cliProject,
    "src/Cli/Program.cs": program,
    "tests/Tests.csproj": testsProject,
    "tests/SamplesTest.cs": tests,
  },
  ignored: ["/src/*/bin/", "/src/*/obj/", "/tests/bin/", "/tests/obj/"],
  generated: { folder: `${LIBRARY}/Generated`, namespace: "ThePackage.Generated" },
  calls: (rules) => rules.map((rule) => `${rule}()`).join("."),
  usage: {
    code: usage,
    notes: `\`Parsing.Parse\` gives ANTLR's \`TheContext\`, for \`TheGrammarBaseListener\` and \`TheGrammarBaseVisitor\`.
\`Decoding.Decode\` turns a file's bytes into text. Specmill has not compiled or run this package, so run its tests first.`,
  },
});

/**
 * There are no build steps: ANTLR's C# runtime was not available to test them, and untested steps could fail a
 * sound parser.
 */
async function refuse(): Promise<never> {
  throw new Unavailable("Specmill does not run C#. Run `dotnet test tests` in the delivered folder.");
}

export const target: ParserTarget = {
  targetLanguage: csharp,
  emit,
  ...runWith({ tools: [], whatElse: refuse, steps: refuse }),
};
