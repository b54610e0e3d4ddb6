import { realpath } from "node:fs/promises";
import { fingerprint } from "../core/fingerprint.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import type { RunRecord, Store } from "../store/store.ts";
import { requireDelivery } from "../workspace/amend-folder.ts";
import { readManifest } from "../workspace/delivery-record.ts";
import type { Plan } from "../workspace/plan.ts";
import { isLastDelivery } from "../workspace/undo.ts";
import { problems } from "./problems.ts";
import { findRun, type StoredRun } from "./run-record.ts";

interface Delivered {
  id: string;
  stored: StoredRun;
  plan: Plan;
}

/** The run that made the last delivery into a folder, although the folder may have been moved or renamed since. */
export async function findDelivery(store: Store, out: string): Promise<Delivered> {
  const { kind } = await requireDelivery(out);
  const here = await lastAmong(await store.runs.list({ out, status: "delivered" }), out, store);
  if (here) return here;

  const runs = (await store.runs.list({ status: "delivered" })).filter((run) => run.kind === kind);
  const moved: Delivered[] = [];
  for (const place of new Set(runs.flatMap((run) => run.out ?? []))) {
    const found = await lastAmong(
      runs.filter((run) => run.out === place),
      out,
      store,
    );
    if (found && !(await isElsewhere(found.plan, place, out, store))) moved.push(found);
  }
  const [newest] = moved;
  if (!newest) throw new SpecmillError("input", problems.nothingToUndo(out));
  // Folders that ended up alike may have begun differently, and one must not be given the other's past.
  if (new Set(moved.map(({ plan }) => fingerprint([plan.entries, plan.record]))).size > 1)
    throw new SpecmillError(
      "input",
      problems.unclearUndo(
        out,
        moved.flatMap(({ plan }) => plan.out ?? []),
      ),
    );
  return newest;
}

async function lastAmong(runs: RunRecord[], out: string, store: Store): Promise<Delivered | undefined> {
  for (const { id } of runs) {
    const { stored } = await findRun(store, id);
    const { plan, undone } = stored;
    if (plan && !undone && (await isLastDelivery(out, plan, store.blobs))) return { id, stored, plan };
  }
  return undefined;
}

/** Whether the delivery is still where it was made, so that `out` is only a copy of it. */
async function isElsewhere(plan: Plan, place: string, out: string, { blobs }: Store): Promise<boolean> {
  if (!(await readManifest(place)) || (await realpath(place)) === (await realpath(out))) return false;
  return isLastDelivery(place, plan, blobs);
}
