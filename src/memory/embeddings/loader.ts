import { existsSync } from "node:fs";
import { join } from "node:path";
import type { EmbeddingsInterface } from "@langchain/core/embeddings";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { untilAborted } from "../../core/until-aborted.ts";
import type { Database } from "../../store/tables.ts";
import { createBreaker, Outage } from "../recall/breaker.ts";
import { problems } from "../recall/problems.ts";
import { type Embedder, langChainEmbedder, nameOf } from "./embedder.ts";
import { findLibrary, modelsFolder } from "./local-setup.ts";
import { identify, type Model } from "./model.ts";

const PERCENT_STEP = 25;

/** Loads the model when it is first asked for, and again after it has failed. Its failures are outages. */
export function createLoader(
  db: Database,
  choice: EmbeddingsInterface | string,
  signal: AbortSignal,
  notify: (diagnostic: Diagnostic) => void,
): { load(): Promise<Model>; unload(): Promise<void> } {
  const local = typeof choice === "string";
  const name = local ? choice : nameOf(choice);
  const hint =
    local && !existsSync(name)
      ? `Check the name and the network. If its files are damaged, delete ${join(modelsFolder(), name)}. To do without it, set SPECMILL_EMBEDDINGS=off.`
      : undefined;
  const guard = createBreaker("model", (cause) => problems.modelUnavailable(name, cause, hint));
  let current: { embedder: Promise<Embedder>; model: Promise<Model> } | undefined;

  async function open(): Promise<Embedder> {
    if (!local) return langChainEmbedder(choice);
    const library = findLibrary();
    if (!library) throw new Outage("model", problems.fullTextOnly());
    const { localEmbedder } = await import("./local.ts");
    let said = -1;
    const onDownload = (loaded: number, total: number) => {
      const percent = Math.floor(((loaded / total) * 100) / PERCENT_STEP) * PERCENT_STEP;
      if (percent > said) notify(problems.downloading(name, percent, Math.ceil(total / 1e6)));
      said = Math.max(said, percent);
    };
    return localEmbedder({ library, model: name, signal, onDownload });
  }

  async function unload(embedder = current?.embedder): Promise<void> {
    if (current?.embedder === embedder) current = undefined;
    await embedder?.then(
      (loaded) => loaded.close(),
      () => {},
    );
  }

  function start() {
    const embedder = guard(open);
    const attempt = <T>(call: () => Promise<T>) =>
      guard(() => untilAborted(call(), signal)).catch(async (error) => {
        await unload(embedder);
        throw error;
      });
    const model = attempt(async () => identify(db, await embedder)).then(
      (known): Model => ({ ...known, embed: (texts, as) => attempt(() => known.embed(texts, as)) }),
    );
    return { embedder, model };
  }

  return {
    load() {
      current ??= start();
      return current.model;
    },
    unload: () => unload(),
  };
}
