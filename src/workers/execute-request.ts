import { SpecmillError } from "../core/specmill-error.ts";
import type { Works } from "../graph/mill.ts";
import type { ResumeOptions } from "../graph/options.ts";
import { problems } from "../graph/problems.ts";
import type { Result } from "../graph/result.ts";
import { findRun } from "../graph/run-record.ts";
import type { Call } from "../graph/runner.ts";
import { type Errand, runErrand } from "./job.ts";
import { ORDER_VERSION, type Request } from "./request.ts";

/** What a worker works with. */
export interface WorkerParts extends Works {
  errand: Errand;
}

/** Does what is left of a request, wherever an earlier worker stopped. The caller holds the run's claim. */
export async function carryOut(
  run: string,
  request: Request,
  { runner, resources, errand }: WorkerParts,
  call: Call,
): Promise<void> {
  if (request.version > ORDER_VERSION) throw new SpecmillError("input", problems.newerRun(run));
  if (request.type === "errand")
    return runErrand(resources.store, run, () => errand(request.parcel, call.signal), call.signal);
  if (request.type === "start" && (await runner.standing(run)).checkpoint === undefined)
    return runner.begin(run, request.options, call);

  /** The answer, if the run still stands where it was given. */
  async function due(): Promise<ResumeOptions | undefined> {
    if (request.type !== "resume" || (await runner.standing(run)).checkpoint !== request.checkpoint)
      return undefined;
    const { record, stored } = await findRun(resources.store, run);
    const { token } = request.options;
    return token === undefined || (record.status === "waiting" && stored.result.waiting?.token === token)
      ? request.options
      : undefined;
  }

  let answer = await due();
  if (!answer) {
    const { record, stored } = await findRun(resources.store, run);
    if (record.status !== "running" && !wasCutShort(stored.result)) return;
    await runner.goOn(run, {}, call);
    // The last worker may have died before the graph had stored the answer.
    answer = await due();
  }
  if (answer) await runner.goOn(run, answer, call);
}

/** Whether a run stopped through no fault of its own or of a model's, so that it should go on unasked. */
export function wasCutShort({ failure, diagnostics }: Result): boolean {
  if (!failure?.resumable) return false;
  return (
    failure.cause === "interrupted" ||
    diagnostics.some(({ code, severity }) => code === "store/unavailable" && severity === "error")
  );
}
