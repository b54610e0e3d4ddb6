import { on } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { messageOf } from "../../core/specmill-error.ts";
import script from "./static/quickjs.cjs?raw";

/** JavaScript modules by path. The default export of `entry` is a function from JSON to JSON. */
export interface Sandboxed {
  modules: Record<string, string>;
  entry: string;
}

export type SandboxResult = { value: unknown } | { stopped: "time" | "error"; message: string };

interface SandboxOptions {
  /** For each input. */
  seconds: number;
  signal?: AbortSignal | undefined;
}

const MEGABYTES = 256;
/** QuickJS has 5 MB for its own stack, and each of its frames takes several times as much of the thread's. */
const [STACK_BYTES, THREAD_STACK_MEGABYTES] = [3 * 2 ** 20, 128];
const GRACE_SECONDS = 5;

/** Calls a function on each input inside QuickJS, where there is no process, network or disk. */
export async function runSandboxed(
  code: Sandboxed,
  inputs: unknown[],
  options: SandboxOptions,
): Promise<SandboxResult[]> {
  const results: SandboxResult[] = [];
  // If one input crashes the thread, the remaining inputs run on a new one.
  while (results.length < inputs.length) await runOnThread(code, inputs, results, options);
  return results;
}

async function runOnThread(
  code: Sandboxed,
  inputs: unknown[],
  results: SandboxResult[],
  { seconds, signal }: SandboxOptions,
): Promise<void> {
  const { resolve } = createRequire(import.meta.url);
  const workerData = {
    ...code,
    core: resolve("quickjs-emscripten-core"),
    variant: resolve("@jitl/quickjs-wasmfile-release-sync"),
    inputs: inputs.slice(results.length).map((input) => JSON.stringify(input)),
    limits: { seconds, megabytes: MEGABYTES, stackBytes: STACK_BYTES },
  };
  const resourceLimits = { stackSizeMb: THREAD_STACK_MEGABYTES };
  const thread = new Worker(script, {
    eval: true,
    workerData,
    env: {},
    execArgv: [],
    resourceLimits,
    stderr: true,
  });
  // QuickJS looks at the clock between instructions, and one instruction can be long.
  const stuck = new AbortController();
  const timer = setTimeout(() => stuck.abort(), (seconds + GRACE_SECONDS) * 1000);
  try {
    const stop = AbortSignal.any(signal ? [stuck.signal, signal] : [stuck.signal]);
    for await (const [message] of on(thread, "message", { signal: stop })) {
      results.push("output" in message ? { value: JSON.parse(message.output) } : message);
      if (results.length === inputs.length) return;
      timer.refresh();
    }
  } catch (error) {
    signal?.throwIfAborted();
    results.push({ stopped: stuck.signal.aborted ? "time" : "error", message: messageOf(error) });
  } finally {
    clearTimeout(timer);
    await thread.terminate();
  }
}
