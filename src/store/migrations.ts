import { type RawBuilder, sql } from "kysely";
import { SpecmillError } from "../core/specmill-error.ts";
import type { Engine } from "./engine.ts";
import { problems } from "./problems.ts";
import type { Database } from "./tables.ts";

/** A store's version is the number of these that it has had. Add to the end; never edit a released one. */
const migrations: ((types: Engine["sql"]) => RawBuilder<unknown>[])[] = [
  ({ counter, key }) => [
    sql`create table specmill_blobs (hash ${key} primary key, content text not null)`,
    sql`create table specmill_runs (
      position ${counter}, id ${key} not null unique, title text not null, scope ${key},
      status text not null, kind text, out text, result text,
      created_at text not null, updated_at text not null)`,
    sql`create index specmill_runs_by_scope on specmill_runs (scope, position)`,
    sql`create table specmill_claims (run ${key} primary key, holder text not null, expires_at bigint not null)`,
    sql`create table specmill_decisions (
      run ${key} not null, step integer not null, at text not null, decisions text not null,
      primary key (run, step))`,
    sql`create table specmill_calls (
      position ${counter}, run ${key} not null, key ${key} not null, call text not null,
      unique (run, key))`,
    sql`create table specmill_checkpoints (
      thread ${key} not null, namespace ${key} not null, id ${key} not null, parent text,
      checkpoint text not null, metadata text not null,
      primary key (thread, namespace, id))`,
    sql`create table specmill_channels (
      thread ${key} not null, namespace ${key} not null, channel ${key} not null, version ${key} not null,
      value text not null,
      primary key (thread, namespace, version, channel))`,
    sql`create table specmill_writes (
      thread ${key} not null, namespace ${key} not null, checkpoint ${key} not null,
      task ${key} not null, task_path ${key} not null, position integer not null,
      channel text not null, value text not null,
      primary key (thread, namespace, checkpoint, task, position))`,
  ],
  ({ key, bytes, clustered }) => [
    sql`create table specmill_counters (name ${key} primary key, value integer not null)`,
    sql`create table specmill_memories (
      position integer primary key, id ${key} not null unique, scope ${key} not null, type text not null,
      kind text, run text, at text not null, text_hash ${key} not null, text text not null, data text)`,
    sql`create index specmill_memories_by_scope on specmill_memories (scope, position)`,
    sql`create index specmill_memories_by_text on specmill_memories (text_hash)`,
    sql`create table specmill_terms (
      scope ${key} not null, term ${key} not null, memory integer not null, weight integer not null,
      primary key (scope, term, memory)) ${clustered}`,
    sql`create table specmill_embedders (id ${key} primary key, name text not null, probe ${bytes} not null)`,
    sql`create table specmill_embeddings (
      text_hash ${key} not null, model ${key} not null, vector ${bytes} not null,
      primary key (text_hash, model))`,
    sql`create table specmill_vectors (
      space ${key} not null, id ${key} not null, position integer not null, type text not null, kind text,
      vector ${bytes} not null,
      primary key (space, id))`,
    sql`create index specmill_vectors_in_order on specmill_vectors (space, position)`,
    sql`create table specmill_indexes (
      location ${key} not null, model ${key} not null, scope ${key} not null, position integer not null,
      primary key (location, model, scope))`,
    sql`create table specmill_removals (
      location ${key} not null, model ${key} not null, scope ${key} not null, id ${key} not null,
      primary key (location, model, scope, id))`,
  ],
  ({ key, fence }) => [
    sql`alter table specmill_blobs add column used_at text not null default ''`,
    sql`create index specmill_runs_by_status on specmill_runs (status, position)`,
    sql`create table specmill_orders (
      run ${key} primary key, scope ${key} not null, reach text not null, request text not null,
      attempts integer not null default 0, cancelled integer not null default 0,
      placed_at bigint not null, offered_at bigint not null)`,
    sql`create table specmill_request_keys (
      scope ${key} not null, name ${key} not null, fingerprint text not null, run ${key} not null unique,
      primary key (scope, name))`,
    sql`create table specmill_events (
      run ${key} not null, position integer not null, event text not null, primary key (run, position))`,
    sql`create table specmill_paces (name ${key} primary key, next_at bigint not null)`,
    ...fence,
  ],
];

/** Brings the store up to date. One that already is takes no lock, and needs no right to create tables. */
export async function migrate(db: Database, engine: Engine): Promise<void> {
  const { rows } = await engine.sql.hasTable("specmill_migrations").execute(db);
  if (rows.length > 0 && (await versionOf(db, engine)) === migrations.length) return;

  await db.transaction().execute(async (locked) => {
    await sql`create table if not exists specmill_migrations (version integer primary key)`.execute(locked);
    let version = await versionOf(locked, engine);
    for (const migration of migrations.slice(version)) {
      for (const statement of migration(engine.sql)) await statement.execute(locked);
      await locked.insertInto("specmill_migrations").values({ version: ++version }).execute();
    }
  });
}

async function versionOf(db: Database, { location }: Engine): Promise<number> {
  const applied = await db.selectFrom("specmill_migrations").select("version").execute();
  const version = Math.max(0, ...applied.map((row) => row.version));
  if (version <= migrations.length) return version;
  throw new SpecmillError("input", problems.newerVersion(location, version, migrations.length));
}
