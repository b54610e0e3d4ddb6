import { type ZodType, z } from "zod";
import {
  auth,
  headers,
  jsonObject,
  milliseconds,
  name,
  statusCode,
  step,
  variableName,
} from "./step-schema.ts";
import { METHODS, type Test, type TestSuite } from "./suite.ts";

const variables = z.array(
  z.strictObject({
    name: variableName,
    description: z.string().optional(),
    value: z.unknown().optional().describe("Any JSON. It may use earlier variables and generated values."),
    env: name.optional().describe("An environment variable, which beats the value and is kept secret."),
    secret: z.boolean().optional().describe("Whether reports mask it."),
  }),
);

export const testSchema: ZodType<Test, Test> = z.strictObject({
  name,
  description: z.string().optional(),
  tags: z.array(name).optional(),
  covers: z.array(name).optional().describe("The ids of the requirements that it tests."),
  skip: name.optional().describe("Why it is not run."),
  auth: auth.optional().describe("In place of the suite's."),
  variables: variables.optional(),
  cases: z
    .union([name, z.array(jsonObject).min(1)], "give the path of a table, or a list of objects")
    .optional()
    .describe("Rows of variables, or a CSV, JSON or YAML file of them. The test runs once for each."),
  steps: z.array(step).min(1),
  teardown: z.array(step).optional().describe("Runs also after a failure."),
});

/** The form of a suite. `executeTestSuite` also checks its variables, paths and schemas. */
export const TestSuiteSchema: ZodType<TestSuite, TestSuite> = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(1, "this version of the format is from a newer Specmill").optional(),
  name,
  description: z.string().optional(),
  baseUrl: name.optional(),
  variables: variables.optional(),
  environments: z
    .array(z.strictObject({ name, baseUrl: name.optional(), variables: variables.optional() }))
    .optional(),
  auth: auth.optional().describe("Applies once its variables exist, so a step may log in first."),
  headers: headers.optional().describe("For every request."),
  rateLimit: z.strictObject({ maxRequests: z.int().min(1), perMilliseconds: milliseconds }).optional(),
  concurrency: z.int().min(1).max(1000).optional().describe("How many tests run at once. 1 by default."),
  timeout: milliseconds.min(1).optional().describe("For each request, in milliseconds. 30000 by default."),
  maxResponseBytes: z
    .int()
    .min(1)
    .max(2 ** 28)
    .optional(),
  schemas: z
    .array(z.strictObject({ name, schema: jsonObject }))
    .optional()
    .describe('JSON Schemas. One refers to another as {"$ref": "name"}.'),
  operations: z
    .array(
      z.strictObject({
        method: z.enum(METHODS),
        path: name.describe("Such as /orders/{id}"),
        statuses: z.array(statusCode).optional(),
        note: z.string().optional().describe("Why it is not tested in full."),
      }),
    )
    .optional()
    .describe("What the API documents. Coverage is measured against it."),
  setup: z.array(step).optional().describe("Runs first. Every test sees what it extracts."),
  teardown: z.array(step).optional().describe("Always runs, last."),
  tests: z.array(testSchema).describe("Each has its own variables and cookies."),
});
