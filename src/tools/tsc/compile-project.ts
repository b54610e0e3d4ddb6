import { once } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { messageOf } from "../../core/specmill-error.ts";
import { type Finished, HEAP_MEGABYTES } from "../process/run-process.ts";
import script from "./static/compiler.cjs?raw";

interface CompileOptions {
  /** After this long the compiler is stopped. */
  seconds: number;
  signal?: AbortSignal | undefined;
}

const IDLE_MILLISECONDS = 15_000;

/** A compiler that has just finished is several times faster than a new one. It never keeps the process alive. */
const idle = new Map<Worker, NodeJS.Timeout>();

/**
 * Does what `tsc` does in `dir`, with our own TypeScript, on a thread with a limit on its heap. Outside `dir` it
 * reads only installed packages, and writes nothing.
 */
export async function compileProject(dir: string, { seconds, signal }: CompileOptions): Promise<Finished> {
  signal?.throwIfAborted();
  const compiler = takeCompiler();
  const limit = AbortSignal.timeout(seconds * 1000);
  try {
    compiler.postMessage(dir);
    const stop = AbortSignal.any(signal ? [limit, signal] : [limit]);
    const [{ failed, report }] = await once(compiler, "message", { signal: stop });
    keep(compiler);
    const ending = failed ? "found errors" : "found no errors";
    return { status: failed ? 1 : 0, ending, timedOut: false, stdout: report, stderr: "" };
  } catch (error) {
    await compiler.terminate();
    signal?.throwIfAborted();
    const ending = limit.aborted ? `was stopped after ${seconds} s` : `crashed: ${messageOf(error)}`;
    return { status: null, ending, timedOut: limit.aborted, stdout: "", stderr: "" };
  }
}

function takeCompiler(): Worker {
  for (const [compiler, timer] of idle) {
    idle.delete(compiler);
    clearTimeout(timer);
    compiler.ref();
    return compiler;
  }
  return new Worker(script, {
    eval: true,
    workerData: createRequire(import.meta.url).resolve("typescript"),
    env: {},
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES, maxYoungGenerationSizeMb: 96 },
  });
}

function keep(compiler: Worker): void {
  const end = (): void => {
    idle.delete(compiler);
    void compiler.terminate();
  };
  compiler.unref();
  idle.set(compiler, setTimeout(end, IDLE_MILLISECONDS).unref());
}
