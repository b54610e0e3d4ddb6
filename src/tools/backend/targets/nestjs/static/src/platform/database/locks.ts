import type { Session } from "./database.js";

/** Keys are hashed into this many locks, so that no request can fill PostgreSQL's lock table. */
const BUCKETS = 512;
/** Keeps these advisory locks apart from any others. */
const NAMESPACE = 7_040_001;

const TAKE = `
  SELECT CASE WHEN exclusive THEN pg_advisory_xact_lock(${NAMESPACE}, bucket)
    ELSE pg_advisory_xact_lock_shared(${NAMESPACE}, bucket) END
  FROM (SELECT * FROM unnest($1::int[], $2::boolean[]) wanted (bucket, exclusive) ORDER BY bucket) sorted`;

interface Bucket {
  bucket: number;
  exclusive: boolean;
}

/** A lock on the rows that have certain values in one column. */
export interface Lock {
  /** The table and the column. */
  name: string;
  exclusive: boolean;
  /** A query that gives those values. `$1` is a JSON object with the request's own. */
  keys: string;
}

/**
 * For rows that a rule or a guard reads. Without `keys`, it is one lock of that name. Every write shares "cascades",
 * but for one that makes the database change other rows: it cannot tell which, so it runs alone.
 */
export function shared(name: string, keys = "SELECT ''"): Lock {
  return { name, exclusive: false, keys };
}

/** For rows that the request changes. */
export function exclusive(name: string, keys = "SELECT ''"): Lock {
  return { name, exclusive: true, keys };
}

/** Waits for the locks, and holds them until the transaction ends. All take theirs in one order, so none deadlocks. */
export async function lock({ manager }: Session, locks: Lock[], request: object): Promise<void> {
  const find = (): Promise<Bucket[]> =>
    manager.query(bucketsOf(locks), [JSON.stringify(request), locks.map(({ name }) => name)]);
  const held = new Map<number, boolean>();
  const isMissing = ({ bucket, exclusive }: Bucket): boolean =>
    !held.has(bucket) || (exclusive && !held.get(bucket));

  await manager.query("SAVEPOINT locking");
  // While this waits, a row may come to refer to another. So it asks again, until nothing new is needed.
  for (let needed = await find(); needed.some(isMissing); needed = await find()) {
    // Letting go of all first keeps the order.
    if (held.size > 0) await manager.query("ROLLBACK TO SAVEPOINT locking");
    for (const { bucket, exclusive } of needed.filter(isMissing)) held.set(bucket, exclusive);
    await manager.query(TAKE, [[...held.keys()], [...held.values()]]);
  }
  await manager.query("RELEASE SAVEPOINT locking");
}

function bucketsOf(locks: Lock[]): string {
  const wanted = locks.map(
    ({ exclusive, keys }, index) =>
      `SELECT ($2::text[])[${index + 1}] || key::text, ${exclusive} FROM (${keys}) keys (key) WHERE $1::jsonb IS NOT NULL`,
  );
  return `
    SELECT hashtext(key) & ${BUCKETS - 1} AS bucket, bool_or(exclusive) AS exclusive
    FROM (${wanted.join(" UNION ALL ")}) wanted (key, exclusive)
    WHERE key IS NOT NULL GROUP BY bucket`;
}
