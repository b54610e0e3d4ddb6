import { once } from "node:events";
import { statSync, watch } from "node:fs";
import { basename, dirname } from "node:path";
import { SpecmillError } from "../core/specmill-error.ts";
import { EXIT } from "./exit-status.ts";
import { showDiagnostics } from "./show/diagnostics.ts";
import { showTime } from "./show/shell.ts";
import { stderr } from "./terminal.ts";

/** An editor's save is several events, and the file is whole only after the last. */
const SETTLE = 4;

/** Runs `work` now and whenever one of the paths changes, until Ctrl-C. `work` may add paths as it learns of them. */
export async function watching(
  paths: string[],
  work: (alsoWatch: (path: string) => void) => Promise<unknown>,
): Promise<number> {
  const stop = new AbortController();
  const watched = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();

  const run = async (): Promise<void> => {
    const started = performance.now();
    await work(add).catch((error: unknown) => {
      if (!(error instanceof SpecmillError)) throw error;
      stderr.line(showDiagnostics(error.diagnostics, stderr.paint));
    });
    stderr.line(
      stderr.paint(
        "dim",
        `Checked in ${showTime(Math.round(performance.now() - started))}. Watching; Ctrl-C stops.\n`,
      ),
    );
  };
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      running = running.then(run);
    }, SETTLE);
  };
  function add(path: string): void {
    const entry = statSync(path, { throwIfNoEntry: false });
    if (watched.has(path) || !entry) return;
    watched.add(path);
    // A file's folder, because many editors save by putting a new file in its place.
    if (entry.isDirectory()) watch(path, { recursive: true, signal: stop.signal }, changed);
    else watch(dirname(path), { signal: stop.signal }, (_, name) => name === basename(path) && changed());
  }

  const interrupted = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
  for (const path of paths) add(path);
  running = run();
  await interrupted;
  stop.abort();
  clearTimeout(timer);
  await running;
  return EXIT.done;
}
