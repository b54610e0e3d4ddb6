export type { Diagnostic } from "./core/diagnostic.ts";
export type { Source } from "./core/source.ts";
export type { Conventions } from "./tools/language/index.ts";
export {
  defaultLimits,
  formatTree,
  type Leaf,
  type Limits,
  type LoadedGrammar,
  type LoadOptions,
  loadGrammar,
  type Parsed,
  type SentenceOptions,
  type Tree,
} from "./tools/language/index.ts";
