import type { MemoryFilter, Recalled } from "../../core/memory.ts";
import { readCounter } from "../counters.ts";
import { batches, type Database } from "../tables.ts";
import { isCode } from "../text/terms.ts";
import { searchTerms, weighQuery, weighText } from "../text/text-index.ts";
import { passing, sizeCounter, toMemory } from "./memory-rows.ts";

export async function search(
  db: Database,
  query: string,
  filter: MemoryFilter & { scope: string; limit: number },
) {
  const terms = await weighQuery(db, filter.scope, query, await readCounter(db, sizeCounter(filter.scope)));
  const total = terms.reduce((sum, { weight }) => sum + weight, 0);
  const found: Recalled[] = [];
  for (const ids of batches(await searchTerms(db, terms, { ...filter, limit: filter.limit + 40 }))) {
    for (const memory of (await passing(db, filter).selectAll().where("id", "in", ids).execute()).map(
      toMemory,
    )) {
      const own = weighText(memory.text);
      const shared = terms.filter(({ term }) => own.has(term));
      const share = Math.max(
        shared.reduce((sum, { weight }) => sum + weight, 0) / total,
        (0.7 * shared.length) / own.size,
      );
      const score = shared.some(({ term }) => isCode(term)) ? (1 + share) / 2 : share;
      if (score >= 0.25) found.push({ ...memory, score });
    }
  }
  return found.sort((a, b) => b.score - a.score).slice(0, filter.limit);
}
