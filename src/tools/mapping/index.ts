/**
 * Mappings: a JSON document that describes a transformation of JSON is checked, and then run or printed as TypeScript.
 *
 *     parse → program → interpret → compile → execute, typescript
 *
 * `parse` checks a mapping and rewrites it to the small core language in `program`, whose functions are in `static`.
 * `interpret` is the reference evaluator. `compile` folds constants with it, and gives the form that is stored. `execute`
 * runs that fast, and `typescript` prints it. Beside them, `files` reads mappings and records from text, and `review`
 * explains a mapping to a person.
 *
 * The rest of `src/` imports only this file and `recognise.ts`. docs/architecture.md has the map.
 */
// biome-ignore-all assist/source/organizeImports: they are grouped by what they are for

// The core language
export type { ValueType } from "./program/functions.ts";
export type { Limits } from "./program/limits.ts";
export type {
  CompileOptions,
  CustomOperation,
  EvaluateOptions,
  ExecuteOptions,
  JsonSchema,
  MappingOptions,
} from "./program/options.ts";
export { MappingError, type MappingIssue } from "./program/problems.ts";
export type { Expression, Json } from "./program/program.ts";

// Checking and running. None of it needs Node, as `specmill/mapping` also runs in a browser.
export { type Validation, validateConfig } from "./parse/validate.ts";
export { evaluate, evaluator } from "./interpret/evaluate.ts";
export { type CompiledMapping, compileConfig } from "./compile/compile.ts";
export { fold } from "./compile/fold.ts";
export { loadProgram } from "./compile/load.ts";
export { execute } from "./execute/execute.ts";

// Runtime functions, for callers that must compute what a mapping would
export { decimalAdd, decimalRound } from "./static/decimals.ts";
export { matches } from "./static/patterns.ts";
export { get, preview } from "./static/values.ts";

// Printing as TypeScript
export { type Binding, toTypeScript } from "./typescript/expression.ts";
export { functionModules } from "./typescript/function.ts";
export { typeOfExamples, typeOfSchema } from "./typescript/input-type.ts";
export { runtimeModule } from "./typescript/runtime.ts";

// Reading files
export { schemaFilesOf, stemOf } from "./files/names.ts";
export { readJson, roundedByHosts } from "./files/read-json.ts";
export { type MappingFile, readMapping } from "./files/read-mapping.ts";
export { type RecordText, recordsOf } from "./files/records.ts";

// Reviewing
export { differences } from "./review/difference.ts";
export { hardCodedValues } from "./review/hard-coded-values.ts";
export { fieldTable } from "./review/field-table.ts";
export { inputWith, madeUpInputs } from "./review/made-up-inputs.ts";
export { type Field, fieldsOf, inputPathText } from "./review/origins.ts";
