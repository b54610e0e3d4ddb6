import { wordsOf } from "../graph/gates/answers.ts";
import type { ResumeOptions } from "../graph/options.ts";
import { problems } from "../graph/problems.ts";
import { findRun } from "../graph/run-record.ts";
import { listDecisions, recordDecisions } from "../memory/decisions.ts";
import type { Store } from "../store/store.ts";

/** Beyond any step of the graph, which would replace the entry. */
const FIRST_STEP = 1_000_000;

/**
 * Two answers to one gate can both be accepted before a worker has acted on either. The second comes too late to
 * have an effect, so its words are put in the log and the result.
 */
export async function noteIfLate(store: Store, run: string, given: ResumeOptions): Promise<void> {
  const words = wordsOf(given)?.trim();
  const { stored } = await findRun(store, run);
  const { said, result } = stored;
  if (words === undefined || (said && said.answer.token === given.token && wordsOf(said.answer) === words))
    return;
  const entry = {
    node: "worker",
    summary: `No gate took this answer: ${words}`,
    reason: "Another answer to its gate came first.",
  };
  await recordDecisions(store, run, FIRST_STEP + (await listDecisions(store, run)).length, [entry]);
  const diagnostics = [...result.diagnostics, problems.lateAnswer(words)];
  await store.runs.update(run, { result: { ...stored, result: { ...result, diagnostics } } });
}
