import { batches, type Database, escapeText } from "./tables.ts";

export interface StoredEvent {
  /** From 1, with no gaps, within its run. */
  position: number;
  event: unknown;
}

/** The events of runs that workers execute, stored so that another process can follow them. */
export interface Events {
  last(run: string): Promise<number>;
  /** Only the holder of the run's claim may add, so it can number them itself. */
  add(run: string, events: StoredEvent[]): Promise<void>;
  after(run: string, position: number, limit: number): Promise<StoredEvent[]>;
}

export function createEvents(db: Database): Events {
  const eventsOf = (run: string) => db.selectFrom("specmill_events").where("run", "=", escapeText(run));
  return {
    async last(run) {
      const row = await eventsOf(run)
        .select("position")
        .orderBy("position", "desc")
        .limit(1)
        .executeTakeFirst();
      return row?.position ?? 0;
    },

    async add(run, events) {
      for (const batch of batches(events)) {
        await db
          .insertInto("specmill_events")
          .values(
            batch.map(({ position, event }) => ({
              run: escapeText(run),
              position,
              event: JSON.stringify(event),
            })),
          )
          .onConflict((conflict) => conflict.doNothing())
          .execute();
      }
    },

    async after(run, position, limit) {
      const rows = await eventsOf(run)
        .select(["position", "event"])
        .where("position", ">", position)
        .orderBy("position")
        .limit(limit)
        .execute();
      return rows.map((row) => ({ position: row.position, event: JSON.parse(row.event) }));
    },
  };
}
