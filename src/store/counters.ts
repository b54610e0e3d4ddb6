import { type Database, escapeText } from "./tables.ts";

/** Adds to a counter, and gives its new value. In a transaction, the values commit in the order that they count. */
export async function advance(db: Database, name: string, by = 1): Promise<number> {
  const { value } = await db
    .insertInto("specmill_counters")
    .values({ name: escapeText(name), value: by })
    .onConflict((conflict) =>
      conflict.column("name").doUpdateSet((row) => ({ value: row("specmill_counters.value", "+", by) })),
    )
    .returning("value")
    .executeTakeFirstOrThrow();
  return value;
}

export async function readCounter(db: Database, name: string): Promise<number> {
  const counter = db.selectFrom("specmill_counters").select("value").where("name", "=", escapeText(name));
  return (await counter.executeTakeFirst())?.value ?? 0;
}
