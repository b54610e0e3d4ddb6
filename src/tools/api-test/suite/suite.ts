import { maskQuery } from "../values/sensitive.ts";

export const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"] as const;

export type Method = (typeof METHODS)[number];

/** An API test suite. docs/api-test.md describes each member. */
export interface TestSuite {
  $schema?: string;
  version?: 1;
  name: string;
  description?: string;
  baseUrl?: string;
  variables?: Variable[];
  environments?: { name: string; baseUrl?: string; variables?: Variable[] }[];
  auth?: Auth;
  headers?: Field[];
  rateLimit?: { maxRequests: number; perMilliseconds: number };
  concurrency?: number;
  timeout?: number;
  maxResponseBytes?: number;
  schemas?: { name: string; schema: Record<string, unknown> }[];
  operations?: Operation[];
  setup?: Step[];
  teardown?: Step[];
  tests: Test[];
}

export interface Variable {
  name: string;
  description?: string;
  value?: unknown;
  env?: string;
  secret?: boolean;
}

export type Auth =
  | { type: "none" }
  | { type: "bearer"; token: string }
  | { type: "basic"; username: string; password: string }
  | { type: "apiKey"; name: string; value: string; in?: "header" | "query" | "cookie" }
  | {
      type: "oauth2";
      tokenUrl: string;
      clientId: string;
      clientSecret: string;
      scope?: string;
      clientAuth?: "basic" | "body";
    };

/** A header, a query parameter or a field of a form. */
export interface Field {
  name: string;
  value: string | number | boolean;
}

export interface Part {
  name: string;
  value?: string | number | boolean;
  file?: string;
  filename?: string;
  contentType?: string;
}

/** Something that the API offers, to measure coverage against. */
export interface Operation {
  method: Method;
  path: string;
  statuses?: number[];
  note?: string;
}

export interface Test {
  name: string;
  description?: string;
  tags?: string[];
  covers?: string[];
  skip?: string;
  auth?: Auth;
  variables?: Variable[];
  cases?: string | Record<string, unknown>[];
  steps: Step[];
  teardown?: Step[];
}

export interface Step {
  name?: string;
  description?: string;
  method: Method;
  endpoint: string;
  query?: Field[];
  headers?: Field[];
  auth?: Auth;
  cookies?: boolean;
  body?: unknown;
  form?: Field[];
  multipart?: Part[];
  text?: string;
  followRedirects?: boolean;
  timeout?: number;
  expect?: Expectation;
  extract?: Extraction[];
  delay?: number;
  retryPolicy?: RetryPolicy;
  condition?: Condition;
  expectFailure?: boolean;
  continueOnFailure?: boolean;
}

export interface Expectation {
  /** A code, a class such as `"4xx"`, or a variable. */
  status?: number | string | (number | string)[];
  headers?: (Comparisons & { name: string; value?: string })[];
  body?: unknown;
  paths?: (Comparisons & { path: string })[];
  text?: Comparisons;
  schema?: string | Record<string, unknown>;
  responseTime?: number;
}

/** All that are given must hold. With none, the value must exist. */
export interface Comparisons {
  equals?: unknown;
  notEquals?: unknown;
  oneOf?: unknown[];
  contains?: unknown;
  notContains?: unknown;
  matches?: string;
  exists?: boolean;
  notExists?: boolean;
  type?: "string" | "number" | "integer" | "boolean" | "array" | "object" | "null";
  length?: number | string;
  minLength?: number | string;
  maxLength?: number | string;
  greaterThan?: number | string;
  lessThan?: number | string;
}

export interface Extraction {
  name: string;
  path?: string;
  header?: string;
  matches?: string;
  secret?: boolean;
}

export interface RetryPolicy {
  maxAttempts?: number;
  interval?: number;
  backoff?: number;
  until?: Record<string, unknown>;
  onStatus?: number[];
}

export interface Condition {
  variable: string;
  operator: "equals" | "notEquals" | "exists" | "notExists" | "greaterThan" | "lessThan" | "contains";
  value?: unknown;
}

export function nameOf(step: Step): string {
  return step.name ?? `${step.method} ${maskQuery(step.endpoint)}`;
}

export function stepsOf(test: Test): Step[] {
  return [...test.steps, ...(test.teardown ?? [])];
}

export function allSteps(suite: TestSuite): Step[] {
  return [...(suite.setup ?? []), ...suite.tests.flatMap(stepsOf), ...(suite.teardown ?? [])];
}
