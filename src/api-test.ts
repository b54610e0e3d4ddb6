export type { Diagnostic } from "./core/diagnostic.ts";
export { SpecmillError } from "./core/specmill-error.ts";
export type {
  Auth,
  Coverage,
  ExecuteOptions,
  Step,
  StepResult,
  SuiteResult,
  Test,
  TestResult,
  TestSuite,
} from "./tools/api-test/index.ts";
export { executeTestSuite, TestSuiteSchema } from "./tools/api-test/index.ts";
