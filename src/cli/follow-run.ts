import { formatDiagnostic } from "../core/diagnostic.ts";
import { SpecmillError } from "../core/specmill-error.ts";
import { createMill } from "../create-mill.ts";
import type { MillEvent } from "../graph/events.ts";
import type { Mill } from "../graph/mill.ts";
import type { Result } from "../graph/result.ts";
import { askPerson } from "./ask-person.ts";
import { loadConfig } from "./config.ts";
import { EXIT, exitStatusOf } from "./exit-status.ts";
import type { RunFlags } from "./flags.ts";
import { Progress } from "./progress.ts";
import { showDiagnostics } from "./show/diagnostics.ts";
import { printResult } from "./show/result.ts";
import { showResume, showWaiting } from "./show/waiting.ts";
import { stderr, stdout } from "./terminal.ts";

const SIGNALS = ["SIGINT", "SIGTERM"];

type Events = AsyncGenerator<MillEvent, Result>;

/** Shows a run as it goes, asks at its gates if there is a terminal, and prints its result. */
export async function followRun(
  begin: (mill: Mill, signal: AbortSignal) => Events,
  flags: RunFlags,
): Promise<number> {
  const stop = new AbortController();
  // Only once: a second Ctrl-C ends the process at once, and the run can be resumed after that too.
  const interrupt = (): void => stop.abort();
  for (const name of SIGNALS) process.once(name, interrupt);
  const config = await loadConfig();
  const mill = await createMill(config);
  try {
    const interactive = process.stdin.isTTY && stderr.live && !flags.json && !flags.open;
    const dryRunDone = ({ waiting }: Result): boolean => flags.dryRun === true && waiting?.for === "plan";
    const seen = new Set<string>();
    let result = await watch(begin(mill, stop.signal), flags);
    if (flags.open && result.waiting) {
      const { reviewInPage } = await import("./review-in-page.ts");
      await reviewInPage(result.run, config, { quiet: flags.quiet, signal: stop.signal });
      result = await mill.status(result.run);
      if (result.waiting && !flags.json) {
        stdout.line(showResume(result.waiting, stdout.paint));
        return EXIT.interrupted;
      }
    }
    while (interactive && result.waiting && result.waiting.for !== "reply" && !dryRunDone(result)) {
      if (!seen.has(result.waiting.token)) {
        stderr.line();
        stderr.paragraphs(...showWaiting(unseen(result, seen), result.waiting, stderr.paint));
        for (const shown of [result.waiting.token, ...result.diagnostics.map(formatDiagnostic)])
          seen.add(shown);
      }
      const answer = await askPerson(result, result.waiting, stop);
      if (!answer) {
        stdout.line(showResume(result.waiting, stdout.paint));
        return stop.signal.aborted ? EXIT.interrupted : EXIT.waiting;
      }
      try {
        result = await watch(mill.stream(result.run, { ...answer, signal: stop.signal }), flags);
      } catch (error) {
        const stillWaits = answer.revise !== undefined || result.waiting?.for === "plan";
        if (!(error instanceof SpecmillError) || !stillWaits) throw error;
        // A revision needs a model, and a loss of data a flag. Without them the run still waits, so ask again.
        stderr.line(showDiagnostics(error.diagnostics, stderr.paint));
      }
    }
    if (flags.json) stdout.json(result);
    else printResult(unseen(result, seen));
    if (flags.open && stop.signal.aborted && result.status !== "delivered") return EXIT.interrupted;
    return dryRunDone(result) ? EXIT.done : exitStatusOf(result);
  } finally {
    await mill.close();
    for (const name of SIGNALS) process.off(name, interrupt);
  }
}

/** A result without the diagnostics that an earlier gate has shown. */
function unseen(result: Result, seen: Set<string>): Result {
  return { ...result, diagnostics: result.diagnostics.filter((one) => !seen.has(formatDiagnostic(one))) };
}

async function watch(events: Events, { quiet }: RunFlags): Promise<Result> {
  const progress = new Progress(stderr);
  let shown = false;
  try {
    for (;;) {
      const step = await events.next();
      if (step.done) {
        if (shown && step.value.waiting === undefined) stderr.line();
        return step.value;
      }
      shown ||= !quiet && step.value.type === "node-ended" && step.value.node !== "intake";
      if (!quiet) progress.show(step.value);
    }
  } finally {
    progress.stop();
  }
}
