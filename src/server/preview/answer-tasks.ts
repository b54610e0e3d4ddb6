import { Worker } from "node:worker_threads";
import type { Catalogue } from "../../agents/catalogue.ts";
import type { Diagnostic } from "../../core/diagnostic.ts";
import { detailOf, SpecmillError } from "../../core/specmill-error.ts";
import { type Tasks, tasksOf } from "./tasks.ts";

export type Answer = { ready: true } | { value: unknown } | { diagnostics: Diagnostic[] } | { bug: string };

/** On a thread of its own, since a task may never yield. It ends the process once its parent is gone, or past the memory. */
const WATCHDOG = `const { parent, bytes } = require("node:worker_threads").workerData;
setInterval(() => {
  try { process.kill(parent, 0); } catch { process.kill(process.pid, "SIGKILL"); }
  if (process.memoryUsage.rss() > bytes) process.kill(process.pid, "SIGKILL");
}, 250);`;

/** The main function of the process that a `Previewer` starts. The limit also counts what is outside the heap, as WebAssembly is. */
export function answerTasks(catalogue: Catalogue, megabytes: number): void {
  new Worker(WATCHDOG, {
    eval: true,
    workerData: { parent: process.ppid, bytes: megabytes * 2 ** 20 },
  }).unref();
  const tasks = tasksOf(catalogue);
  const send = (answer: Answer): void => void process.send?.(answer);
  process.on("message", async ({ name, given }: { name: keyof Tasks; given: never }) => {
    try {
      send({ value: await tasks[name](given) });
    } catch (error) {
      send(error instanceof SpecmillError ? { diagnostics: error.diagnostics } : { bug: detailOf(error) });
    }
  });
  send({ ready: true });
}
