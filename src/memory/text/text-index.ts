import { sql } from "kysely";
import type { MemoryFilter } from "../../core/memory.ts";
import { batches, type Database, escapeText } from "../../store/tables.ts";
import { passing } from "../recall/memory-rows.ts";
import { isWhole, termsOf } from "./terms.ts";

/** BM25's constants. The usual length is fixed, so that a term's weight in a memory can be stored. */
const [SATURATION, LENGTH_PENALTY, USUAL_LENGTH] = [1.2, 0.5, 20];
const WHOLE_NAME_BOOST = 2;
/** Candidates are found by a query's rarest terms, as many as these allow. */
const [MAX_TERMS, MAX_POSTINGS] = [100, 20_000];

export interface QueryTerm {
  term: string;
  /** Greater for a rarer term. */
  weight: number;
  /** How many of the scope's memories have it. */
  memories: number;
}

/** Each of a text's terms with its weight there, which is 1 for a single use in a text of the usual length. */
export function weighText(text: string): Map<string, number> {
  const terms = termsOf(text);
  const uses = new Map<string, number>();
  for (const term of terms) uses.set(term, (uses.get(term) ?? 0) + 1);
  const damping = SATURATION * (1 - LENGTH_PENALTY + (LENGTH_PENALTY * terms.length) / USUAL_LENGTH);
  return new Map([...uses].map(([term, times]) => [term, (times * (SATURATION + 1)) / (times + damping)]));
}

/** An inverted index in a plain table, so that SQLite and PostgreSQL rank alike and no scope sways another. */
export async function addTerms(
  db: Database,
  memories: { position: number; scope: string; text: string }[],
): Promise<void> {
  const rows = memories.flatMap(({ position, scope, text }) =>
    [...weighText(text)].map(([term, weight]) => ({
      scope: escapeText(scope),
      term: escapeText(term),
      memory: position,
      weight: Math.ceil(weight * 100),
    })),
  );
  for (const batch of batches(rows)) await db.insertInto("specmill_terms").values(batch).execute();
}

/** The query's terms, rarest first, given that the scope has `total` memories. */
export async function weighQuery(db: Database, scope: string, query: string, total: number) {
  const terms = [...new Set(termsOf(query))];
  const counts = new Map<string, number>();
  for (const batch of batches(terms.map(escapeText))) {
    const rows = await db
      .selectFrom("specmill_terms")
      .select(({ fn }) => ["term", fn.countAll().as("memories")])
      .where("scope", "=", escapeText(scope))
      .where("term", "in", batch)
      .groupBy("term")
      .execute();
    for (const { term, memories } of rows) counts.set(term, Number(memories));
  }
  return terms
    .map((term): QueryTerm => {
      const memories = counts.get(escapeText(term)) ?? 0;
      // A handful of memories says little about which words are common, so they count as a few more.
      const rarity = Math.log(1 + (total + 20) / (memories + 1));
      return { term, memories, weight: isWhole(term) ? rarity * WHOLE_NAME_BOOST : rarity };
    })
    .sort((a, b) => a.memories - b.memories);
}

/** The ids of the memories that BM25 ranks highest. */
export async function searchTerms(
  db: Database,
  terms: QueryTerm[],
  filter: MemoryFilter & { scope: string; limit: number },
): Promise<string[]> {
  let postings = 0;
  const chosen = terms
    .filter(({ memories }) => memories > 0)
    .filter(({ memories }, at) => {
      postings += memories;
      return at === 0 || (at < MAX_TERMS && postings <= MAX_POSTINGS);
    });
  if (chosen.length === 0) return [];
  const cases = chosen.map(
    ({ term, weight }) => sql`when ${escapeText(term)} then ${sql.lit(Math.ceil(weight * 100))}`,
  );
  const scores = db
    .selectFrom("specmill_terms")
    .select(["memory", sql<number>`sum(weight * case term ${sql.join(cases, sql` `)} end)`.as("score")])
    .where("scope", "=", escapeText(filter.scope))
    .where(
      "term",
      "in",
      chosen.map(({ term }) => escapeText(term)),
    )
    .groupBy("memory");
  const rows = await passing(db, filter)
    .innerJoin(scores.as("scores"), "memory", "position")
    .select("id")
    .orderBy("score", "desc")
    .orderBy("position", "desc")
    .limit(filter.limit)
    .execute();
  return rows.map(({ id }) => id);
}
