import { spawn } from "node:child_process";
import { readdir, rm } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { Embedder } from "./embedder.ts";
import { devicesToTry, hasWeights, modelsFolder } from "./local-setup.ts";
import script from "./static/model-process.cjs?raw";

const MODEL_PATIENCE_S = 120;
const NETWORK_PATIENCE_S = 20;

interface LocalOptions {
  library: string;
  model: string;
  /** Stops the model, whenever it is aborted. */
  signal: AbortSignal;
  onDownload(loaded: number, total: number): void;
}

interface Message {
  waitingFor?: "network" | "model";
  loaded?: number;
  total?: number;
  error?: string;
  device?: string;
  vectors?: Float32Array[];
}

class Crash extends Error {}

/**
 * A transformers.js model, in a process of its own. That library's settings are global, its download cannot be
 * stopped, and its runtime prints, blocks the thread and can crash with a GPU's driver.
 */
export async function localEmbedder(options: LocalOptions): Promise<Embedder> {
  const devices = devicesToTry();
  try {
    return await start(options, devices);
  } catch (error) {
    if (error instanceof Crash && devices.length > 1) return start(options, ["cpu"]);
    throw error;
  }
}

async function start(
  { library, model, signal, onDownload }: LocalOptions,
  devices: string[],
): Promise<Embedder> {
  signal.throwIfAborted();
  const child = spawn(process.execPath, ["--input-type=commonjs", "--eval", script], {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    serialization: "advanced",
    windowsHide: true,
  });
  let failure: Error | undefined;
  let pending: { resolve(message: Message): void; reject(error: unknown): void } | undefined;
  let timer: NodeJS.Timeout | undefined;

  const abort = () => stop(new Error("it was closed"));
  signal.addEventListener("abort", abort);
  const ended = new Promise<void>((resolve) => {
    child.on("error", (error) => {
      stop(error);
      if (child.pid === undefined) resolve();
    });
    child.on("exit", (status, killer) => {
      stop(new Crash(`its process ended with ${killer ?? `status ${status}`}`));
      resolve();
    });
  });

  function stop(cause: Error): void {
    failure ??= cause;
    clearTimeout(timer);
    signal.removeEventListener("abort", abort);
    child.ref();
    child.kill("SIGKILL");
    pending?.reject(failure);
  }

  function expect(what: "network" | "model"): void {
    const seconds =
      what === "model" ? MODEL_PATIENCE_S : Number(process.env.HF_HUB_DOWNLOAD_TIMEOUT) || NETWORK_PATIENCE_S;
    const cause = `${what === "model" ? "it gave no answer" : "its download stood still"} for ${seconds} s`;
    clearTimeout(timer);
    timer = setTimeout(() => stop(new Error(cause)), seconds * 1000);
  }

  child.on("message", (message: Message) => {
    if (failure || !pending) return;
    if (message.error !== undefined) return stop(new Error(message.error));
    if (!message.waitingFor) return pending.resolve(message);
    expect(message.waitingFor);
    if (message.loaded && message.total) onDownload(message.loaded, message.total);
  });
  // Only the timer of a request keeps the host alive, so a host that never closes the model can still end.
  child.unref();
  child.channel?.unref();

  let queue: Promise<unknown> = Promise.resolve();
  function ask(request: object): Promise<Message> {
    const send = () =>
      new Promise<Message>((resolve, reject) => {
        if (failure) return reject(failure);
        pending = { resolve, reject };
        expect("model");
        child.send(request);
      }).finally(() => {
        pending = undefined;
        clearTimeout(timer);
      });
    const answer = queue.then(send);
    queue = answer.catch(() => {});
    return answer;
  }

  const cacheDir = modelsFolder();
  try {
    const { device } = await ask({
      library,
      model: hasWeights(model) ? resolve(model) : model,
      cacheDir,
      hub: process.env.HF_ENDPOINT,
      devices,
    });
    return {
      name: model,
      device,
      embed: async (texts) => (await ask(texts)).vectors ?? [],
      close() {
        abort();
        return ended;
      },
    };
  } catch (error) {
    await ended;
    await removePartFiles(join(cacheDir, model), child.pid);
    throw error;
  }
}

/** transformers.js downloads to a temporary name that has its process's id, and a killed one leaves it there. */
async function removePartFiles(folder: string, pid: number | undefined): Promise<void> {
  for (const path of await readdir(folder, { recursive: true }).catch(() => [])) {
    if (path.includes(`.tmp.${pid}.`)) await rm(join(folder, path), { force: true });
  }
}
