import { evidenceOf } from "../../process/evidence.ts";
import type { Finished } from "../../process/run-process.ts";
import type { ParseVerdict, Staging } from "./target.ts";

const MAX_CRASHES = 3;

/** Starts one process on some sentences, and gives the verdicts that it reached before it ended. */
type Launch = (sentences: string[]) => Promise<{ outcomes: ParseVerdict[]; finished: Finished }>;

/** One process takes up to `size` sentences. If it dies, that sentence has failed, and another takes the rest. */
export async function parseInBatches(
  { dir }: Staging,
  sentences: string[],
  launch: Launch,
  size = sentences.length,
): Promise<ParseVerdict[]> {
  const outcomes: ParseVerdict[] = [];
  for (let crashes = 0; outcomes.length < sentences.length; ) {
    const batch = sentences.slice(outcomes.length, outcomes.length + size);
    const { outcomes: judged, finished } = await launch(batch);
    for (const outcome of judged) outcomes.push(outcome);
    if (judged.length >= batch.length) continue;
    const detail = evidenceOf("The parser", finished, dir);
    outcomes.push({ verdict: "failed", detail });
    if (++crashes < MAX_CRASHES && !finished.timedOut) continue;
    const notRun = `It was not run, after earlier failures. ${detail.split("\n", 1)[0]}`;
    while (outcomes.length < sentences.length) outcomes.push({ verdict: "failed", detail: notRun });
  }
  return outcomes;
}
