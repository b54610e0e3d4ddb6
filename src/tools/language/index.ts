/**
 * Grammars and languages: a grammar in any notation becomes a parser, and with semantics a whole language.
 *
 *     extract → notations → infer → grammar → rewrite → antlr → load → targets, interpreter → docs → packaging
 *
 * `extract` finds the grammar in a document, `notations` reads its rules, and `infer` settles what they leave open.
 * That gives the tree in `grammar`, which every stage shares. `rewrite` makes it fit for ANTLR, and `antlr` writes and
 * compiles the `.g4`. `load` runs those stages in order. `targets` emits a parser's package, `interpreter` runs a
 * language's programs, `docs` explains it, and `packaging` joins those three. Beside them, `sentences` generates
 * sentences, `print` writes a grammar in another notation, and `search` finds a published one.
 *
 * The rest of `src/` imports only this file and `recognise.ts`. docs/architecture.md has the map.
 */
// biome-ignore-all assist/source/organizeImports: they are grouped by what they are for

// Reading a grammar
export { type Conventions, conventionsSchema } from "./grammar/conventions.ts";
export { readConventions } from "./grammar/read-conventions.ts";
export { neededGrammars } from "./notations/needed-grammars.ts";
export { notationOf } from "./notations/notation-of.ts";
export { readRules } from "./notations/read-rules.ts";
export { type UnderstandOptions, withGrammar } from "./infer/understand.ts";
export { loadConventions } from "./load/load-conventions.ts";
export { type Prepared, prepareGrammar } from "./load/prepare-grammar.ts";
export { type Settled, settleBySamples } from "./load/settle-by-samples.ts";
export { sourceRules } from "./load/source-rules.ts";

// Parsing with it, in memory
export {
  type LoadedGrammar,
  type LoadOptions,
  loadGrammar,
  type Parsed,
  parseSentence,
  type SentenceOptions,
} from "./load/load-grammar.ts";
export { profile, type RuleCost } from "./load/profile.ts";

// The runtime of generated parsers. It does not load ANTLR's tool.
export { quoteInFull } from "./antlr/static/explain.ts";
export { defaultLimits, type Limits } from "./antlr/static/limits.ts";
export { type ParseError, type ParseResult, runParser } from "./antlr/static/run-parser.ts";
export { formatTree, type Leaf, type Tree } from "./antlr/static/tree.ts";

// Sentences, and other notations
export { labelledSentences } from "./sentences/labelled-sentences.ts";
export { sampleSentences } from "./sentences/sample-sentences.ts";
export { type TargetNotation, translate } from "./print/translate.ts";

// Generating a parser
export { compileG4 } from "./antlr/compile-g4.ts";
export { typescript } from "./antlr/target-languages/typescript.ts";
export { nextCommands } from "./targets/commands.ts";
export type { ParseVerdict } from "./targets/target.ts";
export { parserTarget, targetNames } from "./targets/targets.ts";
export { folderOf } from "./targets/typescript/build.ts";

// Running a language's programs
export { deriveAst } from "./interpreter/ast/derive-ast.ts";
export { childrenOf, type Node } from "./interpreter/ast/static/node.ts";
export { type LoadedSemantics, loadSemantics } from "./interpreter/semantics/load-semantics.ts";
export { SEMANTICS_FILE } from "./interpreter/semantics/modules.ts";
export { type AstGrammar, treeOf } from "./interpreter/semantics/run-programs.ts";
export { mismatchOf } from "./interpreter/semantics/static/expectation.ts";
export { defaultRunLimits } from "./interpreter/semantics/static/problem.ts";
export type { Program } from "./interpreter/whole-language.ts";

// Documents and pictures
export { firstCommands } from "./docs/readme.ts";
export { syntaxDiagrams, syntaxPage } from "./docs/syntax-page.ts";
export { compareWithJson, tokenTable } from "./docs/token-counts.ts";
export { treeSvg } from "./docs/tree-svg.ts";

// A whole language's package
export { emitLanguage } from "./packaging/emit.ts";
export {
  LANGUAGE_COMMAND,
  LANGUAGE_TESTS,
  runInSandbox,
  runNatively,
  runOwnChecks,
} from "./packaging/run-package.ts";
