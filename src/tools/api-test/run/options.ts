import type { TestResult } from "../suite/result.ts";

export interface ExecuteOptions {
  /** It beats the suite's and the environment's. */
  baseUrl?: string;
  /** They beat the suite's, and need not be declared in it. */
  variables?: Record<string, unknown>;
  /** The name of one of the suite's environments. */
  environment?: string;
  /** Where variables with `env` are looked up. `process.env` by default. */
  env?: Record<string, string | undefined>;
  /** Where the files that the suite names are. The working folder by default. */
  folder?: string;
  /** Runs only the tests whose name holds this text, in any case, or that have it as a tag. */
  filter?: string;
  /** Starts no test after one has failed. */
  bail?: boolean;
  concurrency?: number;
  /** For each request, in milliseconds. It beats the suite's, but not a step's. */
  timeout?: number;
  /** Checks the suite and lists its requests, and sends none. */
  dryRun?: boolean;
  /** Sends nothing to another origin than the base URL's, whatever the suite or a redirect says. */
  sameOrigin?: boolean;
  /** Stops the run. Teardown still runs, and the result is `interrupted`. */
  signal?: AbortSignal;
  /** Called as each test ends. A promise that it returns is waited for. */
  onTest?(test: Pick<TestResult, "name" | "status" | "duration" | "reason">): unknown;
}
