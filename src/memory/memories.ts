import { z } from "zod";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { Memory, MemoryFilter, NewMemory, Recalled } from "../core/memory.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { untilAborted } from "../core/until-aborted.ts";
import { problems } from "../store/problems.ts";
import type { Store } from "../store/store.ts";
import type { ByMeaning } from "./recall/by-meaning.ts";
import { memoryFilter, newMemory, parseInput, scoped } from "./recall/input.ts";
import { fromJsonLines, toJsonLines } from "./recall/json-lines.ts";
import { passing, toMemory } from "./recall/memory-rows.ts";
import { createNotices } from "./recall/notices.ts";
import { search } from "./recall/search.ts";
import { type MemoryOptions, readSettings } from "./recall/settings.ts";
import { deleteMemory, insertMemories, rebuildTerms } from "./recall/write.ts";

export type { MemoryOptions };

/** For a call that may wait for a model or an index. */
export interface Watching {
  signal?: AbortSignal;
  /** Hears of a download, and of a model or an index that cannot be used. */
  onNotice?(diagnostic: Diagnostic): void;
}

/** What runs learned and people added. Every method works in the mill's scope unless it is given another. */
export interface Memories {
  /** The same memory is stored once. Nothing is embedded, loaded or downloaded until a search. */
  remember(memory: NewMemory): Promise<Memory>;
  rememberAll(memories: NewMemory[]): Promise<Memory[]>;
  /** Best first, 5 at most by default, and none when none is close. */
  recall(query: string, options?: MemoryFilter & Watching): Promise<Recalled[]>;
  /** Newest first. */
  list(filter?: MemoryFilter): Promise<Memory[]>;
  /** Removes it from every index. Gives whether the scope had it. */
  forget(id: string, options?: { scope?: string } & Watching): Promise<boolean>;
  /** Builds the indexes afresh from the store. `model` is absent if only the full-text index was built. */
  reindex(options?: { scope?: string } & Watching): Promise<{ memories: number; model?: string }>;
  /** JSON Lines, oldest first. */
  export(options?: { scope?: string; everyScope?: boolean }): Promise<string>;
  /** Each memory keeps its scope unless one is given. If a line is wrong, nothing is taken. */
  import(
    lines: string,
    options?: { scope?: string; file?: string },
  ): Promise<{ read: number; added: number }>;
  /** Unloads the model. The store stays open. */
  close(): Promise<void>;
}

const DEFAULT_LIMIT = 5;

/** The memories in a store. */
export function createMemories(store: Store, options: MemoryOptions & { scope: string }): Memories {
  const { db } = store;
  const settings = readSettings(options);
  const ownScope = parseInput("The options", scoped.required(), { scope: options.scope }).scope;
  const notices = createNotices();
  let meaning: Promise<ByMeaning> | undefined;
  let closed = false;

  async function watch<T>(
    { signal, onNotice }: Watching,
    work: (byMeaning: ByMeaning) => Promise<T>,
  ): Promise<T> {
    signal?.throwIfAborted();
    if (closed) throw new SpecmillError("input", problems.closed(store.location));
    meaning ??= import("./recall/by-meaning.ts").then(({ byMeaning }) => byMeaning(store, settings, notices));
    const loaded = meaning;
    return notices.during(onNotice, () => untilAborted(loaded.then(work), signal));
  }

  const scopeOf = (given: unknown) => parseInput("The options", scoped, given).scope ?? ownScope;
  const filterOf = (given: unknown) => {
    const filter = parseInput("The options", memoryFilter, given);
    return { ...filter, scope: filter.scope ?? ownScope };
  };
  const insert = (memories: z.infer<typeof newMemory>[], scope?: string) =>
    insertMemories(
      db,
      memories.map((memory) => ({ ...memory, scope: scope ?? memory.scope ?? ownScope })),
    );

  return {
    async remember(memory) {
      const { memories } = await insert([parseInput("The memory", newMemory, memory)]);
      return memories[0] as Memory;
    },

    async rememberAll(memories) {
      return (await insert(parseInput("The memories", z.array(newMemory), memories))).memories;
    },

    async recall(query, { signal, onNotice, ...given } = {}) {
      const { limit = DEFAULT_LIMIT, ...filter } = filterOf(given);
      if (parseInput("The query", z.string(), query).trim() === "" || limit === 0) return [];
      if (!(await passing(db, filter).select("id").limit(1).executeTakeFirst())) return [];
      return watch({ signal, onNotice }, (byMeaning) => search(db, byMeaning, query, { ...filter, limit }));
    },

    async list(given = {}) {
      const { limit, ...filter } = filterOf(given);
      const all = passing(db, filter).selectAll().orderBy("position", "desc");
      return (await (limit === undefined ? all : all.limit(limit)).execute()).map(toMemory);
    },

    async forget(id, { signal, onNotice, ...given } = {}) {
      return watch({ signal, onNotice }, async (byMeaning) => {
        const found = await deleteMemory(db, scopeOf(given), parseInput("The id", z.string(), id));
        await byMeaning.applyRemovals();
        return found;
      });
    },

    async reindex({ signal, onNotice, ...given } = {}) {
      const scope = scopeOf(given);
      return watch({ signal, onNotice }, async (byMeaning) => {
        const memories = await rebuildTerms(db, scope);
        const model = memories > 0 ? await byMeaning.rebuild(scope) : undefined;
        await byMeaning.applyRemovals();
        return { memories, ...(model && { model }) };
      });
    },

    async export({ everyScope, ...given } = {}) {
      const chosen = passing(db, everyScope ? {} : { scope: scopeOf(given) });
      return toJsonLines((await chosen.selectAll().orderBy("position").execute()).map(toMemory));
    },

    async import(lines, { file, ...given } = {}) {
      const read = fromJsonLines(parseInput("The export", z.string(), lines), file);
      return {
        read: read.length,
        added: (await insert(read, parseInput("The options", scoped, given).scope)).added,
      };
    },

    async close() {
      closed = true;
      await (await meaning)?.close();
    },
  };
}
