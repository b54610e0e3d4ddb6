import { setMaxListeners } from "node:events";
import type { Located } from "../../document/located.ts";
import { unplaced } from "../check/parse-suite.ts";
import { CookieJar } from "../http/cookies.ts";
import type { SuiteResult, TestResult } from "../suite/result.ts";
import { hasFailure } from "../suite/result.ts";
import { stepsOf, type TestSuite } from "../suite/suite.ts";
import type { Scope } from "./context.ts";
import { coverageOf } from "./coverage.ts";
import { maskAgain } from "./evidence.ts";
import type { ExecuteOptions } from "./options.ts";
import { prepare } from "./prepare.ts";
import { INTERRUPTED, since } from "./run-step.ts";
import { type Case, casesOf, notRun, runSteps, runTest, tearDown } from "./run-test.ts";

type Prepared = Awaited<ReturnType<typeof prepare>>;

/**
 * Runs a suite. Whatever the server does is in the result. It rejects, with a `SpecmillError` and before any
 * request, only if the suite or the options are not valid.
 */
export function executeTestSuite(suite: TestSuite, options: ExecuteOptions = {}): Promise<SuiteResult> {
  return executeDocument(unplaced(suite), options);
}

/** The same for a suite that was read from a file, so that diagnostics have their lines. */
export async function executeDocument(document: Located, options: ExecuteOptions): Promise<SuiteResult> {
  const prepared = await prepare(document, options);
  const { run, variables, diagnostics } = prepared;
  const { suite } = run;
  const started = performance.now();
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  setMaxListeners(0, stop.signal);
  if (options.signal?.aborted) abort();
  options.signal?.addEventListener("abort", abort);
  try {
    const scope: Scope = { variables, cookies: new CookieJar(), signal: stop.signal };
    const setup = await runSteps(suite.setup ?? [], run, scope);
    const blocked = setup.some(
      ({ status }, at) => status === "failed" && !suite.setup?.[at]?.continueOnFailure,
    );
    const cases = casesOf(prepared.tests);
    const { tests, left, thrown } = await runTests(cases, prepared, scope, options, blocked);
    // The suite's own values stay, but for those that only hold a place for what a test extracts.
    const filled = [...variables].filter(([, value]) => value !== null && value !== "");
    const teardown = await tearDown(suite.teardown, run, {
      ...scope,
      variables: new Map([...variables, ...left, ...filled]),
    });
    if (thrown.length > 0) throw thrown[0];

    const results = [setup, ...tests.map(({ steps }) => steps), teardown].flat();
    for (const step of results) maskAgain(step, run.secrets);
    const steps = () =>
      [suite.setup ?? [], ...cases.map(({ test }) => stepsOf(test)), suite.teardown ?? []].flat();
    const amount = (wanted: string): number => tests.filter(({ status }) => status === wanted).length;
    const interrupted = stop.signal.aborted;
    return {
      version: 1,
      name: suite.name,
      success: !interrupted && !hasFailure(results),
      duration: since(started),
      ...{ interrupted, passed: amount("passed"), failed: amount("failed"), skipped: amount("skipped") },
      ...{ requests: run.client.requests, setup, tests, teardown, diagnostics },
      coverage:
        suite.operations && coverageOf(suite.operations, steps(), (_, at) => [results[at]?.httpStatus]),
    };
  } finally {
    options.signal?.removeEventListener("abort", abort);
    await run.client.close();
  }
}

/** `left` is what the tests extracted, for the teardown. `thrown` is rethrown only after the teardown. */
async function runTests(
  cases: Case[],
  { run, outside }: Prepared,
  shared: Scope,
  { bail, onTest, concurrency = run.suite.concurrency ?? 1 }: ExecuteOptions,
  blocked: boolean,
): Promise<{ tests: TestResult[]; left: Map<string, unknown>; thrown: unknown[] }> {
  const tests: TestResult[] = [];
  const left = new Map<string, unknown>();
  const thrown: unknown[] = [];
  let stopped = blocked ? "The setup failed." : undefined;
  const queue = cases.entries();
  const work = async (): Promise<void> => {
    for (const [index, one] of queue) {
      const reason = one.test.skip ?? (shared.signal?.aborted ? INTERRUPTED : stopped);
      const { result, scope } =
        reason === undefined ? await runTest(one, run, shared, outside) : { result: notRun(one, reason) };
      for (const [name, value] of scope?.variables ?? [])
        if (value !== shared.variables.get(name)) left.set(name, value);
      if (bail && result.status === "failed") stopped ??= "An earlier test failed (--bail).";
      tests[index] = result;
      await onTest?.({
        name: result.name,
        status: result.status,
        duration: result.duration,
        reason: result.reason,
      });
    }
  };
  const giveUp = (error: unknown): void => {
    thrown.push(error);
    stopped = INTERRUPTED;
  };
  await Promise.all(Array.from({ length: Math.min(concurrency, cases.length) }, () => work().catch(giveUp)));
  return { tests, left, thrown };
}
