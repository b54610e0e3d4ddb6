import { setMaxListeners } from "node:events";
import { count } from "../../core/count.ts";
import type { MemoryFilter } from "../../core/memory.ts";
import { SpecmillError } from "../../core/specmill-error.ts";
import { untilAborted } from "../../core/until-aborted.ts";
import { problems as storeProblems } from "../../store/problems.ts";
import type { Store } from "../../store/store.ts";
import { vectorsOf } from "../embeddings/cache.ts";
import { createLoader } from "../embeddings/loader.ts";
import type { Model } from "../embeddings/model.ts";
import { applyRemovals, catchUp, clearScope } from "../vectors/catch-up.ts";
import { embeddedVectors } from "../vectors/embedded.ts";
import { qdrantVectors } from "../vectors/qdrant.ts";
import { dot } from "../vectors/vector.ts";
import type { VectorStore } from "../vectors/vector-store.ts";
import { createBreaker, Outage } from "./breaker.ts";
import type { MemoryRow } from "./memory-rows.ts";
import type { Notices } from "./notices.ts";
import { problems } from "./problems.ts";
import type { Settings } from "./settings.ts";

const BACKLOG_WORTH_TELLING = 500;
/** Among a long query's many parts, one is likelier to be near something by chance. */
const WORTH_OF_A_PART = 0.85;
const NOMINEES_OF_A_PART = 8;

export type Search = MemoryFilter & { scope: string; limit: number };

/** Search by meaning. Where the model or the index fails, this says so and gives nothing. */
export interface ByMeaning {
  /** The ids of the memories nearest to a query, which is the first passage, or to its parts. */
  nominate(passages: string[], search: Search): Promise<Nominated | undefined>;
  applyRemovals(): Promise<void>;
  /** Gives the model's name. Here an outage is an error. */
  rebuild(scope: string): Promise<string | undefined>;
  close(): Promise<void>;
}

interface Nominated {
  ids: string[];
  measure(memories: MemoryRow[]): Promise<Nearness | undefined>;
}

/** On one scale for every model: 0 is unrelated, and 1 the same. */
interface Nearness {
  toQuery(memory: MemoryRow): number;
  between(a: MemoryRow, b: MemoryRow): number;
}

export function byMeaning({ db, location }: Store, settings: Settings, notices: Notices): ByMeaning {
  const closing = new AbortController();
  const { signal } = closing;
  setMaxListeners(0, signal);
  const loader = settings.embeddings && createLoader(db, settings.embeddings, signal, notices.tell);
  const embedded = embeddedVectors(db);
  const chosen = settings.vectors ?? (settings.qdrant && qdrantVectors(settings.qdrant));
  const outside = chosen && guarded(chosen, signal);
  const turns = new Map<string, Promise<void>>();

  /** One at a time in a scope, or searches that come together would each embed its backlog. */
  function update(index: VectorStore, model: Model, scope: string): Promise<void> {
    const onBacklog = (memories: number) => {
      if (memories >= BACKLOG_WORTH_TELLING)
        notices.tell(problems.indexing(count(memories, "memory", "memories")));
    };
    const work = () => catchUp({ db, index, model, scope, onBacklog });
    const turn: Promise<void> = (turns.get(scope)?.then(work, work) ?? work()).finally(() => {
      if (turns.get(scope) === turn) turns.delete(scope);
    });
    turns.set(scope, turn);
    return turn;
  }

  async function without<T>(part: Outage["part"], work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Outage) || error.part !== part) throw error;
      notices.failed(error);
      return undefined;
    }
  }

  async function nominate(model: Model, passages: string[], { scope, ...query }: Search): Promise<Nominated> {
    const queries = await model.embed(passages, "queries");
    const searchIn = async (index: VectorStore) => {
      await update(index, model, scope);
      const found = await Promise.all(
        queries.map((vector, at) =>
          index.search(
            { model: model.id, scope },
            { ...query, vector, ...(at > 0 && { limit: NOMINEES_OF_A_PART }) },
          ),
        ),
      );
      if (index === outside) notices.worked("index");
      return found.flat().map(({ id }) => id);
    };
    // The embedded index stands in for one that is down, at no cost in embedding, as the vectors are cached.
    const ids = (outside && (await without("index", () => searchIn(outside)))) ?? (await searchIn(embedded));
    notices.worked("model");
    const nearness = (a: Float32Array, b: Float32Array) =>
      (dot(a, b) - model.baseline) / (1 - model.baseline);
    return {
      ids,
      measure: (memories) =>
        without("model", async (): Promise<Nearness> => {
          const vectors = await vectorsOf(db, model, memories);
          const of = (memory: MemoryRow) => vectors.get(memory.text_hash) as Float32Array;
          return {
            toQuery: (memory) =>
              Math.max(
                ...queries.map((query, at) => nearness(query, of(memory)) * (at === 0 ? 1 : WORTH_OF_A_PART)),
              ),
            between: (a, b) => nearness(of(a), of(b)),
          };
        }),
    };
  }

  return {
    async nominate(passages, search) {
      if (loader) return without("model", async () => nominate(await loader.load(), passages, search));
      return undefined;
    },

    async applyRemovals() {
      await applyRemovals(db, embedded);
      if (outside) await without("index", () => applyRemovals(db, outside));
    },

    async rebuild(scope) {
      if (!loader) return undefined;
      try {
        const model = await loader.load();
        await clearScope(db, outside ?? embedded, scope);
        await update(outside ?? embedded, model, scope);
        return model.name;
      } catch (error) {
        if (!(error instanceof Outage)) throw error;
        if (error.diagnostic.severity === "info") return void notices.failed(error);
        throw new SpecmillError("unavailable", { ...error.diagnostic, severity: "error" });
      }
    },

    async close() {
      closing.abort(new SpecmillError("input", storeProblems.closed(location)));
      if (loader) await loader.unload();
      await Promise.allSettled(turns.values());
    },
  };
}

function guarded(index: VectorStore, signal: AbortSignal): VectorStore {
  const breaker = createBreaker("index", (cause) => problems.indexDown(index.location, cause));
  const guard = <T>(call: () => Promise<T>) => breaker(() => untilAborted(Promise.resolve(call()), signal));
  return {
    location: index.location,
    upsert: (space, points) => guard(() => index.upsert(space, points)),
    search: (space, query) => guard(() => index.search(space, query)),
    count: (space) => guard(() => index.count(space)),
    remove: (space, ids) => guard(() => index.remove(space, ids)),
    clear: (space) => guard(() => index.clear(space)),
  };
}
