export { type CompiledMapping, compileConfig } from "./compile.ts";
export { evaluate, evaluator } from "./evaluate.ts";
export { execute } from "./execute.ts";
export { schemaFilesOf, stemOf } from "./files/names.ts";
export { inexactIntegers, readJson } from "./files/read-json.ts";
export { type MappingFile, readMapping } from "./files/read-mapping.ts";
export { type RecordText, recordsOf } from "./files/records.ts";
export { fold } from "./fold.ts";
export type { ValueType } from "./functions.ts";
export type { Limits } from "./limits.ts";
export { loadProgram } from "./load.ts";
export type {
  CompileOptions,
  CustomOperation,
  EvaluateOptions,
  ExecuteOptions,
  JsonSchema,
  MappingOptions,
} from "./options.ts";
export { MappingError, type MappingIssue } from "./problems.ts";
export type { Expression, Json } from "./program.ts";
export { differences } from "./review/difference.ts";
export { echoesOf } from "./review/echoes.ts";
export { fieldTable } from "./review/field-table.ts";
export { inputWith, madeUpInputs } from "./review/made-up-inputs.ts";
export { type Field, fieldsOf, inputPathText } from "./review/origins.ts";
export { decimalAdd, decimalRound } from "./static/decimals.ts";
export { matches } from "./static/patterns.ts";
export { get, preview } from "./static/values.ts";
export { type Binding, toTypeScript } from "./typescript/expression.ts";
export { functionModules } from "./typescript/function.ts";
export { typeOfExamples, typeOfSchema } from "./typescript/input-type.ts";
export { runtimeModule } from "./typescript/runtime.ts";
export { type Validation, validateConfig } from "./validate.ts";
