import { CookieJar } from "../http/cookies.ts";
import type { StepResult, TestResult } from "../suite/result.ts";
import { hasFailure } from "../suite/result.ts";
import { type Step, stepsOf, type Test } from "../suite/suite.ts";
import type { Run, Scope } from "./context.ts";
import { INTERRUPTED, runStep, since, skipped } from "./run-step.ts";
import { declare, type ExternalValues } from "./variables.ts";

/** A test, or one row of its table. */
export interface Case {
  name: string;
  test: Test;
  row?: Record<string, unknown>;
}

/** A row is named by its number: its cells may be secrets. */
export function casesOf(tests: Test[]): Case[] {
  const times = new Map<string, number>();
  const unique = (name: string): string => {
    const earlier = times.get(name) ?? 0;
    times.set(name, earlier + 1);
    return earlier === 0 ? name : unique(`${name} (${earlier + 1})`);
  };
  return tests.flatMap((test) =>
    Array.isArray(test.cases)
      ? test.cases.map((row, index) => ({ name: unique(`${test.name} [${index + 1}]`), test, row }))
      : [{ name: unique(test.name), test }],
  );
}

export async function runSteps(steps: Step[], run: Run, scope: Scope): Promise<StepResult[]> {
  const results: StepResult[] = [];
  let stopped: string | undefined;
  for (const step of steps) {
    if (scope.signal?.aborted) stopped ??= INTERRUPTED;
    const result = stopped ? skipped(step, stopped) : await runStep(step, run, scope);
    results.push(result);
    if (result.status === "failed" && !step.continueOnFailure) stopped = "An earlier step failed.";
  }
  return results;
}

/** Every step runs, whatever has failed and although the run was interrupted. */
export async function tearDown(steps: Step[] = [], run: Run, scope: Scope): Promise<StepResult[]> {
  const results: StepResult[] = [];
  for (const step of steps) results.push(await runStep(step, run, { ...scope, signal: undefined }, true));
  return results;
}

export function notRun({ name, test }: Case, reason: string): TestResult {
  const steps = stepsOf(test).map((step) => skipped(step, reason));
  return { name, status: "skipped", duration: 0, reason, covers: test.covers, steps };
}

/** Runs a test on its own copy of what the setup left. */
export async function runTest(
  { name, test, row = {} }: Case,
  run: Run,
  shared: Scope,
  outside: ExternalValues,
): Promise<{ result: TestResult; scope: Scope }> {
  const started = performance.now();
  const variables = new Map(shared.variables);
  const scope = { variables, cookies: new CookieJar(shared.cookies), auth: test.auth, signal: shared.signal };
  for (const [column, value] of Object.entries(row)) run.assign(variables, { name: column }, value);
  declare(
    (test.variables ?? []).filter((one) => !Object.hasOwn(row, one.name)),
    variables,
    outside,
    run.assign,
  );
  const own = await runSteps(test.steps, run, scope);
  const steps = own.concat(await tearDown(test.teardown, run, scope));
  const cutShort = own.find(({ reason }) => reason === INTERRUPTED);
  const reason = (cutShort ?? (own.every(({ status }) => status === "skipped") ? own[0] : undefined))?.reason;
  const status = hasFailure(steps) ? "failed" : reason === undefined ? "passed" : "skipped";
  return { result: { name, status, duration: since(started), reason, covers: test.covers, steps }, scope };
}
