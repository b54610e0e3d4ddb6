import type { EmbeddingsInterface } from "@langchain/core/embeddings";
import { z } from "zod";
import type { Diagnostic } from "../core/diagnostic.ts";
import type { Memory, MemoryFilter, NewMemory, Recalled } from "../core/memory.ts";
import { memoryFilter, newMemory, parseInput, scoped } from "./recall/input.ts";
import { fromJsonLines, toJsonLines } from "./recall/json-lines.ts";
import { passing, toMemory } from "./recall/memory-rows.ts";
import { search } from "./recall/search.ts";
import { deleteMemory, insertMemories, rebuildTerms } from "./recall/write.ts";
import type { Store } from "./store.ts";
import type { VectorStore } from "./vectors/vector-store.ts";

export interface MemoryOptions {
  /** LangChain embeddings, the name of a transformers.js model, or `false` for full text only. */
  embeddings?: EmbeddingsInterface | string | false;
  /** An index of your own, in place of the embedded one and of Qdrant. */
  vectors?: VectorStore;
  /** By default, `SPECMILL_QDRANT_URL` and `SPECMILL_QDRANT_API_KEY`. */
  qdrant?: { url: string; apiKey?: string; collection?: string };
}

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
export function createMemories({ db }: Store, options: MemoryOptions & { scope: string }): Memories {
  const scopeOf = (given: unknown) => parseInput("The options", scoped, given).scope ?? options.scope;
  const filterOf = (given: unknown) => {
    const filter = parseInput("The options", memoryFilter, given);
    return { ...filter, scope: filter.scope ?? options.scope };
  };
  const insert = (memories: z.infer<typeof newMemory>[], scope?: string) =>
    insertMemories(
      db,
      memories.map((memory) => ({ ...memory, scope: scope ?? memory.scope ?? options.scope })),
    );

  return {
    async remember(memory) {
      const { memories } = await insert([parseInput("The memory", newMemory, memory)]);
      return memories[0] as Memory;
    },

    async rememberAll(memories) {
      return (await insert(parseInput("The memories", z.array(newMemory), memories))).memories;
    },

    async recall(query, { signal, onNotice: _, ...given } = {}) {
      const { limit = DEFAULT_LIMIT, ...filter } = filterOf(given);
      signal?.throwIfAborted();
      return search(db, parseInput("The query", z.string(), query), { ...filter, limit });
    },

    async list(given = {}) {
      const { limit, ...filter } = filterOf(given);
      const all = passing(db, filter).selectAll().orderBy("position", "desc");
      return (await (limit === undefined ? all : all.limit(limit)).execute()).map(toMemory);
    },

    async forget(id, { signal: _, onNotice: __, ...given } = {}) {
      return deleteMemory(db, scopeOf(given), parseInput("The id", z.string(), id));
    },

    async reindex({ signal: _, onNotice: __, ...given } = {}) {
      return { memories: await rebuildTerms(db, scopeOf(given)) };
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

    async close() {},
  };
}
