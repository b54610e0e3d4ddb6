import { setTimeout as sleep } from "node:timers/promises";
import type { MillOptions } from "../graph/mill-options.ts";
import type { Result } from "../graph/result.ts";
import { startServer } from "../server/listen.ts";
import { openBrowser } from "./open-browser.ts";
import { Progress } from "./progress.ts";
import { stderr } from "./terminal.ts";

const LOOK_MILLISECONDS = 250;
/** For the page to learn how the run ended. */
const LINGER_MILLISECONDS = 1500;

/** Serves a waiting run to the person at this machine, until it has ended or the signal says to stop. */
export async function reviewInPage(
  run: string,
  options: MillOptions,
  { quiet, signal }: { quiet?: boolean; signal: AbortSignal },
): Promise<void> {
  const { url, token, service, close } = await startServer(
    { ...options, concurrency: 1, grace: 0 },
    { only: run, configured: true },
  );
  const pause = (milliseconds: number) => sleep(milliseconds, undefined, { signal }).catch(() => {});
  const progress = new Progress(stderr);
  let withdraw: (() => void) | undefined;
  try {
    const { runs, events: stored } = service.internals.resources.store;
    let last = await stored.last(run);
    const address = `${url}/#token=${token}&run=${run}`;
    stderr.line(`\nReview it at ${stderr.paint("cyan", address)}`);
    stderr.line(stderr.paint("dim", "Ctrl-C leaves it for later.\n"));
    withdraw = await openBrowser(address);

    let result: Result | undefined;
    do {
      const events = service.dispatcher.follow(run, last, signal);
      let step = await events.next();
      for (; !step.done; step = await events.next()) {
        last = step.value.position;
        if (!quiet) progress.show(step.value.event);
      }
      result = step.value;
      // Reading a plan's result works out its diffs, so only the record is watched.
      while (result?.waiting && !signal.aborted) {
        await pause(LOOK_MILLISECONDS);
        const record = await runs.get(run);
        const unseen = await stored.after(run, last, 1);
        if (record?.status !== "waiting" || unseen.length > 0) break;
      }
    } while (result?.waiting && !signal.aborted);
    await pause(LINGER_MILLISECONDS);
  } finally {
    progress.stop();
    withdraw?.();
    await close();
  }
}
