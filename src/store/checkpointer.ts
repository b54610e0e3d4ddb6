import { isDeepStrictEqual } from "node:util";
import type { RunnableConfig } from "@langchain/core/runnables";
import {
  BaseCheckpointSaver,
  type ChannelVersions,
  type Checkpoint,
  type CheckpointListOptions,
  type CheckpointMetadata,
  type CheckpointTuple,
  getCheckpointId,
  maxChannelVersion,
  type PendingWrite,
  TASKS,
  WRITES_IDX_MAP,
} from "@langchain/langgraph-checkpoint";
import type { Blobs } from "../core/file.ts";
import { createBlobs } from "./blobs.ts";
import { dumpValue, loadValues } from "./checkpoint-values.ts";
import { batches, type Database, escapeText, type Tables, unescapeText } from "./tables.ts";

type Row = Tables["specmill_checkpoints"];
type Key = Pick<Row, "thread" | "namespace">;

/**
 * LangGraph's checkpoints, in the store. A channel's value is written once for each of its versions. Values are
 * in a form of our own: LangChain's serialiser would take a user's `{ "lc": 1, … }` for one of its classes.
 */
export class Checkpointer extends BaseCheckpointSaver {
  readonly #db: Database;
  readonly #blobs: Blobs;
  readonly #joinsWrites: boolean;

  /** `joinsWrites` says that one statement can write to two tables, which saves a round trip for each node. */
  constructor(db: Database, joinsWrites: boolean) {
    super();
    this.#joinsWrites = joinsWrites;
    this.#blobs = createBlobs(db);
    this.#db = db;
  }

  /** The fraction keeps apart the values of two branches that fork from one checkpoint. */
  override getNextVersion(current: number | undefined): number {
    return Math.floor(current ?? 0) + 1 + Math.random() / 2;
  }

  async getTuple(config: RunnableConfig): Promise<CheckpointTuple | undefined> {
    if (config.configurable?.thread_id === undefined) return undefined;
    const configurable = { ...config.configurable, checkpoint_ns: config.configurable.checkpoint_ns ?? "" };
    const row = await this.#matching({ configurable }).limit(1).executeTakeFirst();
    return row && this.#tupleOf(row);
  }

  async *list(config: RunnableConfig, options: CheckpointListOptions = {}): AsyncGenerator<CheckpointTuple> {
    const wanted = Object.entries(options.filter ?? {});
    const before = options.before && getCheckpointId(options.before);
    let query = this.#matching(config);
    if (before) query = query.where("id", "<", escapeText(before));
    if (options.limit !== undefined && wanted.length === 0) query = query.limit(options.limit);

    let left = options.limit ?? Number.POSITIVE_INFINITY;
    for (const row of await query.execute()) {
      const metadata = await this.#load<Record<string, unknown>>(row.metadata);
      if (!wanted.every(([name, value]) => isDeepStrictEqual(metadata[name], value))) continue;
      if (left-- <= 0) return;
      yield await this.#tupleOf(row);
    }
  }

  async put(
    config: RunnableConfig,
    { channel_values: values, ...checkpoint }: Checkpoint,
    metadata: CheckpointMetadata,
    newVersions: ChannelVersions,
  ): Promise<RunnableConfig> {
    const key = keyOf(config);
    const parent = getCheckpointId(config);
    const changed = Object.entries(newVersions).filter(([channel]) => Object.hasOwn(values, channel));
    const texts = new Set<string>();
    const channels = changed.map(([channel, version]) => ({
      ...key,
      channel: escapeText(channel),
      version: String(version),
      value: dumpValue(values[channel], texts),
    }));
    const [ownText, metadataText] = [
      `json:${JSON.stringify(checkpoint)}`,
      `json:${JSON.stringify(metadata)}`,
    ];

    // Values go first, and nothing refers to them until the checkpoint follows: no transaction is needed.
    await this.#blobs.put([...texts]);
    const inserts = [...batches(channels)].map((batch) =>
      this.#db
        .insertInto("specmill_channels")
        .values(batch)
        .onConflict((conflict) => conflict.doNothing()),
    );
    const last = this.#joinsWrites ? inserts.pop() : undefined;
    for (const insert of inserts) await insert.execute();
    const id = escapeText(checkpoint.id);
    await (last ? this.#db.with("changed", () => last) : this.#db)
      .insertInto("specmill_checkpoints")
      .values({ ...key, id, parent: escapeText(parent) || null, checkpoint: ownText, metadata: metadataText })
      .onConflict((conflict) =>
        conflict.columns(["thread", "namespace", "id"]).doUpdateSet((row) => ({
          checkpoint: row.ref("excluded.checkpoint"),
          metadata: row.ref("excluded.metadata"),
        })),
      )
      .execute();
    return configOf(key, id);
  }

  async putWrites(config: RunnableConfig, writes: PendingWrite[], task: string, path = ""): Promise<void> {
    const checkpoint = escapeText(getCheckpointId(config));
    if (!checkpoint) throw new Error('Writes need a "checkpoint_id" in their config.');
    const owner = { ...keyOf(config), checkpoint, task: escapeText(task), task_path: escapeText(path) };
    // Errors, interrupts and resumes have fixed places below zero, where the latest one wins.
    const byPosition = new Map(writes.map((write, index) => [WRITES_IDX_MAP[write[0]] ?? index, write]));
    const texts = new Set<string>();
    const rows = [...byPosition].map(([position, [channel, value]]) => ({
      ...owner,
      position,
      channel: escapeText(channel),
      value: dumpValue(value, texts),
    }));
    await this.#blobs.put([...texts]);
    for (const batch of batches(rows)) {
      await this.#db
        .insertInto("specmill_writes")
        .values(batch)
        .onConflict((conflict) =>
          conflict
            .columns(["thread", "namespace", "checkpoint", "task", "position"])
            .doUpdateSet((row) => ({ value: row.ref("excluded.value") }))
            .where("specmill_writes.position", "<", 0),
        )
        .execute();
    }
  }

  async deleteThread(thread: string): Promise<void> {
    for (const table of ["specmill_checkpoints", "specmill_writes", "specmill_channels"] as const) {
      await this.#db.deleteFrom(table).where("thread", "=", escapeText(thread)).execute();
    }
  }

  #matching(config: RunnableConfig) {
    const { thread_id: thread, checkpoint_ns: namespace } = config.configurable ?? {};
    const id = getCheckpointId(config);
    let query = this.#db.selectFrom("specmill_checkpoints").selectAll().orderBy("id", "desc");
    if (thread !== undefined) query = query.where("thread", "=", escapeText(String(thread)));
    if (namespace !== undefined) query = query.where("namespace", "=", escapeText(namespace));
    return id ? query.where("id", "=", escapeText(id)) : query;
  }

  async #tupleOf({ thread, namespace, id, parent, ...row }: Row): Promise<CheckpointTuple> {
    const key = { thread, namespace };
    const checkpoint = await this.#load<Checkpoint>(row.checkpoint);
    const [values, pendingWrites] = await Promise.all([
      this.#valuesAt(key, checkpoint.channel_versions),
      this.#writesAfter(key, id),
    ]);
    checkpoint.channel_values = values;
    if (checkpoint.v < 4 && parent !== null) await this.#restoreSends(checkpoint, key, parent);
    return {
      config: configOf(key, id),
      checkpoint,
      metadata: await this.#load(row.metadata),
      pendingWrites,
      ...(parent === null ? {} : { parentConfig: configOf(key, parent) }),
    };
  }

  async #valuesAt(key: Key, versions: ChannelVersions): Promise<Record<string, unknown>> {
    const values: [string, unknown][] = [];
    for (const batch of batches(Object.entries(versions))) {
      const rows = await this.#db
        .selectFrom("specmill_channels")
        .select(["channel", "value"])
        .where((is) => is.and(key))
        .where((is) =>
          is.or(batch.map(([name, version]) => is.and({ channel: escapeText(name), version: `${version}` }))),
        )
        .execute();
      const loaded = await loadValues(
        rows.map(({ value }) => value),
        this.#blobs,
      );
      for (const [index, { channel }] of rows.entries()) values.push([unescapeText(channel), loaded[index]]);
    }
    return Object.fromEntries(values);
  }

  async #writesAfter(key: Key, checkpoint: string): Promise<[string, string, unknown][]> {
    const rows = await this.#db
      .selectFrom("specmill_writes")
      .select(["task", "channel", "value"])
      .where((is) => is.and({ ...key, checkpoint }))
      .orderBy("task_path")
      .orderBy("task")
      .orderBy("position")
      .execute();
    const loaded = await loadValues(
      rows.map(({ value }) => value),
      this.#blobs,
    );
    return rows.map((row, index) => [unescapeText(row.task), unescapeText(row.channel), loaded[index]]);
  }

  /** Before LangGraph's format 4, pending sends were kept among the parent's writes. */
  async #restoreSends(checkpoint: Checkpoint, key: Key, parent: string): Promise<void> {
    const sends = (await this.#writesAfter(key, parent)).filter(([, channel]) => channel === TASKS);
    const versions = Object.values(checkpoint.channel_versions);
    checkpoint.channel_values[TASKS] = sends.map(([, , send]) => send);
    checkpoint.channel_versions[TASKS] = versions.length > 0 ? maxChannelVersion(...versions) : 1;
  }

  async #load<Value>(stored: string): Promise<Value> {
    return (await loadValues([stored], this.#blobs))[0] as Value;
  }
}

function keyOf({ configurable }: RunnableConfig): Key {
  if (configurable?.thread_id === undefined)
    throw new Error('A checkpoint needs a "thread_id" in its config.');
  return {
    thread: escapeText(String(configurable.thread_id)),
    namespace: escapeText(configurable.checkpoint_ns ?? ""),
  };
}

function configOf({ thread, namespace }: Key, id: string): RunnableConfig {
  return {
    configurable: {
      thread_id: unescapeText(thread),
      checkpoint_ns: unescapeText(namespace),
      checkpoint_id: unescapeText(id),
    },
  };
}
