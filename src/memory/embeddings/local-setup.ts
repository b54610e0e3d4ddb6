import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

/** The entry of transformers.js: beside Specmill, or in the working folder's project when run by npx. */
export function findLibrary(): string | undefined {
  for (const from of [import.meta.url, resolve("package.json")]) {
    try {
      return createRequire(from).resolve("@huggingface/transformers");
    } catch {}
  }
  return undefined;
}

/** Models are kept in the user's cache, not with a store, so that each is downloaded once. */
export function modelsFolder(env = process.env, platform = process.platform): string {
  if (env.SPECMILL_MODELS_DIR) return resolve(env.SPECMILL_MODELS_DIR);
  const usual: Record<string, string> = {
    win32: env.LOCALAPPDATA || join(homedir(), "AppData", "Local"),
    darwin: join(homedir(), "Library", "Caches"),
  };
  const chosen = env.XDG_CACHE_HOME && isAbsolute(env.XDG_CACHE_HOME) ? env.XDG_CACHE_HOME : undefined;
  return join(chosen ?? usual[platform] ?? join(homedir(), ".cache"), "specmill", "models");
}

/** In the order to try them. On Linux with no GPU, WebGPU could be emulated, which is slower than the CPU. */
export function devicesToTry(env = process.env, platform = process.platform, exists = existsSync): string[] {
  if (env.SPECMILL_EMBEDDINGS_DEVICE) return [...new Set([env.SPECMILL_EMBEDDINGS_DEVICE, "cpu"])];
  if (platform !== "linux") return ["webgpu", "cpu"];
  if (exists("/dev/nvidiactl") || exists("/dev/dxg")) return ["webgpu", "cuda", "cpu"];
  return exists("/dev/dri/renderD128") ? ["webgpu", "cpu"] : ["cpu"];
}

/** Whether the model is in the cache, or is a folder of the user's. */
export function isDownloaded(model: string): boolean {
  return hasWeights(join(modelsFolder(), model)) || hasWeights(model);
}

export function hasWeights(folder: string): boolean {
  return existsSync(join(folder, "onnx", "model.onnx"));
}
