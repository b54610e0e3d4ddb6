import { SpecmillError } from "../core/specmill-error.ts";
import type { MillInternals } from "../graph/mill.ts";
import type { ResumeOptions } from "../graph/options.ts";
import { problems } from "../graph/problems.ts";
import type { Result } from "../graph/result.ts";
import { findRun } from "../graph/run-record.ts";
import type { Call } from "../graph/runner.ts";
import { type JobHandler, runJob } from "./job.ts";
import { noteIfLate } from "./late-answer.ts";
import { ORDER_VERSION, type Request } from "./request.ts";

/** The mill that a worker runs, and its handler for jobs. */
export interface WorkerContext extends MillInternals {
  handleJob: JobHandler;
}

/** Does what is left of a request, wherever an earlier worker stopped. The caller holds the run's claim. */
export async function executeRequest(
  run: string,
  request: Request,
  { runner, resources, handleJob }: WorkerContext,
  call: Call,
): Promise<void> {
  if (request.version > ORDER_VERSION) throw new SpecmillError("input", problems.newerRun(run));
  if (request.type === "errand")
    return runJob(resources.store, run, () => handleJob(request.parcel, call.signal), call.signal);
  if (request.type === "start" && (await runner.snapshot(run)).checkpoint === undefined)
    return runner.begin(run, request.options, call);

  /** The order's answer, unless the run has moved past the gate that it was given for. */
  async function pendingAnswer(): Promise<ResumeOptions | undefined> {
    if (request.type !== "resume" || (await runner.snapshot(run)).checkpoint !== request.checkpoint)
      return undefined;
    const { record, stored } = await findRun(resources.store, run);
    const { token } = request.options;
    return token === undefined || (record.status === "waiting" && stored.result.waiting?.token === token)
      ? request.options
      : undefined;
  }

  let answer = await pendingAnswer();
  if (!answer) {
    const { record, stored } = await findRun(resources.store, run);
    if (record.status === "running" || wasCutShort(stored.result)) {
      await runner.continueRun(run, {}, call);
      // The last worker may have died before the graph had stored the answer.
      answer = await pendingAnswer();
    }
  }
  if (answer) await runner.continueRun(run, answer, call);
  else if (request.type === "resume") await noteIfLate(resources.store, run, request.options);
}

/**
 * Whether a run stopped because of an interruption or an outage of the store. Such a run is resumed
 * automatically.
 */
export function wasCutShort({ failure, diagnostics }: Result): boolean {
  if (!failure?.resumable) return false;
  return (
    failure.cause === "interrupted" ||
    diagnostics.some(({ code, severity }) => code === "store/unavailable" && severity === "error")
  );
}
