// `import "antlr-ng"` crashes on a cycle of imports, and the package exports no other path. So its files are
// named here by place, with Tool.js first, and the build bundles them: that also loads faster.
// biome-ignore-all assist/source/organizeImports: the order is the workaround
export { Tool } from "../../../../../node_modules/antlr-ng/dist/src/Tool.js";
export { LeftRecursionDetector } from "../../../../../node_modules/antlr-ng/dist/src/analysis/LeftRecursionDetector.js";
export { CodeGenerator } from "../../../../../node_modules/antlr-ng/dist/src/codegen/CodeGenerator.js";
export { CodeGenPipeline } from "../../../../../node_modules/antlr-ng/dist/src/codegen/CodeGenPipeline.js";
export { ANTLRv4Lexer } from "../../../../../node_modules/antlr-ng/dist/src/generated/ANTLRv4Lexer.js";
export * as g4 from "../../../../../node_modules/antlr-ng/dist/src/generated/ANTLRv4Parser.js";
export { ParseTreeToASTConverter } from "../../../../../node_modules/antlr-ng/dist/src/support/ParseTreeToASTConverter.js";
export { IssueCode } from "../../../../../node_modules/antlr-ng/dist/src/tool/Issues.js";
export type { ANTLRMessage } from "../../../../../node_modules/antlr-ng/dist/src/tool/ANTLRMessage.js";
export type { Grammar } from "../../../../../node_modules/antlr-ng/dist/src/tool/Grammar.js";
export type { LexerGrammar } from "../../../../../node_modules/antlr-ng/dist/src/tool/LexerGrammar.js";
export { AnalysisPipeline } from "../../../../../node_modules/antlr-ng/dist/src/analysis/AnalysisPipeline.js";
export { SymbolChecks } from "../../../../../node_modules/antlr-ng/dist/src/semantics/SymbolChecks.js";
export { CommonTree } from "../../../../../node_modules/antlr-ng/dist/src/tree/CommonTree.js";
export { LexerATNFactory } from "../../../../../node_modules/antlr-ng/dist/src/automata/LexerATNFactory.js";
