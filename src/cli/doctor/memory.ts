import { messageOf } from "../../core/specmill-error.ts";
import { nameOf } from "../../memory/embeddings/embedder.ts";
import { localEmbedder } from "../../memory/embeddings/local.ts";
import {
  devicesToTry,
  findLibrary,
  isDownloaded,
  modelsFolder,
} from "../../memory/embeddings/local-setup.ts";
import { problems } from "../../memory/recall/problems.ts";
import { readSettings, type Settings } from "../../memory/recall/settings.ts";
import { qdrantVectors } from "../../memory/vectors/qdrant.ts";
import { failed, type Observation, type Section } from "./section.ts";

export const memory: Section = {
  name: "memory",
  async examine(options) {
    const settings = readSettings(options);
    return Promise.all([embeddings(settings), index(settings)]);
  },
};

async function embeddings({ embeddings: model }: Settings): Promise<Observation> {
  if (model === false) return ok("Embeddings: off, so recall is by full-text search only");
  if (typeof model !== "string") return ok(`Embeddings: ${nameOf(model)}, from the configuration`);
  const library = findLibrary();
  if (!library) {
    const { message, hint } = problems.fullTextOnly();
    return { status: "missing", summary: message, hint };
  }
  if (!isDownloaded(model)) {
    const devices = devicesToTry().map(showDevice).join(", or else ");
    const hint = `The first search downloads it to ${modelsFolder()}.`;
    return { ...ok(`Embeddings: ${model}, to run on ${devices}`), hint };
  }
  try {
    const embedder = await localEmbedder({
      library,
      model,
      signal: new AbortController().signal,
      onDownload() {},
    });
    await embedder.close();
    return ok(`Embeddings: ${model}, on ${showDevice(embedder.device)}`);
  } catch (error) {
    return failed(
      problems.modelUnavailable(model, messageOf(error), `Downloaded models are in ${modelsFolder()}.`),
    );
  }
}

async function index({ vectors, qdrant }: Settings): Promise<Observation> {
  const outside = vectors ?? (qdrant && qdrantVectors(qdrant));
  if (!outside) return ok("Vectors: in the store. Qdrant is not configured");
  return outside.count({ model: "doctor", scope: "doctor" }).then(
    () => ok(`Vectors: ${outside.location}`),
    (error) => failed(problems.indexDown(outside.location, messageOf(error))),
  );
}

function showDevice(device = "cpu"): string {
  return device === "cpu" ? "the CPU" : `the GPU (${device})`;
}

function ok(summary: string): Observation {
  return { status: "ok", summary };
}
