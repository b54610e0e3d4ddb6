export type { Diagnostic } from "./core/diagnostic.ts";
export type { Source } from "./core/source.ts";
export { defaultLimits, type Limits } from "./tools/antlr/static/limits.ts";
export { formatTree, type Leaf, type Tree } from "./tools/antlr/static/tree.ts";
export type { Conventions } from "./tools/grammar/conventions.ts";
export {
  type LoadedGrammar,
  type LoadOptions,
  loadGrammar,
  type Parsed,
  type SentenceOptions,
} from "./tools/language/load-grammar.ts";
