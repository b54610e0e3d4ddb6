import { withCookies } from "../http/client.ts";
import type { HttpRequest } from "../http/message.ts";
import { waitUntil } from "../http/rate-limit.ts";
import { awaited, extract, holds, statusesOf, unmet } from "../judge/expectations.ts";
import { ParsedResponse } from "../judge/parsed-response.ts";
import type { StepResult } from "../suite/result.ts";
import { nameOf, type Step } from "../suite/suite.ts";
import { toJson } from "../values/json.ts";
import { withNumbers } from "../values/numbers.ts";
import { OutsideError, StepError, UnsetError } from "../values/step-error.ts";
import { fill } from "../values/template.ts";
import type { Run, Scope } from "./context.ts";
import { showDiff, showFaults, showRequest, showResponse } from "./evidence.ts";
import { requestOf } from "./request.ts";

/** What is known of a step so far, which is the evidence if it stops there. */
interface Progress {
  attempts: number;
  request?: HttpRequest;
  reading?: ParsedResponse;
}

export const INTERRUPTED = "The run was interrupted.";

export function skipped(step: Step, reason: string): StepResult {
  return { name: nameOf(step), status: "skipped", duration: 0, attempts: 0, reason };
}

export function since(started: number): number {
  return Math.round((performance.now() - started) * 10) / 10;
}

/** A step that tidies up has nothing to do if what it would remove was never made. */
export async function runStep(step: Step, run: Run, scope: Scope, tidiesUp = false): Promise<StepResult> {
  const started = performance.now();
  const progress: Progress = { attempts: 0 };
  let faults: string[];
  try {
    if (run.dryRun) return await planned(step, run, scope);
    if (step.condition && !holds(step.condition, scope.variables)) {
      const { variable, operator, value } = step.condition;
      const said = [variable, operator, ...(value === undefined ? [] : [toJson(withNumbers(value))])].join(
        " ",
      );
      return skipped(step, run.secrets.mask(`Its condition does not hold: ${said}.`));
    }
    if (step.delay) await waitUntil(started + step.delay, scope.signal);
    faults = await judge(step, run, scope, progress);
  } catch (error) {
    if (scope.signal?.aborted) return skipped(step, INTERRUPTED);
    // A variable can make a path or a pattern invalid, which the check before the run could not know.
    if (!(error instanceof StepError || (error instanceof Error && /Syntax|JSONPath/.test(error.name))))
      throw error;
    if (tidiesUp && error instanceof UnsetError) return skipped(step, error.message);
    faults = [error.message];
  }
  const { request, reading } = progress;
  if (faults.length === 0 && request) run.secrets.learnFromBody(request);
  if (faults.length > 0 && request?.lacks && /^40[13]$/.test(String(reading?.response.status)))
    faults.push(
      `It went without credentials: {{${request.lacks}}} has no value here. To share a login, put it in setup.`,
    );
  const result: StepResult = {
    name: nameOf(step),
    status: faults.length > 0 ? "failed" : "passed",
    duration: since(started),
    attempts: progress.attempts,
    httpStatus: reading?.response.status,
  };
  return faults.length > 0 ? { ...result, ...(await evidence(step, faults, progress, run, scope)) } : result;
}

async function judge(step: Step, run: Run, scope: Scope, progress: Progress): Promise<string[]> {
  const { variables } = scope;
  const statuses = statusesOf(step.expect, variables);
  const faults = await attempt(step, statuses, run, scope, progress);
  // A failed step may still have created something to tear down. An id in an error response is not of that.
  const refused = faults.length > 0 && !step.expectFailure && (progress.reading?.response.status ?? 0) >= 400;
  if (progress.reading && step.extract && !refused) {
    const missed = await extract(step.extract, progress.reading, variables, (extraction, value) =>
      run.assign(variables, extraction, value),
    );
    if (faults.length === 0) faults.push(...missed);
  }
  // A step that names only error statuses has already said which failure it expects.
  if (!step.expectFailure || (statuses.length > 0 && statuses.every((one) => /^[45]/.test(one))))
    return faults;
  return faults.length > 0 ? [] : ["It should have failed (expectFailure), but passed."];
}

/** Sends the request as often as its policy allows. Each attempt is the same request, generated values and all. */
async function attempt(
  step: Step,
  statuses: string[],
  run: Run,
  scope: Scope,
  progress: Progress,
): Promise<string[]> {
  const { variables, signal } = scope;
  const policy = step.retryPolicy ?? { maxAttempts: 1 };
  const { maxAttempts = 3, interval = 1000, backoff = 1, until, onStatus } = policy;
  const request = await requestOf(step, run, scope);
  const cookies = step.cookies === false ? undefined : scope.cookies;
  const follow = step.followRedirects ?? !statuses.some((status) => status.startsWith("3"));
  for (;;) {
    Object.assign(progress, { request: withCookies(request, cookies), reading: undefined });
    let faults: string[];
    let again: boolean;
    progress.attempts++;
    const response = await run.client
      .send(request, { timeout: step.timeout, follow, cookies, signal })
      .catch(orFault);
    if (typeof response === "string") [faults, again] = [[response], until !== undefined || !onStatus];
    else {
      progress.reading = new ParsedResponse(response);
      const pending = until ? await awaited(policy, progress.reading, variables) : [];
      faults = [...(await unmet(step.expect ?? {}, progress.reading, variables, run.schemas)), ...pending];
      again =
        until || onStatus ? pending.length > 0 || !!onStatus?.includes(response.status) : faults.length > 0;
    }
    if (!again || progress.attempts >= maxAttempts) return faults;
    await waitUntil(performance.now() + interval * backoff ** (progress.attempts - 1), signal);
  }
}

function orFault(error: unknown): string {
  if (error instanceof StepError && !(error instanceof OutsideError)) return error.message;
  throw error;
}

async function evidence(
  { expect }: Step,
  faults: string[],
  { request, reading }: Progress,
  run: Run,
  { variables }: Scope,
): Promise<Partial<StepResult>> {
  const { secrets } = run;
  for (const message of [request, reading?.response]) if (message) secrets.learnFrom(message);
  if (!request || run.evidenceLeft-- <= 0) return { faults: showFaults(faults, secrets) };
  const differs =
    reading && expect?.body !== undefined && faults.some((fault) => /^\$.* should /.test(fault));
  return {
    faults: showFaults(faults, secrets),
    request: showRequest(request, secrets),
    response: reading && showResponse(reading.response, secrets),
    diff: differs ? await showDiff(fill(expect.body, variables), reading, secrets) : undefined,
  };
}

/** The request that would be sent. What a response would give stands in it as `(name)`. */
async function planned(step: Step, run: Run, scope: Scope): Promise<StepResult> {
  const request = await requestOf(step, run, scope).catch((error: unknown) =>
    error instanceof UnsetError ? "It needs a value that is not known yet." : orFault(error),
  );
  for (const { name } of step.extract ?? []) scope.variables.set(name, `(${name})`);
  if (typeof request === "string") return skipped(step, run.secrets.mask(request));
  run.secrets.learnFrom(request);
  return { ...skipped(step, "It is a dry run."), request: showRequest(request, run.secrets) };
}
