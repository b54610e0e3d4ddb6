export { coverageOf, tallyCoverage } from "./coverage.ts";
export { checkSuite } from "./format/check-suite.ts";
export { parseSuite } from "./format/parse-suite.ts";
export { TestSuiteSchema } from "./format/schema.ts";
export {
  type Auth,
  allSteps,
  type Expectation,
  type Method,
  type Step,
  stepsOf,
  type Test,
  type TestSuite,
} from "./format/suite.ts";
export { suiteOfApi } from "./from-openapi/suite-of-api.ts";
export { suiteOfCollection } from "./from-postman/suite-of-collection.ts";
export { checksOf } from "./report/checks.ts";
export { evidenceOf, sectionsOf, summaryOf, titleOf } from "./report/describe-step.ts";
export type { Coverage, StepResult, SuiteResult, TestResult } from "./result.ts";
export { uploadsOf } from "./run/files.ts";
export type { ExecuteOptions } from "./run/options.ts";
export { inEnvironment } from "./run/prepare.ts";
export { executeDocument, executeTestSuite } from "./run/run-suite.ts";
export { ENV_PREFIX, unsetFor } from "./run/variables.ts";
export { type Scenario, scenarioSchema, testOf } from "./scenario.ts";
export { readSuiteFile } from "./suite-file.ts";
export { literal } from "./template.ts";
