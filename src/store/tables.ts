import type { ColumnType, Generated, Kysely } from "kysely";
import type { MemoryType } from "../core/memory.ts";

export type RunStatus = "running" | "waiting" | "delivered" | "failed";

interface CheckpointKey {
  thread: string;
  namespace: string;
}

interface IndexKey {
  location: string;
  model: string;
  scope: string;
}

/** libsql gives an `ArrayBuffer`, and pg a `Buffer`. */
type Bytes = ColumnType<ArrayBuffer | Uint8Array, Buffer, Buffer>;

/** Free text is held as JSON or through `escapeText`, so no column ever sees a NUL. */
export interface Tables {
  specmill_migrations: { version: number };
  specmill_blobs: { hash: string; content: string; used_at: string };
  specmill_runs: {
    position: Generated<number>;
    id: string;
    title: string;
    scope: string | null;
    status: RunStatus;
    kind: string | null;
    out: string | null;
    result: string | null;
    created_at: string;
    updated_at: string;
  };
  specmill_claims: { run: string; holder: string; expires_at: number };
  specmill_orders: {
    run: string;
    scope: string;
    reach: string;
    request: string;
    attempts: Generated<number>;
    cancelled: Generated<number>;
    placed_at: number;
    offered_at: number;
  };
  specmill_request_keys: { scope: string; name: string; fingerprint: string; run: string };
  specmill_events: { run: string; position: number; event: string };
  specmill_paces: { name: string; next_at: number };
  specmill_decisions: { run: string; step: number; at: string; decisions: string };
  specmill_calls: { position: Generated<number>; run: string; key: string; call: string };
  specmill_checkpoints: CheckpointKey & {
    id: string;
    parent: string | null;
    checkpoint: string;
    metadata: string;
  };
  specmill_channels: CheckpointKey & { channel: string; version: string; value: string };
  specmill_writes: CheckpointKey & {
    checkpoint: string;
    task: string;
    task_path: string;
    position: number;
    channel: string;
    value: string;
  };
  specmill_counters: { name: string; value: number };
  specmill_memories: {
    position: number;
    id: string;
    scope: string;
    type: MemoryType;
    kind: string | null;
    run: string | null;
    at: string;
    text_hash: string;
    text: string;
    data: string | null;
  };
  specmill_terms: { scope: string; term: string; memory: number; weight: number };
  specmill_embedders: { id: string; name: string; probe: Bytes };
  specmill_embeddings: { text_hash: string; model: string; vector: Bytes };
  specmill_vectors: {
    space: string;
    id: string;
    position: number;
    type: MemoryType;
    kind: string | null;
    vector: Bytes;
  };
  specmill_indexes: IndexKey & { position: number };
  specmill_removals: IndexKey & { id: string };
}

export type Database = Kysely<Tables>;

/** PostgreSQL refuses NUL, libsql cuts text at it, and both replace a lone surrogate. Plain words stay as they are. */
export function escapeText(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

export function unescapeText(stored: string): string {
  return JSON.parse(`"${stored}"`);
}

const ROWS_PER_STATEMENT = 400;

/** Both databases limit the parameters of one statement. */
export function* batches<Row>(rows: readonly Row[], size = ROWS_PER_STATEMENT): Generator<Row[]> {
  for (let at = 0; at < rows.length; at += size) yield rows.slice(at, at + size);
}
