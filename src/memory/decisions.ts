import type { Decision } from "../core/decision.ts";
import type { Store } from "../store/store.ts";
import { escapeText } from "../store/tables.ts";

type Entry = Omit<Decision, "run" | "at">;

/** Replaces what this step of the run logged before, so a node that is replayed logs nothing twice. */
export async function recordDecisions(
  { db }: Store,
  run: string,
  step: number,
  entries: Entry[],
): Promise<void> {
  const logged = { at: new Date().toISOString(), decisions: JSON.stringify(entries) };
  await db
    .insertInto("specmill_decisions")
    .values({ run: escapeText(run), step, ...logged })
    .onConflict((conflict) => conflict.columns(["run", "step"]).doUpdateSet(logged))
    .execute();
}

/** A run's decisions, by step, and within a step in the order that they were recorded. */
export async function listDecisions({ db }: Store, run: string): Promise<Decision[]> {
  const steps = await db
    .selectFrom("specmill_decisions")
    .select(["at", "decisions"])
    .where("run", "=", escapeText(run))
    .orderBy("step")
    .execute();
  return steps.flatMap(({ at, decisions }) =>
    JSON.parse(decisions).map((entry: Entry) => ({ ...entry, run, at })),
  );
}
