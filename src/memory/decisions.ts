import type { Decision } from "../core/decision.ts";
import { type Database, escapeText } from "./tables.ts";

type Entry = Omit<Decision, "run" | "at">;

export interface Decisions {
  /** Replaces what this step of the run logged before, so a node that is replayed logs nothing twice. */
  record(run: string, step: number, decisions: Entry[]): Promise<void>;
  /** By step, and within a step as they were given. */
  list(run: string): Promise<Decision[]>;
}

export function createDecisions(db: Database): Decisions {
  return {
    async record(run, step, entries) {
      const logged = { at: new Date().toISOString(), decisions: JSON.stringify(entries) };
      await db
        .insertInto("specmill_decisions")
        .values({ run: escapeText(run), step, ...logged })
        .onConflict((conflict) => conflict.columns(["run", "step"]).doUpdateSet(logged))
        .execute();
    },

    async list(run) {
      const steps = await db
        .selectFrom("specmill_decisions")
        .select(["at", "decisions"])
        .where("run", "=", escapeText(run))
        .orderBy("step")
        .execute();
      return steps.flatMap(({ at, decisions }) =>
        JSON.parse(decisions).map((entry: Entry) => ({ ...entry, run, at })),
      );
    },
  };
}
