import type { Selectable } from "kysely";
import type { Memory, MemoryFilter } from "../../core/memory.ts";
import { type Database, escapeText, type Tables, unescapeText } from "../../store/tables.ts";

export type MemoryRow = Selectable<Tables["specmill_memories"]>;

/** The memories that pass a filter. Without a scope, those of every scope. */
export function passing(db: Database, { scope, types, kind }: MemoryFilter) {
  let query = db.selectFrom("specmill_memories");
  if (scope !== undefined) query = query.where("specmill_memories.scope", "=", escapeText(scope));
  if (types) query = query.where((row) => row.or(types.map((type) => row("type", "=", type))));
  if (kind === undefined) return query;
  return query.where((row) => row.or([row("kind", "=", escapeText(kind)), row("kind", "is", null)]));
}

export function toMemory({ id, text, type, scope, kind, run, at, data }: MemoryRow): Memory {
  return {
    id,
    text: unescapeText(text),
    type,
    scope: unescapeText(scope),
    ...(kind !== null && { kind: unescapeText(kind) }),
    ...(run !== null && { run: unescapeText(run) }),
    at,
    ...(data !== null && { data: JSON.parse(data) }),
  };
}

/** The name of the counter of a scope's memories. */
export function sizeCounter(scope: string): string {
  return `memories in ${scope}`;
}
