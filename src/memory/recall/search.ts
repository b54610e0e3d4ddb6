import type { Recalled } from "../../core/memory.ts";
import { readCounter } from "../../store/counters.ts";
import { batches, type Database, unescapeText } from "../../store/tables.ts";
import { searchTerms, weighQuery, weighText } from "../text/text-index.ts";
import type { ByMeaning, Search } from "./by-meaning.ts";
import { type MemoryRow, passing, sizeCounter, toMemory } from "./memory-rows.ts";
import { passagesOf } from "./passages.ts";
import { rank } from "./rank.ts";

/** Each index nominates this many more than are asked for, since the other's opinion reorders them. */
const SPARE_CANDIDATES = 25;
const MAX_QUERY_LENGTH = 32_000;

/** Both indexes nominate memories, and each of those is then scored by words and by meaning. */
export async function search(
  db: Database,
  byMeaning: ByMeaning,
  whole: string,
  filter: Search,
): Promise<Recalled[]> {
  const query = whole.trim().slice(0, MAX_QUERY_LENGTH);
  const wide = { ...filter, limit: filter.limit + SPARE_CANDIDATES };
  const near = await byMeaning.nominate(passagesOf(query), wide);
  const terms = await weighQuery(db, filter.scope, query, await readCounter(db, sizeCounter(filter.scope)));
  const ids = new Set([...(await searchTerms(db, terms, wide)), ...(near?.ids ?? [])]);

  // The store is the truth: what an index has kept of a forgotten memory, or of another scope, ends here.
  const rows: MemoryRow[] = [];
  for (const batch of batches([...ids])) {
    // By position, or SQLite would sooner walk the whole scope than look up each id.
    const positions = passing(db, {}).select("position").where("id", "in", batch);
    rows.push(...(await passing(db, filter).selectAll().where("position", "in", positions).execute()));
  }
  rows.sort((a, b) => b.position - a.position);
  const measured = await near?.measure(rows);
  const candidates = rows.map((row) => ({
    row,
    terms: weighText(unescapeText(row.text)),
    meaning: measured?.toQuery(row),
  }));
  return rank(candidates, {
    query: terms,
    isName: !/\s/.test(query),
    limit: filter.limit,
    likeness: (a, b) => measured?.between(a.row, b.row) ?? 0,
  }).map(({ candidate, score }) => ({ ...toMemory(candidate.row), score }));
}
