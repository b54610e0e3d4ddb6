export type { Diagnostic, Severity } from "./core/diagnostic.ts";
export { parseExactJson, stringifyExactJson } from "./core/exact-json.ts";
export { type ErrorKind, SpecmillError } from "./core/specmill-error.ts";
export type {
  CompileOptions,
  CustomOperation,
  EvaluateOptions,
  ExecuteOptions,
  Json,
  JsonSchema,
  Limits,
  MappingOptions,
} from "./tools/mapping/index.ts";
export {
  type CompiledMapping,
  compileConfig,
  evaluate,
  execute,
  MappingError,
  type MappingIssue,
  type Validation,
  validateConfig,
} from "./tools/mapping/index.ts";
