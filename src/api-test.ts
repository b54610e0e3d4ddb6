export type { Diagnostic } from "./core/diagnostic.ts";
export { SpecmillError } from "./core/specmill-error.ts";
export { TestSuiteSchema } from "./tools/api-test/format/schema.ts";
export type { Auth, Step, Test, TestSuite } from "./tools/api-test/format/suite.ts";
export type { Coverage, StepResult, SuiteResult, TestResult } from "./tools/api-test/result.ts";
export type { ExecuteOptions } from "./tools/api-test/run/options.ts";
export { executeTestSuite } from "./tools/api-test/run/run-suite.ts";
