/**
 * API tests: a suite is written or imported, checked before the first request, run over HTTP, and reported.
 *
 *     import → suite → check → run → report
 *
 * `import` makes a suite from OpenAPI or Postman. `suite` is the format, with the result of a run. `check` finds every
 * problem of a suite. `run` sends each step through `http`, and has `judge` compare the response with what was
 * expected. `report` presents the result. All of them share `values`: exact JSON and `{{templates}}`.
 *
 * The rest of `src/` imports only this file. docs/architecture.md has the map.
 */
// biome-ignore-all assist/source/organizeImports: they are grouped by what they are for

// The format
export {
  type Auth,
  allSteps,
  type Expectation,
  type Method,
  type Step,
  stepsOf,
  type Test,
  type TestSuite,
} from "./suite/suite.ts";
export { TestSuiteSchema } from "./suite/schema.ts";
export { type Scenario, scenarioSchema, testOf } from "./suite/scenario.ts";
export type { Coverage, StepResult, SuiteResult, TestResult } from "./suite/result.ts";
export { ENV_PREFIX } from "./values/env-names.ts";
export { numberTemplate, withNumbers } from "./values/numbers.ts";
export { literal } from "./values/template.ts";

// Importing
export { suiteOfApi } from "./import/openapi/suite-of-api.ts";
export { suiteOfCollection } from "./import/postman/suite-of-collection.ts";
export { withEnvironments } from "./import/postman/environments.ts";

// Reading and checking
export { readSuiteFile } from "./check/suite-file.ts";
export { parseSuiteText } from "./check/suite-text.ts";
export { parseSuite } from "./check/parse-suite.ts";
export { checkSuite } from "./check/check-suite.ts";

// Running
export { executeDocument, executeTestSuite } from "./run/run-suite.ts";
export type { ExecuteOptions } from "./run/options.ts";
export { coverageOf, tallyCoverage } from "./run/coverage.ts";
export { uploadsOf } from "./run/files.ts";
export { inEnvironment } from "./run/prepare.ts";
export { unsetFor } from "./run/variables.ts";

// Reporting
export { checksOf } from "./report/checks.ts";
export { evidenceOf, sectionsOf, summaryOf, titleOf } from "./report/describe-step.ts";
export { loadReportWriter } from "./report/load-writer.ts";
