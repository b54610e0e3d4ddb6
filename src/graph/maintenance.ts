import type { Choice } from "../core/decision.ts";
import { tallyActions } from "../core/file.ts";
import { recordDecisions } from "../memory/decisions.ts";
import type { Store } from "../store/store.ts";
import { type Undone, undoPlan } from "../workspace/undo.ts";
import { findDelivery } from "./find-delivery.ts";
import { newRunId } from "./run-id.ts";
import { recordRun } from "./run-record.ts";

/** Logs what was done to a folder outside the graph, as a run of one step. Returns its id. */
export async function logMaintenance(
  store: Store,
  node: string,
  subject: string,
  choices: Choice[],
): Promise<string> {
  const run = newRunId();
  await store.runs.create({ id: run, title: `${node} ${subject}` });
  await recordDecisions(
    store,
    run,
    0,
    choices.map((choice) => ({ ...choice, node })),
  );
  await recordRun(
    store,
    run,
    undefined,
    { status: "delivered" },
    { overrides: {}, answered: [], layout: [], hosted: false },
  );
  return run;
}

/** Takes back the last delivery into a folder. Its plan, which has every file as it was before, is in the store. */
export async function undoDelivery(
  store: Store,
  out: string,
): Promise<{ run: string; undid: string; out: string; files: Undone[] }> {
  const { id, stored, plan } = await findDelivery(store, out);
  const files = await undoPlan(out, plan, store.blobs);
  await store.runs.update(id, { result: { ...stored, undone: true } });
  const choice = {
    summary: `Take back the delivery of run ${id}: ${tallyActions(files)}`,
    reason: "The user asked for it.",
  };
  return { run: await logMaintenance(store, "undo", out, [choice]), undid: id, out, files };
}
