import type { Session } from "./database.js";

/** Keys are hashed into this many locks, so that no request can fill PostgreSQL's lock table. */
const BUCKETS = 512;
/** Keeps these advisory locks apart from any others. */
const NAMESPACE = 7_040_001;

/** A lock on the rows that have certain values in one column. */
export interface Lock {
  /** The table and the column. */
  name: string;
  exclusive: boolean;
  /** A query that gives those values. `$1` is a JSON object with the request's own. */
  keys: string;
}

/** For rows that a rule or a guard reads. Without `keys`, it is one lock of that name. */
export function shared(name: string, keys = "SELECT ''"): Lock {
  return { name, exclusive: false, keys };
}

/** For rows that the request changes. */
export function exclusive(name: string, keys = "SELECT ''"): Lock {
  return { name, exclusive: true, keys };
}

/** Waits for the locks, and holds them until the transaction ends. All take theirs in one order, so none deadlocks. */
export async function lock({ manager }: Session, locks: Lock[], request: object): Promise<void> {
  const wanted = locks.map(
    ({ exclusive, keys }, index) =>
      `SELECT ($2::text[])[${index + 1}] || key::text, ${exclusive} FROM (${keys}) keys (key) WHERE $1::jsonb IS NOT NULL`,
  );
  const sql = `
    SELECT bucket, exclusive,
      CASE WHEN exclusive THEN pg_advisory_xact_lock(${NAMESPACE}, bucket)
        ELSE pg_advisory_xact_lock_shared(${NAMESPACE}, bucket) END
    FROM (
      SELECT hashtext(key) & ${BUCKETS - 1} AS bucket, bool_or(exclusive) AS exclusive
      FROM (${wanted.join(" UNION ALL ")}) wanted (key, exclusive)
      WHERE key IS NOT NULL GROUP BY bucket ORDER BY bucket
    ) sorted`;
  const parameters = [JSON.stringify(request), locks.map(({ name }) => name)];
  // While this waited, a row may have come to refer to another. So it asks again, until nothing new is needed.
  const held = new Set<string>();
  for (let before = -1; before < held.size; ) {
    before = held.size;
    const rows = await manager.query<{ bucket: number; exclusive: boolean }[]>(sql, parameters);
    for (const row of rows) held.add(`${row.bucket} ${row.exclusive}`);
  }
}
