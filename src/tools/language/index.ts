export { compileG4 } from "./antlr/compile-g4.ts";
export { quoteInFull } from "./antlr/static/explain.ts";
export { defaultLimits, type Limits } from "./antlr/static/limits.ts";
export { type ParseError, type ParseResult, runParser } from "./antlr/static/run-parser.ts";
export { formatTree, type Leaf, type Tree } from "./antlr/static/tree.ts";
export { typescript } from "./antlr/typescript-dialect.ts";
export { deriveAst } from "./ast/derive-ast.ts";
export { childrenOf, type Node } from "./ast/static/node.ts";
export { fileTextOf } from "./file-text.ts";
export { usesOf } from "./grammar/analysis.ts";
export { type Conventions, conventionsSchema } from "./grammar/conventions.ts";
export { neededGrammars } from "./grammar/needed-grammars.ts";
export { readRules } from "./grammar/read/read-rules.ts";
export { notationOf } from "./grammar/recognise.ts";
export { type UnderstandOptions, withGrammar } from "./grammar/understand.ts";
export { emitLanguage } from "./language-project/emit.ts";
export type { Program } from "./language-project/project.ts";
export { firstCommands } from "./language-project/readme.ts";
export {
  LANGUAGE_COMMAND,
  LANGUAGE_TESTS,
  runInSandbox,
  runNatively,
  runOwnChecks,
} from "./language-project/run-package.ts";
export {
  type LoadedGrammar,
  type LoadOptions,
  loadGrammar,
  type Parsed,
  parseSentence,
  type SentenceOptions,
} from "./load-grammar.ts";
export { type Preparation, type Prepared, prepareGrammar } from "./prepare-grammar.ts";
export { compareWithJson, tokenTable } from "./primer/tokens.ts";
export { profile, type RuleCost } from "./profile.ts";
export { RAILROAD_STYLE, railroad } from "./railroad/railroad.ts";
export { treeSvg } from "./railroad/tree-svg.ts";
export { readConventions } from "./read-conventions.ts";
export { createPaths, extensionOf, safePath } from "./safe-paths.ts";
export { sampleSentences } from "./sample-sentences.ts";
export { subjectOf } from "./search/subject.ts";
export { checkSemantics } from "./semantics/check-semantics.ts";
export { interpreterFiles, SEMANTICS_FILE } from "./semantics/modules.ts";
export { type Grammar, type Job, runPrograms, transpiled, treeOf } from "./semantics/run-programs.ts";
export { mismatchOf } from "./semantics/static/expectation.ts";
export type { RunResult } from "./semantics/static/interpreter.ts";
export { defaultRunLimits } from "./semantics/static/problem.ts";
export { sourceRules } from "./source-rules.ts";
export { nextCommands } from "./targets/commands.ts";
export type { Outcome } from "./targets/target.ts";
export { parserTarget, targetNames } from "./targets/targets.ts";
export { folderOf } from "./targets/typescript/build.ts";
export { type TargetNotation, translate } from "./translate.ts";
