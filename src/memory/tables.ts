import type { Generated, Kysely } from "kysely";

export type RunStatus = "running" | "waiting" | "delivered" | "failed";

interface CheckpointKey {
  thread: string;
  namespace: string;
}

/** Free text is held as JSON or through `escapeText`, so no column ever sees a NUL. */
export interface Tables {
  specmill_migrations: { version: number };
  specmill_blobs: { hash: string; content: string };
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
export function* batches<Row>(rows: readonly Row[]): Generator<Row[]> {
  for (let at = 0; at < rows.length; at += ROWS_PER_STATEMENT) yield rows.slice(at, at + ROWS_PER_STATEMENT);
}
