import { tallyChecks } from "../../../core/check.ts";
import { count } from "../../../core/count.ts";
import type { StepResult, SuiteResult, TestResult } from "../suite/result.ts";
import { hasFailure } from "../suite/result.ts";

/** These are in nearly every response, and explain no failure. */
const ROUTINE = /^(date|connection|keep-alive|content-length|transfer-encoding|vary|server|x-powered-by)$/;

/** A failed step's evidence, by title. */
export function evidenceOf({ request, response, diff }: StepResult): [title: string, text: string][] {
  const message = (head: string, headers: [string, string][], body = ""): string =>
    [
      head,
      ...headers.map(([name, value]) => `${name}: ${value}`),
      ...(body ? ["", body.trimEnd()] : []),
    ].join("\n");
  const telling = Object.entries(response?.headers ?? {}).filter(([name]) => !ROUTINE.test(name));
  const parts = {
    "Expected (-) and received (+)": diff,
    Request:
      request && message(`${request.method} ${request.url}`, Object.entries(request.headers), request.body),
    Response: response && message(`${response.status} ${response.statusText}`, telling, response.body),
    "To repeat it": request?.curl,
  };
  return Object.entries(parts).flatMap(([title, text]) => (text ? [[title, text]] : []));
}

export function titleOf({ name, attempts }: StepResult): string {
  return attempts > 1 ? `${name}, after ${count(attempts, "attempt")}` : name;
}

/** Each failed step in plain text. The first line says what went wrong. */
export function describeFailures(steps: StepResult[]): string {
  return steps
    .filter(({ status }) => status === "failed")
    .map((step) => {
      const evidence = evidenceOf(step).map(
        ([title, text]) => `${title}:\n${text.replace(/^(?=.)/gm, "  ")}`,
      );
      return [`${titleOf(step)}: ${step.faults?.join("\n")}`, ...evidence].join("\n");
    })
    .join("\n\n");
}

/** The tests, with the setup and the teardown as tests of their own: if they failed, or with `always`. */
export function sectionsOf({ setup, tests, teardown }: SuiteResult, always = false): TestResult[] {
  const phase = (name: string, steps: StepResult[]): TestResult[] => {
    const ran = steps.some(({ status }) => status === "passed");
    const status = hasFailure(steps) ? "failed" : ran ? "passed" : "skipped";
    const duration = steps.reduce((sum, step) => sum + step.duration, 0);
    return (always ? steps.length > 0 : status === "failed")
      ? [{ name, status, duration, steps, reason: ran ? undefined : steps[0]?.reason }]
      : [];
  };
  return [...phase("(setup)", setup), ...tests, ...phase("(teardown)", teardown)];
}

/** `3 passed, 1 failed; 12 requests in 0.4 s` */
export function summaryOf({ tests, requests, duration, interrupted }: SuiteResult): string {
  const time = duration < 1000 ? `${Math.round(duration)} ms` : `${(duration / 1000).toFixed(1)} s`;
  return `${tallyChecks(tests)}; ${count(requests, "request")} in ${time}${interrupted ? "; interrupted" : ""}`;
}
