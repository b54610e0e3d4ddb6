export type { Diagnostic, Severity } from "./core/diagnostic.ts";
export { type ErrorKind, SpecmillError } from "./core/specmill-error.ts";
export { type CompiledMapping, compileConfig } from "./tools/mapping/compile.ts";
export { evaluate } from "./tools/mapping/evaluate.ts";
export { execute } from "./tools/mapping/execute.ts";
export type { Limits } from "./tools/mapping/limits.ts";
export type {
  CompileOptions,
  CustomOperation,
  EvaluateOptions,
  ExecuteOptions,
  JsonSchema,
  MappingOptions,
} from "./tools/mapping/options.ts";
export { MappingError, type MappingIssue } from "./tools/mapping/problems.ts";
export type { Json } from "./tools/mapping/program.ts";
export { type Validation, validateConfig } from "./tools/mapping/validate.ts";
