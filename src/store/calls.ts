import type { Call } from "../core/usage.ts";
import { type Database, escapeText } from "./tables.ts";

export interface Calls {
  /** Of a run's calls with one reply key, the first is kept. */
  record(run: string, call: Call): Promise<void>;
  find(run: string, key: string): Promise<Call | undefined>;
  /** In the order in which they were recorded. */
  list(run: string): Promise<Call[]>;
}

export function createCalls(db: Database): Calls {
  const callsOf = (run: string) =>
    db.selectFrom("specmill_calls").select("call").where("run", "=", escapeText(run));

  return {
    async record(run, call) {
      await db
        .insertInto("specmill_calls")
        .values({ run: escapeText(run), key: escapeText(call.reply.key), call: JSON.stringify(call) })
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    },

    async find(run, key) {
      const row = await callsOf(run).where("key", "=", escapeText(key)).executeTakeFirst();
      return row && JSON.parse(row.call);
    },

    async list(run) {
      const rows = await callsOf(run).orderBy("position").execute();
      return rows.map((row) => JSON.parse(row.call));
    },
  };
}
